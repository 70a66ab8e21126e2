"""A group of like circuits in air."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range
from tracecalc.equations.topics import EXTERNAL, GROUP, LAYOUT

_H = "W/(m^2*K^1.25)"

N_across = LAYOUT.symbol(
    "N_across", "N_h", "", "number of circuits in a row", Range(1, 40), whole=True
)
N_high = LAYOUT.symbol("N_high", "N_v", "", "number of rows or trays", Range(1, 20), whole=True)
N_air = LAYOUT.symbol("N_air", "N_a", "", "number of circuits in the group", whole=True)
e_h = LAYOUT.symbol(
    "e_h", "e_h", "mm", "clear gap between circuits in a row", NOT_NEGATIVE, usual=Range(0, 3000)
)
e_v = LAYOUT.symbol(
    "e_v", "e_v", "mm", "clear gap between rows or trays", NOT_NEGATIVE, usual=Range(0, 3000)
)
e_hr = LAYOUT.symbol("e_hr", "e′_h", "", "gap between circuits, in cable diameters", ANY)
e_vr = LAYOUT.symbol("e_vr", "e′_v", "", "gap between rows, in cable diameters", NOT_NEGATIVE)

I_free = GROUP.symbol("I_free", "I_t", "A", "rating of one circuit on its own")
F_air = GROUP.symbol("F_air", "F_g", "", "group rating factor")
q_air = EXTERNAL.symbol(
    "q_air", "q", "", "ratio of the heat dissipation alone to that in the group", Range(1)
)
h_g = EXTERNAL.symbol("h_g", "h_g", _H, "heat dissipation coefficient, allowing for any group")
