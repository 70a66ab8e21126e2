"""The comparisons that pass or fail a case, in the order in which its verdict gives them."""

from tracecalc.engine.conditions import Condition, present
from tracecalc.engine.symbols import Relation, Symbol
from tracecalc.equations.catalogue import check
from tracecalc.equations.choices.dynamics import cycle_unit, cyclic
from tracecalc.equations.choices.installation import drying
from tracecalc.equations.choices.method import rating_given, unrated
from tracecalc.equations.choices.parallel import rated_in_parallel
from tracecalc.equations.choices.route import route_is_charged
from tracecalc.equations.field.check import ALLOWANCE
from tracecalc.equations.indices import (
    conductors,
    criteria,
    durations,
    field_state,
    loaded_cables,
    rated_cables,
    sizes,
    working_state,
)
from tracecalc.equations.symbols.dynamics import (
    I_2,
    I_cyclic,
    I_overload,
    I_peak,
    peak_utilisation,
    theta_allowed,
    theta_peak,
    theta_peak_own,
)
from tracecalc.equations.symbols.economics import use_least
from tracecalc.equations.symbols.field import use_allowed, use_field
from tracecalc.equations.symbols.installation import theta_x
from tracecalc.equations.symbols.parallel import I_total
from tracecalc.equations.symbols.route import (
    I_send,
    drop_allowed,
    sheath_voltage,
    sheath_voltage_allowed,
    voltage_drop_share,
)
from tracecalc.equations.symbols.short_circuit import I_earth, I_fault, I_sc, I_sc_screen
from tracecalc.equations.symbols.thermal import (
    I_R,
    I,
    I_load,
    theta_c,
    theta_e_max,
    theta_max,
    theta_nearest,
    theta_nearest_max,
    utilisation,
)


def _within(
    title: str,
    demand: Symbol,
    capacity: Symbol,
    subject: str,
    limit: str,
    when: Condition,
    *over: Relation,
) -> None:
    passes, fails = (f"{subject} {verb} {limit}." for verb in ("is within", "exceeds"))
    check(demand, capacity, passes=passes, fails=fails, when=when, over=over, title=title)


_loaded = present(I_load) & present(conductors)

_within(
    "Design current, against the rating",
    I_load,
    I_R,
    "The design current of {I_load}",
    "the rating: utilisation {utilisation}",
    _loaded & ~cyclic & ~rated_in_parallel,
)
_within(
    "Design current, against the total rating",
    I_load,
    I_total,
    "The design current of {I_load}, in all the cables of a phase,",
    "their total rating: utilisation {utilisation}",
    _loaded & rated_in_parallel,
)
_within(
    "Daily peak, against the cyclic rating",
    I_load,
    I_cyclic,
    "The design current of {I_load}, as the daily peak,",
    "the cyclic rating: utilisation {utilisation}",
    _loaded & cyclic,
)
check(
    theta_nearest,
    theta_nearest_max,
    passes="Every conductor is within its limit. The nearest reaches {theta_nearest}, against "
    "{theta_nearest_max}.",
    fails="A conductor passes its limit. The worst reaches {theta_nearest}, against "
    "{theta_nearest_max}.",
    when=unrated,
    title="Conductor nearest its limit",
)
_within(
    "Temperature of the outer surface",
    theta_e_max,
    theta_x,
    "The hottest outer surface, at {theta_e_max},",
    "the soil's critical temperature of {theta_x}",
    unrated & drying.is_("avoided"),
)
# A calculated rating keeps every conductor within its limit. A given one need not.
_steady_load = present(I_load) & ~cyclic
check(
    theta_c,
    theta_max,
    passes="",
    fails="{whose}, at its stated load, passes its temperature limit.",
    when=rating_given & _steady_load | present(I) & ~present(I_load),
    over=(loaded_cables, working_state),
    title="Conductor of {whose}",
)
check(
    theta_c,
    theta_max,
    passes="",
    fails="At the design current a conductor passes its limit of {theta_max}, whatever rating is "
    "given.",
    when=rating_given & _steady_load,
    over=(rated_cables, working_state),
    title="Conductor at the design current",
)
_within(
    "Highest reading, against the cyclic rating",
    I_peak,
    I_cyclic,
    "The highest reading, {I_peak},",
    "the cyclic rating: utilisation {peak_utilisation}",
    cycle_unit.is_("amperes"),
)
_within(
    "Overload for {whose}",
    I_overload,
    I_2,
    "The overload of {I_overload}",
    "the {I_2} allowed for {whose}",
    present(I_overload),
    durations,
)
_within(
    "Highest temperature of the load history",
    theta_peak,
    theta_allowed,
    "The highest temperature, {theta_peak},",
    "the limit of {theta_allowed}",
    present(theta_allowed),
)
check(
    theta_peak_own,
    theta_max,
    passes="",
    fails="{whose}, at its stated load, may pass its temperature limit as the load changes.",
    when=present(theta_allowed),
    over=(loaded_cables,),
    title="Conductor of {whose}, as the load changes",
)
_within(
    "Short circuit in the conductor",
    I_fault,
    I_sc,
    "The short circuit of {I_fault} for {t_fault}",
    "what the conductor allows, {I_sc}",
    present(I_fault),
)
_within(
    "Earth fault in the screen, sheath or armour",
    I_earth,
    I_sc_screen,
    "The earth fault of {I_earth} for {t_earth}",
    "what the metal layers allow, {I_sc_screen}",
    present(I_earth),
)
_within(
    "Voltage drop",
    voltage_drop_share,
    drop_allowed,
    "The voltage drop of {voltage_drop_share}",
    "its limit, {drop_allowed}",
    present(drop_allowed),
    working_state,
)
_within(
    "Standing voltage of the sheath",
    sheath_voltage,
    sheath_voltage_allowed,
    "The sheath voltage of {sheath_voltage}",
    "its limit, {sheath_voltage_allowed}",
    present(sheath_voltage_allowed),
)
for _rating, _when in ((I_R, ~cyclic), (I_cyclic, cyclic)):
    check(
        I_send,
        _rating,
        passes="",
        fails="With the charging current, the sending end carries {I_send}, which is more than "
        "the rating.",
        when=_when & _loaded & route_is_charged.is_(True),
        title="Load and charging current, against the rating",
    )
check(
    use_least,
    1,
    passes="Each size that is chosen carries the highest load of its life.",
    fails="No size on offer can carry the highest load of the life: it is {use_least} of the best "
    "rating.",
    when=present(sizes) & ~present(criteria),
    title="Highest load of the life, as a share of the rating",
)
check(
    use_least,
    1,
    passes="Each size that is chosen carries the highest load of its life, and passes the other "
    "checks by which the sizes are compared.",
    fails="No size on offer passes every check: the best is at {use_least} of what it allows.",
    when=present(criteria),
    title="Size with most to spare, in its tightest check",
)

# A bank that is rated by the formula must also stand the field solution.
for _use, _most, _load, _when in (
    (utilisation, use_allowed, "the design current is", _loaded),
    (peak_utilisation, use_allowed, "the highest reading is", cycle_unit.is_("amperes")),
    (use_field, ALLOWANCE, "the stated loads are", unrated | present(loaded_cables)),
):
    check(
        _use,
        _most,
        passes="",
        fails=f"By the field solution, {_load} over 2 % more than the cables can carry.",
        when=_when & present(field_state),
        title="Utilisation allowed by the field solution",
    )
