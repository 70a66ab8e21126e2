"""The summary of a schedule as a page to be signed."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tracecalc.case.file import CaseFile
from tracecalc.case.sections import Reader
from tracecalc.case.title_block import NOTE, TitleBlock, read_title_block
from tracecalc.engine.writers.prose import headed, localised, tabled
from tracecalc.errors import CaseError
from tracecalc.note.pages import render_page
from tracecalc.reading.named_files import Files
from tracecalc.tools.batch.rows import Finding
from tracecalc.tools.batch.schedule import Schedule
from tracecalc.tools.batch.summary import tally
from tracecalc.version import VERSION

_MOST_COLUMNS = 9  # of inputs and results, beside the row's name and its verdict


def read_note(base: CaseFile) -> TitleBlock:
    """Alone, since the rows may be needed to complete the rest of the case."""
    reader = Reader()
    section = reader.section(base.stated("note") or {}, NOTE, "note")
    note = read_title_block(section, Files(base.folder), reader)
    if reader.faults:
        raise CaseError(base.origin, reader.faults)
    return note if note.title else replace(note, title="Schedule of circuits")


def render_summary(
    base: CaseFile, schedule: Schedule, findings: Sequence[Finding], templates: Path | None
) -> str:
    note = read_note(base)
    answers = dict.fromkeys(heading for each in findings for heading in each.printed)
    results = [(name, [each.printed.get(name, "") for each in findings]) for name in answers]
    if any(used := [each.utilisation for each in findings]):
        results.append(("Utilisation", [tabled(u, "", "up") if u else "" for u in used]))
    inputs = [
        (headed(column.name, column.unit), [row.cells[column.index] for row in schedule.rows])
        for column in schedule.columns.keys
    ]
    columns = inputs + [
        (name, [localised(cell, note.decimal_sign) or "–" for cell in cells])
        for name, cells in results
    ]
    width = math.ceil(len(columns) / math.ceil(len(columns) / _MOST_COLUMNS))
    context = {
        "version": VERSION,
        "note": note,
        "case_name": Path(base.origin).name,
        "settings": base.settings,
        "schedule_name": Path(schedule.sheet.name).name,
        "schedule": schedule,
        "tally": tally(findings),
        "rows": list(zip(schedule.entries, findings, strict=True)),
        "blocks": [columns[start : start + width] for start in range(0, len(columns), width)],
        "meanings": {name: text for each in findings for name, text in each.meanings.items()},
    }
    return render_page("schedule.html", context, templates)
