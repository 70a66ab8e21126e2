"""The two forms that the fits take."""

from collections.abc import Sequence

from tracecalc.engine.citations import Citation
from tracecalc.engine.conditions import Condition
from tracecalc.engine.functions import Expr
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import equation


def polynomial(x: Symbol, coefficients: str) -> Expr:
    """Rising powers of `x`, from coefficients written with the digits that the standard prints."""
    first, *others = coefficients.split()
    result = constant(first)
    for power, text in enumerate(others, 1):
        term = constant(text.removeprefix("-")) * (x if power == 1 else x**power)
        result = result - term if text.startswith("-") else result + term
    return result


def quadratic_through(curves: Sequence[Symbol], position: Symbol) -> Expr:
    """The parabola through three curves, which lie at positions 0, 0.5 and 1."""
    a, b, c = curves
    return a + position * (-3 * a + 4 * b - c) + position**2 * (2 * a - 4 * b + 2 * c)


SIGN_REPAIRED = (
    "In the available copy of IEC 287A the squared term of the interpolation starts with −2. Only "
    "+2 passes through the three curves, so +2 is used."
)


def fitted_curve(
    target: Symbol, x: Symbol, coefficients: str, citation: Citation, when: Condition
) -> None:
    def fit_to_curve() -> Expr:
        """A polynomial fit to one curve of the graph."""
        return polynomial(x, coefficients)

    equation(target, citation, when=when)(fit_to_curve)
