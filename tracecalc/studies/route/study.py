"""What [route] asks, and what it answers."""

from collections.abc import Iterator, Mapping, Sequence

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
from tracecalc.studies.exhibits import Exhibit, Grid, Heading, Row
from tracecalc.studies.route.induction import (
    has_unplaced_neighbours,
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
_CHARGING = Result(symbols.I_charge, "charging current", "up", is_final=False)
_JUDGED_BY = {
    symbols.voltage_drop: symbols.drop_allowed,
    symbols.sheath_voltage: symbols.sheath_voltage_allowed,
}
# The columns of its two tables, each with its heading and the circuits that have it.
_IMPEDANCES = {
    symbols.R_pos: (Heading("R, positive sequence", "Ω/m"), ALWAYS),
    symbols.X_pos: (Heading("X, positive sequence", "Ω/m"), ac),
    symbols.R_zero: (Heading("R, zero sequence", "Ω/m"), has_zero_sequence),
    symbols.X_zero: (Heading("X, zero sequence", "Ω/m"), has_zero_sequence),
}
_VOLTAGES = {
    symbols.I_route: (Heading("Load", "A"), ALWAYS),
    symbols.drop_own: (Heading("Voltage drop", "V"), ALWAYS),
    symbols.drop_share_own: (Heading("Voltage drop", "%"), ALWAYS),
    symbols.sheath_voltage_own: (Heading("Sheath to earth", "V"), open_sheaths),
    symbols.I_charge_own: (Heading("Charging current", "A"), has_charging),
    symbols.Q_charge: (Heading("Charging power", "kvar"), has_charging),
}


class Route(CableCheck):
    section, keys = "route", _KEYS
    results: Sequence[Result] = (_DROP, _SHEATH, _CHARGING)
    judged_by = _JUDGED_BY

    def __init__(self, draft: Draft) -> None:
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
            for symbol in self._columns(case, cable):
                yield symbol, {**cable.binding(), **at_load}

    def _columns(self, case: Case, cable: Member) -> list[Symbol]:
        return [
            symbol
            for symbol, (_, when) in (_IMPEDANCES | _VOLTAGES).items()
            if case.problem.allows(when, cable.binding())
            and not (symbol is symbols.sheath_voltage_own and self._no_sheath_voltage)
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
        found = {symbol for cable in cables for symbol in self._columns(case, cable)}
        is_one = len(self.cables(case)) == 1

        def grid(
            title: str, columns: Mapping[Symbol, tuple[Heading, Condition]], remark: str
        ) -> Grid:
            shown = [symbol for symbol in columns if symbol in found]
            rows = []
            for cable in cables:
                name = "Each phase" if is_one else capitalised(case.cable_name(cable))
                rows.append(Row([name, *(trace.find(each, cable.binding()) for each in shown)]))
            return Grid(title, ["Cable", *(columns[each][0] for each in shown)], rows, remark)

        on_voltages = [
            "These are the cables that govern." * (not is_one),
            f"The sheath voltage is not worked {self._no_sheath_voltage}."
            * bool(self._no_sheath_voltage),
        ]
        on_impedances = "The negative sequence equals the positive." + (
            " The zero sequence is not worked for this kind of circuit."
            * (symbols.R_zero not in found)
        )
        title = f"Voltages and charging, along {words.amount(symbols.l_route)}"
        blocks = [
            grid(title, _VOLTAGES, " ".join(filter(None, on_voltages))),
            grid("Impedances of one phase", _IMPEDANCES, on_impedances * (symbols.X_pos in found)),
        ]
        yield Exhibit("route", "Voltages along the route", blocks)
