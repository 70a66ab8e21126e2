"""Heat sources that cross the route, and what they do to a conductor."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range
from tracecalc.equations.topics import CROSSINGS

_symbol = CROSSINGS.symbol

L_X = _symbol("L_X", "L_h", "mm", "depth of the crossing source", usual=Range(200, 50000))
W_X = _symbol(
    "W_X", "W_h", "W/m", "heat given off by the crossing source", NOT_NEGATIVE, usual=Range(0, 1000)
)
beta_X = _symbol("beta_X", "β", "deg", "angle between the source and the route", Range(1, 179))
z_X = _symbol("z_X", "z_0", "m", "place of the crossing along the route", ANY)
z_spot = _symbol("z_spot", "z_r", "m", "place along the route", ANY)
share_of_gap = _symbol("share_of_gap", "k_z", "", "share of the way to the next crossing", ANY)
T_mh = _symbol("T_mh", "T_mh", "K*m/W", "rise of the conductor for each watt of the source")
Delta_theta_spot = _symbol(
    "Delta_theta_spot", "Δθ_z", "K", "rise of the conductor by the crossings at a place", ANY
)
Delta_theta_X = _symbol(
    "Delta_theta_X", "Δθ_0", "K", "greatest rise of the conductor by what crosses it", NOT_NEGATIVE
)
DF = _symbol("DF", "DF", "", "derating factor for what crosses the route")
