"""The main sheet: an input or a step in each row, under a heading that says if they still hold."""

from tracecalc.collector import collection_paused
from tracecalc.engine.analyses.reworking import Graph
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.writers.prose import unit_of
from tracecalc.equations import CATALOGUE
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.workbook.about import write_about
from tracecalc.tools.workbook.conditions import (
    FAIL,
    NEW_RUN,
    OK,
    WARNING,
    Conditions,
    all_of,
    in_range,
)
from tracecalc.tools.workbook.formulae import Formulae
from tracecalc.tools.workbook.passes import Passes, relative_change
from tracecalc.tools.workbook.rows import grouped, meaning_of, source_of
from tracecalc.tools.workbook.selection import Selection
from tracecalc.tools.workbook.sheets import Book, Cell, address, figures_format

_NAME = "Calculation"
_COLUMNS = {
    "Name": 26,
    "Meaning": 50,
    "Value": 15,
    "Unit": 13,
    "State": 12,
    "As issued": 13,
    "Formula, table row or input as typed": 56,
    "Clause or key": 38,
}
_VALUE, _ISSUED = 2, 5  # their columns
_HEADINGS = 4  # their row
_SETTLED = "1E-9"

_AS_ISSUED = "As issued. Edit the shaded cells; the About sheet says which edits need a new run."
_OTHER_GOVERNS = "The names without tags are no longer those of the cable or state that governs."
_EDITED = "Edited: these are no longer the values of the issued note."
_INVALID = (
    "NEW RUN NEEDED: these values are not valid. See the State column and the Conditions sheet."
)


def render_workbook(outcome: Outcome) -> bytes:
    """Raises OutputError if the calculation is beyond what a spreadsheet can hold."""
    with collection_paused():
        book = Book()
        _Calculation(book, outcome).write()
        return book.content()


