"""Whether a size will do: it must carry the load, and pass the case's other checks too."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, smaller
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.economics import criterion, for_life, peak_of_life
from tracecalc.equations.choices.installation import rated
from tracecalc.equations.iec60287_3_2.costs import I_last
from tracecalc.equations.indices import criteria, life_demand, route
from tracecalc.equations.symbols.economics import (
    I_z,
    L_section,
    need,
    need_route,
    share,
    use,
    use_route,
)
from tracecalc.equations.symbols.route import I_route, drop_allowed, l_route, voltage_drop_share
from tracecalc.equations.symbols.short_circuit import I_earth, I_fault, I_sc, I_sc_screen
from tracecalc.equations.symbols.thermal import I_carried
from tracecalc.equations.topics import COSTS

use_fault = COSTS.symbol(
    "use_fault", "u_k", "", "short circuit, as a share of what the size allows"
)
use_earth = COSTS.symbol("use_earth", "u_E", "", "earth fault, as a share of what the size allows")
use_drop = COSTS.symbol("use_drop", "u_U", "", "voltage drop, as a share of what is permitted")

SHARES = {
    "load": use,
    "short circuit": use_fault,
    "earth fault": use_earth,
    "voltage drop": use_drop,
}

same(need, use, when=~present(criteria))
same(need_route, use_route, when=~present(criteria))
same(I_route, I_last.at(route), when=rated & for_life)
for _name, _share in SHARES.items():
    same(share, _share, when=criterion.is_(_name))


@equation(I_carried, DEFINITION, when=rated & peak_of_life)
def current_for_resistance_of_size() -> Expr:
    """A size that cannot carry the load is taken at its rating, where it has a temperature."""
    return smaller(I_last.at(route), I_z)


@equation(use_fault, DEFINITION)
def utilisation_in_short_circuit() -> Expr:
    """A size for which this passes 1 is never chosen."""
    return I_fault / I_sc


@equation(use_earth, DEFINITION)
def utilisation_in_earth_fault() -> Expr:
    """A size for which this passes 1 is never chosen."""
    return I_earth / I_sc_screen


@equation(
    use_drop,
    DEFINITION,
    limits=[
        warn(
            present(L_section) & compare(L_section, ">", l_route),
            "The voltage drop is that of route.length, {l_route}, but a longer route is costed.",
        )
    ],
)
def utilisation_of_voltage_drop() -> Expr:
    """At the highest load of the life. A size for which this passes 1 is never chosen."""
    return voltage_drop_share.at(life_demand) / drop_allowed


@equation(need, DEFINITION, when=present(criteria))
def utilisation_in_governing_check() -> Expr:
    """A size must pass every check, so the one with least to spare governs."""
    return greatest(share, over=criteria)


@equation(need_route, DEFINITION, when=present(criteria))
def utilisation_in_any_section() -> Expr:
    """One size for the whole route must do in every section."""
    return greatest(need, over=route)
