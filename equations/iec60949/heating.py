"""Clauses 2, 3 and 5.1 and Table I: the heating that conductors and metal layers share."""

from collections.abc import Callable

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import Choice, compare
from tracecalc.engine.functions import Expr, exp, ln, number, sqrt
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import equation
from tracecalc.equations.sources import IEC_60949, ONE_SOURCE

TABLE_I = IEC_60949.clause("Table I")
_CONSTANTS = {
    "copper": (226, 234.5),
    "aluminium": (148, 228),
    "lead": (41, 230),
    "steel": (78, 202),
    "bronze": (180, 313),
}
LISTED_METALS = tuple(_CONSTANTS)
HOTTEST = constant("1000", "degC")


def metal_rows(metal: Choice) -> list[Row]:
    """K and β."""
    once = IEC_60949.clause("Table I", ONE_SOURCE)
    return [
        Row(name, metal.is_(name), values, once if name in ("steel", "bronze") else None)
        for name, values in _CONSTANTS.items()
        if name in metal.options
    ]


def _scale(temperature: Expr, beta: Symbol) -> Expr:
    return number(temperature, "degC", "K") + beta


def adiabatic_current(
    K: Symbol, S: Symbol, beta: Symbol, start: Symbol, end: Expr, time: Symbol
) -> Expr:
    return K * S * sqrt(ln(_scale(end, beta) / _scale(start, beta)) / time)


def first_constant(F: Expr, sigma_metal: Symbol, ratio: Expr) -> Expr:
    """F A, where `ratio` is the heat capacity of the non-metal over its thermal resistivity."""
    return F * (constant("2464", "mm/m") / sigma_metal) * sqrt(ratio)


def second_constant(F: Expr, sigma_metal: Symbol, ratio: Expr) -> Expr:
    """F² B."""
    return F**2 * (constant("1.22", "K*m*mm^2/J") / sigma_metal) * ratio


def round_wire_factor(X: Symbol, Y: Symbol, time: Symbol, S: Symbol) -> Expr:
    return sqrt(1 + X * sqrt(time / S) + Y * (time / S))


def final_temperature(
    target: Symbol,
    density: Callable[[], Expr],
    beta: Symbol,
    start: Symbol,
    time: Symbol,
) -> None:
    """`density` is the current over ε K S."""

    def exponent() -> Expr:
        return density() ** 2 * time

    survives = compare(exponent, "<", lambda: ln(_scale(HOTTEST, beta) / _scale(start, beta)))

    @equation(target, DERIVED, when=survives)
    def temperature_after_fault() -> Expr:
        """Clauses 2 and 3 of IEC 60949, solved for the final temperature at the stated current."""
        return number(_scale(start, beta) * exp(exponent()) - beta, "K", "degC")

    @equation(target, DEFINITION, last_resort=True, stands_in=True)
    def beyond_any_temperature() -> Expr:
        """The metal would pass this, far beyond the formula's range, so it is not a result."""
        return HOTTEST
