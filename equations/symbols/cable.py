"""Dimensions of a cable. Those of a layer are repeated for each layer."""

from tracecalc.engine.symbols import Range
from tracecalc.equations.topics import DIMENSIONS

_DIAMETERS = Range(0.5, 400)

n = DIMENSIONS.symbol("n", "n", "", "number of loaded conductors in a cable", whole=True)
S = DIMENSIONS.symbol("S", "S", "mm^2", "nominal area of the conductor", usual=Range(0.5, 4000))
d_c = DIMENSIONS.symbol("d_c", "d_c", "mm", "diameter of the conductor", usual=Range(0.5, 100))
d_i = DIMENSIONS.symbol("d_i", "d_i", "mm", "diameter of the conductor's central duct")
d_major = DIMENSIONS.symbol("d_major", "d_M", "mm", "major diameter of the oval conductor")
d_minor = DIMENSIONS.symbol("d_minor", "d_min", "mm", "minor diameter of the oval conductor")

t = DIMENSIONS.symbol("t", "t", "mm", "thickness of the layer", usual=Range(0.005, 50))
D = DIMENSIONS.symbol("D", "D", "mm", "diameter over the layer", usual=_DIAMETERS)
D_under = DIMENSIONS.symbol("D_under", "D_u", "mm", "diameter under the layer")
D_it = DIMENSIONS.symbol("D_it", "D_it", "mm", "diameter inside the troughs of the corrugations")
D_outer = DIMENSIONS.symbol("D_outer", "D′", "mm", "effective outer diameter of the layer")
D_inner = DIMENSIONS.symbol("D_inner", "D′_u", "mm", "effective inner diameter of the layer")
d_m = DIMENSIONS.symbol("d_m", "d_m", "mm", "mean diameter of the metal layer")
A = DIMENSIONS.symbol("A", "A", "mm^2", "area of the metal layer")
n_w = DIMENSIONS.symbol("n_w", "n_w", "", "number of wires", Range(1, 2000), whole=True)
d_f = DIMENSIONS.symbol("d_f", "d_f", "mm", "diameter of a wire", usual=Range(0.1, 10))
l_w = DIMENSIONS.symbol("l_w", "l_w", "mm", "lay length of the wires", usual=Range(50, 10000))
f_w = DIMENSIONS.symbol("f_w", "f_w", "", "length of wire per length of cable")
n_t = DIMENSIONS.symbol("n_t", "n_t", "", "number of tapes in the layer", Range(1, 20), whole=True)
w_tape = DIMENSIONS.symbol("w_tape", "w_t", "mm", "width of a metal tape", usual=Range(5, 500))
D_e = DIMENSIONS.symbol("D_e", "D_e", "mm", "outer diameter of the cable")
D_overall = DIMENSIONS.symbol(
    "D_overall", "D_data", "mm", "overall diameter on the datasheet", usual=_DIAMETERS
)
t_typical = DIMENSIONS.symbol("t_typical", "t_0", "mm", "thickness of the layer before fitting")

s_c = DIMENSIONS.symbol("s_c", "s_c", "mm", "diameter of a core, and spacing of the conductors")
D_lay = DIMENSIONS.symbol(
    "D_lay", "D_lay", "mm", "diameter over the laid-up cores", usual=_DIAMETERS
)
D_real = DIMENSIONS.symbol("D_real", "D_real", "mm", "diameter over the cable as it is made")
D_rated = DIMENSIONS.symbol("D_rated", "D′_lay", "mm", "diameter over three such cores, laid up")
l_core = DIMENSIONS.symbol(
    "l_core", "l_c", "mm", "lay length of the cores", usual=Range(100, 20000)
)
f_lay = DIMENSIONS.symbol("f_lay", "f_lay", "", "length of core per length of cable")
t_core = DIMENSIONS.symbol("t_core", "t_i", "mm", "insulation thickness of one core")
t_between = DIMENSIONS.symbol("t_between", "t_cc", "mm", "insulation thickness between conductors")
t_sheath = DIMENSIONS.symbol("t_sheath", "t_cs", "mm", "insulation thickness, conductor to sheath")
d_a = DIMENSIONS.symbol("d_a", "d_a", "mm", "diameter over the belt")
r_1 = DIMENSIONS.symbol("r_1", "r_1", "mm", "radius of the circle round the conductors")
c = DIMENSIONS.symbol("c", "c", "mm", "distance from a conductor's axis to the cable's")
