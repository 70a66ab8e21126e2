"""Which comparisons a note prints: those that chose between formulae of a standard."""

from functools import cache

from tracecalc.engine.conditions import Comparison
from tracecalc.engine.plan import Test
from tracecalc.engine.rules import Kind, Rule
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations import CATALOGUE

_NEXT_TO_NOTHING = 1e-3


def telling_tests(step: Step) -> tuple[Test, ...]:
    if not step.branch:
        return ()
    rule = step.branch.rule
    return tuple(t for t in step.branch.tests if _is_telling(step.symbol, rule, t.comparison))


@cache
def _is_telling(symbol: Symbol, rule: Rule, comparison: Comparison) -> bool:
    """One that has words of its own is also printed if it chose for or against the standard."""
    if comparison.sign in "=≠":  # it only looks up a row, which the note names
        return False
    if rule.among:  # it picks a member
        return True
    rivals = [
        other
        for other in CATALOGUE.rules_for(symbol)
        if other.formula is not rule.formula
        and other.kind in (Kind.EQUATION, Kind.TABLE)
        and any(
            isinstance(part, Comparison) and _divides(part, comparison)
            for case in other.when.cases
            for part in case
        )
    ]
    own, theirs = _is_standard(rule), any(map(_is_standard, rivals))
    return (own or theirs) if comparison.says else (own and theirs)


def _divides(one: Comparison, other: Comparison) -> bool:
    """Whether they put one quantity in different ranges. A test against zero only guards."""
    is_same = (one.sign, one.right.term) == (other.sign, other.right.term)
    bound = other.right.expression
    is_guard = isinstance(bound, int | float) and abs(bound) < _NEXT_TO_NOTHING and not other.says
    return one.left.term == other.left.term and not (is_same or is_guard)


def _is_standard(rule: Rule) -> bool:
    return bool(rule.citation.source.edition)
