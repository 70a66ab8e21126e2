"""5.3 and clause 6: the short-circuit current of one screen, sheath or armour."""

from dataclasses import replace

from tracecalc.engine.citations import ASSUMPTION, DERIVED, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, pi, smaller, sqrt, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import equation, same, table, uncovered
from tracecalc.equations.choices.cable import material, role
from tracecalc.equations.choices.short_circuit import (
    adiabatic,
    both_sides_cooled,
    helical,
    metal_form,
)
from tracecalc.equations.iec60287_1_1.constants import m_per_mm
from tracecalc.equations.iec60287_1_1.sheath_resistance import theta_metal
from tracecalc.equations.iec60949.heating import (
    TABLE_I,
    adiabatic_current,
    first_constant,
    metal_rows,
    round_wire_factor,
    second_constant,
)
from tracecalc.equations.iec60949.limits import up_to_five_seconds
from tracecalc.equations.indices import sides, steady_states
from tracecalc.equations.sources import IEC_60949, ONE_SOURCE
from tracecalc.equations.symbols.cable import A, d_f, d_m, f_w, n_w, t, w_tape
from tracecalc.equations.symbols.dynamics import sigma_L
from tracecalc.equations.symbols.electrical import rho_m
from tracecalc.equations.symbols.short_circuit import (
    I_AD_layer,
    I_sc_layer,
    K_layer,
    S_layer,
    beta_layer,
    epsilon_layer,
    t_earth,
    theta_f_layer,
    theta_i_layer,
)
from tracecalc.equations.symbols.thermal import rho_T
from tracecalc.equations.topics import EARTH_FAULT
from tracecalc.equations.typical.layers import lapped_copper

_symbol = EARTH_FAULT.symbol
t_tapes = _symbol("t_tapes", "t_n", "mm", "thickness of the layer's tapes together")
delta_layer = _symbol("delta_layer", "δ_s", "mm", "thickness of the metal that gives up heat")
F_wires = _symbol("F_wires", "F_w", "", "factor for the thermal contact of spaced wires")
F_layer = _symbol("F_layer", "F_m", "", "factor for the thermal contact of the layer")
S_wire = _symbol("S_wire", "S_w", "mm^2", "area of one wire")
X_wires = _symbol("X_wires", "X_w", "mm/s^0.5", "first constant of the wires' heat loss")
Y_wires = _symbol("Y_wires", "Y_w", "mm^2/s", "second constant of the wires' heat loss")
M_layer = _symbol("M_layer", "M_m", "1/s^0.5", "constant of the layer's heat loss", NOT_NEGATIVE)
z_layer = _symbol("z_layer", "z_s", "", "argument of the layer's heat loss", NOT_NEGATIVE)

_SPACED, _SHEET = IEC_60949.clause("5.3.2", ONE_SOURCE), IEC_60949.clause("6.1")
_HELIX = IEC_60949.clause("6.3.2", ONE_SOURCE)
_wires = metal_form.is_("wires")
_may_be_spaced = role.is_("wire_screen") & both_sides_cooled.is_(True)
_apart = compare(
    lambda: 2 * n_w * d_f * f_w,
    "≤",
    lambda: pi * d_m,
    unit="mm",
    says="the wires are at least a diameter apart",
    otherwise_says="the wires are less than a diameter apart",
)
_spaced, _sheet = _may_be_spaced & _apart, ~_may_be_spaced | _may_be_spaced & ~_apart
# A stated property makes it another metal than the table's.
_own_metal = present(rho_m) | present(sigma_L)

_ROWS = metal_rows(material)
table(
    "layer_fault_constants",
    (K_layer, beta_layer),
    TABLE_I,
    "The standard value for this metal.",
    [
        *(replace(row, when=row.when & ~_own_metal, values=(row.values[0], None)) for row in _ROWS),
        *(replace(row, values=(None, row.values[1])) for row in _ROWS),
    ],
)
for _constant in (K_layer, beta_layer):
    uncovered(
        _constant,
        f"IEC 60949 has no constants for this metal; give the layer's {_constant.name} in [given]",
        blame=material,
        last_resort=True,
    )


@equation(K_layer, IEC_60949.clause("3"), when=_own_metal)
def fault_constant_of_own_metal() -> Expr:
    """From the properties that are stated for the layer."""
    scale = constant("1e-12", "m^4/mm^4")
    return sqrt(sigma_L * (beta_layer + constant("20", "K")) * scale / rho_m)


