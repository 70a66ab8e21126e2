"""A blank sheet for a hand calculation. It has none of our values, so the check stays blind."""

import csv
import io
from pathlib import Path

from tracecalc.engine.trace import Trace
from tracecalc.engine.units import display_unit
from tracecalc.errors import OutputError
from tracecalc.note.files import write_atomically
from tracecalc.workbook.rows import meaning_of
from tracecalc.workbook.sheets import Book, Cell

_COLUMNS = {"quantity": 24, "value": 14, "unit": 14, "meaning": 70, "clause": 36}


def write_template(trace: Trace, path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise OutputError(f"{path}: the name of a template must end in .csv or .xlsx")
    if path.exists():
        raise OutputError(f"{path}: exists already; remove it, or choose another name")
    rows = []
    for step in sorted((each for each in trace if each.branch), key=lambda s: s.symbol.topic):
        meaning = meaning_of(step.symbol, step.members, trace)
        unit = display_unit(step.symbol.unit)
        rows.append((trace.name(step), "", unit, meaning, str(step.citation)))
    write_atomically(path, _csv(rows) if path.suffix.lower() == ".csv" else _xlsx(rows))


def _csv(rows: list[tuple[str, str, str, str, str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([tuple(_COLUMNS), *rows])
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles Ω


def _xlsx(rows: list[tuple[str, str, str, str, str]]) -> bytes:
    book = Book()
    sheet = book.sheet("Hand calculation", list(_COLUMNS.values()))
    sheet.headings(list(_COLUMNS))
    for row in rows:
        # A cell formatted as text keeps the last zero of 0.420, which tells its precision.
        sheet.append([row[0], Cell("", style="entry"), *row[2:]])
    return book.content()
