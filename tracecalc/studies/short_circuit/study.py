"""What [short_circuit] asks, and what it answers."""

from collections.abc import Iterator, Sequence

from tracecalc.case.case import Case
from tracecalc.case.fields import Amount, Table, pick_of
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.symbols import Symbol, Topic
from tracecalc.engine.trace import Trace
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations import indices
from tracecalc.equations.choices.cable import form
from tracecalc.equations.choices.short_circuit import fault_heating
from tracecalc.equations.symbols import short_circuit as symbols
from tracecalc.equations.topics import CONDUCTOR_FAULT, EARTH_FAULT
from tracecalc.studies.checking import CableCheck
from tracecalc.studies.exhibits import Cell, Exhibit, Grid, Heading, Paragraph, Row
from tracecalc.studies.short_circuit.earth_path import (
    add_earth_path,
    lacks_width,
    metals_of,
    what_is_lacking,
)
from tracecalc.studies.study import Draft, Result
from tracecalc.studies.wording import Wording

_OF_EARTH_FAULT = {
    "earth_current": Amount(symbols.I_earth, typed_in="kA"),
    "earth_duration": Amount(symbols.t_earth),
    "screen_initial_temperature": Amount(symbols.theta_i_layer),
    "screen_max_temperature": Amount(symbols.theta_f_layer),
    "screens": Amount(symbols.N_screens, applies=form.is_("separate", "screened", "oil_filled")),
}
_KEYS = Table(
    {
        "current": Amount(symbols.I_fault, typed_in="kA"),
        "duration": Amount(symbols.t_fault, required=True),
        "heating": pick_of("heating in a fault", fault_heating, default="non_adiabatic"),
        "initial_temperature": Amount(symbols.theta_i),
        "max_temperature": Amount(symbols.theta_f),
        **_OF_EARTH_FAULT,
    }
)
_NO_WIDTH = (
    "an earth fault follows the helix of a tape, so give the tape_width of the layer whose role is "
    '{}, or lay = "longitudinal" if it is folded along the cable'
)
_CONDUCTOR = Result(symbols.I_sc, "permissible short circuit", "down")
_SCREEN = Result(symbols.I_sc_screen, "permissible earth fault", "down")
_AFTERWARDS = {
    "current": Result(symbols.theta_fault, "conductor after the fault", "up", is_final=False),
    "earth_current": Result(
        symbols.theta_fault_screen, "metal layers after the earth fault", "up", is_final=False
    ),
}
_JUDGED_BY = {symbols.I_sc: symbols.I_fault, symbols.I_sc_screen: symbols.I_earth}
# Each column, with its quantity for the conductor and for a metal layer.
_COLUMNS = {
    Heading("Starts at", "°C"): (symbols.theta_i, symbols.theta_i_layer),
    Heading("Limit", "°C"): (symbols.theta_f, symbols.theta_f_layer),
    Heading("Adiabatic current", "A"): (symbols.I_AD, symbols.I_AD_layer),
    Heading("Factor ε"): (symbols.epsilon_fault, symbols.epsilon_layer),
    Heading("Permissible current", "A"): (symbols.I_sc_own, symbols.I_sc_layer),
    Heading("Share of the fault"): (None, symbols.share_layer),
    Heading("Ends at", "°C"): (symbols.theta_fault_own, symbols.theta_fault_layer),
}


class ShortCircuit(CableCheck):
    section, keys = "short_circuit", _KEYS
    results: Sequence[Result] = (_CONDUCTOR, _SCREEN, *_AFTERWARDS.values())
    judged_by = _JUDGED_BY
    covers_parallel = True  # a fault in one cable may draw all the current through it

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        problem, section = draft.binder.problem, draft.sections.section(self.section)
        designs = list({each.design.member: each.design for each in self.circuits}.values())
        for design in designs:
            add_earth_path(problem, design)
        states = problem.fact(indices.rating_states, {}) or problem.fact(indices.normal_state, {})
        problem.relate(indices.steady_states, states)

        # An earth fault that nobody asks about is worked only if the cable says enough for it.
        asked = [name for name in _OF_EARTH_FAULT if name in section]
        self._lacking = "" if asked else next(filter(None, map(what_is_lacking, designs)), "")
        if asked and not all(map(metals_of, designs)):
            why = "the cable has no screen, sheath or armour to carry an earth fault; remove this"
            draft.binder.refuse(section.key(asked[0]), why)
        for tape in (each for d in designs for each in metals_of(d) if asked and lacks_width(each)):
            draft.binder.refuse(tape.section.key("tape_width"), _NO_WIDTH.format(tape.role))
        self.results = [
            _CONDUCTOR,
            *[_SCREEN] * (not self._lacking),
            *(result for name, result in _AFTERWARDS.items() if name in section),
        ]

    def worked_cables(self, case: Case, trace: Trace) -> dict[Topic, Sequence[Member]]:
        return {
            CONDUCTOR_FAULT: self.governing(case, trace, symbols.I_sc),
            EARTH_FAULT: self.governing(case, trace, symbols.I_sc_screen),
        }

    def detail(self, words: Wording, symbol: Symbol) -> str:
        time = symbols.t_fault if symbol is symbols.I_sc else symbols.t_earth
        return f"lasting {words.amount(time)}, rounded down"

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        case, trace = words.case, words.trace
        void = trace.void()

        def row(part: str, cable: Member, context: Context, place: int) -> Row:
            found = (each[place] for each in _COLUMNS.values())
            steps = (None if each is None else trace.find(each, context) for each in found)
            cells: list[Cell] = ["over 1000" if s and s.number in void else s for s in steps]
            whose = f"{case.cable_name(cable)}: " * (len(self.cables(case)) > 1)
            return Row([capitalised(whose + part), *cells])

        (cable,) = self.governing(case, trace, symbols.I_sc)
        rows = [row("conductor", cable, cable.binding(), 0)]
        (cable,) = self.governing(case, trace, symbols.I_sc_screen)
        for layer in () if self._lacking else metals_of(case.circuit_of(cable).design):
            context = {**cable.binding(), **layer.member.binding()}
            rows.append(row(layer.member.label, cable, context, 1))
        heads: list[str | Heading] = ["Part", *_COLUMNS]
        shown = [at for at in range(len(heads)) if any(row.cells[at] for row in rows)]
        remark = (
            "Each current is that in the part itself, and it ends at the temperature that the "
            "stated fault gives. Only heating is checked, and not the forces between the cables."
        )
        grid = Grid(
            "Heating in a fault",
            [heads[at] for at in shown],
            [Row([row.cells[at] for at in shown]) for row in rows],
            remark,
        )
        lacking = [Paragraph(f"No earth fault is worked: {self._lacking}.")] * bool(self._lacking)
        yield Exhibit("short_circuit", "Short circuit", [grid, *lacking])
