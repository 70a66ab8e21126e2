"""The case of a sweep with some keys set, and its models. Both are kept for the next sweep."""

import copy
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Generic, TypeVar

from tracecalc.case.file import CaseFile, CaseSource
from tracecalc.case.key_names import KeyNames
from tracecalc.case.site.ground import Bank
from tracecalc.engine.indices import Member
from tracecalc.studies.inquiry import Inquiry, assemble, key_names
from tracecalc.tools.sweep.model import Model

_KEPT = 32
Held = TypeVar("Held")


@dataclass(frozen=True)
class _Known(Generic[Held]):
    """Compared by its identity alone. The thing is held, so that no other can take that."""

    identity: Hashable
    held: Held = field(compare=False)


def _by_content(file: CaseFile) -> _Known[CaseFile]:
    """By all that it says, so that an edited file can never meet an old case."""
    return _Known(repr((file.origin, file.document)), file)


class Cases:
    """The file is read once, so that what is asked for later is of the same case."""

    def __init__(self, source: CaseSource, settings: Mapping[str, Any]) -> None:
        file = CaseFile.read(source, settings)
        self.origin = file.origin
        self.file = replace(file, settings=copy.deepcopy(file.settings))

    def key_names(self) -> KeyNames:
        return _key_names(_by_content(self.file))

    def fresh(self, varied: Mapping[str, Any]) -> Inquiry:
        return _unchecked(self.file.changed(varied))

    def kept(self, varied: Mapping[str, Any]) -> Inquiry:
        """A case that names other files is read afresh, since they may have changed."""
        file = self.file.changed(varied)
        case = _assembled(_by_content(file))
        return _unchecked(file) if case.files or case.faults else case


def _unchecked(file: CaseFile) -> Inquiry:
    """A field solution to check each variant would take far longer than its formula."""
    return assemble(file, Bank.UNCHECKED)


@lru_cache(maxsize=_KEPT)
def _assembled(file: _Known[CaseFile]) -> Inquiry:
    return _unchecked(file.held)


@lru_cache(maxsize=_KEPT)
def _key_names(file: _Known[CaseFile]) -> KeyNames:
    return key_names(file.held)


def model_of(case: Inquiry, keys: frozenset[str], best: Member | None) -> Model:
    return _model(_Known(id(case), case), keys, best)


@lru_cache(maxsize=_KEPT)
def _model(case: _Known[Inquiry], keys: frozenset[str], best: Member | None) -> Model:
    return Model(case.held, keys, best)
