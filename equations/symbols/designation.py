"""What a designation states, and the fictitious diameters that size its coverings."""

from tracecalc.equations.topics import NOMINAL

U_rated = NOMINAL.symbol("U_rated", "U_r", "kV", "rated voltage between phases")
A_screens = NOMINAL.symbol("A_screens", "A_3", "mm^2", "area of the three screens together")
F_over = NOMINAL.symbol("F_over", "D_F", "mm", "fictitious diameter over the layer")
F_under = NOMINAL.symbol("F_under", "D_Fu", "mm", "fictitious diameter under the layer")
