"""The ground that a field solution was made for, and what it gave."""

from collections.abc import Iterator

from tracecalc.equations.indices import NEIGHBOUR, regions, that_cable
from tracecalc.equations.symbols.field import (
    L_r,
    T_pp,
    field_elements,
    field_error,
    h_r,
    rho_r,
    w_r,
    x_r,
)
from tracecalc.equations.symbols.thermal import T_pk
from tracecalc.studies.exhibits import Block, Exhibit, Grid, Heading, Paragraph, Row
from tracecalc.studies.wording import Wording

_MOST_IN_MATRIX = 12


def field_exhibit(words: Wording) -> Exhibit:
    elements, error = (words.trace.get(each).value for each in (field_elements, field_error))
    method = Paragraph(
        "The ground is solved by finite elements, in the manner of IEC TR 62095. That gives only "
        "the rise outside each cable or duct for a watt per metre from each; all the rest is by "
        f"the equations of this note. The mesh has {elements:.0f} quadratic triangles, and reaches "
        "over 100 times the depth of the cables. Its error is estimated at under "
        f"{words.number(100 * error)} %, which is the change from a coarser mesh."
    )
    return Exhibit("ground", "Field solution", [method, *_regions(words), *_matrix(words)])


def _regions(words: Wording) -> Iterator[Block]:
    columns = [x_r, L_r, w_r, h_r, rho_r]
    rows = []
    for each in words.case.related(regions):
        steps = [words.trace.find(symbol, each.binding()) for symbol in columns]
        steps[0] = steps[2] and steps[0]
        rows.append(Row([each.label.removeprefix("region "), *steps]))
    if rows:
        remark = "A later region covers an earlier one, and a bank. One with no width is a stratum."
        yield Grid("The regions of the ground", ["Region", *columns], rows, remark, has_key=True)


def _matrix(words: Wording) -> Iterator[Block]:
    problem, find = words.case.problem, words.trace.find
    seen = {
        problem.fact(that_cable, each.binding())[0]: each for each in problem.members[NEIGHBOUR]
    }
    if not 1 < len(seen) <= _MOST_IN_MATRIX:
        return
    rows = []
    for cable, own in seen.items():
        cells = (
            find(T_pp if each is own else T_pk, {**cable.binding(), **each.binding()})
            for each in seen.values()
        )
        rows.append(Row([own.tag, *cells]))
    heads = [Heading(f"From {each.tag}") for each in seen.values()]
    title = "The ground's self and mutual resistances, in K·m/W"
    yield Grid(title, ["At cable", *heads], rows, has_links=False)
