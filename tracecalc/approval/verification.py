"""Recomputes a note from what it carries, and compares three things: shown, stored, recomputed."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from tracecalc.approval.changes import changes, misrounded
from tracecalc.approval.claims import false_claims, unexplained_numbers
from tracecalc.approval.html_edits import html_edits
from tracecalc.approval.issued import Issued
from tracecalc.approval.page_text import read_page
from tracecalc.case.files import Files
from tracecalc.case.loading import case_from
from tracecalc.case.unreadable import printable
from tracecalc.errors import CaseError
from tracecalc.note.carried import manifest as carried
from tracecalc.note.carried.results import Results
from tracecalc.note.html import bare_page
from tracecalc.studies.outcome import run_studies
from tracecalc.version import VERSION

_MOST_LISTED = 40


@dataclass
class Verification:
    note: Issued
    printed: list[str] = field(default_factory=list)  # faults in what is shown
    stored: list[str] = field(default_factory=list)  # faults in what is carried
    changed: list[str] = field(default_factory=list)  # since the version that wrote it
    remarks: list[str] = field(default_factory=list)
    results_hold: bool = True

    @property
    def passed(self) -> bool:
        return self.results_hold and not self.printed and not self.stored

    def __str__(self) -> str:
        return "\n".join(map(printable, self._lines()))

    def _lines(self) -> Iterator[str]:
        note = self.note
        yield f"{note.origin}: {'verified' if self.passed else 'NOT VERIFIED'}"
        yield f"Written by tracecalc {note.version}, fingerprint {note.fingerprint}."
        if self.passed:
            count = len(note.results.steps)
            yield f"Its {count} values were recomputed, and agree with those stored and printed."
            if not note.results.passed:
                yield "The note is genuine, and its own verdict is FAIL."
        for heading, entries, most in (
            ("What is printed differs", self.printed, _MOST_LISTED),
            ("What the note carries differs", self.stored, _MOST_LISTED),
            (f"Changed between that version and this one ({VERSION})", self.changed, None),
            ("Remarks", self.remarks, None),
        ):
            if entries:
                yield from ("", f"{heading}:", *(f"  {entry}" for entry in entries[:most]))
            if most and len(entries) > most:
                yield f"  and {len(entries) - most} more"


def verify(note: Issued) -> Verification:
    found = Verification(note)
    found.stored += [f"{what} changed after the note was issued" for what in note.altered]
    if note.results.fingerprint != note.fingerprint:
        found.stored.append("the stored inputs and equations do not have the stated fingerprint")
    found.stored += misrounded(note.results)
    is_ours = (note.version, note.build) == (VERSION, carried.build())

    try:
        page, results = _recomputed(note)
    except CaseError as error:
        found.results_hold = False
        faults = (f"the case is now refused: {fault}" for fault in error.faults)
        (found.stored if is_ours else found.changed).extend(faults)
        page = ""
    else:
        differences = list(changes(note.results, results))
        found.results_hold = not any(each.alters_a_result for each in differences)
        (found.stored if is_ours else found.changed).extend(each.text for each in differences)

    if page and is_ours and not note.own_templates:
        _check_shown(found, page, "recomputed")
    else:
        _check_shown(found, note.copy, "as issued")
        _check_copy(found, page, is_ours=is_ours)
    return found


def _recomputed(note: Issued) -> tuple[str, Results]:
    case = case_from(note.case, note.settings, note.origin, Files(note.files))
    case = replace(case, title_block=case.title_block.issued_on(note.today))
    page, results = bare_page(run_studies(case))
    return carried.comparable(page), results


def _check_shown(found: Verification, expected: str, source: str) -> None:
    note = found.note
    if isinstance(note.shown, str):
        found.printed += html_edits(note.shown, expected, source)
        return
    from tracecalc.approval.pdf_edits import pdf_edits, signed_pages

    found.printed += pdf_edits(note.shown, expected, source, own_templates=note.own_templates)
    found.remarks += [
        f"Page {number} has a signature field. Neither it nor its picture is checked here."
        for number in signed_pages(note.shown)
    ]


def _check_copy(found: Verification, our_page: str, *, is_ours: bool) -> None:
    """The page as issued cannot be written again, so check it against the stored results."""
    note = found.note
    copy = read_page(note.copy)
    found.printed += false_claims(copy, note.results)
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
    if our_page and found.passed:
        ours = read_page(f"{our_page} {note.version} {note.fingerprint}")
        others = list(unexplained_numbers(copy, ours, note.results))
        if others:
            more = f"; and {len(others) - _MOST_LISTED} more" if others[_MOST_LISTED:] else ""
            listed = "; ".join(others[:_MOST_LISTED])
            found.remarks.append(f"These numbers were not recomputed: {listed}{more}.")
