"""A case as it was typed, with any overrides. It need not be complete, as changes may follow."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tracecalc.case.overrides import override, plain_copy
from tracecalc.errors import CaseError
from tracecalc.reading import toml_text
from tracecalc.reading.named_files import Folder
from tracecalc.reading.unreadable import UnreadableError, blamed_on, printable, quoted
from tracecalc.reading.words import folded

FORMAT = 1
CaseSource = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class CaseFile:
    origin: str  # for messages
    content: bytes | None  # the file, byte for byte; None for a dictionary
    folder: Folder  # of the files that it names, or those that a note carries
    typed: Mapping[str, Any]
    settings: Mapping[str, Any]
    document: Mapping[str, Any]  # with the settings made
    path: Path | None = None  # absolute, as is the folder: a program may move before it writes

    @classmethod
    def read(cls, source: CaseSource, settings: Mapping[str, Any]) -> "CaseFile":
        if isinstance(source, Mapping):
            return cls.of(source, settings, "case", Path.cwd())
        path = Path(source)
        origin = printable(str(path))
        with blamed_on(origin):
            content = toml_text.read_bytes(path, toml_text.LARGEST_FILE)
        path = path.absolute()
        return replace(cls.of(content, settings, origin, path.parent), path=path)

    @classmethod
    def of(
        cls,
        read: bytes | Mapping[str, Any],
        settings: Mapping[str, Any],
        origin: str,
        folder: Folder,
    ) -> "CaseFile":
        """From the content of a case file, or its keys."""
        content = read if isinstance(read, bytes) else None
        with blamed_on(origin):
            typed = (
                plain_copy(read)
                if content is None
                else toml_text.parse(toml_text.decode(content, origin))
            )
        return cls(origin, content, folder, typed, {}, typed).changed(settings)

    def changed(self, changes: Mapping[str, Any]) -> "CaseFile":
        settings = {key: value for key, value in self.settings.items() if key not in changes}
        settings |= changes
        with blamed_on(self.origin):
            document = plain_copy(self.typed)
        faults = []
        for key, value in settings.items():
            try:
                override(document, str(key), value)
            except UnreadableError as error:
                faults.append(f"{printable(str(key)[:100])}: cannot be set: {error}")
        changed = replace(self, settings=settings, document=document)
        if isinstance(version := changed.stated("format"), int) and version > FORMAT:
            faults.append(
                f"format: this version of tracecalc reads format {FORMAT}, not {quoted(version)}; "
                "upgrade it"
            )
        if faults:
            raise CaseError(self.origin, faults)
        return changed

    def stated(self, key: str) -> Any:
        """What is typed under the dotted key, or None."""
        found: Any = self.document
        for part in key.split("."):
            found = next((v for name, v in parts_of(found) if folded(name) == folded(part)), None)
        return found


def parts_of(typed: Any) -> list[tuple[str, Any]]:
    """The entries of a table by name, or of a list by place."""
    if isinstance(typed, list):
        return [(str(place), each) for place, each in enumerate(typed)]
    return list(typed.items()) if isinstance(typed, Mapping) else []
