"""A case file that is read once, and then rated many times with some keys changed."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from tracecalc.case import toml_text
from tracecalc.case.assembling import Case
from tracecalc.case.fields import folded
from tracecalc.case.files import Files
from tracecalc.case.loading import case_from
from tracecalc.case.overrides import override, plain_copy
from tracecalc.case.unreadable import UnreadableError, printable
from tracecalc.errors import CaseError


@dataclass(frozen=True)
class BaseCase:
    """It need not be complete, since the changes may supply what it lacks."""

    path: Path
    content: bytes
    settings: Mapping[str, Any]
    document: Mapping[str, Any]  # with the settings made

    @classmethod
    def read(cls, path: Path, settings: Mapping[str, Any]) -> Self:
        blamed = ""
        try:
            content = toml_text.read_bytes(path, toml_text.LARGEST_FILE)
            document = plain_copy(toml_text.parse(toml_text.decode(content)))
            for key, value in settings.items():
                blamed = f"{printable(key[:100])}: cannot be set: "
                override(document, key, value)
        except UnreadableError as error:
            raise CaseError(printable(str(path)), [f"{blamed}{error}"]) from None
        return cls(path, content, settings, document)

    @property
    def origin(self) -> str:
        return printable(str(self.path))

    def stated(self, key: str) -> Any:
        """What is typed under the dotted key, or None."""
        found: Any = self.document
        for part in key.split("."):
            found = next((v for name, v in parts_of(found) if folded(name) == folded(part)), None)
        return found

    def changed(self, changes: Mapping[str, Any]) -> Case:
        kept = {key: value for key, value in self.settings.items() if key not in changes}
        return case_from(self.content, {**kept, **changes}, self.origin, Files(self.path.parent))


def parts_of(typed: Any) -> list[tuple[str, Any]]:
    """The entries of a table by name, or of a list by place."""
    if isinstance(typed, list):
        return [(str(place), each) for place, each in enumerate(typed)]
    return list(typed.items()) if isinstance(typed, Mapping) else []
