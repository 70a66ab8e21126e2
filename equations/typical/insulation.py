"""Insulation that is far too thin for its voltage, which points to a mistyped figure or unit."""

from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import Condition, compare, present, within
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import constant
from tracecalc.equations.choices.cable import POLYMERS, insulant
from tracecalc.equations.choices.installation import ac, dc
from tracecalc.equations.indices import insulation
from tracecalc.equations.sources import IEC_60502_2
from tracecalc.equations.symbols.cable import t
from tracecalc.equations.symbols.electrical import U

# The highest system voltages of the class below and of this one in kV, and its least nominal
# thickness in mm.
_CLASSES = ((3.6, 7.2, 2.5), (7.2, 12, 3.4), (12, 17.5, 4.5), (17.5, 24, 5.5), (24, 36, 8.0))
_SHARE = 2 / 3  # national designs go down to about three quarters
_CHECK = "Check the voltage, and the insulation's thickness and its unit."

_known = present(U) & present(insulation)
_extruded = insulant.is_(*POLYMERS)
_thickness = t.at(insulation)


def _stressed_beyond(limit: str) -> Condition:
    return compare(U, ">", lambda: constant(limit, "kV/mm") * _thickness)


_beyond_the_classes = (
    _extruded & within(U, 1.2, 3.6) & compare(_thickness, "<", 1.2)
    | _extruded
    & compare(U, ">", 36)
    & compare(_thickness, "<", lambda: constant("4", "mm") + U / constant("30", "kV/mm"))
    | insulant.is_("solid-type paper") & _stressed_beyond("10")
    | ~_extruded & _stressed_beyond("35")
)
_NOT_MADE = f"The insulation is far thinner than that of any usual cable for {{U}}. {_CHECK}"

TOO_THIN_FOR_AC = (
    *(
        warn(
            _known & ac & _extruded & within(U, low, high) & compare(_thickness, "<", _SHARE * mm),
            f"The insulation is far thinner than the {mm} mm that is standard for {{U}}. {_CHECK}",
            IEC_60502_2.clause("Tables 5 to 7"),
        )
        for low, high, mm in _CLASSES
    ),
    warn(_known & ac & _beyond_the_classes, _NOT_MADE, ASSUMPTION),
)
TOO_THIN_FOR_DC = warn(_known & dc & _stressed_beyond("35"), _NOT_MADE, ASSUMPTION)
