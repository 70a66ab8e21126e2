"""The sheet that tells whether, after an edit, each formula is still the one that applies."""

import math
from collections.abc import Iterator

from tracecalc.engine.conditions import MATCH_TOLERANCE, SIGNS
from tracecalc.engine.decisions import TIE
from tracecalc.engine.messages import implausible
from tracecalc.engine.plan import Test
from tracecalc.engine.symbols import ANY, Range
from tracecalc.engine.trace import Step, solutions
from tracecalc.engine.verdicts import Verdict
from tracecalc.equations.sources import BY_FIELD_SOLUTION
from tracecalc.equations.symbols.field import k_field
from tracecalc.tools.workbook.formulae import Formulae, Places
from tracecalc.tools.workbook.selection import Guard, Selection, is_plain_row
from tracecalc.tools.workbook.sheets import Book, Cell, address

OK, WARNING, NEW_RUN, FAIL = "ok", "warning", "NEW RUN", "FAIL"
_NAME = "Conditions"
_STATE = 2  # its column
_SIGNS = {"≤": "<=", "≥": ">="}

_STALE = NEW_RUN, "What was solved beforehand is for the value of the run, and does not follow."
_STALE_FIELD = NEW_RUN, "The ground's resistances are for the value of the run, and do not follow."
_STALE_CHECK = WARNING, "The check by field solution is for the value of the run, and is now void."


def in_range(cell: str, allowed: Range) -> Iterator[str]:
    if allowed.low > -math.inf:
        yield f"{cell}{'>=' if allowed.includes_low else '>'}{allowed.low:.15G}"
    if allowed.high < math.inf:
        yield f"{cell}<={allowed.high:.15G}"


def all_of(conditions: list[str]) -> str:
    if len(conditions) > 1:
        return f"AND({','.join(conditions)})"
    return conditions[0] if conditions else "TRUE"


def _close(left: str, right: str, tolerance: float) -> str:
    return f"ABS({left}-({right}))<={tolerance:G}*MAX(ABS({left}),ABS({right}))"


