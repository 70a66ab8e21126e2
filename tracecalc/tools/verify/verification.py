"""Recomputes a note from what it carries, and compares three things: shown, stored, recomputed."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

from tracecalc.case.file import CaseFile
from tracecalc.errors import CaseError
from tracecalc.note.carried import manifest as carried
from tracecalc.note.html import bare_page
from tracecalc.reading.unreadable import blamed_on, printable
from tracecalc.studies.inquiry import assemble
from tracecalc.studies.outcome import run_studies
from tracecalc.tools.verify.changes import changes, misrounded, other_inputs, same_values
from tracecalc.tools.verify.claims import false_results, unexplained_numbers
from tracecalc.tools.verify.corrections import corrections, has_an_answer, withdrawals
from tracecalc.tools.verify.cover_claims import Cover
from tracecalc.tools.verify.html_edits import html_edits
from tracecalc.tools.verify.input_claims import false_inputs
from tracecalc.tools.verify.issued import Issued
from tracecalc.tools.verify.padding import limit_copy, limit_results
from tracecalc.tools.verify.page_text import read_page
from tracecalc.tools.verify.today import Today
from tracecalc.version import VERSION

_MOST_LISTED = 40


class Status(StrEnum):
    VERIFIED = "verified"
    CORRECTED = "RESULT SINCE CORRECTED"
    REWORKED = "RESULT UNCHANGED, WORKING DIFFERS"
    NOT_VERIFIED = "NOT VERIFIED"


@dataclass
class Verification:
    note: Issued
    printed: list[str] = field(default_factory=list)  # faults in what is shown
    stored: list[str] = field(default_factory=list)  # faults in what is carried
    changed: list[str] = field(default_factory=list)  # since the version that wrote it
    corrected: list[str] = field(default_factory=list)  # headline results, with both figures
    refused: list[str] = field(default_factory=list)  # why this version does not rate the case
    remarks: list[str] = field(default_factory=list)
    values_hold: bool = True
    recomputed: int = 0  # how many of the stored values

    @property
    def status(self) -> Status:
        if self.printed or self.stored:
            return Status.NOT_VERIFIED
        if self.values_hold and not self.corrected:
            return Status.VERIFIED
        if not _may_precede_ours(self.note.version):
            return Status.NOT_VERIFIED
        return Status.CORRECTED if self.corrected or self.refused else Status.REWORKED

    @property
    def passed(self) -> bool:
        return self.status is Status.VERIFIED

    def __str__(self) -> str:
        return "\n".join(map(printable, self._lines()))

    def _lines(self) -> Iterator[str]:
        note, status = self.note, self.status
        yield f"{note.origin}: {status}"
        yield f"Written by tracecalc {note.version}, fingerprint {note.fingerprint}."
        if status is Status.CORRECTED:
            yield from self._correction()
        else:
            yield from self._summary()
            yield from _listed("What is printed differs", self.printed, _MOST_LISTED)
            yield from _listed("What the note carries differs", self.stored, _MOST_LISTED)
            changed = [*(f"the case is now refused: {why}" for why in self.refused), *self.changed]
            yield from _listed(f"Changed between that version and this one ({VERSION})", changed)
        yield from _listed("Remarks", self.remarks)

    def _summary(self) -> Iterator[str]:
        results = self.note.results
        if self.status is Status.VERIFIED:
            count = len(results.steps)
            some = "Its" if self.recomputed == count else f"{self.recomputed} of its"
            yield f"{some} {count} values were recomputed, and agree with those stored and printed."
            if not results.passed:
                yield "The note is genuine, and its own verdict is FAIL."
        elif self.status is Status.REWORKED:
            yield "The note is as it was issued, and its headline results and verdict still hold."
            yield (
                "Some values on the way to them differ. A name without tags is the limiting "
                "cable's, which may now be another cable."
            )
            if not results.passed:
                yield "Its own verdict is FAIL."

    def _correction(self) -> Iterator[str]:
        yield "The note is as it was issued, but its result has since been corrected."
        yield from _listed(f"As issued, and now by tracecalc {VERSION}", self.corrected)
        yield from _listed("The case is now refused", self.refused, _MOST_LISTED)
        yield ""
        yield (
            "Recalculate and issue it again: `tracecalc verify --extract` recovers its case. "
            "The manual's page docs/upgrading.md lists the kinds of case that were corrected."
        )
        if self.changed:
            yield f"Differences in the working, which are not listed: {len(self.changed)}."


def _listed(heading: str, entries: Sequence[str], most: int | None = None) -> Iterator[str]:
    if entries:
        yield from ("", f"{heading}:", *(f"  {entry}" for entry in entries[:most]))
    if most and len(entries) > most:
        yield f"  and {len(entries) - most} more"


def _may_precede_ours(version: str) -> bool:
    """We cannot have corrected a later version. Builds of one version have no known order."""
    theirs, ours = ([int(n) for n in re.findall(r"\d+", each)[:3]] for each in (version, VERSION))
    return bool(theirs) and theirs <= ours


def verify(note: Issued) -> Verification:
    with blamed_on(note.origin):
        return _verified(note)


def _verified(note: Issued) -> Verification:
    found = Verification(note)
    is_ours = (note.version, note.build) == (VERSION, carried.build())
    today = _recompute(found, is_ours=is_ours)
    limit_copy(note.copy, note.results, today, own_templates=note.own_templates)
    found.stored += [f"{what} changed after the note was issued" for what in note.altered]
    if note.results.fingerprint != note.fingerprint:
        found.stored.append("the stored inputs and equations do not have the stated fingerprint")
    if not has_an_answer(note.results):
        found.stored.append("the stored answer is not a rating, a size or a cost")
    found.stored += misrounded(note.results)

    if today.html and is_ours and not note.own_templates:
        _check_shown(found, today.html, "recomputed")
    else:
        _check_shown(found, note.copy, "as issued")
        _check_copy(found, today, is_ours=is_ours)

    if found.status in (Status.CORRECTED, Status.REWORKED):
        found.remarks.append(
            "Only the program that wrote it can show that it gave the issued figures: a note that "
            "was rewritten throughout, with all that it carries, would read the same here."
        )
    elif not found.passed and not _may_precede_ours(note.version):
        found.remarks.append(f"Its version is not {VERSION} or earlier. Upgrade, and verify again.")
    return found


def _recompute(found: Verification, *, is_ours: bool) -> Today:
    """Compares the results."""
    note, case, today = found.note, None, Today()
    try:
        file = CaseFile.of(note.case, note.settings, note.origin, note.files)
        today = Today(file.document)
        case = assemble(file)
        outcome = run_studies(replace(case, title_block=case.title_block.issued_on(note.today)))
        page, fresh = bare_page(outcome)
    except CaseError as error:
        limit_results(note.results, None)
        found.values_hold = False
        if is_ours:
            found.stored += [f"the case is now refused: {fault}" for fault in error.faults]
        else:
            found.refused += error.faults
            found.corrected += withdrawals(note.results, case)
        return today

    limit_results(note.results, fresh)
    differences = list(changes(note.results, fresh))
    found.values_hold = not any(each.alters_a_value for each in differences)
    (found.stored if is_ours else found.changed).extend(each.text for each in differences)
    names = {note.results.answer, *(step.name for step in fresh.steps)}
    found.recomputed = sum(step.name in names for step in note.results.steps)
    if not is_ours:
        found.corrected += corrections(note.results, outcome, fresh)
        # Anyone can claim another build, so look for differences that no correction would make.
        found.stored += other_inputs(note.results, fresh, outcome.trace)
        if fresh.fingerprint == note.fingerprint and not same_values(note.results, fresh):
            found.stored.append("its values differ, though its inputs and equations are today's")
    return Today(file.document, carried.comparable(page), outcome.trace)


def _check_shown(found: Verification, expected: str, source: str) -> None:
    note = found.note
    if isinstance(note.shown, str):
        found.printed += html_edits(note.shown, expected, source)
        return
    from tracecalc.tools.verify.pdf_edits import harmless_marks, pdf_edits
    from tracecalc.tools.verify.pdf_pages import read_pages

    pdf = read_pages(note.shown, expected)
    found.printed += pdf_edits(pdf, expected, source, own_templates=note.own_templates)
    found.remarks += harmless_marks(pdf)


def _check_copy(found: Verification, today: Today, *, is_ours: bool) -> None:
    """The page as issued cannot be written again, so check it against what the note carries."""
    note, stored, is_companys = found.note, found.note.results, found.note.own_templates
    copy = read_page(note.copy)
    cover = Cover(copy, stored, today, is_companys, found.values_hold)
    claims = itertools.chain(
        cover.false_claims(),
        false_inputs(copy, stored, today, own_templates=is_companys),
        false_results(copy, stored, own_templates=is_companys),
    )
    found.printed += itertools.islice(claims, 5 * _MOST_LISTED)
    if note.fingerprint not in note.copy or note.version not in note.copy:
        found.printed.append("the version or the fingerprint is not the one that the note carries")
    if not is_ours:
        which = "another build of this version" if note.version == VERSION else "another version"
        found.remarks.append(
            f"It was written by {which}, so its wording and layout were compared with the copy "
            "that it carries."
        )
    if note.own_templates:
        found.remarks.append(
            "It was written with a company's templates, so it was compared with the copy that it "
            "carries. What those templates add or hide is theirs to answer for."
        )
    if today.html and found.passed:
        others = list(
            unexplained_numbers(copy, today.page, stored, f"{note.version} {note.fingerprint}")
        )
        if others:
            more = f"; and {len(others) - _MOST_LISTED} more" if others[_MOST_LISTED:] else ""
            listed = "; ".join(others[:_MOST_LISTED])
            found.remarks.append(f"These numbers were not recomputed: {listed}{more}.")
