"""The [note] section: what the title block says, and how the note is laid out."""

import base64
import datetime
import re
from dataclasses import dataclass

from tracecalc.case.fields import Table, Text, one_of
from tracecalc.case.files import Files
from tracecalc.case.sections import Reader, Section
from tracecalc.case.unreadable import UnreadableError, quoted

LARGEST_LOGO = 2_000_000
_PICTURES = {
    rb"\x89PNG\r\n\x1a\n": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"(?:\xef\xbb\xbf)?\s*<(?s:.{0,2000}?)\bsvg\b": "image/svg+xml",
}

NOTE = Table(
    {
        **dict.fromkeys(("title", "project", "client"), Text()),
        **dict.fromkeys(("number", "date", "prepared_by", "checked_by", "approved_by"), Text(80)),
        "revision": Text(20),
        "logo": Text(1000),
        "remarks": Text(20_000),
        "paper": one_of("paper size", "A4 Letter", "A4"),
        "decimal": one_of("decimal sign", "point comma", "point"),
    }
)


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


def read_title_block(section: Section, files: Files, reader: Reader) -> TitleBlock:
    texts = {name: section.value(name) or "" for name in section.table.fields}
    texts["title"] = texts["title"] or "Continuous current rating"
    if texts["date"].casefold() == "today":
        texts["date"] = datetime.date.today().isoformat()
    if texts["logo"]:
        try:
            texts["logo"] = _picture(files.read(texts["logo"], LARGEST_LOGO))
        except UnreadableError as error:
            reader.refuse(section.key("logo"), f"{quoted(texts['logo'])} {error}", structural=False)
    return TitleBlock(**texts)


def _picture(content: bytes) -> str:
    for signature, media_type in _PICTURES.items():
        if re.match(signature, content):
            return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
    raise UnreadableError("is not a PNG, JPEG or SVG picture")