class Conditions:
    def __init__(
        self, book: Book, selection: Selection, formulae: Formulae, places: Places
    ) -> None:
        self._selection, self._formulae, self._places = selection, formulae, places
        self._sheet = book.sheet(_NAME, (24, 56, 11, 80))
        self._sheet.headings(("Name", "What should hold", "State", "If it does not"))
        self._sheet.signal("C2:C1048576", f'OR(C2="{NEW_RUN}",C2="{FAIL}")', "alarm")
        self._sheet.signal("C2:C1048576", f'C2="{WARNING}"', "warning")
        self.warnings = 0  # in the run
        trace = selection.graph.trace
        self._solutions = solutions(trace)
        self._if_moved = {BY_FIELD_SOLUTION: _STALE_CHECK if trace.find(k_field) else _STALE_FIELD}

    def count(self, state: str) -> str:
        return f'COUNTIF({_NAME}!C:C,"{state}")'

    def guard(self, number: int) -> str:
        """Write the node's conditions. The result is true while none asks for a new run."""
        first = self._sheet.next_row
        for guard in self._selection.guards[number]:
            self._write(number, guard)
        if (taken := self._selection.chosen.get(number)) and taken.entrant:
            self.contest(number, NEW_RUN, "Another one would now be chosen.")
        node = self._selection.graph.nodes[number]
        if node.supplied and node.symbol.usual != ANY:
            usual = node.symbol.usual
            words = f"it is {usual.describe(node.symbol.unit)}"
            live = all_of(list(in_range(self._places(number), usual)))
            advice = implausible(node.supplied.key, node.symbol)
            self._row(number, words, live, node.supplied.value in usual, WARNING, advice)
        for by, frozen in self._solutions.items():
            if node.supplied and node.supplied in frozen:
                held = _close(self._places(number), f"{node.supplied.value:.15G}", 1e-9)
                self._row(number, f"it is as in {by}", held, True, *self._if_moved.get(by, _STALE))
        if first == self._sheet.next_row:
            return ""
        cells = f"{address(first, _STATE, _NAME)}:{address(self._sheet.next_row - 1, _STATE)}"
        return f'COUNTIF({cells},"{NEW_RUN}")=0'

    def lookup(self, number: int) -> str:
        """A formula that follows the node's table, if it can. A row with limits has no value."""
        rows = self._selection.lookup(number)
        formula = "NA()" if rows else ""
        for row in reversed(rows):
            value = (
                self._formulae.live(row.formula, self._places, _NAME)
                if is_plain_row(row)
                else "NA()"
            )
            formula = f"IF({all_of([self._live(test) for test in row.tests])},{value},{formula})"
        return formula

    def contest(self, number: int, state: str, advice: str) -> None:
        """That no other entrant would now beat the winner of the run."""
        branch, name = self._selection.chosen[number], self._selection.graph.name
        assert branch.rule.contest
        winner = self._selection.graph.solved.winner(number)
        best = next(each.key for each in branch.entrants if each.member is winner)
        sign = "<" if branch.rule.contest.is_for_greatest else ">"
        for rival in (each for each in branch.entrants if each.member is not winner):
            ours, theirs = self._places(best), self._places(rival.key)
            beaten = [f"{ours}{sign}{theirs}", f"NOT({_close(ours, theirs, 2 * TIE)})"]
            beaten += map(self._live, rival.tests)
            words = [f"{name(best)} {sign} {name(rival.key)}", *map(self._in_words, rival.tests)]
            live = f"NOT({all_of(beaten)})"
            self._row(number, f"not ({' and '.join(words)})", live, True, state, advice)

    def check(self, verdict: Verdict) -> None:
        graph = self._selection.graph
        sides = verdict.question.sides(graph.trace)
        cells, names = (
            [of(graph.number(each)) if isinstance(each, Step) else f"{each:G}" for each in sides]
            for of in (self._places, graph.name)
        )
        words, advice = " ≤ ".join(names), "The case fails."
        self._row(graph.number(sides[0]), words, "<=".join(cells), verdict.passed, FAIL, advice)

    def _write(self, number: int, guard: Guard) -> None:
        words = " and ".join(map(self._in_words, guard.tests))
        live = all_of([self._live(test) for test in guard.tests])
        holds = all(SIGNS[test.comparison.sign](*self._sides(test)) for test in guard.tests)
        if guard.forbidden:
            words = f"not ({words})" if words else "(the warning goes with this kind of case)"
            live, holds = f"NOT({live})", not holds
        state, advice = NEW_RUN, "Another formula or table row applies."
        if self._selection.lookup(number):
            state, advice = WARNING, "The value is from another table row than the one named."
        if limit := guard.limit:
            message = limit.message.format_map({name: name for name in limit.quoted})
            state = NEW_RUN if limit.refuses else WARNING
            advice = f"A run refuses it: {message}" if limit.refuses else message
        self._row(number, words, live, holds, state, advice)

    def _row(
        self, number: int, words: str, live: str, holds: bool, state: str, advice: str
    ) -> None:
        self.warnings += state == WARNING and not holds
        formula = f'IFERROR(IF({live},"{OK}","{state}"),"{state}")'
        name = self._selection.graph.name(number)
        self._sheet.append([name, words, Cell(OK if holds else state, formula), advice])

    def _in_words(self, test: Test) -> str:
        left, right = map(self._formulae.in_words, (test.left, test.right))
        return f"{left} {test.comparison.sign} {right}"

    def _sides(self, test: Test) -> list[float]:
        return [each.value(self._selection.values) for each in (test.left, test.right)]

    def _live(self, test: Test) -> str:
        sign = test.comparison.sign
        left, right = (self._formulae.live(b, self._places, _NAME) for b in (test.left, test.right))
        if sign in "=≠":
            matches = _close(left, right, MATCH_TOLERANCE)
            return matches if sign == "=" else f"NOT({matches})"
        plain = f"{left}{_SIGNS.get(sign, sign)}{right}"
        sides = self._sides(test)
        if not math.isclose(*sides, rel_tol=TIE):
            return plain
        # A tie in the run must not be broken the other way by a spreadsheet's last bit.
        tied = _close(left, right, TIE)
        return f"OR({plain},{tied})" if SIGNS[sign](*sides) else f"AND({plain},NOT({tied}))"
