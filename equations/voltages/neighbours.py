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
s_inducer = _symbol("s_inducer", "s_k", "mm", "distance to the cable of another circuit")
E_circuit = _symbol("E_circuit", "E_k", "V/m", "voltage that another circuit induces", NOT_NEGATIVE)
E_others = _symbol("E_others", "E_n", "V/m", "voltage that all other circuits induce", NOT_NEGATIVE)


def unbalance(first: Expr, second: Expr, third: Expr) -> Expr:
    """The size of Σ I ln(1/s) for each ampere of balanced currents at these distances.

    It holds for either order of the phases, and for a pair if one distance is repeated.
    """
    return sqrt((ln(first / second) ** 2 + ln(second / third) ** 2 + ln(third / first) ** 2) / 2)


@equation(s_inducer, GEOMETRY)
def distance_to_inducing_cable() -> Expr:
    """Between the axes."""
    return sqrt((x_c - x_c.at(that_cable)) ** 2 + (L_c - L_c.at(that_cable)) ** 2)


@equation(E_circuit, DERIVED)
def voltage_from_one_circuit() -> Expr:
    """Its currents add up to nothing, so only the ratios of their distances count."""
    distances = s_inducer, s_inducer.at(next_in_circuit), s_inducer.at(last_in_circuit)
    return X_unit * I_route.at(that_cable) * unbalance(*distances)


@equation(
    E_others,
    DERIVED,
    assumes="The voltages that other circuits induce are taken at the worst phase angle, so they "
    "add in full to the voltage drop and the sheath voltage.",
)
def voltage_from_other_circuits() -> Expr:
    """No angle between the circuits' currents could give more."""
    return total(E_circuit, over=inducers)
