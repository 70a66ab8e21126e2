"""From a file or a dictionary, and any overrides, to a case."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tracecalc.case import toml_text
from tracecalc.case.assembling import Case, CaseAsRead, assemble
from tracecalc.case.fields import folded
from tracecalc.case.files import Files
from tracecalc.case.overrides import override, plain_copy
from tracecalc.case.schema import FORMAT
from tracecalc.case.unreadable import UnreadableError, printable, quoted
from tracecalc.engine.faults import Fault, RefusalError
from tracecalc.errors import CaseError

CaseSource = str | os.PathLike[str] | Mapping[str, Any]


def load_case(source: CaseSource, settings: Mapping[str, Any]) -> Case:
    if isinstance(source, Mapping):
        return case_from(source, settings, "case", Files(Path()))
    path = Path(source)
    origin = printable(str(path))
    try:
        content = toml_text.read_bytes(path, toml_text.LARGEST_FILE)
    except UnreadableError as error:
        raise CaseError(origin, [error]) from None
    return case_from(content, settings, origin, Files(path.parent))


def case_from(
    read: bytes | Mapping[str, Any], settings: Mapping[str, Any], origin: str, files: Files
) -> Case:
    """From the content of a case file, or its keys."""
    content = read if isinstance(read, bytes) else None
    try:
        document = plain_copy(
            read if content is None else toml_text.parse(toml_text.decode(content))
        )
    except UnreadableError as error:
        raise CaseError(origin, [error]) from None

    faults = []
    for key, value in settings.items():
        try:
            override(document, str(key), value)
        except UnreadableError as error:
            faults.append(Fault(printable(str(key)[:100]), f"cannot be set: {error}"))
    version = next((value for key, value in document.items() if folded(key) == "format"), FORMAT)
    if isinstance(version, int) and version > FORMAT:
        newer = (
            f"this version of tracecalc reads format {FORMAT}, not {quoted(version)}; upgrade it"
        )
        faults.append(Fault("format", newer))
    if faults:
        raise CaseError(origin, faults)
    try:
        return assemble(CaseAsRead(origin, content, dict(settings), document), files)
    except RefusalError as refusal:
        raise CaseError(origin, refusal.faults) from None
