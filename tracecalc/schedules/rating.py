"""Rates one row of a schedule. All that passes to and from here can be sent between processes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tracecalc.api import Result
from tracecalc.case.base_case import BaseCase
from tracecalc.case.unreadable import printable
from tracecalc.engine.units import MONEY, display_unit
from tracecalc.equations.symbols.dynamics import I_2
from tracecalc.equations.symbols.economics import S_best
from tracecalc.errors import CaseError, OutputError
from tracecalc.note.record import results_by_name
from tracecalc.schedules.reading import Entry
from tracecalc.studies.outcome import Outcome, run_studies

_REPORTED = ("I_R", "M", "I_cyclic", "I_2", "theta_peak")  # beside the answer, if the case has them
_FOR_THE_ROUTE = ("S_single", "CT_single")  # if it has several sections
_PLAIN_NAMES = {"I_R": "I"}
_UNCHANGED = "This row changes nothing, so it is the case as it stands."


@dataclass(frozen=True)
class Finding:
    values: Mapping[str, float] = field(default_factory=dict)  # by heading
    utilisation: float | None = None
    passed: bool | None = None
    warnings: Sequence[str] = ()
    refusal: str = ""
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

    def name(self, entry: Entry) -> str:
        """The row's number makes it unique, and never a name that a system reserves."""
        words = "-".join(re.findall(r"[^\W_]+", entry.label))[:50]
        return f"row-{entry.number:03}-{words}".rstrip("-") + self.ending


def rate_entry(base: BaseCase, notes: Notes | None, entry: Entry) -> Finding:
    if entry.faults:
        return Finding(refusal="; ".join(entry.faults))
    try:
        outcome = run_studies(base.changed({**_title(base, entry), **entry.changes}))
        finding = _finding(outcome, entry)
        return _with_note(finding, outcome, notes, entry) if notes else finding
    except CaseError as error:
        return Finding(refusal="; ".join(error.faults))
    except Exception as error:  # a fault of ours in one row must not lose the others
        return Finding(refusal=printable(f"tracecalc failed on this row: {error!r}"))


def _title(base: BaseCase, entry: Entry) -> dict[str, str]:
    label, title = printable(entry.label)[:100] or f"Row {entry.number}", base.stated("note.title")
    return {"note.title": f"{label}: {str(title)[:190]}" if title else label}


def _finding(outcome: Outcome, entry: Entry) -> Finding:
    named = results_by_name(outcome.trace)
    steps = {name: step for name, step in named.items() if step.symbol is S_best}
    reported = (*_FOR_THE_ROUTE, *_REPORTED) if len(steps) > 1 else _REPORTED
    steps[outcome.answer.symbol.name] = outcome.answer
    steps |= {name: named[name] for name in reported if name in named and name not in steps}
    dynamics = outcome.case.dynamics
    if dynamics and dynamics.emergency and len(dynamics.emergency.stated) > 1:
        steps.pop("I_2", None)
        for time in dynamics.emergency.stated:
            steps[f"I_2 for {time.label}"] = outcome.trace.get(I_2, time.binding())
    values = {}
    for name, step in steps.items():
        unit = display_unit(step.symbol.unit).replace(MONEY, outcome.case.currency)
        values[_PLAIN_NAMES.get(name, name) + (f" ({unit})" if unit else "")] = step.value
    used = named.get("utilisation") or named.get("peak_utilisation")
    return Finding(
        values,
        used.value if used else None,
        outcome.passed if outcome.has_verdict else None,
        [*map(str, outcome.cautions), *([] if entry.changes else [_UNCHANGED])],
    )


def _with_note(finding: Finding, outcome: Outcome, notes: Notes, entry: Entry) -> Finding:
    name = notes.name(entry)
    try:
        Result(outcome).write(notes.folder / name, templates=notes.templates)
    except OutputError as error:
        reason = str(error).removeprefix(f"{notes.folder / name}: ")
        return replace(finding, refusal=f"no note was written: {reason}")
    return replace(finding, note=name)
