"""The case of a sweep with some keys set, and its model. Both are kept for the next sweep."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from tracecalc.case import toml_text
from tracecalc.case.assembling import Case
from tracecalc.case.base_case import BaseCase
from tracecalc.case.files import Files
from tracecalc.case.key_names import KeyNames
from tracecalc.case.loading import CaseSource, case_from
from tracecalc.case.overrides import override, plain_copy
from tracecalc.case.unreadable import UnreadableError, printable
from tracecalc.errors import CaseError
from tracecalc.sweeping.model import Model

_KEPT = 32


@dataclass(frozen=True)
class _Request:
    """Compared by all that it says, so that an edited file can never meet an old case."""

    text: str
    read: bytes | Mapping[str, Any] = field(compare=False)
    settings: Mapping[str, Any] = field(compare=False)
    origin: str = field(compare=False)


@dataclass(frozen=True)
class _SameCase:
    identity: int
    case: Case = field(compare=False)  # held, so that no other object can take its identity


class Cases:
    """The file is read once, so that what is asked for later is of the same case."""

    def __init__(self, source: CaseSource, settings: Mapping[str, Any]) -> None:
        self.origin = "case" if isinstance(source, Mapping) else printable(str(Path(source)))
        self._read: bytes | Mapping[str, Any]
        try:
            self._settings = {key: plain_copy(value) for key, value in settings.items()}
            if isinstance(source, Mapping):
                self._read, self._folder = plain_copy(source), Path.cwd()
            else:
                self._read = toml_text.read_bytes(Path(source), toml_text.LARGEST_FILE)
                self._folder = Path(source).absolute().parent
        except UnreadableError as error:
            raise CaseError(self.origin, [error]) from None

    def key_names(self) -> KeyNames:
        text = repr((self.origin, self._read, self._settings))
        return _key_names(_Request(text, self._read, self._settings, self.origin))

    def fresh(self, varied: Mapping[str, Any]) -> Case:
        return case_from(self._read, self._with(varied), self.origin, Files(self._folder))

    def kept(self, varied: Mapping[str, Any]) -> Case:
        """A case that names other files is read afresh, since they may have changed."""
        settings = self._with(varied)
        text = repr((self.origin, self._read, settings))
        return _without_files(_Request(text, self._read, settings, self.origin)) or self.fresh(
            varied
        )

    def _with(self, varied: Mapping[str, Any]) -> dict[str, Any]:
        return {**{k: v for k, v in self._settings.items() if k not in varied}, **varied}


@lru_cache(maxsize=_KEPT)
def _without_files(request: _Request) -> Case | None:
    files = _NoFiles({})
    try:
        case = case_from(request.read, request.settings, request.origin, files)
    except CaseError:
        return None
    return None if files.was_asked else case


@lru_cache(maxsize=_KEPT)
def _key_names(request: _Request) -> KeyNames:
    read = request.read
    content = read if isinstance(read, bytes) else b""
    try:
        document = plain_copy(
            toml_text.parse(toml_text.decode(read)) if isinstance(read, bytes) else read
        )
    except UnreadableError as error:
        raise CaseError(request.origin, [error]) from None
    with contextlib.suppress(UnreadableError):  # which is reported when the case is built
        for key, value in request.settings.items():
            override(document, str(key), value)
    return KeyNames(BaseCase(Path(request.origin), content, request.settings, document))


class _NoFiles(Files):
    was_asked = False

    def read(self, name: str, largest: int) -> bytes:
        self.was_asked = True
        return super().read(name, largest)


def model_of(case: Case, keys: frozenset[str]) -> Model:
    return _model(_SameCase(id(case), case), keys)


@lru_cache(maxsize=_KEPT)
def _model(same: _SameCase, keys: frozenset[str]) -> Model:
    return Model(same.case, keys)
