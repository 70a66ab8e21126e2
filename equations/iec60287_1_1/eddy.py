"""2.3.5 and 2.3.6.1: eddy current losses in the sheaths of single cores."""

from tracecalc.engine.functions import Expr, one, pi, sqrt, total
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.cable import (
    construction,
    eddy_path,
    magnetic,
    multicore,
    own_sheaths,
    single_core,
)
from tracecalc.equations.choices.installation import ac, bonding, both_ends, formation, single_point
from tracecalc.equations.choices.method import eddy_losses
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.iec60287_1_1.constants import m_per_mm, mu_0_by_4pi, theta_20
from tracecalc.equations.iec60287_1_1.positions import flat_singles, lagging, leading, middle
from tracecalc.equations.iec60287_1_1.sheath_resistance import theta_metal
from tracecalc.equations.indices import main_tube, tubes
from tracecalc.equations.sources import IEC_60287_1_1, TB_880
from tracecalc.equations.symbols.cable import D_outer, d_m, t
from tracecalc.equations.symbols.electrical import (
    R,
    R_m,
    R_s,
    X,
    X_m,
    alpha_m,
    d,
    lambda_1_eddy,
    lambda_1_eddy_full,
    omega,
    rho_m,
)
from tracecalc.equations.symbols.installation import s_e
from tracecalc.equations.topics import SHEATH

R_t = SHEATH.symbol("R_t", "R_t", "ohm/m", "resistance of the continuous metal layers")
d_t = SHEATH.symbol("d_t", "d_t", "mm", "mean diameter of the continuous metal layers")
rho_s = SHEATH.symbol("rho_s", "ρ_s", "ohm*m", "resistivity of the sheath in service")
m = SHEATH.symbol("m", "m", "", "ratio of the sheath's reactance to its resistance")
beta_1 = SHEATH.symbol("beta_1", "β_1", "1/m", "penetration constant of the sheath")
g_s = SHEATH.symbol("g_s", "g_s", "", "correction for the sheath's thickness")
lambda_0 = SHEATH.symbol("lambda_0", "λ_0", "", "basic eddy loss coefficient", NOT_NEGATIVE)
Delta_1 = SHEATH.symbol("Delta_1", "Δ_1", "", "first correction to the eddy loss", ANY)
Delta_2 = SHEATH.symbol("Delta_2", "Δ_2", "", "second correction to the eddy loss", ANY)
M_F = SHEATH.symbol("M_F", "M_F", "", "first ratio of sheath resistance to reactance")
N_F = SHEATH.symbol("N_F", "N_F", "", "second ratio of sheath resistance to reactance")
F = SHEATH.symbol("F", "F", "", "reduction of the eddy loss by the circulating current")

_EDDY = IEC_60287_1_1.clause("2.3.6.1")
_MILLIKEN = IEC_60287_1_1.clause("2.3.5")

_in_trefoil = multicore | formation.is_("pair") | formation.is_("trefoil") & ~as_filaments
_alone = single_core & formation.is_("single")
_on_cores = ac & own_sheaths & (multicore | ~magnetic)
_has_tube = ~eddy_path.is_("none")

same(R_t, R_s, when=eddy_path.is_("whole"))
same(d_t, d, when=eddy_path.is_("whole"))
same(R_t, R_m.at(main_tube), when=eddy_path.is_("one"))
same(d_t, d_m.at(main_tube), when=eddy_path.is_("one"))


@equation(R_t, IEC_60287_1_1.clause("2.4.1"), when=eddy_path.is_("several"))
def resistance_of_tubes() -> Expr:
    """Eddy currents flow in the continuous layers, not in the screen wires."""
    return 1 / total(1 / R_m, over=tubes)


@equation(d_t, IEC_60287_1_1.clause("2.4.1"), when=eddy_path.is_("several"))
def diameter_of_tubes() -> Expr:
    """The root mean square of the continuous layers' mean diameters."""
    return sqrt(total(d_m**2, over=tubes) / total(one, over=tubes))


