"""The files that a piece of work reads, which none of its outputs may replace."""

import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from tracecalc import report_templates
from tracecalc.case.file import CaseFile
from tracecalc.errors import OutputError
from tracecalc.note.outputs import check_writable
from tracecalc.reading.words import folded

_BUILT_IN = Path(report_templates.__path__[0])


class InputFiles:
    """They are known by name, and not by reading: a row that is refused has its load file too."""

    def __init__(
        self,
        case: CaseFile | None = None,
        *,
        changes: Iterable[Mapping[str, Any]] = (),
        others: Iterable[Path] = (),
        templates: str | os.PathLike[str] | None = None,
    ) -> None:
        """`changes` are those that rows or variants make to the case."""
        self._case, self._changes, self._others = case, changes, others
        self._templates = Path(templates) if templates else None

    def protect(self, output: Path) -> None:
        """Refuse an output that is one of these files, by whatever path, or is read-only."""
        identity = _identity(output)
        if identity is None:
            return
        if identity in self._identities or self._is_template(output, identity):
            raise OutputError(f"{output}: is a file to be read; choose another name")
        check_writable(output)

    @cached_property
    def _identities(self) -> set[object]:
        paths = [*self._others, *_BUILT_IN.iterdir()]
        if self._templates:
            names = [*(each.name for each in _BUILT_IN.iterdir()), "company.css", "reference.docx"]
            paths += [self._templates / name for name in names]
        if (case := self._case) and isinstance(case.folder, Path):
            texts = {*_texts([case.typed, case.document, *self._changes])}
            paths += [case.folder / name for text in texts for name in {text, text.strip()}]
            paths += [case.path] if case.path else []
        return set(map(_identity, paths))

    @cached_property
    def _beside_templates(self) -> set[object]:
        """The files that links in that folder lead to, as well as its own."""
        return set(map(_identity, self._templates.glob("*"))) if self._templates else set()

    def _is_template(self, output: Path, identity: object) -> bool:
        """One of a name of its own may be included. A finished page there is an earlier output."""
        if not self._templates or output.suffix.lower() != ".html":
            return False
        is_below = output.resolve().is_relative_to(self._templates.resolve())
        if not is_below and identity not in self._beside_templates:
            return False
        content = output.resolve().read_bytes()
        return b"{%" in content or not content.lstrip().lower().startswith(b"<!doctype")


def _texts(typed: Any, key: str = "") -> Iterator[str]:
    """All that could name a file. A note's number or a source may well name the note itself."""
    if isinstance(typed, Mapping):
        for name, each in typed.items():
            yield from _texts(each, f"{key}.{name}" if key else str(name))
    elif isinstance(typed, list | tuple):
        for each in typed:
            yield from _texts(each, key)
    elif isinstance(typed, str | os.PathLike):
        parts = [folded(part) for part in key.split(".")]
        if parts[-1] not in ("source", "name") and (parts[0] != "note" or "logo" in parts):
            yield os.fspath(typed)


def _identity(path: Path) -> object:
    """The same through links and letter case; None if there is no such file."""
    try:
        real = Path(os.path.realpath(path))  # as writing does, which gets past `absent/..`
        found = real.stat()
    except (OSError, ValueError):
        return None
    if not stat.S_ISREG(found.st_mode):
        return None
    # Some network drives do not number their files.
    return (found.st_dev, found.st_ino) if found.st_ino else os.path.normcase(real)
