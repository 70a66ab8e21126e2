"""Currents of cables in parallel, and of their sheaths."""

from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.topics import CURRENTS, RATING

N_parallel = CURRENTS.symbol("N_parallel", "N_p", "", "number of cables in each phase", whole=True)
I_phase = CURRENTS.symbol("I_phase", "I_ph", "A", "current of each phase, in all its cables")
I_conductor = CURRENTS.symbol("I_conductor", "I_con", "A", "r.m.s. current in the conductor")
I_sheath = CURRENTS.symbol("I_sheath", "I_sh", "A", "r.m.s. current in the sheath", NOT_NEGATIVE)
phase_share = CURRENTS.symbol(
    "phase_share", "p_ph", "", "share of its phase's current that the cable carries"
)
k_share = CURRENTS.symbol("k_share", "k_ph", "", "current of the cable over the mean of its phase")
I_total = RATING.symbol("I_total", "I_tot", "A", "rating of each phase, in all its cables")
