"""The temperatures along the path of the heat, as a flight of steps."""

from markupsafe import Markup

from tracecalc.engine.writers.prose import localised
from tracecalc.note.drawings.canvas import WIDTH, Canvas
from tracecalc.studies.exhibits import Profile

_TOP, _FLOOR, _PLINTH = 5, 29, 1.5
_HOT, _COLD = (192, 86, 29), (27, 63, 102)


def profile_svg(profile: Profile, decimal: str) -> Markup:
    canvas = Canvas(_FLOOR + 6, "Temperatures from the conductor to the ambient")
    values = [step.value for _, step in profile.levels]
    coldest, span, pitch = min(values), max(values) - min(values) or 1.0, WIDTH / len(values)
    for place, (name, step) in enumerate(profile.levels):
        share = (step.value - coldest) / span
        top = _FLOOR - _PLINTH - share * (_FLOOR - _PLINTH - _TOP)
        canvas.rectangle(place * pitch + 0.5, top, pitch - 1, _FLOOR - top, _colour(share))
        middle = (place + 0.5) * pitch
        canvas.text(middle, top - 1.3, f"{localised(f'{step.value:z.1f}', decimal)} °C", "middle")
        canvas.text(middle, _FLOOR + 4, name, "middle")
    return canvas.svg()


def _colour(share: float) -> str:
    """Pale enough to print."""
    mixed = (cold + share * (hot - cold) for hot, cold in zip(_HOT, _COLD, strict=True))
    return "#" + "".join(f"{round(102 + 0.6 * part):02x}" for part in mixed)
