"""Clauses 2, 3 and 5: the short-circuit current of the conductor."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import equation, table
from tracecalc.equations.checked_cables import of_worst_cable
from tracecalc.equations.choices.cable import conductor_metal, insulant
from tracecalc.equations.choices.short_circuit import adiabatic
from tracecalc.equations.iec60853_2.materials import sigma_c
from tracecalc.equations.iec60949.heating import (
    TABLE_I,
    adiabatic_current,
    final_temperature,
    first_constant,
    metal_rows,
    round_wire_factor,
    second_constant,
)
from tracecalc.equations.iec60949.limits import up_to_five_seconds
from tracecalc.equations.indices import insulation
from tracecalc.equations.sources import IEC_60949, ONE_SOURCE
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.dynamics import sigma_L
from tracecalc.equations.symbols.short_circuit import (
    I_AD,
    I_fault,
    I_sc,
    I_sc_own,
    K_fault,
    X_fault,
    Y_fault,
    beta_fault,
    epsilon_fault,
    t_fault,
    theta_f,
    theta_fault,
    theta_fault_own,
    theta_i,
)
from tracecalc.equations.symbols.thermal import rho_T, theta_max
from tracecalc.equations.topics import CONDUCTOR_FAULT

F_contact = CONDUCTOR_FAULT.symbol("F_contact", "F_c", "", "factor for imperfect thermal contact")

_CONSTANTS = IEC_60949.clause("5.1", ONE_SOURCE)
_MARGIN = constant("0.2", "K")
_oil_filled = insulant.is_("oil-filled paper")

table(
    "conductor_fault_constants",
    (K_fault, beta_fault),
    TABLE_I,
    "The standard value for this conductor metal.",
    metal_rows(conductor_metal),
)
table(
    "thermal_contact",
    (F_contact,),
    IEC_60949.clause("5.1"),
    "The contact between the conductor and its insulation.",
    [Row("oil-filled", _oil_filled, (1,)), Row("not oil-filled", ~_oil_filled, (0.7,))],
)


@equation(
    I_AD,
    IEC_60949.clause("3"),
    assumes="A fault current is the r.m.s. value over its duration, with any d.c. part, and flows "
    "in one cable. The conductor's area is the nominal one. Joints and terminations are taken to "
    "stand its temperature; soldered ones allow only 160 °C.",
    limits=[
        up_to_five_seconds(t_fault, theta_f, "max_temperature"),
        refuse(
            compare(theta_f, "≤", theta_i),
            "the limit of {theta_f} must be above the {theta_i} at which the fault starts",
            theta_f,
        ),
        warn(
            # The margin is for a temperature that was typed in °F or K.
            present(theta_i) & compare(theta_max, ">", lambda: theta_i + _MARGIN),
            "The fault is taken to start at {theta_i}, but the conductor may run at {theta_max}. "
            "The short-circuit currents hold only while it is no hotter than stated.",
        ),
    ],
)
def adiabatic_current_of_conductor() -> Expr:
    """All the heat stays in the metal, whose resistance rises as it warms."""
    return adiabatic_current(K_fault, S, beta_fault, theta_i, theta_f, t_fault)


@equation(X_fault, _CONSTANTS)
def first_constant_of_conductor() -> Expr:
    """F A of the standard, for the insulation. Table III lists it to two places."""
    return first_constant(F_contact, sigma_c, sigma_L.at(insulation) / rho_T.at(insulation))


@equation(Y_fault, _CONSTANTS)
def second_constant_of_conductor() -> Expr:
    """F² B of the standard."""
    return second_constant(F_contact, sigma_c, sigma_L.at(insulation) / rho_T.at(insulation))


@equation(epsilon_fault, IEC_60949.clause("5.2"), when=~adiabatic)
def non_adiabatic_factor_of_conductor() -> Expr:
    """Some heat enters the insulation during the fault."""
    return round_wire_factor(X_fault, Y_fault, t_fault, S)


@equation(epsilon_fault, IEC_60949.clause("2"), when=adiabatic)
def no_heat_leaves_conductor() -> Expr:
    """No credit is taken for heat that leaves the metal."""
    return 1


@equation(I_sc_own, IEC_60949.clause("2"))
def short_circuit_current_of_conductor() -> Expr:
    """The current that takes the conductor to its limit by the end of the fault."""
    return epsilon_fault * I_AD


final_temperature(
    theta_fault_own, lambda: I_fault / (epsilon_fault * K_fault * S), beta_fault, theta_i, t_fault
)
of_worst_cable(I_sc, least=I_sc_own)
of_worst_cable(theta_fault, greatest=theta_fault_own)
