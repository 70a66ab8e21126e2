"""The picture of how a result is reached, as SVG."""

import itertools
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence

from tracecalc.engine.trace import Step
from tracecalc.engine.writers.prose import capitalised
from tracecalc.note.drawings.canvas import INK, WIDTH, Canvas
from tracecalc.note.lesson.graph import Edge, Graph, ranked_steps, reduced
from tracecalc.note.lesson.layout import BOX_WIDTH, Layout, Place, laid_out
from tracecalc.note.maths.atoms import symbol_box
from tracecalc.note.printer import Printer

_MOST_BOXES = 24
_MOST_CROSSINGS, _FEW_BOXES = 10, 14  # more of the first are borne only to keep the second
_MOST_ROWS = 11  # with the caption, this many fit a page of Letter
_BOX_HEIGHT, _PITCH, _MARGIN = 12.2, 19.0, 4.0
_ACCENT, _QUIET, _LOOP, _LOOP_TINT = "#1b3f66", "#566270", "#b4600a", "#fdf4e1"
_SHIFTS = {"sub": 0.7, "sup": -1.1}


class Picture(Canvas):
    def __init__(self, printer: Printer, answer: Step, numbers: Mapping[int, int]) -> None:
        """`numbers` are those that the note gives to the steps it shows."""
        self._printer, self._answer, self._numbers = printer, answer, numbers
        self._iterated = {number for loop in printer.trace.loops for number in loop.found}
        self.graph, self._layout = self._largest_that_fits()
        height = _PITCH * (len(self._layout.rows) - 1) + _BOX_HEIGHT + _MARGIN + 1
        super().__init__(height, "The main quantities, each below those it is worked from")
        for edge in self._layout.routes:
            self._edge(edge)
        for place in itertools.chain(*self._layout.rows):
            if place.step:
                self._box(place.step, place.x - BOX_WIDTH / 2, _top(place))

    def _largest_that_fits(self) -> tuple[Graph, Layout]:
        trace = self._printer.trace
        ranked = ranked_steps(trace, self._answer, self._numbers)[:_MOST_BOXES]
        while True:
            graph = reduced(trace, set(ranked))
            layout = laid_out(graph)
            is_clear = layout.crossings <= _MOST_CROSSINGS or len(ranked) <= _FEW_BOXES
            if is_clear and len(layout.rows) <= _MOST_ROWS and layout.width <= WIDTH:
                return graph, layout
            ranked.pop()

    def _edge(self, edge: Edge) -> None:
        route = self._layout.routes[edge]
        is_return = edge in self.graph.returns
        xs = [self._port(edge, 0, 1), *(p.x for p in route[1:-1]), self._port(edge, -1, -2)]
        start, end = _top(route[0]) + _BOX_HEIGHT, _top(route[-1])
        path = f"M{xs[0]:.2f} {start:.2f}"
        for (before, after), place in zip(itertools.pairwise(xs), route[1:], strict=True):
            # It leaves and arrives upright, with room for an arrowhead at either end.
            high, low = _top(place) - _PITCH + _BOX_HEIGHT + 1.2, _top(place) - 1.2
            middle = (high + low) / 2
            path += f"V{high:.2f}C{before:.2f} {middle:.2f} {after:.2f} {middle:.2f} "
            path += f"{after:.2f} {low:.2f}"
        self._line(f"{path}V{end:.2f}", is_return=is_return)
        if is_return:
            self._arrowhead(xs[0], start, 1.5, _LOOP)
        else:
            self._arrowhead(xs[-1], end, -1.5, _QUIET)

    def _line(self, path: str, *, is_return: bool) -> None:
        style = (
            {"stroke": _LOOP, "stroke_dasharray": "1.2 0.8"} if is_return else {"stroke": _QUIET}
        )
        self.add("path", "", d=path, fill="none", stroke_width=0.28, **style)

    def _arrowhead(self, x: float, y: float, back: float, colour: str) -> None:
        self.add("path", d=f"M{x:.2f} {y:.2f}l0.7 {back}h-1.4Z", fill=colour)

    def _port(self, edge: Edge, end: int, inner: int) -> float:
        """The edges at one side of a box are spread along it, in the order of their other ends."""
        routes = self._layout.routes
        box = routes[edge][end]
        meeting = [each for each in routes if routes[each][end] is box]
        meeting.sort(key=lambda each: routes[each][inner].x)
        gap = min(4.0, BOX_WIDTH / (len(meeting) + 1))
        return box.x + gap * (meeting.index(edge) - (len(meeting) - 1) / 2)

    def _box(self, step: Step, x: float, y: float) -> None:
        is_answer, is_iterated = step is self._answer, step.number in self._iterated
        self._shapes.append(f'<a href="#{self._printer.anchors[step.number]}">')
        self.add("title", capitalised(step.symbol.meaning))
        self.rectangle(
            x,
            y,
            BOX_WIDTH,
            _BOX_HEIGHT,
            _LOOP_TINT if is_iterated else "#eef2f6",
            rx=1,
            stroke=_LOOP if is_iterated and not is_answer else _ACCENT,
            stroke_width=0.7 if is_answer else 0.2,
        )
        if step in self.graph.circling:
            right = x + BOX_WIDTH - 1
            self._line(f"M{right:.2f} {y:.2f}c0 -4 -3.5 -4 -3.5 -1.5", is_return=True)
            self._arrowhead(right - 3.5, y, -1.5, _LOOP)
        self._maths(x + 1.2, y + 3.4, symbol_box(self._printer.written(step)).html, 3.4)
        if step.number in self._numbers:
            label = f"step {self._numbers[step.number]}"
            where = {"x": x + BOX_WIDTH - 1, "y": y + 2.8, "font_size": 2.0}
            self.add("text", label, text_anchor="end", fill=_QUIET, **where)
        self._maths(x + 1.2, y + 6.5, str(self._printer.amount(step)), 2.7)
        for line, text in enumerate(_wrapped(step.symbol.meaning)):
            self.add("text", text, x=x + 1.2, y=y + 8.9 + 2.2 * line, font_size=2.1, fill=_QUIET)
        self._shapes.append("</a>")

    def _maths(self, x: float, y: float, html: str, size: float) -> None:
        self._shapes.append(
            f'<text x="{x:.2f}" y="{y:.2f}" font-size="{size}" fill="{INK}" '
            f'font-family="Times New Roman, Liberation Serif, serif">{"".join(_spans(html, size))}'
            "</text>"
        )


def _top(place: Place) -> float:
    return _MARGIN + _PITCH * place.row


def _wrapped(meaning: str) -> Sequence[str]:
    return textwrap.wrap(meaning, 27, max_lines=2, placeholder="…")


def _spans(html: str, size: float) -> Iterator[str]:
    """The italics, subscripts and exponents of a symbol or an amount, as SVG."""
    level = 0.0
    for tag, inside, plain in re.findall(r"<(\w+)[^>]*>(.*?)</\1>|([^<]+)", html):
        shift = _SHIFTS.get(tag, 0.0)
        style = (
            f' font-size="{0.72 * size:.2f}"' if shift else ' font-style="italic"' * (tag == "i")
        )
        yield f'<tspan dy="{shift - level:.2f}"{style}>{inside or plain}</tspan>'
        level = shift
