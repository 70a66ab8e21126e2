"""The voltage that other circuits of single cores induce along a cable."""

from tracecalc.engine.citations import DERIVED, GEOMETRY
from tracecalc.engine.functions import Expr, ln, sqrt, total
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation
from tracecalc.equations.indices import inducers, last_in_circuit, next_in_circuit, that_cable
from tracecalc.equations.symbols.installation import L_c, x_c
from tracecalc.equations.symbols.route import I_route
from tracecalc.equations.topics import VOLTAGES
from tracecalc.equations.voltages.impedances import X_unit

_symbol = VOLTAGES.symbol
s_other = _symbol("s_other", "s_k", "mm", "distance to another cable")
E_circuit = _symbol("E_circuit", "E_k", "V/m", "voltage that another circuit induces", NOT_NEGATIVE)
E_others = _symbol("E_others", "E_n", "V/m", "voltage that all other circuits induce", NOT_NEGATIVE)


@equation(s_other, GEOMETRY)
def distance_to_other_cable() -> Expr:
    """Between the axes."""
    return sqrt((x_c - x_c.at(that_cable)) ** 2 + (L_c - L_c.at(that_cable)) ** 2)


@equation(E_circuit, DERIVED)
def voltage_from_one_circuit() -> Expr:
    """Its currents add up to nothing, so only the ratios of their distances count, in either order
    of the phases. For a pair, the second cable stands for the third too.
    """
    first, second, third = s_other, s_other.at(next_in_circuit), s_other.at(last_in_circuit)
    squares = ln(first / second) ** 2 + ln(second / third) ** 2 + ln(third / first) ** 2
    return X_unit * I_route.at(that_cable) * sqrt(squares / 2)


@equation(
    E_others,
    DERIVED,
    assumes="The voltages that other circuits induce are taken at the worst phase angle, so they "
    "add in full to the voltage drop and the sheath voltage.",
)
def voltage_from_other_circuits() -> Expr:
    """No angle between the circuits' currents could give more."""
    return total(E_circuit, over=inducers)
