"""Which cable of a flat formation a loss factor is wanted for."""

from tracecalc.engine.conditions import present
from tracecalc.equations.choices.cable import magnetic, own_sheaths, single_core
from tracecalc.equations.choices.installation import ac, both_ends, flat, phase, transposed
from tracecalc.equations.choices.method import by_middle_cable
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.symbols.electrical import lambda_1
from tracecalc.equations.symbols.thermal import T_4

flat_singles = single_core & flat & ~as_filaments
leading, middle, lagging = map(phase.is_, ("leading", "middle", "lagging"))

_unequal_circulation = (
    ac & single_core & own_sheaths & ~magnetic & both_ends & transposed.is_(False)
) & ~present(lambda_1)
# The rule of the middle cable allows for the outer sheaths by a factor in T4.
weighted_by_sheath_loss = by_middle_cable & _unequal_circulation & ~present(T_4)
