"""The temperatures between which a short circuit may heat each metal part."""

from dataclasses import replace

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, larger, least, smaller
from tracecalc.engine.rules import Limit, refuse
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import equation, same, table, uncovered
from tracecalc.equations.choices.cable import insulant, material, role
from tracecalc.equations.iec60287_1_1.sheath_resistance import theta_metal
from tracecalc.equations.indices import coverings, steady_states
from tracecalc.equations.sources import FAULT_LIMITS, IEC_60502_2, TWO_SOURCES
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.dynamics import theta_allowed, theta_emergency
from tracecalc.equations.symbols.short_circuit import theta_f, theta_f_layer, theta_i, theta_i_layer
from tracecalc.equations.symbols.thermal import theta, theta_max
from tracecalc.equations.topics import CONDUCTOR_FAULT, EARTH_FAULT

theta_f_cover = EARTH_FAULT.symbol(
    "theta_f_cover", "θ_fo", "degC", "limit of metal under this covering in a fault"
)
theta_f_near = EARTH_FAULT.symbol(
    "theta_f_near", "θ_fn", "degC", "limit that the non-metals set to a metal layer"
)
theta_overload = CONDUCTOR_FAULT.symbol(
    "theta_overload", "θ_ov", "degC", "highest temperature that an overload may reach"
)
theta_f_metal = EARTH_FAULT.symbol("theta_f_metal", "θ_fm", "degC", "limit of the metal itself")


def up_to_five_seconds(time: Symbol, limit: Symbol, key: str) -> Limit:
    message = (
        f"the tabulated temperature limits hold for faults of up to 5 s, not {{{time.name}}}. "
        f"State short_circuit.{key} for this duration"
    )
    return refuse(~present(limit) & compare(time, ">", 5), message, time)


def _by_one_source(part: str, name: str, when: Condition, limit: int) -> Row:
    assumes = f"In a fault, {part} {name} may reach {limit} °C. One secondary source gives this."
    return Row(name, when, (limit,), FAULT_LIMITS, assumes=assumes)


_pvc, _rubber = insulant.is_("PVC"), insulant.is_("rubber", "butyl rubber")
_OF_CONDUCTORS = (
    Row("XLPE or EPR", insulant.is_("XLPE", "filled XLPE", "EPR"), (250,)),
    Row("PVC, up to 300 mm²", _pvc & compare(S, "≤", 300), (160,)),
    Row("PVC, above 300 mm²", _pvc & compare(S, ">", 300), (140,)),
    _by_one_source("a conductor in", "60 °C rubber", _rubber & compare(theta_max, "<", 85), 200),
    _by_one_source("a conductor in", "85 °C rubber", _rubber & compare(theta_max, "≥", 85), 220),
    _by_one_source(
        "a conductor in", "oil-filled paper or PPL", insulant.is_("oil-filled paper", "PPL"), 250
    ),
)
table(
    "conductor_fault_limits",
    (theta_f,),
    IEC_60502_2.clause("Table 3"),
    "The highest conductor temperature in a short circuit of up to 5 s, for this insulation.",
    _OF_CONDUCTORS,
)
uncovered(
    theta_f,
    "missing; no limit in a short circuit is known for this insulation, so give the maker's",
    last_resort=True,
)

table(
    "covering_fault_limits",
    (theta_f_cover,),
    replace(FAULT_LIMITS, confidence=TWO_SOURCES),
    "The highest temperature of metal under this covering, in a short circuit of up to 5 s.",
    [
        Row("PVC", material.is_("PVC", "PVC/bitumen"), (200,)),
        _by_one_source("metal under", "polychloroprene", material.is_("polychloroprene"), 200),
        Row(
            "PE",
            material.is_("PE"),
            (150,),
            FAULT_LIMITS,
            assumes="In a fault, metal under PE may reach 150 °C. One secondary source gives this, "
            "and 180 °C for HDPE, which may be stated as short_circuit.screen_max_temperature.",
        ),
        Row(
            "not listed",
            ~material.is_("PVC", "PVC/bitumen", "polychloroprene", "PE"),
            (150,),
            ASSUMPTION,
            assumes="No limit in a fault is known for one of the coverings, so it takes the "
            "lowest of any that is listed, 150 °C.",
        ),
    ],
)

_lead, _foil = material.is_("lead"), role.is_("foil") & ~material.is_("lead")
table(
    "metal_fault_limits",
    (theta_f_metal,),
    FAULT_LIMITS,
    "The highest temperature of this metal layer, in a short circuit of up to 5 s.",
    [
        _by_one_source("a layer of", "unalloyed lead", _lead, 170),
        _by_one_source("a layer of", "thin foil", _foil, 160),
    ],
)


same(theta_f_near, theta_f, when=~present(coverings))
same(theta_f_layer, theta_f_near, when=~_lead & ~role.is_("foil"))


@equation(theta_f_near, ASSUMPTION, when=present(coverings))
def lowest_limit_of_non_metals() -> Expr:
    """In a fault, every metal layer is held to the lowest limit of the cable's insulation and
    coverings.
    """
    return smaller(theta_f, least(theta_f_cover, over=coverings))


@equation(theta_f_layer, DEFINITION, when=_lead | _foil)
def lower_limit_of_layer() -> Expr:
    """Neither the metal nor what lies near it may pass its limit."""
    return smaller(theta_f_near, theta_f_metal)


_emergency, _history = present(theta_emergency), present(theta_allowed)
same(theta_overload, theta_emergency, when=_emergency & ~_history)
same(theta_overload, theta_allowed, when=~_emergency & _history)


@equation(theta_i, ASSUMPTION, when=~_emergency & ~_history)
def fault_at_continuous_limit() -> Expr:
    """A fault strikes with the conductor at its continuous limit, whatever the load."""
    return theta_max


@equation(theta_overload, DEFINITION, when=_emergency & _history)
def higher_limit_of_overloads() -> Expr:
    """Of the emergency and of the load history."""
    return larger(theta_emergency, theta_allowed)


@equation(theta_i, ASSUMPTION, when=_emergency | _history)
def fault_at_highest_limit() -> Expr:
    """A fault strikes with the conductor at the highest temperature that this case allows."""
    return larger(theta_max, theta_overload)


# With a stated start, the current that goes with it is not known.
same(theta_i_layer, theta_i, when=present(theta_i))


@equation(theta_i_layer, DERIVED)
def layer_before_fault() -> Expr:
    """The layer is cooler than the conductor by as much as in the steady state."""
    return theta_i - least(theta - theta_metal, over=steady_states)
