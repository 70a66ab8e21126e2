"""Opens an issued note, as HTML or PDF, and reads what it carries. Nothing in it is trusted."""

import datetime
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tracecalc.note.carried import manifest as carried
from tracecalc.note.carried.html_block import LARGEST_UNPACKED, split_members
from tracecalc.note.carried.manifest import Members
from tracecalc.note.carried.results import Results, read_results
from tracecalc.reading import toml_text
from tracecalc.reading.unreadable import UnreadableError, blamed_on, printable, quoted
from tracecalc.tools.verify.padding import limit

if TYPE_CHECKING:
    from tracecalc.tools.verify.pdf_file import PdfFile

_FOREIGN = (
    "carries no case: it is not a note that tracecalc wrote, or it was cut short, or saved or "
    "printed by a program that left the case out. Ask for the file as it was issued"
)
_DESCRIBED = {
    carried.CASE: "the case",
    carried.RESULTS: "the stored results",
    carried.COPY: "the stored copy of the text",
}
_PICTURES = 30_000_000  # characters, with a company's fonts
_LARGEST = {
    carried.MANIFEST: 3 * toml_text.LARGEST_FILE,
    carried.CASE: 3 * toml_text.LARGEST_FILE,  # one made from a dictionary may exceed a file
    carried.RESULTS: 40_000_000,
    carried.COPY: 40_000_000,
}


@dataclass(frozen=True)
class Issued:
    origin: str  # for messages
    shown: "str | PdfFile"  # what a reader sees
    version: str
    build: str
    fingerprint: str
    today: str
    own_templates: bool
    case: bytes
    settings: Mapping[str, Any]
    files: Mapping[str, bytes]
    results: Results
    copy: str  # the HTML as it was issued
    altered: Sequence[str]  # what does not match its checksum


def open_note(path: Path) -> Issued:
    origin = printable(str(path))
    with blamed_on(origin):
        shown, members = _opened(toml_text.read_bytes(path, LARGEST_UNPACKED))
        if carried.MANIFEST not in members:
            raise UnreadableError(_FOREIGN)
        try:
            return _issued(origin, shown, members)
        except KeyError as error:
            raise UnreadableError(f"is damaged: it lacks {quoted(error.args[0])}") from None
        except (ValueError, TypeError, AttributeError, IndexError, OverflowError, RecursionError):
            raise UnreadableError("is damaged: what it carries cannot be read") from None


def _opened(content: bytes) -> tuple["str | PdfFile", Members]:
    if b"%PDF-" in content[:1024] and not content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        from tracecalc.tools.verify.pdf_file import open_pdf

        return open_pdf(content)
    try:
        text = toml_text.decode(content)
    except UnreadableError:
        raise UnreadableError("is neither an HTML nor a PDF note") from None
    page, members = split_members(text)
    if members:
        limit("its characters", len(page), _PICTURES + 2 * len(members.get(carried.COPY, b"")))
    return carried.comparable(page) if members else "", members


def _issued(origin: str, shown: "str | PdfFile", members: Members) -> Issued:
    for member, most in _LARGEST.items():
        limit(f"the bytes of {quoted(member)}", len(members.get(member, b"")), most)
    manifest = json.loads(members[carried.MANIFEST])
    if manifest["format"] > carried.FORMAT:
        raise UnreadableError(
            f"is in format {quoted(manifest['format'])}, and this version of tracecalc reads "
            f"format {carried.FORMAT}; upgrade it"
        )
    files = manifest["files"].items()
    described = _DESCRIBED | {member: f"the data file {quoted(name)}" for name, member in files}
    return Issued(
        origin,
        shown,
        version=printable(manifest["version"][:40]),
        build=manifest["build"],
        fingerprint=printable(manifest["fingerprint"][:40]),
        today=manifest["today"] and datetime.date.fromisoformat(manifest["today"]).isoformat(),
        own_templates=bool(manifest["own_templates"]),
        case=members[carried.CASE],
        settings={str(key): _setting(text) for key, text in manifest["set"]},
        files={name: members[member] for name, member in files},
        results=read_results(members[carried.RESULTS]),
        copy=members[carried.COPY].decode(),
        altered=[
            description
            for member, description in described.items()
            if carried.checksum(members[member]) != manifest["sha256"][member]
        ],
    )


def _setting(text: str | None) -> Any:
    try:
        return None if text is None else toml_text.parse(f"value = {text}")["value"]
    except UnreadableError as error:
        raise ValueError(text) from error
