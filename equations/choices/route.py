"""The kinds of circuit that the voltages of a route tell apart."""

from tracecalc.engine.conditions import Choice, present
from tracecalc.equations.choices.cable import (
    armour,
    cores,
    cores_screened,
    magnetic,
    multicore,
    own_sheaths,
    single_core,
    three_core,
)
from tracecalc.equations.choices.installation import (
    ac,
    bonding,
    both_ends,
    duct_material,
    formation,
    in_duct,
    metal_duct,
    pipe_type,
)
from tracecalc.equations.symbols.thermal import I_load

route_is_charged = Choice.of("route_is_charged", True, False)  # every circuit that is checked

three_phase = ac & (single_core & formation.is_("trefoil", "flat") | three_core)
in_steel = pipe_type | in_duct & duct_material.is_("steel")
open_sheaths = ac & single_core & own_sheaths & bonding.is_("single_point", "cross_bonded")
closed_sheaths = own_sheaths & both_ends
has_charging = three_phase & (cores_screened.is_(True) | cores.is_(3))
has_zero_sequence = (
    three_phase
    & own_sheaths
    & (single_core & ~magnetic | multicore & armour.is_("none") & ~pipe_type)
    & (~in_duct | in_duct & ~metal_duct)
)
design_load = present(I_load)
