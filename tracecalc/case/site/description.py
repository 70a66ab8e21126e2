"""The cables and their site in words, for the first page of the note and for the terminal."""

from tracecalc.case.site.circuits import Circuit
from tracecalc.case.site.group import Rows, rows_of
from tracecalc.case.site.view import Site
from tracecalc.engine.conditions import Condition
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.prose import plain
from tracecalc.equations.choices import cable as cable_choices
from tracecalc.equations.choices import installation as choices
from tracecalc.equations.choices.group import in_group, support
from tracecalc.equations.choices.method import by_field, compared
from tracecalc.equations.choices.parallel import as_filaments, in_parallel, phase_letter
from tracecalc.equations.indices import HEAT_SOURCE, STATE, crossings, parallel_cables, regions
from tracecalc.equations.symbols.cable import S, d_c
from tracecalc.equations.symbols.electrical import U, f
from tracecalc.equations.symbols.installation import H, L, rho_c, rho_e, s, s_last, theta_a, theta_x
from tracecalc.equations.symbols.thermal import I_stated, theta_max

_PLACES = {
    "buried": "laid directly in the ground",
    "ducts": "in buried ducts",
    "air": "in free air",
    "trough": "in an unfilled trough",
    "sand_trough": "in a sand-filled trough",
    "pipe": "in a buried steel pipe",
}
_FORMATIONS = {
    "single": "one cable",
    "pair": "two cables",
    "trefoil": "trefoil",
    "flat": "flat formation",
}


