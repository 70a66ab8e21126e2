"""First guesses. A loop is opened at the first of these that lies in it."""

from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import first_guess
from tracecalc.equations.iec60287_2_1.air import x_air
from tracecalc.equations.symbols.crossings import Delta_theta_X
from tracecalc.equations.symbols.dynamics import theta_1, time, time_far
from tracecalc.equations.symbols.electrical import lambda_2
from tracecalc.equations.symbols.parallel import I_phase
from tracecalc.equations.symbols.thermal import (
    Delta_theta_tr,
    W_t,
    theta_ar,
    theta_c,
    theta_m,
    theta_max,
    theta_sc,
)

first_guess(Delta_theta_tr, 0)
first_guess(Delta_theta_X, 0)
first_guess(theta_c, theta_max)
first_guess(theta_sc, lambda: theta_max - constant("10", "K"))
first_guess(theta_ar, lambda: theta_max - constant("15", "K"))
first_guess(theta_m, lambda: theta_max - constant("20", "K"))
first_guess(x_air, 2)
first_guess(W_t, 3)  # low, or the first pass of a large group would reach impossible temperatures
first_guess(lambda_2, 1)
first_guess(I_phase, 100)
first_guess(theta_1, theta_max)
first_guess(time, 600)
first_guess(time_far, 31_536_000)  # the heat of a distant circuit may take months to arrive
