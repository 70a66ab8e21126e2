"""The temperature that each insulation allows."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import compare
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import table
from tracecalc.equations.choices.cable import PAPERS, insulant
from tracecalc.equations.choices.installation import ac, dc
from tracecalc.equations.sources import IEC_60502_2
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.thermal import theta_max

_TABLE_3 = IEC_60502_2.clause("Table 3")
_LIMITS = (
    ("PVC", insulant.is_("PVC"), 70, _TABLE_3),
    ("XLPE", insulant.is_("XLPE", "filled XLPE"), 90, _TABLE_3),
    ("EPR", insulant.is_("EPR"), 90, _TABLE_3),
    ("PE", insulant.is_("PE"), 70, ASSUMPTION),
)
# Paper's limit depends on its voltage and construction, so these are the most, and no defaults.
_PAPER_LIMITS = (
    ("solid-type paper", insulant.is_(PAPERS[0]), 80, ASSUMPTION),
    ("paper under pressure", insulant.is_(*PAPERS[1:]), 90, ASSUMPTION),
)

table(
    "temperature_limits",
    (theta_max,),
    _TABLE_3,
    "The highest conductor temperature in normal operation, for this insulation.",
    [
        Row(
            name,
            when,
            (limit,),
            citation,
            assumes=f"No temperature limit is stated, so it is {limit} °C, as is usual for {name}. "
            "The oversheath, joints and terminations are taken to allow it.",
        )
        for name, when, limit, citation in _LIMITS
    ],
    # At high d.c. voltages the electric stress sets a lower limit, which only the maker knows.
    when=ac | dc & compare(U, "≤", 3),
)

TOO_HOT = tuple(
    warn(
        # The margin is for a limit that was typed in °F or K.
        when & compare(theta_max, ">", limit + 0.2),
        f"The temperature limit of {{theta_max}} is above the {limit} °C that {name} "
        f"{'allows' if citation is _TABLE_3 else 'usually allows'} in normal operation. The "
        "result holds only if the maker confirms that limit.",
        citation,
    )
    for name, when, limit, citation in _LIMITS + _PAPER_LIMITS
)
