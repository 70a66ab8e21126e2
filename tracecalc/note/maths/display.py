"""The lines of a step: symbol = formula = substitution = result."""

from collections.abc import Callable, Sequence

from markupsafe import Markup

from tracecalc.note.maths.boxes import INDENT, Box, Row, break_lines, joined
from tracecalc.note.maths.typesetting import operator

# The width of the calculation column on A4, in em. Letter paper is a little wider.
COLUMN = 46
_BESIDE_CITATION = 38.5


def display(symbol: Box, sides: Sequence[Callable[[float], Row]], result: Box) -> Markup:
    """Each side is set for the width it is offered. All go on one line if they fit."""
    room = COLUMN - symbol.width - 1.07
    rows = [side(room) for side in sides]
    equals = operator("=", None)
    tail = [equals, result]
    whole = joined([symbol, *(box for row in rows for box in (equals, *row)), *tail])
    if whole.width <= COLUMN:
        return Markup(whole.html if whole.width <= _BESIDE_CITATION else _line(whole, 0))

    lines: list[tuple[Box, float]] = []
    for row in rows:
        first, *others = break_lines(row, room)
        lines.append((joined([equals, first]), symbol.width))
        lines += [(line, symbol.width + 1.07 + INDENT) for line in others]
    last, indent = lines[-1]
    if len(rows) > 1 and indent + last.width + joined(tail).width <= COLUMN:
        lines[-1] = joined([last, *tail]), indent
    else:
        lines.append((joined(tail), symbol.width))
    # The symbol takes exactly the width that the lines below are indented by.
    lead = Box(f'<span class="lead" style="width:{symbol.width:.2f}em">{symbol.html}</span>', 0)
    lines[0] = joined([lead, lines[0][0]]), 0
    return Markup("".join(_line(box, indent) for box, indent in lines))


def _line(box: Box, indent: float) -> str:
    """A style on the row itself would keep all within it from sharing theirs."""
    space = f'<span style="margin-left:{indent:.2f}em"></span>' if indent else ""
    return f'<div class="row">{space}{box.html}</div>'
