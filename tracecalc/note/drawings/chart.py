"""A line chart as inline SVG, in the style of the drawings."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from tracecalc.engine.writers.digits import without_trailing_zeros
from tracecalc.engine.writers.prose import localised
from tracecalc.note.drawings.canvas import INK, WIDTH, Canvas
from tracecalc.studies.exhibits import Chart

_COLOURS = ("#1b3f66", "#c0561d", "#1e7a34", "#7a3e9d", "#a88a00", "#00838f", "#8d6e63", "#566270")
_LEFT, _TOP = 18, 3
_HALF_WIDTH = 85


@dataclass(frozen=True)
class _Axis:
    ticks: Sequence[float]
    is_log: bool
    start: float
    end: float

    def place(self, value: float) -> float:
        scale = math.log if self.is_log else float
        low, high = scale(self.ticks[0]), scale(self.ticks[-1])
        return self.start + (self.end - self.start) * (scale(value) - low) / (high - low)


def _round_ticks(low: float, high: float, most: int) -> list[float]:
    if math.isclose(low, high, rel_tol=1e-6):
        low, high = low - (abs(low) or 1) / 10, high + (abs(high) or 1) / 10
    rough = (high - low) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [count * step for count in range(first, last + 1)]


def _log_ticks(low: float, high: float, most: int) -> list[float]:
    decades = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    sizes = (1, 2, 5) if len(decades) <= most else (1,)
    ticks = [size * 10.0**decade for decade in decades for size in sizes]
    first = max(tick for tick in ticks if tick <= low)
    last = min(tick for tick in ticks if tick >= high and tick > first)
    return [tick for tick in ticks if first <= tick <= last]


def chart_svg(chart: Chart, decimal: str, *, is_half: bool = False) -> Markup:
    width, plot_height, most, legends = (_HALF_WIDTH, 36, 6, 2) if is_half else (WIDTH, 56, 8, 3)
    right = width - 4
    series, x_label, y_label, log_x = chart.series, chart.x_label, chart.y_label, chart.log_x
    known = [(x, y) for each in series for x, y in each.points if not math.isnan(x + y)] or [(1, 1)]
    xs, ys = [x for x, _ in known], [y for _, y in known]
    bottom = _TOP + plot_height
    x_ticks = chart.x_ticks or (_log_ticks if log_x else _round_ticks)(min(xs), max(xs), most)
    across = _Axis(x_ticks, log_x, _LEFT, right)
    up = _Axis(_round_ticks(min(ys), max(ys), most), False, bottom, _TOP)
    named = [each for each in series if each.label]
    canvas = Canvas(
        bottom + 11 + 4.5 * math.ceil(len(named) / legends), f"{y_label} against {x_label}", width
    )

    def label(value: float) -> str:
        return localised(without_trailing_zeros(f"{value + 0.0:.6f}"), decimal)

    for tick in across.ticks:
        canvas.line((across.place(tick), _TOP), (across.place(tick), bottom), stroke="#dfe3e8")
        canvas.text(across.place(tick), bottom + 4, label(tick), "middle", 2.7)
    for tick in up.ticks:
        canvas.line((_LEFT, up.place(tick)), (right, up.place(tick)), stroke="#dfe3e8")
        canvas.text(_LEFT - 1.2, up.place(tick) + 0.9, label(tick), "end", 2.7)
    canvas.line((_LEFT, _TOP), (_LEFT, bottom), (right, bottom), stroke_width=0.25)
    canvas.text((_LEFT + right) / 2, bottom + 8.5, x_label, "middle")
    turned = f"translate(3 {_TOP + plot_height / 2}) rotate(-90)"
    canvas.add("text", y_label, transform=turned, font_size=2.9, text_anchor="middle", fill=INK)

    for number, each in enumerate(series):
        colour = _COLOURS[number % len(_COLOURS)]
        for is_gap, run in itertools.groupby(each.points, lambda point: math.isnan(sum(point))):
            if not is_gap:
                _draw(canvas, [(across.place(x), up.place(y)) for x, y in run], each.style, colour)
        if each.label:
            row, column = divmod(named.index(each), legends)
            x, y = _LEFT + column * (right - _LEFT) / legends, bottom + 13 + 4.5 * row
            sample = [(x + 3, y)] if each.style == "points" else [(x, y), (x + 6, y)]
            _draw(canvas, sample, each.style, colour)
            canvas.text(x + 8, y + 1, each.label, size=2.7)
    return canvas.svg()


def _draw(canvas: Canvas, points: Sequence[tuple[float, float]], style: str, colour: str) -> None:
    if style != "points":
        dashes = "1.5 1" if style == "dashed" else "none"
        canvas.line(*points, stroke=colour, stroke_width=0.45, stroke_dasharray=dashes)
    if style in ("marked", "points") or len(points) == 1:
        for point in points:
            canvas.circle(*point, 1.1 if style == "points" else 0.55, colour, stroke="none")
