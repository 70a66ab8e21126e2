"""Explains the steps of one case in the terminal."""

from collections.abc import Iterator, Sequence

from tracecalc.engine.analyses.alternatives import alternatives
from tracecalc.engine.plan import Bound, Test
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.terms import Slot
from tracecalc.engine.trace import Step, tagged_name
from tracecalc.equations import CATALOGUE
from tracecalc.errors import CaseError
from tracecalc.reading.unreadable import printable, quoted
from tracecalc.studies.names import named_quantities
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.explain.dependencies import influences, origin, stated, tree, value_of
from tracecalc.tools.explain.entries import entries
from tracecalc.tools.explain.general import explain_in_general, provisos, see_also
from tracecalc.tools.explain.plain import (
    WORDS,
    cited,
    described,
    formula_text,
    in_currency,
    labelled,
    some,
    wrapped,
)
from tracecalc.tools.explain.search import Found

_MOST_STEPS = 6
_MOST_OPERANDS = 20
_MOST_ALTERNATIVES = 4
_MOST_EQUATION_LINES = 12


def explain_in_case(found: Found, outcome: Outcome) -> Iterator[str]:
    steps = _steps_asked_for(found, outcome)
    if not steps:
        yield from ("This case does not use it. In general:", "")
        yield from explain_in_general(found)
        return
    *others, last = steps[-_MOST_STEPS:]
    if earlier := [outcome.trace.name(step) for step in steps[:-_MOST_STEPS]]:
        yield from (*wrapped(f"Also used here: {some(earlier, _MOST_OPERANDS)}."), "")
    for step in others:
        yield from (*worked(outcome, step), "")
    if found.symbol and found.symbol is not last.symbol:
        yield from (f"In this case {found.symbol.name} is {outcome.trace.name(last)}.", "")
    yield from worked(outcome, last)
    yield from _background(outcome, last)
    if last.branch and last.branch.formula.operands:
        yield from ("", *tree(outcome, last))
        yield from ("", *influences(outcome, last))
    elif last is not outcome.answer:
        yield from ("", *influences(outcome, outcome.answer, only=last))
    yield from see_also(found)


def worked(outcome: Outcome, step: Step) -> Iterator[str]:
    """Its formula, substitution and result, and why that formula."""
    name = outcome.trace.name(step)
    whose = "".join(f"; {printable(m.label)}" for m in step.members if outcome.trace.tags((m,)))
    yield from wrapped(f"{name}: {step.symbol.meaning}{whose}", later="    ")
    sides = [value_of(outcome, step)]
    if step.branch and step.branch.rule.kind is Kind.EQUATION and step.branch.formula.operands:
        formula = step.branch.formula
        digits = [outcome.digits[number] for number in formula.operands]
        if not isinstance(formula.expansion.term, Slot):
            sides.insert(0, formula_text(formula.expansion.term, digits))
        sides.insert(0, _named(outcome, formula))
    for place, side in enumerate(sides):
        lead = f"    {' ' * len(name) if place else name} = "
        lines = wrapped(side, lead, " " * (len(lead) + 2))
        yield from lines[:_MOST_EQUATION_LINES]
        if len(lines) > _MOST_EQUATION_LINES:
            yield f"{' ' * len(lead)}  and so on: the note has it in full"
    if not (step.branch and step.citation):
        yield from labelled("From", [origin(step)])
        return
    rule = step.branch.rule
    reasons = [*step.branch.reasons, *(_test(outcome, test) for test in step.branch.tests)]
    yield from labelled("Rule", [f"{entries().of(rule).name}  ({cited(step.citation)})"])
    yield from labelled("Row", [rule.row])
    yield from labelled("Meaning", [rule.explanation])
    yield from labelled("Because", ["; ".join(reasons)])


def _background(outcome: Outcome, step: Step) -> Iterator[str]:
    trace = outcome.trace
    if step.branch:
        used = dict.fromkeys(trace.steps[number].symbol for number in step.branch.formula.operands)
        entry = entries().of(step.branch.rule)
        yield from labelled("Where", (f"{each.name}: {described(each)}" for each in used))
        if not entry.is_table:
            yield from labelled("When", [WORDS.when(entry.rule)])
            yield from provisos(entry)
        else:
            yield from labelled("Assumes", [step.branch.rule.assumes])
            yield from labelled("Departs", [step.branch.rule.departure])
    others = alternatives(CATALOGUE, outcome.case.problem, trace, step)
    texts = [f"{entries().of(each.rule).name} {WORDS.why_not(each)}" for each in others]
    if len(texts) > _MOST_ALTERNATIVES:
        more = len(texts) - _MOST_ALTERNATIVES
        texts[_MOST_ALTERNATIVES:] = [f"and {more} more: tracecalc explain {step.symbol.name}"]
    yield from labelled("Not used", texts)
    siblings = [stated(outcome, s) for s in trace if s.symbol is step.symbol and s is not step]
    yield from labelled("Others", [some(siblings, _MOST_STEPS)])


def _named(outcome: Outcome, bound: Bound) -> str:
    names = [outcome.trace.name(outcome.trace.steps[number]) for number in bound.operands]
    return formula_text(bound.expansion.term, names)


def _test(outcome: Outcome, test: Test) -> str:
    unit = WORDS.unit(in_currency(test.comparison.unit, outcome.case.currency))
    sides = []
    for bound, digits in zip((test.left, test.right), outcome.digits.sides(test), strict=True):
        value = f"{digits} {unit}".strip()
        if not bound.operands:
            value = f"{_named(outcome, bound)} {unit}".strip()
        sides.append(f"{_named(outcome, bound)} = {value}" if bound.operands else value)
    text = f" {test.comparison.sign.replace('=', '≈')} ".join(sides)
    return f"{test.comparison.says} ({text})" if test.comparison.says else text


def _steps_asked_for(found: Found, outcome: Outcome) -> list[Step]:
    """In the order of evaluation."""
    trace = outcome.trace
    if found.symbol:
        step = _step_of(found.symbol, found.tags, outcome)
        return [step] if step else []
    fitting = [s for s in trace if s.branch and entries().of(s.branch.rule) in found.entries]
    nearest: dict[str, Step] = {}
    for step in sorted(fitting, key=lambda step: len(trace.tags(step.members))):
        nearest.setdefault(step.symbol.name, step)
    return [step for step in fitting if nearest[step.symbol.name] is step]


def _step_of(symbol: Symbol, tags: Sequence[str], outcome: Outcome) -> Step | None:
    trace = outcome.trace
    named = {n: s for n, s in named_quantities(trace).items() if n.split("[")[0] == symbol.name}
    if tags and named:
        name = tagged_name(symbol.name, tuple(tags))
        if name not in named:
            choice = some(list(named), _MOST_OPERANDS)
            raise CaseError(outcome.case.origin, [f"has no {quoted(name)}; it has {choice}"])
        return named[name]
    adopted = (step for step in trace if step.branch and step.branch.rule.target is symbol)
    return trace.find(symbol) or min(
        (*named.values(), *adopted), key=lambda s: len(trace.tags(s.members)), default=None
    )
