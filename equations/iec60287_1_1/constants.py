"""Constants that several clauses share, with the units that the standard leaves unsaid."""

from tracecalc.engine.symbols import constant

theta_20 = constant("20", "degC")
mu_0_by_4pi = constant("1e-7", "H/m")
m_per_mm = constant("1e-3", "m/mm")
m2_per_mm2 = constant("1e-6", "m^2/mm^2")
