"""How far rounding alone can move a line from what its formula gives.

An earlier line may have been used as written, or with the digits still in the calculator. A step
that is not listed may have been rounded, or not. Each such choice has a known range, which is
nothing for a value such as 64.3 that rounding leaves alone. The ranges are carried to each line by
its derivatives, through any loops, and added at their worst.

Where unlisted steps could add up to so much that a real slip would hide there, the line must
instead be near what one habit of rounding, kept throughout, gives.
"""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tracecalc.engine.analyses.reworking import Reworking
from tracecalc.engine.ordering import Cycle
from tracecalc.tools.check.lines import Line

Range = tuple[float, float]  # offsets from a value, which they enclose

# The first is about as wide as rounding, so that it sees a near tie in a minimum.
_RELATIVE_STEPS = (1e-3, 1e-7)
_CURVATURE = 1.05  # for what derivatives leave out
_MOST_PASSES = 12


@dataclass(frozen=True)
class Allowance:
    listed: Range  # for other lines, and for where an iteration was stopped
    unlisted: Range

    def offsets(self, most_unlisted: float = math.inf) -> Range:
        low, high = max(self.unlisted[0], -most_unlisted), min(self.unlisted[1], most_unlisted)
        return self.listed[0] + low, self.listed[1] + high


def allowances(
    worked: Reworking, order: Sequence[int], lines: Mapping[int, Line], figures: int
) -> dict[int, Allowance]:
    """For each line, given that unlisted steps kept at least `figures`."""
    import numpy as np
    from scipy.sparse import csc_matrix, identity
    from scipy.sparse.linalg import splu

    needed = {each for number in lines for each in worked.upstream(number)}
    slopes = {number: _slopes(worked, number) for number in order if number in needed}
    size = len(worked.values)
    low, high = np.zeros(size), np.zeros(size)
    for number, offsets in _roundings(worked, slopes, lines, figures).items():
        low[number], high[number] = offsets

    is_listed = np.zeros(size, dtype=bool)
    is_listed[[*lines, *_guessed(worked)]] = True

    # Transposed: one solution then gives one line's derivatives by every step.
    links = [(of, n, s) for n in slopes if n not in lines for of, s in slopes[n].items()]
    rows, columns, entries = zip(*links, (0, 0, 0.0), strict=True)
    chain = csc_matrix((entries, (rows, columns)), shape=(size, size))
    solver = splu(identity(size, format="csc") - chain)
    allowed = {}
    for number in lines:
        direct = np.zeros(size)
        direct[list(slopes[number])] = list(slopes[number].values())
        total = solver.solve(direct) * _CURVATURE
        ends = total * low, total * high
        least, most = np.minimum(*ends), np.maximum(*ends)
        parts = ((float(least[p].sum()), float(most[p].sum())) for p in (is_listed, ~is_listed))
        allowed[number] = Allowance(*parts)
    return allowed


def rounded_throughout(
    worked: Reworking, order: Sequence[int], lines: Mapping[int, Line], figures: int
) -> Iterator[dict[int, float]]:
    """What each line comes to if every unlisted step is rounded, under each habit of doing so."""
    for kept, inputs_too, halves in itertools.product(
        (figures, figures + 1), (True, False), (1, 1 + 1e-12)
    ):
        values, found = list(worked.values), {}
        for _ in range(_MOST_PASSES):
            before = list(values)
            for number in order:
                operands = [values[each] for each in worked.operands(number)]
                branch = worked.chosen.get(number)
                value = branch.formula.expansion.value(operands) if branch else worked.found[number]
                if number in lines:
                    found[number] = value
                elif operands or inputs_too:
                    values[number] = float(f"{value * halves:.{kept - 1}e}")
            if all(a == b or math.isnan(a) for a, b in zip(values, before, strict=True)):
                break
        yield found


def _guessed(worked: Reworking) -> set[int]:
    return {n for stage in worked.stages if isinstance(stage, Cycle) for n in stage.guessed}


def _slopes(worked: Reworking, number: int) -> dict[int, float]:
    operands = worked.operands(number)
    slopes = dict.fromkeys(operands, 0.0)
    for operand in slopes:
        formula = worked.chosen[number].formula
        for relative in _RELATIVE_STEPS:
            step = relative * abs(worked.values[operand]) or relative
            above, below = (
                formula.value({n: worked.values[n] + shift * (n == operand) for n in operands})
                for shift in (step, -step)
            )
            if math.isfinite(above - below):
                slopes[operand] = (above - below) / (2 * step)
                break
    return slopes


def _roundings(
    worked: Reworking,
    slopes: Mapping[int, Mapping[int, float]],
    lines: Mapping[int, Line],
    figures: int,
) -> dict[int, Range]:
    """What each step may itself have added to the value that it passed on."""
    ranges: dict[int, Range] = {}
    doubts: dict[int, float] = {}  # a generous bound, which only tells which way a step rounds
    guessed = _guessed(worked)
    for number, by_operand in slopes.items():
        doubt = sum(abs(s) * doubts.get(of, math.inf) for of, s in by_operand.items() if s)
        if number in lines:
            low, high = _unwritten_digits(lines[number], worked.found[number], doubt)
            doubt, digit = 0.0, lines[number].last_digit
        else:
            value = worked.values[number]
            digit = 2 * _rounding(value, math.inf, figures)[1]
            lows, highs = zip(*(_rounding(value, doubt, figures + k) for k in (0, 1)), strict=True)
            low, high = min(lows), max(highs)
        if number in guessed:  # an iteration by hand stops when only the last digit moves
            low, high = low - digit, high + digit
        ranges[number] = low, high
        doubts[number] = doubt + max(-low, high)
    return ranges


def _unwritten_digits(line: Line, found: float, doubt: float) -> Range:
    half, offset = line.last_digit / 2, found - line.value
    if not abs(offset) - doubt <= half * (1 + 1e-9):  # a wrong line, whose digits are not known
        return -half, half
    return _enclosing(offset, doubt, half)


def _rounding(value: float, doubt: float, figures: int) -> Range:
    if not value or not math.isfinite(value):
        return 0.0, 0.0
    largest = min(abs(value) + doubt, 1.01 * abs(value))  # 99.9 may have come out as 100.4
    power, own_power = (math.floor(math.log10(each)) for each in (largest, abs(value)))
    half = math.pow(10, power + 1 - figures) / 2
    offset = float(f"{value:.{figures - 1}e}") - value
    if power > own_power or abs(offset) + doubt >= half * (1 - 1e-9):  # it may round either way
        return -half, half
    return _enclosing(offset, doubt, half)


def _enclosing(offset: float, doubt: float, half: float) -> Range:
    return max(min(offset - doubt, 0), -half), min(max(offset + doubt, 0), half)
