"""The regions of the ground, what a field solution gives, and its check of the bank formula."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range
from tracecalc.equations.topics import EXTERNAL, FIELD_CHECK, LAYOUT

_KMW = "K*m/W"

x_r = LAYOUT.symbol("x_r", "x_r", "mm", "horizontal position of the region's centre", ANY)
L_r = LAYOUT.symbol("L_r", "L_r", "mm", "depth to the centre of the region", usual=Range(5, 1e5))
w_r = LAYOUT.symbol("w_r", "w_r", "mm", "width of the region", usual=Range(10, 1e6))
h_r = LAYOUT.symbol("h_r", "h_r", "mm", "height of the region", usual=Range(5, 2e5))
rho_r = EXTERNAL.symbol(
    "rho_r", "ρ_r", _KMW, "thermal resistivity of the region", usual=Range(0.2, 10)
)

T_pp = EXTERNAL.symbol("T_pp", "T_pp", _KMW, "rise outside this cable for each watt of its own")
T_ph = EXTERNAL.symbol(
    "T_ph", "T_ph", _KMW, "rise at this cable for each watt of a heat source", NOT_NEGATIVE
)
field_elements = EXTERNAL.symbol(
    "field_elements", "n_e", "", "number of elements in the mesh", whole=True
)
field_error = EXTERNAL.symbol("field_error", "ε_T", "", "estimated error of the field solution")

I_field = FIELD_CHECK.symbol("I_field", "I_FE", "A", "continuous rating by the field solution")
theta_field = FIELD_CHECK.symbol(
    "theta_field", "θ_FE", "degC", "temperature of the hottest conductor by the field solution"
)
k_field = FIELD_CHECK.symbol(
    "k_field", "k_F", "", "current that the formula allows, over that which the field solution does"
)
use_allowed = FIELD_CHECK.symbol(
    "use_allowed", "u_F", "", "greatest utilisation that the field solution allows"
)
use_field = FIELD_CHECK.symbol(
    "use_field", "u_F", "", "stated loads as a share of what the field solution allows"
)
