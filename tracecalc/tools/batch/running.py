"""Rates every row of a schedule, and puts each note in its place."""

import contextlib
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from tracecalc.case.file import CaseFile
from tracecalc.errors import OutputError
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
    findings = [_LOST] * len(entries)
    with (
        _staged(notes) as staged,
        contextlib.closing(results(partial(rate_entry, base, staged), entries, jobs)) as finished,
    ):
        for place, finding in finished:
            findings[place] = finding or _LOST
            if notes and staged:
                name = notes.name(entries[place])
                findings[place] = _placed(findings[place], staged.folder, notes.folder / name)
            advance()
    return findings


@contextlib.contextmanager
def _staged(notes: Notes | None) -> Iterator[Notes | None]:
    """Workers write to a folder that is then removed, so one that is killed leaves nothing."""
    if notes is None:
        yield None
        return
    try:
        notes.folder.mkdir(parents=True, exist_ok=True)
        staging = tempfile.TemporaryDirectory(prefix=".tracecalc-", dir=notes.folder)
    except OSError as error:
        raise OutputError(f"{notes.folder}: cannot hold the notes: {error.strerror}") from None
    with staging as folder:
        yield replace(notes, folder=Path(folder))


def _placed(finding: Finding, staging: Path, target: Path) -> Finding:
    try:
        if finding.note:
            (staging / finding.note).replace(target)
        elif target.exists():
            stale = f"{target.name} is from an earlier run, and is not a note of this row."
            return replace(finding, warnings=[*finding.warnings, stale])
    except OSError as error:
        return replace(finding, note="", refusal=f"{target}: cannot be written: {error.strerror}")
    return finding
