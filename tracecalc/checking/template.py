"""A blank sheet for a hand calculation. It has none of our values, so the check stays blind."""

from pathlib import Path

from tracecalc.errors import OutputError
from tracecalc.note.files import write_atomically
from tracecalc.note.spreadsheets import TABLE_ENDINGS, write_table
from tracecalc.studies.outcome import Outcome
from tracecalc.workbook.rows import meaning_of, unit_of
from tracecalc.workbook.sheets import Book, Cell

_COLUMNS = {"quantity": 26, "value": 14, "unit": 14, "meaning": 70, "clause": 38}


def write_template(outcome: Outcome, path: Path) -> None:
    if path.suffix.lower() not in TABLE_ENDINGS:
        raise OutputError(f"{path}: the name of a template must end in .csv or .xlsx")
    if path.exists():
        raise OutputError(f"{path}: exists already; remove it, or choose another name")
    trace, rows = outcome.trace, []
    for step in sorted((each for each in trace if each.branch), key=lambda s: s.symbol.topic):
        meaning = meaning_of(step.symbol, step.members, trace)
        unit = unit_of(step.symbol, outcome.case.currency)
        rows.append([trace.name(step), "", unit, meaning, str(step.citation)])
    if path.suffix.lower() == ".csv":
        write_table(path, list(_COLUMNS), rows)
        return

    book = Book()
    sheet = book.sheet("Hand calculation", list(_COLUMNS.values()))
    sheet.headings(list(_COLUMNS), numbers=[1])
    for name, _, *others in rows:
        # A cell formatted as text keeps the last zero of 0.420, which tells its precision.
        sheet.append([name, Cell("", style="entry"), *others])
    write_atomically(path, book.content())
