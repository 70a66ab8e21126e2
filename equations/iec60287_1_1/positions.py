"""Which cable of a flat formation a loss factor is wanted for."""

from tracecalc.engine.conditions import present
from tracecalc.equations.choices.cable import magnetic, own_sheaths, single_core
from tracecalc.equations.choices.installation import (
    ac,
    bonding,
    both_ends,
    flat,
    in_air,
    in_soil,
    layout,
    phase,
    spaced,
    spacing_stated,
    touching,
    transposed,
)
from tracecalc.equations.choices.method import each_cable, typical
from tracecalc.equations.symbols.thermal import T_4

flat_singles = single_core & flat
unequal_losses = ac & flat_singles & own_sheaths & ~magnetic & both_ends & transposed.is_(False)
weighted_by_sheath_loss = (
    typical
    & unequal_losses
    & in_soil
    & layout.is_("flat")
    & spacing_stated.is_(True)
    & ~present(T_4)
)

# The soil formula for spaced cables weights the outer ones itself. Elsewhere nothing does, so
# the cable with the greatest loss stands for all three.
lagging = each_cable & phase.is_("lagging") | typical & unequal_losses & (
    in_air | in_soil & touching
)
middle = (
    each_cable & phase.is_("middle")
    | typical & unequal_losses & in_soil & spaced
    | typical & (bonding.is_("single_point", "cross_bonded") | transposed.is_(True))
)
leading = each_cable & phase.is_("leading")
