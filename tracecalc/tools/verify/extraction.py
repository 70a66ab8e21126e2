"""Recovers the case file of a note, with the data files that it names."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tracecalc.case.file import CaseFile
from tracecalc.errors import OutputError
from tracecalc.note.carried.manifest import CASE, plain_name
from tracecalc.note.carried.toml_writer import toml_document
from tracecalc.note.outputs import write_atomically
from tracecalc.tools.verify.issued import Issued

# Below the case file, not hidden, and not the name of a device on Windows.
_PART = r"(?!(?i:con|prn|aux|nul|com\d|lpt\d)\b)\w[\w .,()+&-]{0,100}"
_SAFE = re.compile(rf"(?:\./)?{_PART}(?:/{_PART}){{0,8}}")


def extract(note: Issued, target: Path) -> list[Path]:
    """`target` is the case file to write, or else its folder. Nothing is written over."""
    case_file = target if target.suffix.lower() == ".toml" else target / CASE
    contents = _contents(note, case_file)
    try:
        for path, content in contents.items():
            if not path.resolve().is_relative_to(case_file.parent.resolve()):
                raise OutputError(f"{path}: is a link that leads elsewhere; choose another folder")
            if os.path.lexists(path) and not _holds(path, content):
                raise OutputError(f"{path}: is there already, and differs; choose another folder")
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists():
                write_atomically(path, content)
    except OutputError:
        raise
    except OSError as error:
        raise OutputError(f"{target}: cannot be written: {error.strerror or error}") from None
    return list(contents)


def _contents(note: Issued, case_file: Path) -> dict[Path, bytes]:
    original = case_file.with_name(f"{case_file.stem}.original.toml")
    taken = {case_file.name.casefold(), original.name.casefold()}
    data, renamed = {}, {}
    for number, (name, content) in enumerate(note.files.items(), 1):
        place = name
        if not _SAFE.fullmatch(name) or Path(name).as_posix().casefold() in taken:
            place = renamed[name] = f"data-{number}-{plain_name(name)}"
        taken.add(Path(place).as_posix().casefold())
        data[case_file.parent / place] = content
    if not note.settings and not renamed:
        return {case_file: note.case, **data}
    # The file alone would give another result, so the name goes to the case as it was run.
    return {case_file: _as_run(note, renamed), original: note.case, **data}


def _as_run(note: Issued, renamed: Mapping[str, str]) -> bytes:
    document = CaseFile.of(note.case, note.settings, note.origin, {}).document
    return toml_document(_with_names(document, renamed))


def _with_names(value: Any, renamed: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: _with_names(each, renamed) for key, each in value.items()}
    if isinstance(value, list):
        return [_with_names(each, renamed) for each in value]
    return renamed.get(value.strip(), value) if isinstance(value, str) else value


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content
