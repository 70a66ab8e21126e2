"""The summary of a schedule: each row's inputs beside what was found."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from tracecalc.case.fields import Amount
from tracecalc.engine.writers.prose import headed
from tracecalc.note.json_record import FORMAT
from tracecalc.note.outputs import PAGE_ENDINGS, TABLE_ENDINGS, write_json
from tracecalc.note.spreadsheets import Cell, write_table
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables import Column
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.tools.batch.rows import Finding
from tracecalc.tools.batch.schedule import Schedule

Summary = dict[str, Sequence[Cell]]  # columns by heading


SUMMARY_ENDINGS = (*TABLE_ENDINGS, ".json", *PAGE_ENDINGS)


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
    return headed(column.name, shown), cells


def write_summary(path: Path, summary: Summary) -> None:
    rows = zip(*summary.values(), strict=True)
    if path.suffix.lower() == ".json":
        cells = ([None if cell == "" else cell for cell in row] for row in rows)
        record = {"format": FORMAT, "rows": [dict(zip(summary, row, strict=True)) for row in cells]}
        write_json(path, record)
    else:
        write_table(path, list(summary), rows, title="Schedule")


def tally(findings: Sequence[Finding]) -> dict[str, int]:
    counts = Counter(finding.verdict for finding in findings)
    return {
        "Rows": len(findings),
        "Passed": counts["PASS"],
        "Failed": counts["FAIL"],
        "No verdict": counts[""],
        "Refused": counts["REFUSED"],
        "With warnings": sum(bool(finding.warnings) for finding in findings),
        "Notes": sum(bool(finding.note) for finding in findings),
    }
