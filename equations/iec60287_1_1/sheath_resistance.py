"""2.3: resistance and mean diameter of a sheath or screen, or of several in parallel."""

from tracecalc.engine.citations import DEFINITION, PHYSICS
from tracecalc.engine.functions import Expr, one, sqrt, total
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.cable import of_wires, part, several_sheaths, tape_lay, zone
from tracecalc.equations.geometry.assembly import laid_up
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2, theta_20
from tracecalc.equations.indices import sheaths
from tracecalc.equations.sources import IEC_60287_1_1, IEC_60287_2_1_LAY_UP
from tracecalc.equations.symbols.cable import A, d_m, f_lay, f_w
from tracecalc.equations.symbols.electrical import R, R_m, R_m0, R_s, W_d, alpha_m, d, rho_m
from tracecalc.equations.symbols.thermal import T_1, I_carried, theta, theta_ar, theta_sc
from tracecalc.equations.topics import SHEATH

theta_metal = SHEATH.symbol("theta_metal", "θ_s", "degC", "temperature of the metal layer")
R_straight = SHEATH.symbol(
    "R_straight", "R_c0", "ohm/m", "resistance of the metal layer per length of core"
)

_CLAUSE = IEC_60287_1_1.clause("2.3")
_doubled = tape_lay.is_("54_degrees", "short_in_contact")
_on_laid_up_core = laid_up & part.is_("core")
_several = several_sheaths.is_(True)


@equation(R_straight, PHYSICS, when=~of_wires & ~_doubled)
def resistance_of_tube() -> Expr:
    """Resistivity over area."""
    return rho_m / (A * m2_per_mm2)


@equation(R_straight, IEC_60287_1_1.clause("2.4.1"), when=~of_wires & _doubled)
def resistance_of_helical_tapes() -> Expr:
    """Tapes wound in this way have twice the resistance of a tube of the same metal."""
    return 2 * rho_m / (A * m2_per_mm2)


@equation(R_straight, PHYSICS, when=of_wires)
def resistance_of_wires() -> Expr:
    """Resistivity over area, for the whole length of the helical wires."""
    return rho_m * f_w / (A * m2_per_mm2)


adopt(R_m0, R_straight, when=~_on_laid_up_core)


@equation(R_m0, IEC_60287_2_1_LAY_UP.clause("Annex A"), when=_on_laid_up_core)
def resistance_on_laid_up_core() -> Expr:
    """The cores are longer than the cable."""
    return f_lay * R_straight


same(theta_metal, theta_sc, when=~zone.is_("T3"))
same(theta_metal, theta_ar, when=zone.is_("T3"))


@equation(theta_sc, _CLAUSE)
def sheath_temperature() -> Expr:
    """The conductor loss and half the dielectric loss cross the insulation."""
    return theta - (I_carried**2 * R + 0.5 * W_d) * T_1


@equation(R_s, _CLAUSE, when=~_several)
def sheath_resistance() -> Expr:
    """The sheath's resistance rises with its temperature."""
    return R_m0.at(sheaths) * (1 + alpha_m.at(sheaths) * (theta_metal.at(sheaths) - theta_20))


@equation(R_m, _CLAUSE)
def layer_resistance() -> Expr:
    """Each metal layer is taken at its own temperature."""
    return R_m0 * (1 + alpha_m * (theta_metal - theta_20))


@equation(R_s, IEC_60287_1_1.clause("2.4.1"), when=_several)
def parallel_resistance() -> Expr:
    """Metal layers that are bonded together share the sheath current."""
    return 1 / total(1 / R_m, over=sheaths)


@equation(d, DEFINITION, when=~_several)
def sheath_diameter() -> Expr:
    """The mean diameter of the one metal layer that carries the sheath current."""
    return d_m.at(sheaths)


@equation(d, IEC_60287_1_1.clause("2.4.1"), when=_several)
def parallel_diameter() -> Expr:
    """Layers in parallel act at the root mean square of their mean diameters."""
    return sqrt(total(d_m**2, over=sheaths) / total(one, over=sheaths))
