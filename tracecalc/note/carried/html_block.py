"""How an HTML note carries its files: as a zip archive, in an attribute of a hidden element."""

import base64
import io
import re
import zipfile

from tracecalc.errors import OutputError
from tracecalc.note.carried.manifest import Members
from tracecalc.reading.unreadable import UnreadableError

LARGEST_UNPACKED = 200_000_000
EMPTY_BLOCK = '<div hidden data-tracecalc=""></div>'
_BLOCK = re.compile(r'<div\s[^<>]{0,100}?\bdata-tracecalc="([^"]*)"')
# Base64 without its digits, so that replacing a number throughout a note leaves the archive whole.
_DIGITS, _STAND_INS = "0123456789", "!$*-:;?^_~"
_LINE = 200
_MOST_FILES = 1000


def with_members(page: str, members: Members) -> str:
    if sum(map(len, members.values())) > LARGEST_UNPACKED:
        raise OutputError(
            f"the case, its data and its results exceed the {LARGEST_UNPACKED / 1e6:g} MB that a "
            "note can carry; write JSON instead"
        )
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in members.items():
            entry = zipfile.ZipInfo(name)  # with a fixed date
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    text = base64.b64encode(packed.getvalue()).decode()
    text = text.translate(str.maketrans(_DIGITS, _STAND_INS))
    lines = "\n".join(text[start : start + _LINE] for start in range(0, len(text), _LINE))
    before, _, after = page.rpartition(EMPTY_BLOCK)
    return before + EMPTY_BLOCK.replace('""', f'"\n{lines}"') + after


def split_members(html: str) -> tuple[str, Members]:
    """The page with its block emptied, and the files that the block held, if it has one."""
    blocks = [block for block in _BLOCK.finditer(html) if block[1]]
    if not blocks:
        return html, {}
    if len(blocks) > 1:
        raise UnreadableError("holds more than one note")
    start, end = blocks[0].span(1)
    text = "".join(blocks[0][1].split()).translate(str.maketrans(_STAND_INS, _DIGITS))
    try:
        members = _unpacked(base64.b64decode(text, validate=True))
    except UnreadableError:
        raise
    except Exception:  # a broken archive fails in many ways
        raise UnreadableError("is damaged: what it carries cannot be unpacked") from None
    return html[:start] + html[end:], members


def check_size(size: int) -> None:
    if size > LARGEST_UNPACKED:
        raise UnreadableError(f"carries more than the limit of {LARGEST_UNPACKED / 1e6:g} MB")


def _unpacked(packed: bytes) -> Members:
    members = {}
    if packed.count(b"PK\x01\x02") > _MOST_FILES:
        raise UnreadableError(f"carries more than the limit of {_MOST_FILES} files")
    with zipfile.ZipFile(io.BytesIO(packed)) as archive:
        check_size(sum(entry.file_size for entry in archive.infolist()))
        for entry in archive.infolist():
            if entry.compress_type not in (zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED):
                raise ValueError("other methods cannot be held to the declared size")
            with archive.open(entry) as file:
                members[entry.filename] = file.read(entry.file_size)
    return members
