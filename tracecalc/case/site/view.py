"""The cables of a case, with what was calculated for them."""

from collections.abc import Sequence
from dataclasses import dataclass
from types import MappingProxyType

from tracecalc.case.case import Case
from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.indices import CABLE, rated_cables
from tracecalc.equations.symbols.thermal import I_R, I, theta_nearest_max


@dataclass(frozen=True)
class Site:
    case: Case
    trace: Trace  # focused on the limiting cable in the governing state

    @property
    def circuit(self) -> Circuit:
        """That of the limiting cable."""
        return self.case.circuit_of(self.trace.focus[CABLE])

    @property
    def governing_cable(self) -> Member:
        """With every load stated, the one nearest its limit need not be the hottest."""
        nearest = self.trace.find(theta_nearest_max)
        return nearest.winner if nearest and nearest.winner else self.trace.focus[CABLE]

    @property
    def rated_cable(self) -> Member:
        """The limiting cable or, if that has a load of its own, the hottest of those rated."""
        rated: Sequence[Member] = self.case.related(rated_cables)
        if not rated or self.trace.focus[CABLE] in rated:
            return self.trace.focus[CABLE]
        return min(rated, key=lambda cable: self.trace.get(I, cable.binding()).value)

    @property
    def has_rating(self) -> bool:
        return any(circuit.is_rated for circuit in self.case.circuits)

    @property
    def current(self) -> Step:
        return self.trace.get(I_R)

    def value(self, symbol: Symbol, context: Context = MappingProxyType({})) -> float | None:
        """A traced value or, failing that, an input that the calculation did not need."""
        if step := self.trace.find(symbol, context):
            return step.value
        inputs = self.case.problem.inputs.get(symbol.name)
        supplied = inputs.get({**self.trace.focus, **context}) if inputs else None
        return supplied.value if supplied else None
