"""Circuits together in air: their rows, the trays under them and the gaps between them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tracecalc.case.site.group import Rows
from tracecalc.note.drawings.cable import Point
from tracecalc.note.drawings.canvas import Canvas

_TRAY = "#6b7785"
_DASHES = {"perforated_tray": "2.4 0.8", "vertical_perforated_tray": "2.4 0.8", "ladder": "5 2.5"}
_WIDTH, _HEIGHT = 96, 40  # of paper
_LIP = 3


@dataclass(frozen=True)
class Outline:
    """The box round a circuit, from its centre, in millimetres with y downwards."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def round(cls, offsets: Sequence[Point], diameter: float) -> "Outline":
        across, down = zip(*offsets, strict=True)
        half = diameter / 2
        return cls(min(across) - half, min(down) - half, max(across) + half, max(down) + half)

    def moved(self, x: float, y: float) -> "Outline":
        return Outline(self.left + x, self.top + y, self.right + x, self.bottom + y)


@dataclass(frozen=True)
class Body:
    outline: Outline
    x: float
    y: float
    draw: Callable[[float, float, float], None]  # at a point of the paper, to a scale
    tag: str = ""


def repeated(body: Body, rows: Rows) -> list[list[Body]]:
    """Upright trays stand side by side, with each row running up its tray."""
    box = body.outline
    width, height = box.right - box.left, box.bottom - box.top

    def place(row: int, column: int) -> Point:
        if rows.is_upright:
            return row * (rows.vertical_gap + width), column * (height + rows.gap)
        pitch = max(rows.vertical_gap, height) if rows.support else height + rows.vertical_gap
        return column * (width + rows.gap), row * pitch

    return [
        [Body(box, *place(row, column), body.draw) for column in range(rows.across)]
        for row in range(rows.high)
    ]


class GroupDrawing:
    def __init__(self, canvas: Canvas, bodies: Sequence[Sequence[Body]], centre: Point) -> None:
        self._canvas, self._bodies = canvas, bodies
        boxes = [each.outline.moved(each.x, each.y) for row in bodies for each in row]
        left, right = min(box.left for box in boxes), max(box.right for box in boxes)
        top, bottom = min(box.top for box in boxes), max(box.bottom for box in boxes)
        self._scale = scale = min(_WIDTH / (right - left), _HEIGHT / (bottom - top))
        self._origin = (
            centre[0] - (left + right) / 2 * scale,
            centre[1] - (top + bottom) / 2 * scale,
        )
        self.reach = (right - left) / 2 * scale, (bottom - top) / 2 * scale

    def _at(self, x: float, y: float) -> Point:
        return self._origin[0] + x * self._scale, self._origin[1] + y * self._scale

    def _box(self, body: Body) -> Outline:
        box = body.outline.moved(body.x, body.y)
        return Outline(*self._at(box.left, box.top), *self._at(box.right, box.bottom))

    def draw_circuits(self) -> None:
        for body in (each for row in self._bodies for each in row):
            x, y = self._at(body.x, body.y)
            body.draw(x, y, self._scale)
            if body.tag:
                self._canvas.text(x, self._box(body).top - 1, body.tag, "middle", 2.5)

    def mark_places(self, length: Callable[[float], str]) -> None:
        """The distances between the centres of a row, where there is room for them."""
        below = max(self._box(each).bottom for each in self._bodies[0]) + 4
        for one, other in pairwise(sorted(each.x for each in self._bodies[0])):
            if (other - one) * self._scale > 12:
                ends = ((self._at(x, 0)[0], below) for x in (one, other))
                self._canvas.dimension(next(ends), next(ends), length(other - one))

    def mark_rows(self, rows: Rows, length: Callable[[float], str]) -> None:
        canvas, boxes = self._canvas, [list(map(self._box, row)) for row in self._bodies]
        for row in boxes if rows.support else ():
            self._tray(row[0], row[-1], rows)
        first, below = boxes[0][0], boxes[-1][-1].bottom + 5
        beside = first.left - 4
        between = "≥ " * rows.is_least_gap + length(rows.vertical_gap)
        if rows.is_upright:
            if rows.across > 1 and rows.gap:
                canvas.dimension(
                    (beside, first.bottom), (beside, boxes[0][1].top), length(rows.gap)
                )
            if rows.high > 1:
                canvas.dimension((first.right, below), (boxes[1][0].left, below), between)
            return
        if rows.across > 1 and rows.gap:
            canvas.dimension((first.right, below), (boxes[0][1].left, below), length(rows.gap))
        if rows.high > 1 and rows.vertical_gap:
            lower = boxes[1][0].bottom if rows.support else boxes[1][0].top
            canvas.dimension((beside, first.bottom), (beside, lower), between)

    def _tray(self, first: Outline, last: Outline, rows: Rows) -> None:
        if rows.is_upright:
            is_first = first == self._box(self._bodies[0][0])
            back, lip = (first.right + 0.3, -_LIP) if is_first else (first.left - 0.3, _LIP)
            ends = [(back, first.top - 2), (back, last.bottom + 2)]
            lips = [(x + lip, y) for x, y in ends]
        else:
            ends = [(first.left - 2, first.bottom + 0.3), (last.right + 2, first.bottom + 0.3)]
            lips = [(x, y - _LIP) for x, y in ends]
        dashes = _DASHES.get(rows.support, "none")
        self._canvas.line(*ends, stroke=_TRAY, stroke_width=0.6, stroke_dasharray=dashes)
        for end, tip in zip(ends, lips, strict=True):
            self._canvas.line(end, tip, stroke=_TRAY, stroke_width=0.6)
