"""The summary of a schedule: each row's inputs beside what was found."""

import json
from collections.abc import Sequence
from pathlib import Path

from tracecalc.case.fields import Amount
from tracecalc.case.numbers import split_amount
from tracecalc.case.tables import Column
from tracecalc.case.unreadable import UnreadableError
from tracecalc.errors import OutputError
from tracecalc.note.files import write_atomically
from tracecalc.note.record import FORMAT
from tracecalc.note.spreadsheets import TABLE_ENDINGS, Cell, write_table
from tracecalc.schedules.rating import Finding
from tracecalc.schedules.reading import Schedule

Summary = dict[str, Sequence[Cell]]  # columns by heading


def check_summary(path: Path) -> None:
    """Refuse before the work, and not after it."""
    if path.suffix.lower() not in (*TABLE_ENDINGS, ".json"):
        raise OutputError(f"{path}: the name must end in {', '.join(TABLE_ENDINGS)} or .json")
    if path.is_dir() or not path.parent.is_dir():
        raise OutputError(f"{path}: cannot be written: name a file in a folder that exists")


def summarise(schedule: Schedule, findings: Sequence[Finding]) -> Summary:
    answers = dict.fromkeys(heading for each in findings for heading in each.values)
    found: Summary = {name: [each.values.get(name) for each in findings] for name in answers}
    found["Utilisation"] = [each.utilisation for each in findings]
    found["Verdict"] = [each.verdict for each in findings]
    found["Warnings"] = [" ".join(each.warnings) for each in findings]
    found["Refusal"] = [each.refusal for each in findings]
    if any(each.note for each in findings):
        found["Note"] = [each.note for each in findings]

    summary: Summary = {"Row": [entry.number for entry in schedule.entries]}
    for column in schedule.sheet.columns:
        heading, cells = _inputs(schedule, column)
        while heading in summary or heading in found:
            heading += f" (column {column.letter})"
        summary[heading] = cells
    return summary | found


def _inputs(schedule: Schedule, column: Column) -> tuple[str, Sequence[Cell]]:
    """Amounts in the unit of the heading are numbers; all else is as it was typed."""
    heading = column.heading or f"Column {column.letter}"
    cells: list[Cell] = [row.cells[column.index] for row in schedule.rows]
    key = schedule.columns.keys.get(column)
    if column in schedule.columns.unused:
        return f"{heading} (not used)", cells
    if not (key and isinstance(key.field, Amount)):
        return heading, cells
    amounts = {}
    for place, row in enumerate(schedule.rows):
        try:
            amounts[place] = split_amount(schedule.sheet.amount(row, column))
        except UnreadableError:
            continue
    units = {unit for _, unit in amounts.values()}
    shown = column.unit or (units.pop() if len(units) == 1 else "")
    for place, (size, unit) in amounts.items():
        if unit == shown and abs(size) < float("inf"):
            cells[place] = size
    return f"{column.name} ({shown})" if shown else column.name, cells


def write_summary(path: Path, summary: Summary) -> None:
    rows = zip(*summary.values(), strict=True)
    if path.suffix.lower() == ".json":
        cells = ([None if cell == "" else cell for cell in row] for row in rows)
        record = {"format": FORMAT, "rows": [dict(zip(summary, row, strict=True)) for row in cells]}
        write_atomically(path, (json.dumps(record, indent=1) + "\n").encode())
    else:
        write_table(path, list(summary), rows, title="Schedule")
