"""The one folder in which the workbench reads and writes."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tracecalc.case.file import CaseFile
from tracecalc.errors import CaseError
from tracecalc.note.outputs import write_atomically
from tracecalc.reading import toml_text
from tracecalc.reading.named_files import Enclosure
from tracecalc.reading.unreadable import UnreadableError, blamed_on, printable


class ChangedOnDiskError(Exception):
    """Saving would replace something that the user has not seen."""


@dataclass(frozen=True)
class OpenCase:
    """A case as it stands in the browser, saved or not."""

    folder: Enclosure
    name: str
    content: bytes

    def file(self) -> CaseFile:
        if len(self.content) > toml_text.LARGEST_FILE:
            limit = f"is too large: the limit is {toml_text.LARGEST_FILE / 1e6:g} MB"
            raise CaseError(self.name, [limit])
        return CaseFile.of(self.content, {}, self.name, self.folder)


class CaseFolder:
    def __init__(self, path: Path) -> None:
        self.enclosure = Enclosure(path.absolute())

    def names(self) -> list[str]:
        found = self.enclosure.path.glob("*.[Tt][Oo][Mm][Ll]")
        return sorted(each.name for each in found if each.is_file())

    def read(self, name: str) -> dict[str, str]:
        """Its stamp tells later whether the file has changed."""
        with blamed_on(printable(name)):
            content = self._content(name)
            if content is None:
                raise UnreadableError("is not a file in the case's folder")
            return {"name": name, "text": toml_text.decode(content), "stamp": _stamp(content)}

    def case(self, name: str, text: str) -> OpenCase:
        """With the bytes that saving would leave: the file's own, while the text is unchanged."""
        on_disk = b""
        with suppress(UnreadableError):
            on_disk = self._content(name) or b""
            if toml_text.decode(on_disk) == text:
                return OpenCase(self.enclosure, printable(name), on_disk)
        lines = text.replace("\n", "\r\n") if b"\r" in on_disk else text
        return OpenCase(self.enclosure, printable(name), lines.encode(errors="replace"))

    def save(self, name: str, text: str, stamp: str, *, replace: bool) -> str:
        content = self.case(name, text).content
        with blamed_on(printable(name)):
            on_disk = self._content(name)
            if len(content) > toml_text.LARGEST_FILE:
                raise UnreadableError("is too large to be read again, so it is not saved")
        if on_disk != content:
            if on_disk is not None and _stamp(on_disk) != stamp and not replace:
                raise ChangedOnDiskError
            write_atomically(self.enclosure / name, content)
        return _stamp(content)

    def _content(self, name: str) -> bytes | None:
        path = self.enclosure / name
        if path.name != name or path.suffix.lower() != ".toml":
            raise UnreadableError("is not the name of a case; give one such as feeder.toml")
        with suppress(OSError):
            if path.is_file():
                return toml_text.read_bytes(path, toml_text.LARGEST_FILE)
        return None


def _stamp(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
