"""Boxes of known size, and the breaking of a row of them into lines."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

# One line of a Times-like face at the stylesheet's line height.
ASCENT, DESCENT = 0.96, 0.29
AXIS = 0.26  # the height of a minus sign, on which fraction bars sit
SCRIPT = 0.72  # the size of subscripts and exponents
INDENT = 1.5  # of a continuation line

_WIDTHS = {
    **dict.fromkeys("0123456789", 0.5),
    **dict.fromkeys(".,;′ ijlt\u202f", 0.27),
    **dict.fromkeys("()[]frs/″", 0.39),
    **dict.fromkeys("+−×=≤≥<>≠", 0.57),
    **dict.fromkeys("mwωMW…", 0.9),
}


def text_width(text: str) -> float:
    """An estimate that errs on the wide side, since it only decides where lines break."""
    return sum(_WIDTHS.get(char, 0.74 if char.isupper() else 0.53) for char in text)


@dataclass(frozen=True, slots=True)
class Box:
    html: str
    width: float
    above: float = ASCENT
    below: float = DESCENT
    # If a line may break before this box, how reluctantly.
    break_cost: int | None = None
    brackets: int = 0  # how many levels of brackets it closes


Row = list[Box]


def joined(row: Sequence[Box]) -> Box:
    return Box(
        "".join(box.html for box in row),
        sum(box.width for box in row),
        max(box.above for box in row),
        max(box.below for box in row),
    )


def deeper(row: Row) -> Row:
    """The row as part of a larger one, whose own operators are better places to break."""
    return [b if b.break_cost is None else replace(b, break_cost=b.break_cost + 2) for b in row]


def break_lines(row: Row, limit: float) -> list[Box]:
    lines = []
    start, room = 0, limit
    while start < len(row):
        end = _line_end(row, start, room)
        lines.append(joined(row[start:end]))
        start, room = end, limit - INDENT
    return lines


def _line_end(row: Row, start: int, room: float) -> int:
    best: tuple[int, int] | None = None
    used = 0.0
    for place in range(start, len(row)):
        cost = row[place].break_cost
        if place > start and cost is not None:
            # A break that leaves the line nearly empty is a last resort.
            cost += 100 if used < 0.3 * room else 0
            if best is None or cost <= best[0]:
                best = cost, place
        used += row[place].width
        if used > room and best:
            return best[1]
    return len(row)


def stacked(row: Row, limit: float) -> Box:
    """The row on as many lines as it needs. The baseline is that of the last."""
    lines = break_lines(row, limit)
    if len(lines) == 1:
        return lines[0]
    height = sum(line.above + line.below for line in lines)
    return Box(
        "".join(f'<span class="line">{line.html}</span>' for line in lines),
        max(line.width for line in lines),
        height - lines[-1].below,
        lines[-1].below,
    )
