"""The regions of the ground and its isotherms, behind the cables of the installation drawing."""

import math
from collections.abc import Callable, Iterator

from tracecalc.case.site.description import Description
from tracecalc.case.site.trench import Trench
from tracecalc.case.site.view import Site
from tracecalc.engine.indices import context_of
from tracecalc.equations.indices import SIZE, field_state, heat_sources, regions
from tracecalc.equations.symbols.field import rho_r
from tracecalc.equations.symbols.installation import W_h, theta_a
from tracecalc.equations.symbols.thermal import W_t
from tracecalc.field.ground import Rectangle
from tracecalc.note.drawings.cable import Point
from tracecalc.note.drawings.canvas import INK, Canvas

_FILLS = ("#d9dcdf", "#d8cdb6", "#e3e8d5", "#c9ced6", "#e8dac4", "#d5dfdf")
_COLOURS = ("#2c6fb3", "#2a9d9a", "#4f9a35", "#b59a10", "#dd7a1a", "#c0271d", "#8a1c6b")
_MOST_LABELLED = 12
# In mm of ground. A face may lie just half-way between two printed digits, where machines differ.
_NUDGE = 0.00137

At = Callable[[float, float], Point]


def trench_of(site: Site) -> Trench | None:
    trenches = site.case.trenches
    return trenches.get(None) or trenches.get(site.trace.focus.get(SIZE))


class GroundDrawing:
    def __init__(self, site: Site, words: Description, canvas: Canvas) -> None:
        self._site, self._words, self._canvas = site, words, canvas
        self._trench = trench_of(site)
        members = site.case.related(regions) if self._trench else ()
        shapes = self._trench.ground.regions[-len(members) :] if self._trench and members else ()
        self.regions = dict(zip(members, shapes, strict=True))

    def draw_regions(self, at: At, top_left: Point, bottom_right: Point) -> None:
        def corners(shape: Rectangle) -> Iterator[float]:
            for point in (at(shape.left, shape.top), at(shape.right, shape.bottom)):
                yield from map(_between, top_left, point, bottom_right)

        for place, shape in enumerate(self.regions.values()):
            left, top, right, bottom = corners(shape)
            fill = _FILLS[(place + 1) % len(_FILLS)]
            self._canvas.rectangle(
                left, top, right - left, bottom - top, fill, stroke=INK, stroke_width=0.12
            )
        for member, shape in self.regions.items() if len(self.regions) <= _MOST_LABELLED else ():
            left, top, right, bottom = corners(shape)
            if right > left and bottom > top:
                rho = self._words.number(self._site.value(rho_r, member.binding()) or 0)
                label = member.tag + f", {rho} K·m/W" * (right - left > 22)
                base = top + min(2.8, (bottom - top) / 2 + 0.8)
                self._canvas.text(right - 0.8, base, label, "end", 2.3)

    def draw_isotherms(self, at: At, top_left: Point, bottom_right: Point) -> None:
        """With their scale above the ground."""
        if not self._trench:
            return
        from tracecalc.field.isotherms import Isotherms

        isotherms = Isotherms(self._trench.ground, list(self._heat(self._trench)))
        ambient = self._site.value(theta_a) or 0.0
        levels = _levels(ambient, ambient + isotherms.highest)
        x, y = bottom_right[0] - 8 * len(levels) - 4, top_left[1] - 2
        for place, (level, colour) in enumerate(zip(levels, _COLOURS, strict=False)):
            path = []
            for piece in (isotherms.pieces(level - ambient) + _NUDGE).tolist():
                ends = [at(*end) for end in piece]
                within = [tuple(map(_between, top_left, end, bottom_right)) for end in ends]
                if any(map(tuple.__eq__, ends, within)):
                    path.append("M" + "L".join(sorted(f"{a:.2f} {b:.2f}" for a, b in within)))
            style: dict[str, float | str] = {"stroke": colour, "stroke_width": 0.22}
            self._canvas.add("path", "", d="".join(sorted(path)), fill="none", **style)
            left = x + 8 * place
            self._canvas.line((left, y + 0.9), (left + 7, y + 0.9), stroke=colour, stroke_width=0.7)
            self._canvas.text(left + 3.5, y, self._words.number(level), "middle", 2.5)
        if levels:
            self._canvas.text(bottom_right[0], y, "°C", "end", 2.5)

    def _heat(self, trench: Trench) -> Iterator[float]:
        """Of each body and line. A cable that is not worked is like the one that is."""
        case, trace = self._site.case, self._site.trace
        state = context_of(case.related(field_state))
        for cables in trench.cables:
            found = (trace.find(W_t, {**each.binding(), **state}) for each in cables)
            yield sum((each or trace.get(W_t, state)).value for each in found)
        yield from (trace.get(W_h, each.binding()).value for each in case.related(heat_sources))


def _between(low: float, value: float, high: float) -> float:
    return max(low, min(value, high))


def _levels(low: float, high: float) -> list[float]:
    """Round temperatures, but none so near the ambient that it would only trace the surface."""
    for step in (1, 2, 5, 10, 20, 50, 100, 200):
        levels = range(step * math.ceil(low / step + 0.3), math.ceil(high), step)
        if len(levels) <= len(_COLOURS):
            return list(map(float, levels))
    return []
