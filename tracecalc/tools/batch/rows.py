"""Rates one row of a schedule. All that passes to and from here can be sent between processes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tracecalc.case.file import CaseFile
from tracecalc.engine.trace import Step
from tracecalc.engine.writers.prose import headed, tabled, unit_of
from tracecalc.errors import (
    CaseError,
    InputWarning,
    OutputError,
    OutputWarning,
    diverted,
    internal_error,
)
from tracecalc.reading.unreadable import printable
from tracecalc.studies.inquiry import assemble
from tracecalc.studies.outcome import Outcome, run_studies
from tracecalc.studies.study import Result
from tracecalc.tools.batch.schedule import Entry

_UNCHANGED = "This row changes nothing, so it is the case as it stands."


@dataclass(frozen=True)
class Finding:
    values: Mapping[str, float] = field(default_factory=dict)  # by heading
    printed: Mapping[str, str] = field(default_factory=dict)  # those, rounded to the safe side
    meanings: Mapping[str, str] = field(default_factory=dict)
    utilisation: float | None = None
    passed: bool | None = None
    warnings: Sequence[str] = ()
    refusal: str = ""
    is_our_fault: bool = False
    note: str = ""  # its file name

    @property
    def verdict(self) -> str:
        if not self.values:
            return "REFUSED"
        return {True: "PASS", False: "FAIL", None: ""}[self.passed]


@dataclass(frozen=True)
class Notes:
    folder: Path
    ending: str
    templates: Path | None = None

    def path(self, entry: Entry) -> Path:
        """The row's number makes it unique, and never a name that a system reserves."""
        words = "-".join(re.findall(r"[^\W_]+", entry.label))[:50]
        return self.folder / (f"row-{entry.number:03}-{words}".rstrip("-") + self.ending)


def rate_entry(base: CaseFile, notes: Notes | None, entry: Entry) -> tuple[Finding, bytes]:
    """What was found, and the content of the row's note if it has one."""
    if entry.faults:
        return Finding(refusal="; ".join(entry.faults)), b""
    doubts: list[str] = []
    try:
        with diverted(InputWarning, doubts.append):
            outcome = run_studies(assemble(base.changed({**_title(base, entry), **entry.changes})))
        finding = _finding(outcome, entry, doubts)
        return _with_note(finding, outcome, notes) if notes else (finding, b"")
    except CaseError as error:
        return Finding(refusal="; ".join(error.faults)), b""
    except Exception as error:  # a fault of ours in one row must not lose the others
        return Finding(refusal=printable(internal_error(error)), is_our_fault=True), b""


def _title(base: CaseFile, entry: Entry) -> dict[str, str]:
    label, title = printable(entry.label)[:100] or f"Row {entry.number}", base.stated("note.title")
    return {"note.title": f"{label}: {str(title)[:190]}" if title else label}


def _reported(outcome: Outcome) -> Iterator[tuple[str, Result, Step]]:
    case, trace = outcome.case, outcome.trace
    if (shortfall := case.studies[0].shortfall) and outcome.answer is trace.find(shortfall.symbol):
        yield shortfall.symbol.name, shortfall, outcome.answer
    for result, member, step in outcome.results():
        name = result.alias or result.symbol.name
        if member and len(result.contexts(case)) > 1:
            # Where a bare name would mean the first, each is named in words.
            name += f" for {member.label}" if member.index in trace.focus else f"[{member.tag}]"
        yield name, result, step


def _finding(outcome: Outcome, entry: Entry, doubts: Sequence[str]) -> Finding:
    values, printed, meanings = {}, {}, {}
    for name, result, step in _reported(outcome):
        heading = headed(name, unit_of(step.symbol, outcome.case.currency))
        values[heading], printed[heading] = (
            step.value,
            tabled(step.value, step.symbol.unit, result.rounding),
        )
        meanings[result.alias or result.symbol.name] = result.label
    return Finding(
        values,
        printed,
        meanings,
        next(iter(outcome.utilisations()), None),
        outcome.passed if outcome.has_verdict else None,
        [*map(str, outcome.cautions), *doubts, *([] if entry.changes else [_UNCHANGED])],
    )


def _with_note(finding: Finding, outcome: Outcome, notes: Notes) -> tuple[Finding, bytes]:
    from tracecalc.note.html import render_html
    from tracecalc.note.pdf import render_pdf

    flaws: list[str] = []
    try:
        with diverted(OutputWarning, flaws.append):
            page = render_html(outcome, notes.templates)
            note = render_pdf(page) if notes.ending == ".pdf" else page.encode()
    except OutputError as error:
        return replace(finding, refusal=f"no note was written: {error}"), b""
    return replace(finding, warnings=[*finding.warnings, *flaws]), note
