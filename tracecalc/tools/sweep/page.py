"""What the template of a rating table is given."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from tracecalc.case.case import Case
from tracecalc.case.site.description import Description
from tracecalc.engine.arrays.masks import without
from tracecalc.engine.writers.prose import capitalised, plain
from tracecalc.equations.symbols.thermal import I_stated
from tracecalc.errors import CaseError, OutputError
from tracecalc.note.basis import basis_of
from tracecalc.note.printer import Printer
from tracecalc.studies.outcome import Outcome, run_studies
from tracecalc.studies.wording import Wording
from tracecalc.tools.sweep.axes import Axis, statement_of
from tracecalc.tools.sweep.columns import Columns, places_of, reasons_of, warnings_of
from tracecalc.tools.sweep.dimensions import NotAGridError, dimensions_of, label_of, title_of
from tracecalc.tools.sweep.tables import Layout, measures_of
from tracecalc.tools.sweep.variants import Variants
from tracecalc.version import VERSION

_MOST_LISTED = 12


@dataclass(frozen=True)
class Footnote:
    mark: str
    text: str
    variant: str  # the one whose figures the text has; empty if it holds for all alike
    count: int


def page_contents(columns: Columns, names: Sequence[str], path: Path) -> dict[str, Any]:
    variants = columns.variants
    base, is_stated = _base_case(columns)
    base_rating = None if base.case.alternatives else base.answer.value
    decimal = base.case.title_block.decimal_sign
    try:
        dimensions = dimensions_of(variants, decimal)
    except NotAGridError as error:
        raise OutputError(
            f"{path}: a rating table needs a grid, but {error} changes along several dimensions; "
            "write a .csv or .xlsx file"
        ) from None
    footnotes, marks = _footnotes(columns, decimal)
    measures = measures_of(columns, names, base_rating)
    at_base = np.isclose(measures[1].values, 1, 1e-9, 0) if base_rating else ~columns.refused
    for axis in variants.axes:
        at_base &= _is_as_in(base.case, axis, variants.shape).ravel()
    layout = Layout(columns, dimensions, marks, at_base, decimal)
    traced = [run_studies(variants.case_at(place)) for place in _representatives(columns)]
    return {
        "version": VERSION,
        "note": base.case.title_block,
        "words": base.site and Description(base.site, decimal),
        "headlines": Wording(base, decimal).headlines()[: 1 if base_rating else None],
        "printer": Printer(base.trace, base.digits, decimal, base.case.currency),
        "unrounded": base_rating and plain(base_rating, decimal),
        "firsts_only": list(_firsts_only(traced[0])),
        "base_is_stated": is_stated,
        "base_is_shown": at_base.any(),
        "base_warnings": [str(each) for each in base.cautions],
        "varied": [_varied(variants, axis, base.case, decimal) for axis in variants.axes],
        "count": variants.count,
        "refused": int(columns.refused.sum()),
        "warned": int(columns.warned.sum()),
        "failed": int(columns.failed.sum()),
        "has_verdict": columns.has_verdict,
        "demands": "; ".join(_demands(traced[0], columns, decimal)),
        "down": layout.down.title,
        "sheets": list(layout.sheets(measures)),
        "footnotes": footnotes,
        "basis": _basis(traced, {axis.key for axis in variants.axes}),
        "inputs": _fixed_inputs(traced[0].case, variants),
    }


def _base_case(columns: Columns) -> tuple[Outcome, bool]:
    """The case as it is stated or, if that needs a varied key, the first variant that is rated."""
    try:
        return run_studies(columns.variants.cases.fresh({})), True
    except CaseError:
        return run_studies(columns.variants.case_at(int(columns.refused.argmin()))), False


def _is_as_in(case: Case, axis: Axis, shape: tuple[int, ...]) -> Any:
    statement = statement_of(case, axis.key)
    stated = statement.typed if statement else "touching" if axis.scale else ""
    words = [axis.word(code).casefold() == stated.casefold() for code in range(len(axis.settings))]
    same = np.array(words)[0 if axis.codes is None else axis.codes]
    if axis.scale and statement and statement.supplied:
        same = same | np.isclose(
            axis.scale.values_of(axis.sizes), statement.supplied.value, 1e-9, 0
        )
    return np.broadcast_to(same, shape)


def _varied(variants: Variants, axis: Axis, base: Case, decimal: str) -> tuple[str, str, str, str]:
    """The title, the key, the values, and the value in the base case."""
    read = (variants.at(axis, place) for place in range(variants.count))
    phrases = list(dict.fromkeys(label_of(axis, *each, decimal)[1] for each in read))
    if len(phrases) > _MOST_LISTED:
        phrases[3:] = ["…", f"{phrases[-1]} ({len(phrases)} values)"]
    statement = statement_of(base, axis.key)
    stated = statement.typed.replace("_", " ") if statement else "not stated"
    return title_of(axis, ()), axis.key, "; ".join(phrases), stated


def _footnotes(columns: Columns, decimal: str) -> tuple[list[Footnote], dict[int, list[str]]]:
    """One for each kind of refusal or warning, and the marks that each variant carries."""
    variants = columns.variants
    found: dict[tuple[str, Hashable], dict[int, str]] = {}
    for chunk in columns.again():
        for places, answers in chunk.parts:
            numbers = chunk.start + np.arange(chunk.size)[places]
            for letter, findings in (("R", reasons_of(answers)), ("W", warnings_of(answers))):
                for each in findings:
                    texts = found.setdefault((letter, each.kind), {})
                    for place in places_of(each.where, answers.size):
                        texts[int(numbers[place])] = each.text(place)
    footnotes: list[Footnote] = []
    marks: dict[int, list[str]] = {}
    counts: Counter[str] = Counter()
    for (letter, _), texts in sorted(found.items(), key=lambda each: (each[0][0], min(each[1]))):
        counts[letter] += 1
        mark, first = f"{letter}{counts[letter]}", min(texts)
        phrases = (label_of(axis, *variants.at(axis, first), decimal)[1] for axis in variants.axes)
        variant = "; ".join(phrases) if len(set(texts.values())) > 1 else ""
        footnotes.append(Footnote(mark, texts[first], variant, len(texts)))
        for place in texts:
            marks.setdefault(place, []).append(mark)
    return footnotes, marks


def _representatives(columns: Columns) -> list[int]:
    """For each rule, a rated variant that uses it and, if there is one, a variant that does not."""
    firsts: dict[tuple[object, ...], int] = {}
    for chunk in columns.again():
        for places, answers in chunk.parts:
            numbers = chunk.start + np.arange(chunk.size)[places]
            rules = list(answers.rules())
            for rule, where in rules:
                for is_used, among in ((True, where), (False, without(True, where))):
                    for place in places_of(without(among, answers.refused), answers.size)[:1]:
                        firsts.setdefault((id(answers.names), rule, is_used), int(numbers[place]))
    return sorted(set(firsts.values()))


def _basis(traced: Sequence[Outcome], varied: set[str]) -> dict[str, list[tuple[str, bool]]]:
    """Under each heading, what any of the variants rests on, and whether all do."""
    counts = Counter(line for each in traced for line in dict.fromkeys(_basis_lines(each, varied)))
    basis: dict[str, list[tuple[str, bool]]] = {}
    for (_, heading, text), count in sorted(counts.items(), key=lambda each: each[0][0]):
        basis.setdefault(heading, []).append((text, count == len(traced)))
    return basis


def _basis_lines(outcome: Outcome, varied: set[str]) -> Iterator[tuple[int, str, str]]:
    basis = basis_of(outcome)
    choices = (each for each in basis.default_choices if each.key not in varied)
    headed = {
        "Standards": [f"{each}. {each.subject}. {each.caveat}".strip() for each in basis.standards],
        "Assumptions": [each.text for each in basis.assumptions],
        "Defaults taken": [
            *(f"{capitalised(each.meaning)}: {each.typed.replace('_', ' ')}." for each in choices),
            *(each.text for each in basis.defaults),
        ],
        "Departures from the printed text": [each.text for each in basis.departures],
        "Unconfirmed formulae: check them before approval": [e.text for e in basis.unconfirmed],
    }
    for rank, (heading, texts) in enumerate(headed.items()):
        yield from ((rank, heading, text) for text in texts)


def _demands(outcome: Outcome, columns: Columns, decimal: str) -> Iterator[str]:
    """What the verdicts rest on."""
    varied = [axis.key for axis in columns.variants.axes]
    checks = [each.question.check for each in outcome.verdicts if each.question.check.passes]
    sides = {I_stated, *(side for each in checks for side in (each.demand, each.capacity))}
    for each in outcome.case.statements:
        if each.symbol in sides and not (each.supplied and each.supplied.given):
            yield f"{each.meaning} {'as varied' if each.key in varied else each.typed}"
    stated = {each.symbol for each in outcome.case.statements}
    stated |= {each.symbol for each in outcome.case.results}
    for symbol in dict.fromkeys(each.demand for each in checks if each.demand not in stated):
        if symbol.unit and (step := outcome.trace.find(symbol)):
            (values,) = columns.values([symbol.name])
            amount = Wording(outcome, decimal).amount(step)
            is_varied = np.fmax.reduce(values) > np.fmin.reduce(values)
            yield f"{symbol.meaning} {'as varied' if is_varied else amount}"


def _firsts_only(outcome: Outcome) -> Iterator[str]:
    for result in outcome.case.results:
        each = result.each
        if each and each.index in outcome.trace.focus and len(outcome.case.related(each)) > 1:
            yield f"The {result.symbol.meaning} is for the first of the {each.name}."


def _fixed_inputs(case: Case, variants: Variants) -> dict[str, list[Any]]:
    varied = {axis.key for axis in variants.axes}
    groups: dict[str, list[Any]] = {}
    for each in case.statements:
        if not (each.is_default or each.key in varied or each.key.endswith(".role")):
            groups.setdefault(each.group, []).append(
                replace(each, meaning=each.title or each.meaning)
            )
    return groups
