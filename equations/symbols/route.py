"""Impedances and voltages of a route."""

from tracecalc.engine.symbols import NOT_NEGATIVE, Range
from tracecalc.equations.topics import IMPEDANCE, VOLTAGES

_LENGTHS = Range(1, 500_000)

_impedance = IMPEDANCE.symbol
G_phases = _impedance("G_phases", "s_G", "mm", "geometric mean distance between the conductors")
gmr = _impedance("gmr", "r_G", "mm", "geometric mean radius of the conductor")
rho_earth = _impedance(
    "rho_earth", "ρ_E", "ohm*m", "electrical resistivity of the earth", usual=Range(0.1, 20_000)
)
R_pos = _impedance("R_pos", "R_pos", "ohm/m", "positive-sequence resistance of the circuit")
X_pos = _impedance(
    "X_pos", "X_pos", "ohm/m", "positive-sequence reactance of the circuit", usual=Range(2e-5, 1e-3)
)
R_zero = _impedance("R_zero", "R_zero", "ohm/m", "zero-sequence resistance of the circuit")
X_zero = _impedance("X_zero", "X_zero", "ohm/m", "zero-sequence reactance of the circuit")

_voltage = VOLTAGES.symbol
l_route = _voltage("l_route", "l_r", "m", "length of the route", usual=_LENGTHS)
l_open = _voltage(
    "l_open", "l_o", "m", "longest length of sheath from an earth to an open end", usual=_LENGTHS
)
cos_phi = _voltage(
    "cos_phi", "cos φ", "", "power factor, lagging", Range(0, 1), usual=Range(0.5, 1)
)
I_route = _voltage("I_route", "I_r", "A", "current along the route")
drop_own = _voltage("drop_own", "ΔU", "V", "voltage drop along the circuit")
drop_share_own = _voltage("drop_share_own", "Δu_r", "%", "voltage drop as a share of the voltage")
voltage_drop = _voltage("voltage_drop", "ΔU_g", "V", "voltage drop that governs")
voltage_drop_share = _voltage("voltage_drop_share", "Δu_g", "%", "relative voltage drop")
drop_allowed = _voltage(
    "drop_allowed",
    "Δu_max",
    "%",
    "highest permitted voltage drop",
    Range(0, 100, False),
    usual=Range(0.2, 25),
)
E_sheath = _voltage("E_sheath", "E_s", "V/m", "voltage induced along the sheath")
sheath_voltage_own = _voltage(
    "sheath_voltage_own", "U_s", "V", "standing voltage of the sheath to earth", NOT_NEGATIVE
)
sheath_voltage = _voltage("sheath_voltage", "U_sg", "V", "sheath standing voltage", NOT_NEGATIVE)
sheath_voltage_allowed = _voltage(
    "sheath_voltage_allowed",
    "U_s,max",
    "V",
    "highest permitted sheath voltage",
    usual=Range(10, 1000),
)
I_charge_own = _voltage("I_charge_own", "I_ch", "A", "charging current of the circuit")
Q_charge = _voltage("Q_charge", "Q_ch", "kV*A", "charging power of the circuit")
I_charge = _voltage("I_charge", "I_chg", "A", "charging current")
I_send = _voltage("I_send", "I_snd", "A", "current at the sending end")
