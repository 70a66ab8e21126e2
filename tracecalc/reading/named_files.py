"""The files that a case names: its logo and its data."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tracecalc.reading.toml_text import read_bytes
from tracecalc.reading.unreadable import UnreadableError, quoted


@dataclass(frozen=True)
class Enclosure:
    """A folder that no name may lead out of, by `..`, a whole path or a link."""

    path: Path  # absolute

    def __truediv__(self, name: str) -> Path:
        # By its spelling first, since merely looking at a network path would call on that host.
        for settled in (os.path.normpath, os.path.realpath):
            if "\0" in name or not Path(settled(self.path / name)).is_relative_to(
                settled(self.path)
            ):
                raise UnreadableError("is outside the case's folder; put a copy of it there")
        return self.path / name


Folder = Path | Enclosure | Mapping[str, bytes]


class Files:
    """Reads them from the case's folder or, for a case taken from a note, from what it carries."""

    def __init__(self, source: Folder) -> None:
        self._source = source
        self.read_so_far: dict[str, bytes] = {}

    def read(self, name: str, largest: int) -> bytes:
        try:
            if isinstance(self._source, Path | Enclosure):
                content = read_bytes(_existing(self._source / name), largest)
            elif name in self._source:
                content = self._source[name]
            else:
                raise UnreadableError("is not among the files that the note carries")
        except UnreadableError as error:
            raise UnreadableError(f"{quoted(name)} {error}") from None
        self.read_so_far[name] = content
        return content


def _existing(path: Path) -> Path:
    try:
        if path.is_file():
            return path
    except OSError:
        pass
    raise UnreadableError("is not a file; name one on this computer, relative to the case file")
