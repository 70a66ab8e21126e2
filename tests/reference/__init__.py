"""A second calculation of the steady state, to compare tracecalc with.

It is written from the standards and docs/method.md, and imports nothing from tracecalc. It finds
a rating by searching for the current at which a heat balance reaches the limit, and sheath
currents by solving the circuit in phasors. Lengths are in mm and everything else is in SI units.
"""
