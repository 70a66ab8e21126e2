"""The results of a sweep as flat arrays, with an element for each variant."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tracecalc.engine.arrays.findings import Finding
from tracecalc.engine.arrays.masks import Mask, Value, select, union, without
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.writers.prose import unit_of
from tracecalc.errors import CaseError
from tracecalc.reading.words import guess
from tracecalc.studies.study import Result
from tracecalc.tools.sweep.model import Answers
from tracecalc.tools.sweep.variants import Chunk, Variants


@dataclass
class Remark:
    """One kind of refusal or warning, in the words of the first variant that has it."""

    is_refusal: bool
    text: str
    count: int = 0


class Columns:
    def __init__(self, variants: Variants, done: Callable[[int], None] = lambda _: None) -> None:
        """`done` is told how many more variants have been worked."""
        self.variants = variants
        self.refused, self.warned, self.failed = np.zeros((3, variants.count), dtype=bool)
        self.tally: dict[Hashable, Remark] = {}
        self._values: dict[str, NDArray[np.float64]] = {}
        self._fingerprints: list[list[int]] = []
        fixed_faults: list[str] = []
        is_hopeless = True
        for chunk in variants.chunks():
            self._fingerprints.append(_fingerprint(chunk))
            span = slice(chunk.start, chunk.start + chunk.size)
            for places, answers in chunk.parts:
                self._record(span, places, answers)
                done(answers.size)
                if is_hopeless:
                    fixed = [each for each in answers.refusals if each.is_fixed]
                    is_hopeless = not answers.names or union(f.where for f in fixed) is True
                    fixed_faults += [each.text(0) for each in fixed if each.where is not False]
                del answers  # so that the next chunk takes the same memory, which is in the cache
        if is_hopeless and fixed_faults:  # no value of the keys that vary could mend it
            raise CaseError(variants.origin, fixed_faults)

        models = list(variants.models.values()) or list(variants.stand_in())
        self.has_verdict = any(model.has_verdict for model in models)
        self.symbols: dict[str, Symbol] = {}
        self.results: dict[str, Result] = {}
        given = {name for model in models for name in model.case.problem.inputs}
        for model in models:
            self.symbols.update(model.symbols)
            for name, result in model.results.items():
                # A given rating is not what its alias means, the limiting cable's own.
                is_given = result.alias and result.symbol.name in given
                self.results[result.symbol.name if is_given else name] = result
        self.currency = models[0].case.currency

    def unit(self, name: str) -> str:
        return unit_of(self.symbols[name], self.currency)

    def check_names(self, names: Sequence[str]) -> None:
        for name in names:
            if name not in self.symbols:
                raise KeyError(f"this calculation has no {name}{guess(str(name), self.symbols)}")

    def with_results(self, names: Sequence[str]) -> list[str]:
        self.check_names(names)
        return list(dict.fromkeys([*self.results, *names]))

    def values(self, names: Sequence[str]) -> list[NDArray[np.float64]]:
        self.check_names(names)
        found = {n: np.empty(self.variants.count) for n in names if n not in self._values}
        for chunk in self.again() if found else ():
            for places, answers in chunk.parts:
                for name, values in found.items():
                    values[chunk.start : chunk.start + chunk.size][places] = value_of(answers, name)
        self._values.update(found)
        return [self._values[name] for name in names]

    def remarks(self) -> NDArray[np.object_]:
        """The reasons and the warnings."""
        texts = np.empty((2, self.variants.count), dtype=object)
        texts.fill("")
        for chunk in self.again():
            span = slice(chunk.start, chunk.start + chunk.size)
            if self.refused[span].any() or self.warned[span].any():
                for places, answers in chunk.parts:
                    write_remarks(
                        answers, np.arange(chunk.size)[places], texts[0, span], texts[1, span], "\n"
                    )
        return texts

    def again(self) -> Iterator[Chunk]:
        for chunk, fingerprint in zip(self.variants.chunks(), self._fingerprints, strict=True):
            if _fingerprint(chunk) != fingerprint:
                change = "an array of values has been changed since the sweep; sweep it again"
                raise CaseError(self.variants.origin, [change])
            yield chunk

    def _record(self, span: slice, places: Value, answers: Answers) -> None:
        for name in answers.results:
            if name not in self._values:
                self._values[name] = np.empty(self.variants.count)
                self._values[name][: span.stop] = math.nan
        for name, values in self._values.items():
            values[span][places] = value_of(answers, name)
        warned = union(each.where for each in warnings_of(answers))
        failed = without(answers.failed, answers.refused)
        for flags, where in zip(
            (self.refused, self.warned, self.failed), (answers.refused, warned, failed), strict=True
        ):
            if where is not False:
                flags[span][places] = where
        for is_refusal, findings in ((True, reasons_of(answers)), (False, warnings_of(answers))):
            for finding in findings:
                concerned = places_of(finding.where, answers.size)
                if finding.kind not in self.tally:
                    self.tally[finding.kind] = Remark(is_refusal, finding.text(concerned[0]))
                self.tally[finding.kind].count += len(concerned)


def value_of(answers: Answers, name: str) -> Value:
    return select(answers.refused, math.nan, answers.value(name))


def places_of(where: Mask, size: int) -> NDArray[np.intp]:
    return np.flatnonzero(np.broadcast_to(where, size))


def reasons_of(answers: Answers) -> Iterator[Finding]:
    """One for each variant that is refused: the most telling."""
    explained: Mask = False
    for finding in answers.refusals:
        if (where := without(finding.where, explained)) is not False:
            explained = union((explained, where))
            yield replace(finding, where=where)


def warnings_of(answers: Answers) -> Iterator[Finding]:
    """One of each kind for each variant that is rated."""
    said: dict[Hashable, Mask] = {}
    for finding in answers.warnings:
        earlier = said.get(finding.kind, answers.refused)
        if (where := without(finding.where, earlier)) is not False:
            said[finding.kind] = union((earlier, where))
            yield replace(finding, where=where)


def write_remarks(
    answers: Answers, places: Value, reasons: Any, warnings: Any, between: str
) -> None:
    for texts, findings in ((reasons, reasons_of(answers)), (warnings, warnings_of(answers))):
        for finding in findings:
            for place in places_of(finding.where, answers.size).tolist():
                earlier, text = texts[places[place]], finding.text(place)
                texts[places[place]] = earlier + between + text if earlier else text


def _fingerprint(chunk: Chunk) -> list[int]:
    """A large array is not copied, so its owner could change it before it is read again."""
    return [int(each.view(np.uint64).sum()) for each in chunk.sizes if each is not None]
