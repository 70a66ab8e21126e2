"""What [route] asks, and what it answers."""

from collections.abc import Iterator, Sequence

from tracecalc.case.case import Case
from tracecalc.case.fields import Amount, Table
from tracecalc.engine.conditions import ALWAYS, Condition
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol, Topic
from tracecalc.engine.trace import Trace
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations import indices
from tracecalc.equations.choices.cable import sheathing
from tracecalc.equations.choices.installation import ac
from tracecalc.equations.choices.route import (
    has_charging,
    has_zero_sequence,
    open_sheaths,
    route_is_charged,
)
from tracecalc.equations.symbols import route as symbols
from tracecalc.equations.topics import IMPEDANCE, VOLTAGES
from tracecalc.studies.checking import CableCheck
from tracecalc.studies.exhibits import Exhibit, Grid, Heading, Row, Unit
from tracecalc.studies.route.induction import (
    has_unplaced_neighbours,
    refuse_shared_currents,
    relate_inducers,
    why_no_sheath_voltage,
)
from tracecalc.studies.study import Draft, Result
from tracecalc.studies.wording import Wording

_KEYS = Table(
    {
        "length": Amount(symbols.l_route, required=True),
        "power_factor": Amount(symbols.cos_phi, applies=ac),
        "max_voltage_drop": Amount(symbols.drop_allowed),
        "max_sheath_voltage": Amount(symbols.sheath_voltage_allowed),
        "sheath_length": Amount(symbols.l_open, applies=open_sheaths),
        "reactance": Amount(symbols.X_pos, applies=ac),
        "earth_resistivity": Amount(symbols.rho_earth, applies=has_zero_sequence),
    }
)
_DROP = Result(symbols.voltage_drop, "voltage drop", "up")
_SHEATH = Result(symbols.sheath_voltage, "sheath voltage", "up")
_CHARGING = Result(symbols.charging_current, "charging current", "up", is_final=False)
_JUDGED_BY = {
    symbols.voltage_drop: symbols.drop_allowed,
    symbols.sheath_voltage: symbols.sheath_voltage_allowed,
}
# The rows of its table, each with the circuits that have it.
_OF_A_CABLE = {
    symbols.I_route: ("current", ALWAYS),
    symbols.R_pos: ("resistance, positive sequence", ALWAYS),
    symbols.X_pos: ("reactance, positive sequence", ac),
    symbols.R_zero: ("resistance, zero sequence", has_zero_sequence),
    symbols.X_zero: ("reactance, zero sequence", has_zero_sequence),
    symbols.drop_own: ("voltage drop", ALWAYS),
    symbols.drop_share_own: ("voltage drop, relative", ALWAYS),
    symbols.sheath_voltage_own: ("standing voltage of the sheath", open_sheaths),
    symbols.I_charge_own: ("charging current", has_charging),
    symbols.Q_charge: ("charging power, reactive", has_charging),
}


class Route(CableCheck):
    section, keys = "route", _KEYS
    results: Sequence[Result] = (_DROP, _SHEATH, _CHARGING)
    judged_by = _JUDGED_BY

    def __init__(self, draft: Draft) -> None:
        refuse_shared_currents(draft)
        super().__init__(draft)
        binder, section = draft.binder, draft.sections.section(self.section)
        problem = binder.problem

        def for_all(condition: Condition) -> bool:
            return all(problem.allows(condition, each.member.binding()) for each in self.circuits)

        self._demand = problem.add_member(indices.DEMAND, "design", "at the route's load")
        # At the peak of a daily cycle the conductor is at most at its limit, and not steady.
        state = indices.normal_state if "cyclic" in draft.sections else indices.working_state
        problem.relate(indices.demand_state, problem.fact(state, {}))
        problem.choose(route_is_charged, for_all(has_charging))
        if has_unplaced_neighbours(draft):
            binder.notices.append(
                "The voltage drop is that of each circuit on its own. The field of the others is "
                "left out, as their cables have no stated places."
            )
        else:
            relate_inducers(problem, draft.circuits)

        self._no_sheath_voltage = why_no_sheath_voltage(draft, self.circuits)
        is_judged = "max_sheath_voltage" in section
        if self._no_sheath_voltage and is_judged:
            why = f"the sheath voltage is not covered {self._no_sheath_voltage}; remove this"
            binder.refuse(section.key("max_sheath_voltage"), why)
        has_sheath = is_judged or not for_all(sheathing.is_("none") | ~ac)
        self.results = [
            _DROP,
            *[_SHEATH] * (has_sheath and not self._no_sheath_voltage),
            *[_CHARGING] * for_all(has_charging),
        ]

    def focus(self, case: Case) -> Context:
        return self._demand.binding()

    def targets(self, case: Case) -> Iterator[Target]:
        # Naming the state lets these be dropped with it, if an overload has no steady temperature.
        at_load = context_of(case.related(indices.demand_state))
        yield symbols.voltage_drop_share, at_load
        yield from ((each.symbol, at_load) for each in self.results)
        for cable in self.cables(case):
            for symbol in self._rows(case, cable):
                yield symbol, {**cable.binding(), **at_load}

    def _rows(self, case: Case, cable: Member) -> list[Symbol]:
        rows = (
            s for s, (_, when) in _OF_A_CABLE.items() if case.problem.allows(when, cable.binding())
        )
        return [
            s for s in rows if not (s is symbols.sheath_voltage_own and self._no_sheath_voltage)
        ]

    def worked_cables(self, case: Case, trace: Trace) -> dict[Topic, Sequence[Member]]:
        drop, sheath = symbols.voltage_drop_share, symbols.sheath_voltage
        return {
            IMPEDANCE: self.governing(case, trace, drop),
            VOLTAGES: self.governing(case, trace, drop, sheath),
        }

    def detail(self, words: Wording, symbol: Symbol) -> str:
        where = "at the far end" if symbol is symbols.voltage_drop else "to earth, in service"
        return f"{where}, rounded up"

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        case, trace = words.case, words.trace
        if not trace.find(symbols.voltage_drop):
            return
        cables = words.outcome.worked_cables[VOLTAGES]
        rows = []
        for symbol, (name, _) in _OF_A_CABLE.items():
            steps = [trace.find(symbol, cable.binding()) for cable in cables]
            if any(symbol in self._rows(case, cable) for cable in cables):
                rows.append(Row([capitalised(name), symbol, Unit(symbol), *steps]))
        is_one = len(self.cables(case)) == 1
        heads = [Heading("Value" if is_one else capitalised(case.cable_name(c))) for c in cables]
        remark = (
            "Impedances are for one phase, and those of the negative sequence equal the positive."
        )
        if not any(symbols.R_zero in self._rows(case, cable) for cable in cables):
            remark += " The zero sequence is not worked for this kind of circuit."
        if self._no_sheath_voltage:
            remark += f" The sheath voltage is not worked {self._no_sheath_voltage}."
        title = f"Impedances and voltages, along {words.amount(symbols.l_route)}"
        grid = Grid(title, ["Quantity", "Symbol", "Unit", *heads], rows, remark + self.scope(case))
        yield Exhibit("route", "Voltages along the route", [grid])
