"""The current of a load that is metered as a power."""

from tracecalc.engine.citations import PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, least, sqrt
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import NOT_NEGATIVE, Range, Symbol, Topic
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.dynamics import metered_supply
from tracecalc.equations.indices import rated_cables
from tracecalc.equations.symbols.dynamics import I_interval, reading_A
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.topics import CYCLE, TRANSIENT

_THREE_PHASES = (
    "A load in kW or kVA is that of each rated circuit, balanced over its three phases, at the "
    "system voltage. At a lower voltage or power factor the current is higher."
)
_ONE_VOLTAGE = refuse(
    compare(
        lambda: least(U, over=rated_cables), "≠", lambda: greatest(U, over=rated_cables), unit="kV"
    ),
    "the rated circuits carry one current, so a load in kW or kVA needs them all at one voltage; "
    "give the loads in amperes",
    U,
)
_ac, _dc = metered_supply.is_("ac"), metered_supply.is_("dc")
_voltage = U.at(rated_cables)


class Metering:
    """The ways to state one series of loads, each of which gives its current."""

    def __init__(self, topic: Topic, current: Symbol, name: str, mark: str) -> None:
        self.current = current
        self.active = active = topic.symbol(
            f"P_{name}", f"P_{mark}", "kW", "load, as active power", NOT_NEGATIVE
        )
        self.apparent = apparent = topic.symbol(
            f"S_{name}", f"S_{mark}", "kVA", "load, as apparent power", NOT_NEGATIVE
        )
        self.power_factor = power_factor = topic.symbol(
            f"cos_phi_{name}",
            f"cos φ_{mark}",
            "",
            "power factor of the loads",
            Range(0, 1, includes_low=False),
            usual=Range(0.5, 1),
        )

        @equation(
            current,
            PHYSICS,
            when=_ac & present(active),
            assumes=_THREE_PHASES,
            limits=[_ONE_VOLTAGE],
        )
        def current_of_active_power() -> Expr:
            """Each of the three phases carries a third of the power."""
            return active / (sqrt(3) * _voltage * power_factor)

        @equation(
            current,
            PHYSICS,
            when=_ac & present(apparent),
            assumes=_THREE_PHASES,
            limits=[_ONE_VOLTAGE],
        )
        def current_of_apparent_power() -> Expr:
            """Each of the three phases carries a third of the power."""
            return apparent / (sqrt(3) * _voltage)

        @equation(
            current,
            PHYSICS,
            when=_dc & present(active),
            assumes="A d.c. load in kW is that of one pole, at the cable's working voltage.",
            limits=[_ONE_VOLTAGE],
        )
        def current_of_direct_power() -> Expr:
            """The power of one pole is its voltage times its current."""
            return active / _voltage


OF_CYCLE = Metering(CYCLE, reading_A, "reading", "k")
OF_HISTORY = Metering(TRANSIENT, I_interval, "interval", "j")
