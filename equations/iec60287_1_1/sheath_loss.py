"""2.3: the whole sheath loss factor."""

from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr
from tracecalc.engine.rules import refuse, warn
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.cable import (
    eddy_site,
    multicore,
    own_sheaths,
    sheathing,
    single_core,
)
from tracecalc.equations.choices.installation import (
    ac,
    bonding,
    dc,
    in_soil,
    in_steel_conduit,
    unevenly_spaced,
)
from tracecalc.equations.choices.method import several_circuits
from tracecalc.equations.choices.parallel import as_filaments, other_fields
from tracecalc.equations.indices import outer_sheath
from tracecalc.equations.sources import IEC_60287_1_1, TB_880
from tracecalc.equations.symbols.electrical import (
    R_m,
    R_s,
    lambda_1,
    lambda_1_circ,
    lambda_1_eddy,
    lambda_1_inner,
)
from tracecalc.equations.symbols.installation import s_last

_CLAUSE = IEC_60287_1_1.clause("2.3")
_has_sheath = sheathing.is_("each_core", "common")
_other_fields_counted = other_fields.is_("counted") | in_steel_conduit  # which keeps them out
_fields_left_out = single_core & several_circuits.is_(True) & ~_other_fields_counted
split_screens = ac & present(outer_sheath) & ~present(lambda_1)


@equation(
    lambda_1,
    _CLAUSE,
    when=ac & _has_sheath,
    limits=[
        refuse(
            single_core & ~as_filaments & unevenly_spaced,
            "the standard's sheath losses are for equal spacings; remove this, or give lambda_1",
            s_last,
        ),
        warn(
            multicore & own_sheaths & bonding.is_("single_point"),
            "Currents can circulate between the screens of one cable wherever they are earthed, "
            "so the losses are those of bonding at both ends.",
            IEC_60287_1_1.clause("2.3.10"),
        ),
        warn(
            _fields_left_out & ~in_soil,
            "The sheath losses leave out the magnetic field of other circuits.",
        ),
        warn(
            _fields_left_out & in_soil,
            "The sheath losses leave out the magnetic field of other circuits. To count it by "
            'IEC 60287-1-3, state the phases of each circuit, as in phases = "RST".',
        ),
    ],
)
def sheath_loss_factor() -> Expr:
    """The losses by circulating and eddy currents, as a fraction of the conductor loss."""
    return lambda_1_circ + lambda_1_eddy


@equation(lambda_1, _CLAUSE, when=dc | ac & sheathing.is_("none"))
def no_sheath_loss() -> Expr:
    """A loss needs both an alternating field and a metal layer for it to act on."""
    return 0


same(lambda_1_inner, lambda_1, when=~split_screens)


def _inner_share() -> Expr:
    return lambda_1_circ * (1 - R_s / R_m.at(outer_sheath))


@equation(lambda_1_inner, TB_880.clause("case 1"), when=split_screens & eddy_site.is_("outside"))
def loss_of_inner_screen() -> Expr:
    """The screens share the circulating loss by conductance; only the inner part crosses T2."""
    return _inner_share()


@equation(lambda_1_inner, TB_880.clause("case 1"), when=split_screens & eddy_site.is_("inside"))
def loss_of_inner_sheath() -> Expr:
    """The inner layers' share of the circulating loss crosses T2, and so does the eddy loss."""
    return _inner_share() + lambda_1_eddy
