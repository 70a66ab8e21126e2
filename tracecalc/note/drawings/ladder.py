"""The two-section thermal circuit, as an electrical diagram."""

from markupsafe import Markup

from tracecalc.engine.trace import Step
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.digits import significant
from tracecalc.engine.writers.prose import localised
from tracecalc.note.drawings.canvas import INK, Canvas
from tracecalc.studies.exhibits import Ladder

_RAIL, _BASE = 8, 24


def ladder_svg(ladder: Ladder, decimal: str) -> Markup:
    def amount(step: Step) -> str:
        return f"{localised(significant(step.value, 4), decimal)} {display_unit(step.symbol.unit)}"

    canvas = Canvas(26, "The two-section thermal circuit")
    source, first, second, end = 14, 46, 104, 160
    canvas.line(
        (source, _BASE),
        (source, _RAIL),
        (end, _RAIL),
        (end, _BASE),
        (source, _BASE),
        stroke_width=0.3,
    )
    middle = (_RAIL + _BASE) / 2
    canvas.circle(source, middle, 3.5, "#ffffff", stroke_width=0.3)
    canvas.line((source, middle + 2.2), (source, middle - 2.2), stroke_width=0.3)
    canvas.line(
        (source - 1, middle - 0.8),
        (source, middle - 2.2),
        (source + 1, middle - 0.8),
        stroke_width=0.3,
    )
    _label(canvas, source + 5, middle + 1, "W", "", amount(ladder.source))

    places = (first, second, "A"), (second, end, "B")
    for (left, right, letter), (resistance, capacitance) in zip(
        places, ladder.sections, strict=True
    ):
        centre = (left + right) / 2
        canvas.rectangle(centre - 8, _RAIL - 2, 16, 4, "#ffffff", stroke=INK, stroke_width=0.3)
        _label(canvas, centre - 14, _RAIL - 4, "T", letter, amount(resistance))
        canvas.line((left, _RAIL), (left, middle - 0.9), stroke_width=0.3)
        canvas.line((left, middle + 0.9), (left, _BASE), stroke_width=0.3)
        for plate in (middle - 0.9, middle + 0.9):
            canvas.line((left - 3.5, plate), (left + 3.5, plate), stroke_width=0.5)
        _label(canvas, left + 5, middle + 1, "Q", letter, amount(capacitance))
        canvas.circle(left, _RAIL, 0.6, INK)
    canvas.circle(end, _RAIL, 0.6, INK)
    canvas.text(first, _RAIL - 2, "Conductor", "middle")
    canvas.text(end, _RAIL - 2, ladder.ends_at, "middle")
    return canvas.svg()


def _label(canvas: Canvas, x: float, y: float, letter: str, subscript: str, amount: str) -> None:
    canvas.add("text", letter, x=x, y=y, font_size=2.9, font_style="italic", fill=INK)
    canvas.text(x + 2.1, y + 0.8, subscript, size=2.1)
    canvas.text(x + 4.2, y, f"= {amount}")
