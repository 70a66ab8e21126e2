"""The loss-load factor of a day of which only the mean load is known."""

from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr
from tracecalc.equations.catalogue import equation
from tracecalc.equations.sources import NEHER_MCGRATH
from tracecalc.equations.symbols.dynamics import load_factor, mu_load


@equation(
    mu_load,
    NEHER_MCGRATH.clause("equation (3)"),
    when=present(load_factor),
    assumes="The daily cycle has a usual shape, for which the loss-load factor can be estimated "
    "from the load factor. A load that is either full or off has more loss: its loss-load factor "
    "equals its load factor.",
)
def loss_load_factor_from_load_factor() -> Expr:
    """An empirical rule, between the least and the most loss that this mean load can have."""
    return 0.3 * load_factor + 0.7 * load_factor**2
