"""Where every circuit has a load: the hottest conductor, and the one nearest its limit."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.functions import Expr, greatest
from tracecalc.equations.catalogue import choice, equation, same
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import conductors
from tracecalc.equations.symbols.thermal import (
    theta_c,
    theta_e,
    theta_e_max,
    theta_hottest,
    theta_margin,
    theta_max,
    theta_nearest,
    theta_nearest_max,
)

choice(
    theta_hottest,
    DEFINITION,
    "hottest_conductor",
    "Each cable has its own losses and temperatures, at the load of its circuit.",
    among=conductors,
    greatest=theta_c,
)

for _target, _own in ((theta_nearest, theta_c), (theta_nearest_max, theta_max)):
    same(_target, _own.at(conductors), when=~compared)
    choice(
        _target,
        DEFINITION,
        f"{_own.name}_of_cable_nearest_its_limit",
        "The cable with the least margin decides the verdict.",
        among=conductors,
        least=theta_margin,
        gives=_own,
        when=compared,
    )


@equation(theta_e_max, DEFINITION)
def hottest_surface() -> Expr:
    """The soil is hottest where it meets a cable."""
    return greatest(theta_e, over=conductors)