@equation(
    rho_s,
    _EDDY,
    departure="The symbol list puts the sheath resistivity at 20 °C, but 2.3.6.1 puts it at the "
    "operating temperature. The clause is followed.",
)
def sheath_resistivity() -> Expr:
    """The resistivity rises with the sheath's temperature."""
    heating = theta_metal.at(main_tube) - theta_20
    return rho_m.at(main_tube) * (1 + alpha_m.at(main_tube) * heating)


@equation(m, _EDDY)
def eddy_parameter() -> Expr:
    """The better a sheath conducts, the more its eddy currents oppose the field that
    drives them.
    """
    return omega / R_t * mu_0_by_4pi


@equation(beta_1, _EDDY)
def penetration_constant() -> Expr:
    """How quickly an alternating field dies away inside the metal."""
    return sqrt(4 * pi * omega / (constant("1e7", "m/H") * rho_s))


@equation(g_s, _EDDY)
def thickness_correction() -> Expr:
    """The basic formula is for a thin sheath; this allows for the real thickness."""
    t_s, D_s = t.at(main_tube), D_outer.at(main_tube)
    return 1 + (t_s / D_s) ** 1.74 * (beta_1 * D_s * m_per_mm - 1.6)


def _basic(coefficient: float) -> Expr:
    return coefficient * (m**2 / (1 + m**2)) * _closeness() ** 2


def _closeness() -> Expr:
    return d_t / (2 * s_e)


def first_of_trefoil() -> Expr:
    return (1.14 * m**2.45 + 0.33) * _closeness() ** (0.92 * m + 1.66)


def first_of_middle() -> Expr:
    return 0.86 * m**3.08 * _closeness() ** (1.4 * m + 0.7)


def first_of_leading() -> Expr:
    return 4.7 * m**0.7 * _closeness() ** (0.16 * m + 2)


def second_of_leading() -> Expr:
    return 21 * m**3.3 * _closeness() ** (1.47 * m + 5.06)


@equation(
    lambda_0,
    _EDDY,
    when=_in_trefoil,
    limits=[
        warn(
            single_core & formation.is_("pair"),
            "The standard has no eddy loss formula for two cables. That for trefoil, where the "
            "field is stronger, is used.",
        )
    ],
)
def basic_eddy_loss_in_trefoil() -> Expr:
    """The fields of the other two phases induce eddy currents in the sheath."""
    return _basic(3)


@equation(Delta_1, _EDDY, when=_in_trefoil)
def first_correction_in_trefoil() -> Expr:
    """A fitted allowance for the closeness of the other sheaths."""
    return first_of_trefoil()


@equation(Delta_2, _EDDY, when=_in_trefoil | flat_singles & middle)
def no_second_correction() -> Expr:
    """Only the outer cables of a flat formation have a second correction."""
    return 0


@equation(lambda_0, _EDDY, when=flat_singles & middle)
def basic_eddy_loss_of_middle_cable() -> Expr:
    """The middle cable lies in the strongest field."""
    return _basic(6)


@equation(Delta_1, _EDDY, when=flat_singles & middle)
def first_correction_of_middle_cable() -> Expr:
    """A fitted allowance for the closeness of the outer sheaths."""
    return first_of_middle()


@equation(lambda_0, _EDDY, when=flat_singles & (leading | lagging))
def basic_eddy_loss_of_outer_cable() -> Expr:
    """An outer cable has a quarter of the middle cable's basic eddy loss."""
    return _basic(1.5)


@equation(Delta_1, _EDDY, when=flat_singles & leading)
def first_correction_of_leading_cable() -> Expr:
    """A fitted allowance for the outer cable on the leading phase."""
    return first_of_leading()


@equation(Delta_2, _EDDY, when=flat_singles & leading)
def second_correction_of_leading_cable() -> Expr:
    """A further fitted allowance, which matters for sheaths of low resistance."""
    return second_of_leading()