class _Calculation:
    def __init__(self, book: Book, outcome: Outcome) -> None:
        self._outcome = outcome
        self._graph = Graph(CATALOGUE, outcome.case.problem, outcome.trace)
        self._selection = Selection(self._graph)
        self._formulae = Formulae(book, self._graph)
        self._sheet = book.sheet(_NAME, list(_COLUMNS.values()))
        self._sheet.xlsx.set_paper(1 if outcome.case.title_block.paper == "Letter" else 9)
        write_about(book, outcome)
        self._conditions = Conditions(book, self._selection, self._formulae, self._place)
        self._loops = {
            loop: Passes(book, f"Loop_{place}", loop, self._selection)
            for place, loop in enumerate(self._selection.loops, 1)
        }

        self._groups = list(grouped(outcome, self._selection))
        self._rows: dict[int, int] = {}
        row = _HEADINGS + 1
        for _, numbers in self._groups:
            self._rows.update({number: at for at, number in enumerate(numbers, row + 1)})
            row += 1 + len(numbers)
        guessed = [number for loop in self._loops for number in loop.guessed]
        self._assumed = {number: row + 1 + 2 * at for at, number in enumerate(guessed)}
        self._loop_of = {number: loop for loop in self._loops for number in loop.moving}

    def write(self) -> None:
        self._sheet.next_row = _HEADINGS
        self._sheet.headings(list(_COLUMNS), numbers=(_VALUE, _ISSUED))
        for title, numbers in self._groups:
            self._sheet.group(title)
            for number in numbers:
                self._write_step(number)
        if self._loops:
            self._sheet.group("Loops")
        for loop, passes in self._loops.items():
            passes.write(self._formulae, self._place)
            for number in loop.guessed:
                self._write_guess(number, passes)
        for step in map(self._outcome.trace.get, self._outcome.case.contests):
            if step.winner:
                self._conditions.contest(self._graph.number(step), WARNING, _OTHER_GOVERNS)
        for verdict in self._outcome.verdicts:
            self._conditions.check(verdict)
        self._write_heading()

    def _place(self, number: int) -> str:
        return address(self._rows[number], _VALUE, _NAME)

    def _unit(self, symbol: Symbol) -> str:
        return unit_of(symbol, self._outcome.case.currency)

    def _write_step(self, number: int) -> None:
        node, value = self._graph.nodes[number], self._selection.values[number]
        loop = self._loop_of.get(number)

        def place(operand: int) -> str:
            is_guess = loop and operand in loop.guessed
            return (
                address(self._assumed[operand], _VALUE, _NAME) if is_guess else self._place(operand)
            )

        if node.supplied and node.supplied.rests_on:
            cell, words = Cell(value, style="input"), f"from {node.supplied.solved_by}"
        elif node.supplied and not node.supplied.key:
            cell, words = Cell(value), "set by the program"
        elif node.supplied:
            cell, words = Cell(value, style="input"), node.supplied.typed
        elif (branch := self._selection.chosen[number]).rule.kind is Kind.EQUATION:
            formula = self._formulae.live(branch.formula, place, _NAME)
            cell = Cell(value, formula, number_format=figures_format(value))
            words = self._formulae.in_words(branch.formula)
        else:
            cell = Cell(value, self._conditions.lookup(number).replace(f"{_NAME}!", ""))
            words = branch.rule.row or branch.rule.kind.value

        own = address(self._rows[number], _VALUE)
        holds = [f"ISNUMBER({own})", *in_range(own, node.symbol.allowed)]
        holds += [f"{own}=INT({own})"] if node.supplied and node.symbol.whole else []
        holds += filter(None, [self._conditions.guard(number)])
        meaning = meaning_of(node.symbol, node.members, self._graph.trace)
        about = self._graph.name(number), meaning, self._unit(node.symbol)
        self._append(about, cell, all_of(holds), words, source_of(self._selection, number))

    def _write_guess(self, number: int, passes: Passes) -> None:
        name, value = self._graph.name(number), self._selection.values[number]
        assumed, residual = (address(self._assumed[number] + k, _VALUE) for k in (0, 1))
        unit = self._unit(self._graph.nodes[number].symbol)
        self._append(
            (f"{name} assumed", "The value that the steps of its loop are worked from", unit),
            Cell(value, passes.settled(number), number_format=figures_format(value)),
            f"ISNUMBER({assumed})",
            f"pass {passes.count} on the sheet {passes.name}",
        )
        change = relative_change(address(self._rows[number], _VALUE), assumed)
        self._append(
            (f"{name} residual", "Its relative difference from the value then found", ""),
            Cell(0, change, number_format="0.0E+00"),
            f"ABS({residual})<={_SETTLED}",
            f"must be within {_SETTLED}",
        )

    def _append(
        self, about: tuple[str, str, str], cell: Cell, holds: str, words: str, source: str = ""
    ) -> None:
        name, meaning, unit = about
        state = Cell(OK, f'IFERROR(IF({holds},"{OK}","{NEW_RUN}"),"{NEW_RUN}")', "quiet")
        issued = Cell(cell.value, style="quiet number", number_format=cell.number_format)
        remarks = Cell(words, style="quiet"), Cell(source, style="quiet")
        self._sheet.append([name, meaning, cell, unit, state, issued, *remarks])

    def _write_heading(self) -> None:
        sheet, note, answer = self._sheet, self._outcome.case.title_block, self._outcome.answer
        top, end, last_step = _HEADINGS + 2, sheet.next_row, max(self._rows.values()) + 1
        failures = f'COUNTIF(E{top}:E{end},"{NEW_RUN}")+{self._conditions.count(NEW_RUN)}'
        now, then = f"C{top}:C{last_step}", f"F{top}:F{last_step}"
        edits = f"SUMPRODUCT(--(ABS({now}-{then})>1E-8*ABS({then})+1E-9*({then}=0)))"
        warnings = self._conditions.count(WARNING)

        for row, height in enumerate((22, 18, 20, 18)):
            sheet.xlsx.set_row(row, height)
        sheet.put(0, 0, Cell(note.title, style="title"))
        facts = {"Project": note.project, "Document": note.number, "Revision": note.revision}
        stated = "    ".join(f"{label}: {text}" for label, text in facts.items() if text)
        sheet.put(1, 0, Cell(stated, style="aside"))
        sheet.put(2, 0, Cell(self._outcome.trace.name(answer), style="answer"))
        sheet.put(2, 1, Cell(meaning_of(answer.symbol, (), self._graph.trace), style="answer"))
        place = address(self._rows[self._graph.number(answer)], _VALUE)
        result = f'IF({failures}>0,"{NEW_RUN}",{place})'
        sheet.put(2, 2, Cell(answer.value, result, "answer", figures_format(answer.value)))
        sheet.put(2, 3, Cell(f" {self._unit(answer.symbol)}", style="answer"))
        if self._outcome.verdicts:
            verdict = f'IF(ISNUMBER(C3),IF({self._conditions.count(FAIL)}>0,"{FAIL}","PASS"),"")'
            sheet.put(2, 4, Cell("PASS" if self._outcome.passed else FAIL, verdict, "answer"))
            sheet.signal("E3", f'$E$3="{FAIL}"', "alarm")
        count, see = self._conditions.warnings, "Warnings on the Conditions sheet: "
        warned = f'IF({warnings}>0,"{see}"&{warnings},"No warnings")'
        sheet.put(2, 6, Cell(f"{see}{count}" if count else "No warnings", warned, "banner"))
        banner = f'IF(ISNUMBER(C3),IF({edits}>0,"{_EDITED}","{_AS_ISSUED}"),"{_INVALID}")'
        sheet.xlsx.merge_range(3, 0, 3, len(_COLUMNS) - 1, "")
        sheet.put(3, 0, Cell(_AS_ISSUED, banner, "banner"))

        sheet.signal("A3:H4", "NOT(ISNUMBER($C$3))", "alarm")
        sheet.signal("A4:H4", 'LEFT($A$4,6)="Edited"', "warning")
        sheet.signal("G3", 'LEFT($G$3,8)="Warnings"', "warning")
        sheet.signal(f"E{top}:E{end}", f'E{top}="{NEW_RUN}"', "alarm")
        first_step = top + len(self._groups[0][1]) + 1
        sheet.signal(f"C{first_step}:C{end}", "NOT(ISNUMBER($C$3))", "void")
