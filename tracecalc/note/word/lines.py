"""Measures the LaTeX that we write, and breaks it into lines. Here a box holds LaTeX."""

import math
import re
from collections.abc import Iterator

from tracecalc.note.maths.boxes import SCRIPT, Box, Row, break_lines, deeper, joined, text_width

_TOKEN = re.compile(r"\\left.|\\right.|\\sqrt\[3\]|\\[a-zA-Z]+|,\\ |;\\ |\\.|.")
_BREAK_COSTS = {"+": 0, "-": 0, r"\times": 1}
_WIDTHS = {
    **dict.fromkeys((" ", r"\mathrm", r"\mathit", r"\bar"), 0.0),
    **dict.fromkeys(("=", *_BREAK_COSTS), 1.1),
    **dict.fromkeys((r"\,", r"\;", r"\prime", r"\cdot"), 0.4),
    **dict.fromkeys((r"\ln", r"\exp", r"\sin", r"\cos", r"\tan", r"\min", r"\max"), 1.8),
}


def width(latex: str) -> float:
    return joined(_parsed(latex, math.inf)).width


def broken(latex: str, room: float) -> list[str]:
    """Lines that are each whole LaTeX. What is too long in a fraction or a root is stacked."""
    return [_balanced(line.html) for line in break_lines(_parsed(latex, room), room)]


def _parsed(latex: str, room: float) -> Row:
    return _row(iter(_TOKEN.findall(latex)), room)


def _row(tokens: Iterator[str], room: float) -> Row:
    """Up to the end of the group or the bracket that is open."""
    row: Row = []
    for token in tokens:
        if token == "}":
            break
        if token.startswith(r"\right"):
            return [*row, Box(token, 0.5)]
        if token.startswith(r"\left"):
            row += [Box(token, 0.5), *deeper(_row(tokens, room - 1))]
        elif token == "{":
            row.append(_group(_row(tokens, room), room))
        elif token == r"\frac":
            top, bottom = _argument(tokens, room - 3), _argument(tokens, room - 3)
            row.append(Box(token + top.html + bottom.html, max(top.width, bottom.width) + 0.4))
        elif token.startswith(r"\sqrt"):
            body = _argument(tokens, room - 1)
            row.append(Box(token + body.html, body.width + 1))
        elif token in "^_":
            script = _argument(tokens, math.inf)
            row.append(Box(token + script.html, SCRIPT * script.width))
        elif token.endswith("\\ "):  # between the arguments of a function
            row += [Box(token[0], 0.3), Box("\\ ", 0.4, break_cost=0)]
        else:
            size = _WIDTHS.get(token, text_width(token) if len(token) == 1 else 0.65)
            row.append(Box(token, size, break_cost=_BREAK_COSTS.get(token) if row else None))
    return row


def _argument(tokens: Iterator[str], room: float) -> Box:
    next(tokens)  # its opening brace
    return _group(_row(tokens, room), room)


def _group(row: Row, room: float) -> Box:
    lines = break_lines(row, room)
    text = r" \\ ".join(_balanced(line.html) for line in lines)
    if len(lines) > 1:
        text = rf"\begin{{matrix}} {text} \end{{matrix}}"
    return Box(f"{{{text}}}", max((line.width for line in lines), default=0))


def _balanced(line: str) -> str:
    """A bracket whose partner is on another line is given an invisible one."""
    depth = lowest = 0
    for side in re.findall(r"\\(left|right)", line):
        depth += 1 if side == "left" else -1
        lowest = min(lowest, depth)
    return r"\left. " * -lowest + line + r" \right." * (depth - lowest)