@equation(Delta_1, _EDDY, when=flat_singles & lagging)
def first_correction_of_lagging_cable() -> Expr:
    """A fitted allowance for the outer cable on the lagging phase."""
    return -(0.74 * (m + 2) * m**0.5 / (2 + (m - 0.3) ** 2) * _closeness() ** (m + 1))


@equation(Delta_2, _EDDY, when=flat_singles & lagging)
def second_correction_of_lagging_cable() -> Expr:
    """A further fitted allowance, which matters for sheaths of low resistance."""
    return 0.92 * m**3.7 * _closeness() ** (m + 2)


def _own_field() -> Expr:
    return (beta_1 * t.at(main_tube)) ** 4 / constant("12e12", "mm^4/m^4")


@equation(lambda_1_eddy_full, _EDDY, when=_on_cores & (multicore | ~formation.is_("single")))
def eddy_loss() -> Expr:
    """The first term is due to the other phases, the second to the cable's own conductor."""
    return R_t / R * (g_s * lambda_0 * (1 + Delta_1 + Delta_2) + _own_field())


@equation(lambda_1_eddy_full, _EDDY, when=_on_cores & _alone)
def eddy_loss_of_lone_cable() -> Expr:
    """With no other phase near, only the term due to the cable's own conductor remains."""
    return R_t / R * _own_field()


adopt(
    lambda_1_eddy, lambda_1_eddy_full, when=_has_tube & (single_point | bonding.is_("cross_bonded"))
)


@equation(M_F, _MILLIKEN, when=_in_trefoil)
def resistance_ratio_in_trefoil() -> Expr:
    """In trefoil one ratio serves for both of those in the next formula."""
    return R_s / X


same(N_F, M_F, when=_in_trefoil)


@equation(M_F, _MILLIKEN, when=flat_singles)
def first_resistance_ratio_when_flat() -> Expr:
    """For the current that circulates between the two outer sheaths."""
    return R_s / (X + X_m)


@equation(N_F, _MILLIKEN, when=flat_singles)
def second_resistance_ratio_when_flat() -> Expr:
    """For the current that returns through the middle sheath."""
    return R_s / (X - X_m / 3)


@equation(F, _MILLIKEN)
def eddy_reduction() -> Expr:
    """Circulating currents weaken the field outside each cable, and so the eddy currents."""
    return (4 * M_F**2 * N_F**2 + (M_F + N_F) ** 2) / (4 * (M_F**2 + 1) * (N_F**2 + 1))


_solid_bonded = _on_cores & _has_tube & both_ends
_milliken = construction.is_("milliken")
_always = eddy_losses.is_("always")


@equation(lambda_1_eddy, _MILLIKEN, when=_solid_bonded & _milliken)
def eddy_loss_with_milliken_conductors() -> Expr:
    """A Milliken conductor has so little proximity loss that the eddy loss must be counted."""
    return F * lambda_1_eddy_full


@equation(
    lambda_1_eddy, TB_880.clause("points 6 and 31"), when=_solid_bonded & ~_milliken & _always
)
def eddy_loss_with_any_conductor() -> Expr:
    """The eddy loss is counted for every conductor, as 2.3.5 counts it for Milliken ones."""
    return F * lambda_1_eddy_full


@equation(
    lambda_1_eddy,
    IEC_60287_1_1.clause("2.3"),
    when=_solid_bonded & ~_milliken & ~_always,
    assumes="Eddy losses are ignored beside the circulating loss, as the standard allows for "
    "sheaths bonded at both ends.",
)
def eddy_loss_ignored() -> Expr:
    """With both ends bonded, the standard counts the circulating loss only."""
    return 0


@equation(lambda_1_eddy, _EDDY, when=_on_cores & eddy_path.is_("none"))
def no_eddy_loss_in_wires() -> Expr:
    """Separate wires give eddy currents no path round the cable."""
    return 0
