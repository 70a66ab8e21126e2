"""The [note] section: what the title block says, and how the note is laid out."""

import base64
import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tracecalc.case.fields import Table, Tables, Text, one_of
from tracecalc.case.pictures import can_be_drawn
from tracecalc.case.sections import Reader, Section
from tracecalc.reading.named_files import Files
from tracecalc.reading.unreadable import UnreadableError, quoted

LARGEST_LOGO = 2_000_000
_PICTURES = {
    rb"\x89PNG\r\n\x1a\n": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"(?:\xef\xbb\xbf)?\s*<(?s:.{0,2000}?)\bsvg\b": "image/svg+xml",
}

_DATE_AND_NAMES = dict.fromkeys(("date", "prepared_by", "checked_by", "approved_by"), Text(80))
_REVISION = Table({"revision": Text(20), "description": Text(), **_DATE_AND_NAMES})
NOTE = Table(
    {
        **dict.fromkeys(("title", "project", "client"), Text()),
        "number": Text(80),
        **_DATE_AND_NAMES,
        "revision": Text(20),
        "revisions": Tables(_REVISION, 50),
        "logo": Text(1000, hint="a PNG, JPEG or SVG file beside the case"),
        "remarks": Text(20_000, hint="for the first page"),
        "paper": one_of("paper size", "A4 Letter", "A4"),
        "decimal": one_of("decimal sign", "point comma", "point"),
        "style": one_of("style of the note", "full summary teaching", "full"),
    }
)


@dataclass(frozen=True)
class Revision:
    revision: str
    description: str
    date: str
    prepared_by: str
    checked_by: str
    approved_by: str


@dataclass(frozen=True)
class TitleBlock:
    title: str
    project: str
    client: str
    number: str
    revision: str
    date: str
    prepared_by: str
    checked_by: str
    approved_by: str
    remarks: str
    logo: str  # a data URI, so that the note needs no other file
    paper: str
    decimal: str
    style: str
    revisions: Sequence[Revision]  # oldest first
    dated_today: bool  # whether the date came from the clock

    @property
    def decimal_sign(self) -> str:
        return "," if self.decimal == "comma" else "."

    def issued_on(self, day: str) -> "TitleBlock":
        """As it reads when "today" is that day."""
        return replace(self, date=day) if self.dated_today else self


def read_title_block(section: Section, files: Files, reader: Reader) -> TitleBlock:
    texts = _texts(section)
    revisions = _revisions(section, reader)
    if revisions:
        texts["revision"] = texts["revision"] or revisions[-1].revision
        dates = {each.revision: each.date for each in revisions}
        texts["date"] = texts["date"] or dates.get(texts["revision"], "")
    if dated_today := texts["date"].casefold() == "today":
        texts["date"] = datetime.date.today().isoformat()
    if texts["logo"]:
        try:
            texts["logo"] = _logo(texts["logo"], files, reader)
        except UnreadableError as error:
            reader.refuse(section.key("logo"), str(error), structural=False)
    return TitleBlock(**texts, revisions=revisions, dated_today=dated_today)


def _texts(section: Section) -> dict[str, str]:
    return {name: section.value(name) or "" for name in section.table.fields if name != "revisions"}


def _revisions(section: Section, reader: Reader) -> list[Revision]:
    revisions: list[Revision] = []
    for row in section.sections("revisions"):
        revision = Revision(**_texts(row))
        if "revision" not in row or row.value("revision") == "":
            reader.refuse(row.key("revision"), 'missing; give its mark, as "A"', structural=False)
        elif revision.revision and any(revision.revision == each.revision for each in revisions):
            twice = f"{quoted(revision.revision)} is in the table twice; give each its own mark"
            reader.refuse(row.key("revision"), twice, structural=False)
        if revision.date.casefold() == "today":
            moving = 'a revision keeps the date of its issue; write that date, not "today"'
            reader.refuse(row.key("date"), moving, structural=False)
        revisions.append(revision)
    return revisions


def _logo(name: str, files: Files, reader: Reader) -> str:
    content = files.read(name, LARGEST_LOGO)
    for signature, media_type in _PICTURES.items():
        if re.match(signature, content):
            if can_be_drawn(content, media_type):
                return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
            reader.notices.append(
                f"note.logo: {quoted(name)} cannot be drawn, and is left out. It is damaged or "
                "has too many pixels; save it again from a drawing program."
            )
            return ""
    raise UnreadableError(f"{quoted(name)} is not a PNG, JPEG or SVG picture")
