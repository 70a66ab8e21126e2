"""The factor of a rating table. It compares two cases, so no single trace has it as a step."""

from tracecalc.engine.formulae import Formula
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.symbols.thermal import I_R

_I_base = Symbol.named("I_base")

DERATING_FACTOR = Formula(lambda: I_R / _I_base)
