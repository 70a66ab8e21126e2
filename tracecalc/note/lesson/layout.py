"""Places a graph in rows, so that edges run downwards, pass between boxes and seldom cross."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean

from tracecalc.engine.trace import Step
from tracecalc.note.drawings.canvas import WIDTH
from tracecalc.note.lesson.graph import Edge, Graph

BOX_WIDTH = 29.0  # in millimetres of paper
_BOX_ROOM, _LANE_ROOM = BOX_WIDTH + 2.5, 2.5
_MOST_IN_A_ROW = 5
_SWEEPS = 8


@dataclass(eq=False)
class Place:
    """A step's box or, without a step, the lane in which an edge passes a row."""

    row: int
    step: Step | None = None
    x: float = 0.0
    above: list["Place"] = field(default_factory=list)
    below: list["Place"] = field(default_factory=list)

    @property
    def room(self) -> float:
        return _BOX_ROOM if self.step else _LANE_ROOM


@dataclass(frozen=True)
class Layout:
    rows: Sequence[Sequence[Place]]
    routes: dict[Edge, list[Place]]  # each from its upper end to its lower one

    @property
    def width(self) -> float:
        return max(sum(place.room for place in row) for row in self.rows)

    @property
    def crossings(self) -> int:
        return _crossings(self.rows)


def laid_out(graph: Graph) -> Layout:
    downwards = {edge: edge for edge in graph.edges} | {e: (e[1], e[0]) for e in graph.returns}
    boxes = _boxes(graph.steps, list(downwards.values()))
    rows: list[list[Place]] = [[] for _ in range(1 + max(box.row for box in boxes.values()))]
    routes = {}
    for edge, (upper, lower) in downwards.items():
        lanes = [Place(row) for row in range(boxes[upper].row + 1, boxes[lower].row)]
        routes[edge] = [boxes[upper], *lanes, boxes[lower]]
        for first, second in itertools.pairwise(routes[edge]):
            first.below.append(second)
            second.above.append(first)
    for place in dict.fromkeys(itertools.chain(boxes.values(), *routes.values())):
        rows[place.row].append(place)
    _arrange(rows)
    return Layout(rows, routes)


def _boxes(steps: Sequence[Step], edges: Sequence[Edge]) -> dict[Step, Place]:
    """Each step goes as low as its users allow, in a row that still has room."""
    heights: dict[Step, int] = {}
    for step in reversed(steps):
        height = max((heights[lower] + 1 for upper, lower in edges if upper is step), default=0)
        while list(heights.values()).count(height) >= _MOST_IN_A_ROW:
            height += 1
        heights[step] = height
    top = max(heights.values())
    boxes = {step: Place(top - heights[step], step) for step in steps}
    for step in steps:  # what nothing uses moves up, to just below what it is worked from
        if not any(upper is step for upper, _ in edges):
            start = max(
                (boxes[upper].row + 1 for upper, lower in edges if lower is step), default=0
            )
            taken = [box.row for box in boxes.values()]
            free = (r for r in range(start, boxes[step].row) if taken.count(r) < _MOST_IN_A_ROW)
            boxes[step].row = next(free, boxes[step].row)
    return boxes


def _arrange(rows: Sequence[list[Place]]) -> None:
    """Sweep up and down, moving each place towards its neighbours, and keep the best sweep."""
    for row in rows:
        _spread(row, dict.fromkeys(row, WIDTH / 2))
    attempts = []
    for sweep in range(_SWEEPS):
        for row in rows if sweep % 2 else reversed(rows):
            _spread(row, {p: _middle(p, p.above if sweep % 2 else p.below) for p in row})
        attempts.append((_crossings(rows), {place: place.x for row in rows for place in row}))
    for place, x in min(attempts, key=lambda attempt: attempt[0])[1].items():
        place.x = x
    for row in [*rows] * _SWEEPS:  # straighten the edges, in the order found
        row.sort(key=lambda place: place.x)
        _spread(row, {p: _middle(p, p.above + p.below) for p in row}, keep_order=True)
    places = [place for row in rows for place in row]
    ends = min(p.x - p.room / 2 for p in places), max(p.x + p.room / 2 for p in places)
    for place in places:
        place.x += WIDTH / 2 - fmean(ends)


def _middle(place: Place, neighbours: Sequence[Place]) -> float:
    return fmean(each.x for each in neighbours or [place])


def _spread(row: list[Place], wanted: dict[Place, float], *, keep_order: bool = False) -> None:
    """As near to the places wanted as the page and the neighbours allow."""
    if not keep_order:
        row.sort(key=wanted.__getitem__)
    ends = list(itertools.accumulate(place.room for place in row))
    packed = [end - place.room / 2 for place, end in zip(row, ends, strict=True)]
    blocks: list[list[float]] = []  # neighbours that press on each other move as one
    for place, x in zip(row, packed, strict=True):
        blocks.append([wanted[place] - x])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = (fmean(block) for block in blocks for _ in block)
    for place, x, shift in zip(row, packed, shifts, strict=True):
        place.x = x + min(max(shift, 0), WIDTH - ends[-1])


def _crossings(rows: Sequence[Sequence[Place]]) -> int:
    return sum(
        (one[0] - other[0]) * (one[1] - other[1]) < 0
        for row in rows
        for one, other in itertools.combinations([(p.x, q.x) for p in row for q in p.below], 2)
    )
