"""A blank sheet for a hand calculation. It has none of our values, so the check stays blind."""

from pathlib import Path

from tracecalc.engine.writers.prose import unit_of
from tracecalc.errors import OutputError
from tracecalc.note.outputs import TABLE_ENDINGS, ending_of, write_atomically
from tracecalc.note.spreadsheets import write_table
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.workbook.rows import meaning_of
from tracecalc.tools.workbook.sheets import Book, Cell

_COLUMNS = {"quantity": 26, "value": 14, "unit": 14, "meaning": 70, "clause": 38}


def write_template(outcome: Outcome, path: Path) -> None:
    ending = ending_of(path, TABLE_ENDINGS)
    if path.exists():
        raise OutputError(f"{path}: exists already; remove it, or choose another name")
    trace, rows = outcome.trace, []
    for step in sorted((each for each in trace if each.branch), key=lambda s: s.symbol.topic):
        meaning = meaning_of(step.symbol, step.members, trace)
        unit = unit_of(step.symbol, outcome.case.currency)
        rows.append([trace.name(step), "", unit, meaning, str(step.citation)])
    if ending == ".csv":
        write_table(path, list(_COLUMNS), rows)
        return

    book = Book()
    sheet = book.sheet("Hand calculation", list(_COLUMNS.values()))
    sheet.headings(list(_COLUMNS), numbers=[1])
    for name, _, *others in rows:
        # A cell formatted as text keeps the last zero of 0.420, which tells its precision.
        sheet.append([name, Cell("", style="entry"), *others])
    write_atomically(path, book.content())
