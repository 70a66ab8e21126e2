"""Gives each line its verdict, and tells the causes from their consequences."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from tracecalc.engine.analyses.reworking import Graph, Reworking
from tracecalc.engine.trace import Step
from tracecalc.tools.check.lines import HAND_FIGURES, Line
from tracecalc.tools.check.rounding import Allowance, Range, allowances, rounded_throughout
from tracecalc.tools.check.slips import Slip, likely_slip

_MOST_EXPLAINED = 12  # with more lines wrong than this, the two are hardly of one case
_NOISE = 1e-9
# The share of a value that the rounding of unlisted steps explains with no more ado.
_UNQUESTIONED = 0.005
_COARSE = "possibly none: the rounding of steps that are not listed could do this; list them"


class Verdict(StrEnum):
    AGREES = "agrees"
    CARRIED = "carried"
    DIFFERS = "differs"


@dataclass(frozen=True)
class Effect:
    result: Step
    hand: float  # with a line's value in place of ours; nan if that leaves none

    @property
    def is_felt(self) -> bool:
        return not math.isclose(self.hand, self.result.value, rel_tol=_NOISE)


@dataclass(frozen=True)
class Finding:
    line: Line
    verdict: Verdict
    expected: float  # from the hand calculation's other lines; nan if they give nothing
    allowed: float  # the difference from that which rounding could explain
    causes: tuple[str, ...] = ()
    effects: tuple[Effect, ...] = ()  # on each headline result
    slip: str = ""


class Judge:
    def __init__(self, graph: Graph, results: Sequence[Step], lines: Sequence[Line]) -> None:
        self._graph, self._results, self._lines = graph, results, lines
        # A rating may be rounded down.
        self._ratings = {
            each.value for each in results if each is results[0] or each.symbol.unit == "A"
        }
        self._nodes = {line: graph.number(line.quantity.step) for line in lines}
        self._listed = {number: line for line, number in self._nodes.items()}
        self._held = {number: line.value for number, line in self._listed.items()}
        # A wrong value may have led to another formula, or the first may have been kept.
        self._kept = Reworking(graph.solved, self._held)
        self._routes = [(self._kept, self._allowances(self._kept))]
        self._room = {number: each.offsets() for number, each in self._routes[0][1].items()}
        other = Reworking(graph.solved, self._held, rechoose=True)
        if any(other.chosen[n] is not self._kept.chosen[n] for n in self._kept.chosen):
            self._routes.append((other, self._allowances(other)))
        self._sound = {line for line in lines if self._follows(line)}

    def findings(self) -> list[Finding]:
        wrong = [
            each for each in self._lines if each not in self._sound and not self._is_ours(each)
        ]
        effects = {line: self._holding([line]) for line in wrong}
        together = self._holding(wrong)
        findings = []
        for line, number in self._nodes.items():
            expected, (low, high) = self._kept.found[number], self._room[number]
            allowed = _own_rounding(line) + (high if line.value > expected else -low)
            finding = Finding(line, Verdict.AGREES, expected, allowed)
            if line in effects:
                felt = tuple(
                    Effect(each, effects[line][self._graph.number(each)]) for each in self._results
                )
                slip = self._slip(finding) if line in wrong[:_MOST_EXPLAINED] else ""
                finding = replace(finding, verdict=Verdict.DIFFERS, effects=felt, slip=slip)
            elif self._is_carried(line, together[number]):
                causes = tuple(
                    cause.quantity.name
                    for cause, values in effects.items()
                    if _moves(line, values[number], len(wrong))
                )
                finding = replace(finding, verdict=Verdict.CARRIED, causes=causes)
            findings.append(finding)
        return findings

    def _allowances(self, worked: Reworking) -> dict[int, Allowance]:
        return allowances(worked, self._graph.order, self._listed, _working_figures(self._lines))

    @cached_property
    def _rounded(self) -> list[dict[int, float]]:
        figures = _working_figures(self._lines)
        return list(rounded_throughout(self._kept, self._graph.order, self._listed, figures))

    def _holding(self, lines: Sequence[Line]) -> list[float]:
        held = {self._nodes[line]: line.value for line in lines}
        return Reworking(self._graph.solved, held, rechoose=True).values

    def _fits(self, line: Line, value: float, room: Range) -> bool:
        own = _own_rounding(line)
        cut = line.last_digit if line.quantity.step.value in self._ratings else 0
        return value + room[0] - max(own, cut) <= line.value <= value + room[1] + own

    def _follows(self, line: Line) -> bool:
        number, most = self._nodes[line], _UNQUESTIONED * abs(line.value)
        for way, allowed in self._routes:
            if self._fits(line, way.found[number], allowed[number].offsets(most)):
                return True
        if not self._may_be_rounding(line):
            return False
        room = self._routes[0][1][number].offsets(most / 2)
        return any(self._fits(line, found[number], room) for found in self._rounded)

    def _may_be_rounding(self, line: Line) -> bool:
        number = self._nodes[line]
        return self._fits(line, self._kept.found[number], self._room[number])

    def _is_ours(self, line: Line) -> bool:
        """It may rest on a right value that was only copied out wrongly."""
        low, high = self._room[self._nodes[line]]
        room = min(max(-low, high), line.last_digit)
        return self._fits(line, line.quantity.step.value, (-room, room))

    def _is_carried(self, line: Line, from_wrong_lines: float) -> bool:
        is_off = not self._fits(line, line.quantity.step.value, (0, 0))
        return line in self._sound and is_off and _moves(line, from_wrong_lines, 1)

    def _slip(self, finding: Finding) -> str:
        line, number = finding.line, self._nodes[finding.line]
        # A line that is held within the search for a time leaves it nothing to settle on.
        is_near = math.isclose(line.value, line.quantity.step.value, rel_tol=2 * _UNQUESTIONED)
        if self._may_be_rounding(line) or (math.isnan(finding.expected) and is_near):
            return _COARSE
        if abs(line.value - finding.expected) < 2 * finding.allowed:
            return ""  # some slip or other would fit by chance
        # The allowance is for a value without the slip, which scales it.
        scale = abs(line.value / finding.expected) if abs(finding.expected) > 0 else 0
        room = max(map(abs, self._room[number])) * scale
        slip = likely_slip(
            self._graph,
            number,
            line,
            {other: value for other, value in self._held.items() if other != number},
            lambda value: self._fits(line, value, (-room, room)),
            self._spares_sound_lines,
        )
        if slip is None:
            return ""
        return slip.words + (
            "" if slip.number == number else f", in {self._graph.name(slip.number)}"
        )

    def _spares_sound_lines(self, slip: Slip) -> bool:
        found = Reworking(
            self._graph.solved, self._held, formulae={slip.number: slip.formula}
        ).found
        return all(
            self._fits(line, found[number], self._room[number])
            or math.isclose(found[number], self._kept.found[number])
            for line, number in self._nodes.items()
            if line in self._sound
        )


def _own_rounding(line: Line) -> float:
    """Half the last digit, and a little for what was rounded within the line, such as π."""
    return line.last_digit / 2 + abs(line.value) * (0.5 * math.pow(10, -max(line.figures, 3)))


def _moves(line: Line, value: float, shared_by: int) -> bool:
    ours = line.quantity.step.value
    return not abs(value - ours) <= line.last_digit / 2 / shared_by + _NOISE * abs(ours)


def _working_figures(lines: Sequence[Line]) -> int:
    """Unlisted steps are taken to have at most one figure fewer than the coarsest line."""
    rounded = (
        line.figures
        for line in lines
        if not math.isclose(line.value, line.quantity.step.value, rel_tol=_NOISE)
    )
    return max(min(rounded, default=0) - 1, HAND_FIGURES)
