"""Rates every row of a schedule, and puts each note in its place."""

import contextlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from tracecalc.case.file import CaseFile
from tracecalc.errors import OutputError
from tracecalc.note.outputs import write_atomically
from tracecalc.tools.batch.rows import Finding, Notes, rate_entry
from tracecalc.tools.batch.schedule import Entry
from tracecalc.tools.batch.workers import results

_LOST = Finding(refusal="the process that was rating this row stopped, perhaps for lack of memory")


def rate_schedule(
    base: CaseFile,
    entries: Sequence[Entry],
    notes: Notes | None = None,
    jobs: int | None = None,
    advance: Callable[[], None] = lambda: None,
) -> list[Finding]:
    """Only this process writes, so a worker that is killed leaves nothing behind."""
    if notes:
        _make_folder(notes.folder)
    findings = [_LOST] * len(entries)
    with contextlib.closing(results(partial(rate_entry, base, notes), entries, jobs)) as finished:
        for place, answer in finished:
            finding, note = answer or (_LOST, b"")
            findings[place] = (
                _placed(finding, note, notes.path(entries[place])) if notes else finding
            )
            advance()
    return findings


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise OutputError(f"{folder}: cannot hold the notes: {error.strerror}") from None


def _placed(finding: Finding, note: bytes, target: Path) -> Finding:
    if note:
        try:
            write_atomically(target, note)
        except OutputError as error:
            return replace(finding, refusal=str(error))
        return replace(finding, note=target.name)
    if target.exists():
        stale = f"{target.name} is from an earlier run, and is not a note of this row."
        return replace(finding, warnings=[*finding.warnings, stale])
    return finding
