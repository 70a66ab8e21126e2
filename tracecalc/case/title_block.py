"""The [note] section: what the title block says, and how the note is laid out."""

import base64
import datetime
import re
from dataclasses import dataclass
from pathlib import Path

from tracecalc.case.sections import Reader, Section
from tracecalc.case.toml_text import read_bytes
from tracecalc.case.unreadable import UnreadableError, quoted

LARGEST_LOGO = 2_000_000
_PICTURES = {
    rb"\x89PNG\r\n\x1a\n": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"(?:\xef\xbb\xbf)?\s*<(?s:.{0,2000}?)\bsvg\b": "image/svg+xml",
}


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


def read_title_block(section: Section, folder: Path, reader: Reader) -> TitleBlock:
    texts = {name: section.value(name) or "" for name in section.table.fields}
    texts["title"] = texts["title"] or "Continuous current rating"
    if texts["date"].casefold() == "today":
        texts["date"] = datetime.date.today().isoformat()
    if texts["logo"]:
        try:
            texts["logo"] = _picture(folder / texts["logo"])
        except UnreadableError as error:
            reader.refuse(section.key("logo"), f"{quoted(texts['logo'])} {error}", structural=False)
    return TitleBlock(**texts)


def _picture(path: Path) -> str:
    try:
        is_file = path.is_file()
    except OSError:
        is_file = False
    if not is_file:
        raise UnreadableError(
            "is not a file; name a picture on this computer, relative to the case file"
        )
    content = read_bytes(path, LARGEST_LOGO)
    for signature, media_type in _PICTURES.items():
        if re.match(signature, content):
            return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
    raise UnreadableError("is not a PNG, JPEG or SVG picture")