same(S_layer, A, when=~helical)


@equation(t_tapes, GEOMETRY, when=~lapped_copper)
def thickness_of_tapes() -> Expr:
    """The layer's metal, spread round the cable."""
    return A / (pi * d_m)


@equation(t_tapes, ASSUMPTION, when=lapped_copper)
def thickness_of_lapped_tape() -> Expr:
    """The copper tape overlaps by 15 %, which adds nothing to its own section."""
    return 0.85 * A / (pi * d_m)


@equation(S_layer, _HELIX, when=helical)
def area_of_helical_tapes() -> Expr:
    """The current follows the helix, so it has the section of the tapes and not of the ring."""
    return smaller(w_tape, pi * d_m) * t_tapes


@equation(
    I_AD_layer,
    IEC_60949.clause("3"),
    limits=[
        up_to_five_seconds(t_earth, theta_f_layer, "screen_max_temperature"),
        refuse(
            compare(theta_f_layer, "≤", theta_i_layer),
            "the limit of {theta_f_layer} must be above the {theta_i_layer} at which the fault "
            "starts",
            theta_f_layer,
        ),
        warn(
            present(theta_i_layer)
            & compare(theta_i_layer, "<", lambda: greatest(theta_metal, over=steady_states)),
            "The earth fault is taken to start at {theta_i_layer}, but the metal layers may run "
            "hotter. Its permissible current holds only while they are no hotter than stated.",
        ),
    ],
)
def adiabatic_current_of_layer() -> Expr:
    """All the heat stays in the metal."""
    return adiabatic_current(K_layer, S_layer, beta_layer, theta_i_layer, theta_f_layer, t_earth)


@equation(F_wires, _SPACED)
def contact_of_spaced_wires() -> Expr:
    """The wires are taken to lie under a tube, with air between them, and not to be embedded."""
    return 0.5


@equation(S_wire, GEOMETRY)
def area_of_one_wire() -> Expr:
    """Spaced wires each give up heat on their own."""
    return A / n_w


def _mean_ratio() -> Expr:
    return total(sigma_L, over=sides) / total(rho_T, over=sides)


@equation(X_wires, _SPACED)
def first_constant_of_wires() -> Expr:
    """F A of 5.1, with the means of the materials on the two sides."""
    return first_constant(F_wires, sigma_L, _mean_ratio())


@equation(Y_wires, _SPACED)
def second_constant_of_wires() -> Expr:
    """F² B of 5.1, with the same means."""
    return second_constant(F_wires, sigma_L, _mean_ratio())


@equation(epsilon_layer, _SPACED, when=~adiabatic & _spaced)
def non_adiabatic_factor_of_wires() -> Expr:
    """Each wire is a small conductor."""
    return round_wire_factor(X_wires, Y_wires, t_earth, S_wire)


@equation(F_layer, _SHEET)
def contact_of_layer() -> Expr:
    """Neither side is taken to be bonded to the metal."""
    return 0.7


same(delta_layer, d_f, when=_wires)
same(delta_layer, t, when=metal_form.is_("tube"))
same(delta_layer, t_tapes, when=helical)  # tapes that lie one on another cool as one sheet


@equation(M_layer, _SHEET)
def heat_loss_of_layer() -> Expr:
    """The non-metal on each side takes up heat. A side with metal or nothing on it takes none."""
    taken = total(sqrt(sigma_L / rho_T), over=sides)
    return F_layer * taken / (2 * sigma_L * delta_layer * m_per_mm)


@equation(z_layer, DERIVED)
def argument_of_layer() -> Expr:
    """M √t. We hold it to 8, beyond which the cubic of 6.1 soon gives more than the exact loss."""
    return smaller(M_layer * sqrt(t_earth), 8)


@equation(epsilon_layer, _SHEET, when=~adiabatic & _sheet)
def non_adiabatic_factor_of_layer() -> Expr:
    """For a tube, tapes, or wires that lie close together."""
    return 1 + 0.61 * z_layer - 0.069 * z_layer**2 + 0.0043 * z_layer**3


@equation(epsilon_layer, IEC_60949.clause("2"), when=adiabatic)
def no_heat_leaves_layer() -> Expr:
    """No credit is taken for heat that leaves the metal."""
    return 1


@equation(I_sc_layer, IEC_60949.clause("2"))
def short_circuit_current_of_layer() -> Expr:
    """The current in this layer that takes it to its limit by the end of the fault."""
    return epsilon_layer * I_AD_layer
