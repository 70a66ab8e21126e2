"""The temperature of each layer, between those that the heat balance gives."""

from tracecalc.engine.citations import PHYSICS
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, total
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.cable import multicore, part, single_core, zone
from tracecalc.equations.indices import zone_beneath, zone_layers
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.thermal import T_L, theta, theta_ar, theta_e, theta_layer, theta_sc
from tracecalc.equations.topics import HEAT

theta_hot = HEAT.symbol("theta_hot", "θ_in", "degC", "temperature at the inside of the zone")
theta_cool = HEAT.symbol("theta_cool", "θ_out", "degC", "temperature at the outside of the zone")
T_share = HEAT.symbol(
    "T_share", "T′_L", "K*m/W", "resistance of the layer to the whole cable's heat"
)

for _zone, _hot, _cool in (
    ("T1", theta, theta_sc),
    ("T2", theta_sc, theta_ar),
    ("T3", theta_ar, theta_e),
):
    same(theta_hot, _hot, when=zone.is_(_zone))
    same(theta_cool, _cool, when=zone.is_(_zone))

same(T_share, T_L, when=single_core | multicore & part.is_("outer"))
same(theta_layer, theta_hot, when=~present(zone_beneath))


@equation(
    T_share,
    PHYSICS,
    when=multicore & part.is_("core"),
    assumes="The layers of a multicore cable are not at one temperature all round, so those "
    "listed between conductor, sheath, armour and surface are estimates.",
)
def layer_on_each_core() -> Expr:
    """The same layer on every core gives parallel paths for the heat."""
    return T_L / n


@equation(theta_layer, PHYSICS, when=present(zone_beneath))
def temperature_within_zone() -> Expr:
    """The drop across T1, T2 or T3 is shared among its layers in proportion to their
    resistances.
    """
    share = total(T_share, over=zone_beneath) / total(T_share, over=zone_layers)
    return theta_hot - (theta_hot - theta_cool) * share