class Description:
    def __init__(self, site: Site, decimal: str = ".") -> None:
        self._site = site
        self._decimal = decimal
        self._rated = site.case.circuit_of(site.rated_cable)

    def number(self, value: float) -> str:
        return plain(value, self._decimal)

    def amount(self, symbol: Symbol, circuit: Circuit | None = None) -> str:
        value = self._site.value(symbol, (circuit or self._site.circuit).member.binding())
        return "" if value is None else f"{self.number(value)} {display_unit(symbol.unit)}".strip()

    def _of_rated(self, words: str, circuit: Circuit | None) -> str:
        """Says whose they are, where the governing circuit is not the one that is described."""
        is_plain = circuit or self._rated is self._site.circuit
        return words if is_plain else f"{self._rated.member.tag}: {words}"

    def cable(self, circuit: Circuit | None = None) -> str:
        return self._of_rated(self._cable(circuit or self._rated), circuit)

    def supply(self, circuit: Circuit | None = None) -> str:
        return self._of_rated(self._supply(circuit or self._rated), circuit)

    def _cable(self, circuit: Circuit) -> str:
        design = circuit.design
        size = self.amount(S, circuit) or f"Ø {self.amount(d_c, circuit)}"
        parts = [f"{design.cores} × {size} {design.conductor.value('material')}"]
        for layer in design.layers:
            if layer.is_metal or (layer.material and layer.role in ("insulation", "oversheath")):
                kind = ("wire " if layer.is_wired else "tape ") if layer.role == "armour" else ""
                parts.append(f"{layer.material_name} {kind}{layer.role.replace('_', ' ')}".strip())
        return ", ".join(dict.fromkeys(parts))

    def _supply(self, circuit: Circuit) -> str:
        if self._holds(choices.dc, circuit):
            return f"{self.amount(U, circuit)} d.c."
        parts = [self.amount(U, circuit), self.amount(f)]
        if self._holds(cable_choices.own_sheaths, circuit):
            bonding = self._site.case.problem.fact(choices.bonding, circuit.member.binding())
            parts.append(choices.bonding.options[bonding])
            if circuit.formation == "flat" and bonding == "both_ends" and circuit.design.cores == 1:
                parts.append(
                    "transposed"
                    if self._holds(choices.transposed.is_(True), circuit)
                    else "not transposed"
                )
        return ", ".join(filter(None, parts))

    def formation(self, circuit: Circuit | None = None) -> str:
        circuit = circuit or self._rated
        parts = [_FORMATIONS[circuit.formation]]
        if circuit.layout == "placed":
            parts = [f"{'two' if circuit.formation == 'pair' else 'three'} cables, by position"]
        elif circuit.host is not circuit.member:
            parts.append(f"in the duct of {circuit.host.tag}")
        elif circuit.ducting == "shared":
            parts.append("in one duct")
        elif circuit.layout != "single":
            parts += ["one above another"] if circuit.is_vertical else []
            spacings = filter(None, (self.amount(s, circuit), self.amount(s_last, circuit)))
            stated = self._holds(choices.spacing_stated.is_(True), circuit)
            parts.append(f"{' and '.join(spacings)} between axes" if stated else "touching")
        if self._holds(as_filaments, circuit):
            letters = (
                self._site.case.problem.fact(phase_letter, c.binding()) for c in circuit.cables
            )
            parts.append(f"phases {''.join(letters)}")
        return ", ".join(parts)

    def installation(self) -> str:
        case, circuit = self._site.case, self._site.circuit
        parts = [self.formation(), _PLACES[case.kind]]
        if len(case.circuits) > 1:
            parts[0] = f"{len(case.circuits)} circuits"
        elif self._holds(choices.in_soil, circuit):
            parts.append(f"{self.amount(L)} deep")
        ducted = [each.member.tag for each in case.circuits if each.ducting != "none"]
        if case.kind in ("air", "trough") and circuit.ducting == "separate":
            parts.append("in ducts")
        elif case.kind in ("buried", "sand_trough") and len(ducted) == len(case.circuits):
            parts[1] = _PLACES["ducts"] if case.kind == "buried" else f"{parts[1]}, in ducts"
        elif case.kind in ("buried", "sand_trough") and ducted:
            parts.append(f"but {' and '.join(ducted)} in ducts")
        joined = "".join(f"; {each} in parallel" for each in self._in_parallel())
        if rows := rows_of(case.problem):
            return f"{self._group(rows)}, {', '.join(parts[1:])}. Each circuit: {parts[0]}{joined}"
        return ", ".join(parts) + joined

    def _in_parallel(self) -> list[str]:
        case = self._site.case
        groups: dict[object, list[str]] = {}
        for circuit in case.circuits:
            if cables := case.problem.fact(parallel_cables, circuit.member.binding()):
                groups.setdefault(cables, []).append(circuit.member.tag)
        if len(case.circuits) == 1:
            return ["the cables"] * len(groups)
        return [" and ".join(filter(None, (", ".join(t[:-1]), t[-1]))) for t in groups.values()]

    def _group(self, rows: Rows) -> str:
        def apart(gap: float) -> str:
            return f"{self.number(gap)} mm clear" if gap else "touching"

        row = f"{rows.across} circuit{'s' * (rows.across > 1)}"
        row += f", {apart(rows.gap)}," * (rows.across > 1)
        if not rows.support:
            held = f"each of {rows.high} rows, {apart(rows.vertical_gap)}"
            return f"{row} in {held if rows.high > 1 else 'one row'}"
        tray = support.options[rows.support]
        between = f"{'at least ' * rows.is_least_gap}{self.number(rows.vertical_gap)} mm apart"
        held = f"each of {rows.high} {tray}s, {between}"
        return f"{row} on {held if rows.high > 1 else f'one {tray}'}"

    def surroundings(self) -> str:
        circuit = self._site.circuit
        parts = [f"ambient {self.amount(theta_a)}"]
        for words, symbol, condition in (
            ("soil", rho_e, choices.in_soil),
            ("bank", rho_c, choices.in_bank),
            ("drying at", theta_x, choices.drying.is_("partial", "avoided")),
            ("sunlight", H, choices.in_sun),
        ):
            if self._holds(condition, circuit) and self.amount(symbol):
                parts.append(f"{words} {self.amount(symbol)}")
        if count := len(self._site.case.related(regions)):
            parts.append(f"{count} other region{'s' * (count > 1)}")
        if self._holds(by_field, circuit):
            parts.append("by field solution")
        if sources := len(self._site.case.problem.members.get(HEAT_SOURCE, ())):
            parts.append(f"{sources} other heat source{'s' * (sources > 1)}")
        if count := len(self._site.case.related(crossings)):
            parts.append("at a crossing" if count == 1 else f"at the worst of {count} crossings")
        return ", ".join(parts)

    @property
    def is_compared(self) -> bool:
        return self._holds(compared, self._site.circuit)

    def governing_cable(self) -> str:
        site, circuit = self._site, self._site.circuit
        of_group = ", in the hottest circuit of the group" * self._holds(in_group, circuit)
        if self.is_compared:
            return site.case.cable_name(site.governing_cable) + of_group
        if of_group:
            return "the hottest of the group"
        return "the only cable" if circuit.formation == "single" else "all the cables alike"

    def governing_condition(self) -> str:
        site = self._site
        if not site.has_rating:
            circuit = site.case.circuit_of(site.governing_cable)
            return f"{self._load(circuit)}, with a limit of {self.amount(theta_max, circuit)}"
        if site.current.supplied:
            return "the rating is a given value, not a calculated one"
        state = site.trace.focus[STATE]
        if state is site.case.states.get("drying_avoided"):
            return f"cable surface at {self.amount(theta_x)}, so that the soil does not dry out"
        limit = f"conductor at its limit of {self.amount(theta_max)}"
        if not site.circuit.is_rated:
            return f"{limit}, with its {self._load(site.circuit)}"
        return limit if state is site.case.states["normal"] else f"{limit}, {state.label}"

    def _load(self, circuit: Circuit) -> str:
        if self._holds(in_parallel, circuit):
            return "share of the stated loads"
        return f"stated load of {self.amount(I_stated, circuit)}"

    def _holds(self, condition: Condition, circuit: Circuit) -> bool:
        return self._site.case.problem.allows(condition, circuit.member.binding())
