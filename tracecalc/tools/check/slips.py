"""The usual slips, each as a changed formula, and the search for one that explains a line."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from tracecalc.engine.analyses.reworking import Graph, Reworking
from tracecalc.engine.formulae import Expansion
from tracecalc.engine.plan import Bound
from tracecalc.engine.rules import Kind
from tracecalc.engine.terms import Number, Operation, Slot, Term, plain_number
from tracecalc.engine.units import TEMPERATURE
from tracecalc.engine.writers.python_text import compile_term, python_text
from tracecalc.equations.symbols.electrical import U_0
from tracecalc.tools.check.lines import Line

_STEPS_SEARCHED = 40
_MOST_OPERANDS = 30  # a long sum has too many parts for one that fits to mean anything
# The most that a fit's looseness times the number of its rivals may be. It is set so that few
# arbitrary values get a hint, which a test measures.
_MOST_CHANCE = 0.5
_FAR_WEIGHT = 3  # a slip in an unlisted step counts as this many rivals
_POWERS = (3, -3, 1, -1, 2, -2, 6, -6)
_LN_10, _ROOT_3 = (Operation(name, (Number(x),)) for name, x in (("ln", "10"), ("sqrt", "3")))

Changes = Iterator[tuple[str, Term]]


@dataclass(frozen=True)
class Slip:
    words: str
    number: int  # the node at which it was made
    formula: Bound


Ranked = Iterator[tuple[Slip, int]]  # each with the number of its rivals, itself included


def likely_slip(
    graph: Graph,
    number: int,
    line: Line,
    held: Mapping[int, float],
    fits: Callable[[float], bool],
    spares_others: Callable[[Slip], bool],
) -> Slip | None:
    """The first that gives the line from the other lines, upsets none, and is hardly chance.

    Among enough slips, one fits any value. So the more of its kind that lie as near to the line
    as it does, the more closely a slip must fit.
    """
    base = Reworking(graph.solved, held)
    cone = list(base.upstream(number))
    steps, only = cone[:_STEPS_SEARCHED], set(cone)
    guessed = {each for cycle in graph.solved.passes for each in cycle.guessed} & only
    expected = base.values[number]
    ratio = line.value / expected if expected else math.nan
    power = round(math.log10(ratio)) if 0 < ratio < math.inf else 0
    to_explain = min(abs(line.value - expected), abs(line.value) or math.inf)

    def is_telling(rivals: int, miss: float) -> bool:
        return rivals * max(2 * miss, line.last_digit) <= _MOST_CHANCE * to_explain

    def ranked(kind: Callable[[Graph, int], Changes], among: Iterable[int]) -> Ranked:
        rivals = 0
        for at in among:
            changes = list(kind(graph, at))
            rivals += len(changes) * (1 if at == number else _FAR_WEIGHT)
            if not is_telling(rivals, 0):
                return
            slips = (_slip(graph, at, *change) for change in changes)
            yield from ((slip, rivals) for slip in slips if is_promising(slip))

    def is_promising(slip: Slip) -> bool:
        """One pass of a loop goes a fair part of the way, at a fraction of the cost."""
        frozen = {each: base.values[each] for each in guessed - {slip.number}}
        rough = Reworking(base, {**held, **frozen}, formulae={slip.number: slip.formula}, only=only)
        moved, wanted = rough.found[number] - expected, line.value - expected
        return moved * wanted > 0 and 1 / 4 < moved / wanted < 4

    guesses = list(_first_guesses(graph, guessed))
    # A slip with a name says more than the omission that it amounts to.
    for slip, rivals in itertools.chain(
        ranked(partial(_powers_of_ten, powers=(power,) if power else ()), [number]),
        ranked(_named, steps),
        ranked(_omissions, [number]),
        ranked(partial(_powers_of_ten, powers=_POWERS), steps[1:]),
        (each for each in ranked(_omissions, steps) if each[0].number != number),
        ((each, len(guesses) * (1 if each.number == number else _FAR_WEIGHT)) for each in guesses),
    ):
        slipped = Reworking(base, held, formulae={slip.number: slip.formula}, only=only)
        value = slipped.values[number]
        is_credible = fits(value) and is_telling(rivals, abs(value - line.value))
        if is_credible and (slip.number == number or spares_others(slip)):
            return slip
    return None


def _formula(graph: Graph, number: int) -> tuple[Term, tuple[int, ...]]:
    if branch := graph.solved.chosen.get(number):
        return branch.formula.expansion.term, branch.formula.operands
    return plain_number(graph.solved.values[number]), ()


def _slip(graph: Graph, number: int, words: str, term: Term) -> Slip:
    operands = _formula(graph, number)[1]
    return Slip(words, number, Bound(Expansion(term, compile_term(term, len(operands))), operands))


def _powers_of_ten(graph: Graph, number: int, powers: tuple[int, ...]) -> Changes:
    if graph.nodes[number].symbol.unit == TEMPERATURE:
        return  # nobody slips so, but a thousandth of an ambient would fit its omission
    for power in powers:
        way = "large" if power > 0 else "small"
        words = f"a power of ten: {10 ** abs(power)} times too {way}"
        yield words, Operation("mul", (_formula(graph, number)[0], Number(f"1e{power}")))


def _named(graph: Graph, number: int) -> Changes:
    term, operands = _formula(graph, number)
    symbol = graph.nodes[number].symbol
    if symbol is U_0:
        yield "line voltage for phase voltage", Operation("mul", (term, _ROOT_3))
    if len(operands) > _MOST_OPERANDS:
        return
    common = _everywhere(term, _common_logarithm)
    if common != term:
        yield "log10 for ln", common
    for place, operand in enumerate(operands):
        of = graph.nodes[operand].symbol
        if of.unit == TEMPERATURE and symbol.unit.startswith("ohm"):
            yield "a resistance left at 20 °C", _with_slot(term, place, Number("20"))
        if "diameter" in of.meaning:
            half = Operation("div", (Slot(place), Number("2")))
            yield f"radius for the diameter {graph.name(operand)}", _with_slot(term, place, half)
    if "diameter" in symbol.meaning:
        yield "radius for diameter", Operation("div", (term, Number("2")))


def _omissions(graph: Graph, number: int) -> Changes:
    term, operands = _formula(graph, number)
    branch = graph.solved.chosen.get(number)
    if branch and branch.rule.kind is Kind.EQUATION and len(operands) <= _MOST_OPERANDS:
        yield from _without_a_part(term, [graph.name(each) for each in operands])


def _without_a_part(term: Term, names: list[str]) -> Changes:
    if not isinstance(term, Operation):
        return
    parts = term.arguments
    if term.name in ("mul", "add"):
        for place, part in enumerate(parts):
            kind = "factor" if term.name == "mul" else "term"
            rest = Operation(term.name, parts[:place] + parts[place + 1 :])
            yield f"the {kind} {python_text(part, names)} omitted", rest
    elif term.name == "div":
        yield f"the divisor {python_text(parts[1], names)} omitted", parts[0]
    elif term.name in ("sqrt", "pow"):
        kind = "square root" if term.name == "sqrt" else "power"
        yield f"the {kind} of {python_text(parts[0], names)} omitted", parts[0]
    for place, part in enumerate(parts):
        for words, changed in _without_a_part(part, names):
            yield words, Operation(term.name, (*parts[:place], changed, *parts[place + 1 :]))


def _first_guesses(graph: Graph, guessed: set[int]) -> Iterator[Slip]:
    for number in sorted(guessed)[:_STEPS_SEARCHED]:
        if guess := graph.nodes[number].first_guess:
            yield Slip("a first guess that was never iterated", number, guess)


def _everywhere(term: Term, change: Callable[[Term], Term]) -> Term:
    if isinstance(term, Operation):
        term = Operation(term.name, tuple(_everywhere(part, change) for part in term.arguments))
    return change(term)


def _common_logarithm(term: Term) -> Term:
    is_logarithm = isinstance(term, Operation) and term.name == "ln"
    return Operation("div", (term, _LN_10)) if is_logarithm else term


def _with_slot(term: Term, place: int, instead: Term) -> Term:
    return _everywhere(term, lambda part: instead if part == Slot(place) else part)
