"""Takes the variants chunk by chunk, and hands each to the model of its own case."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from tracecalc.case.file import CaseSource
from tracecalc.engine.arrays.findings import Finding, fixed_finding
from tracecalc.engine.arrays.masks import Mask, Value, both, mask_of, union
from tracecalc.engine.indices import Member
from tracecalc.errors import CaseError
from tracecalc.reading.unreadable import printable
from tracecalc.studies.inquiry import Inquiry
from tracecalc.studies.study import own_case
from tracecalc.tools.sweep.axes import AMOUNT, Axis, read_axes
from tracecalc.tools.sweep.cases import Cases, model_of
from tracecalc.tools.sweep.grounds import may_solve_ground, shaping_axes
from tracecalc.tools.sweep.model import CHUNK, Answers, Chooser, Inputs, Model

MOST_CASES = 2000

Marks = tuple[float, ...]  # variants that differ in one cannot share a plan


@dataclass(frozen=True)
class Chunk:
    start: int
    size: int
    codes: Sequence[Value]  # for each axis; None where it has none
    sizes: Sequence[Value]
    parts: Iterator[tuple[Value, Answers]]  # the places in the chunk, and their answers


class Variants:
    def __init__(
        self, source: CaseSource, vary: Mapping[str, Any], settings: Mapping[str, Any]
    ) -> None:
        self.cases = Cases(source, settings)
        self.origin = self.cases.origin
        self.axes, self.shape, self._sample = read_axes(vary, self.cases)
        self.count = math.prod(self.shape)
        self.models: dict[tuple[Marks, Member | None], Model] = {}
        self._cases: dict[Marks, Inquiry | CaseError] = {}
        self._choosers: dict[Marks, Chooser] = {}
        self._amounts = frozenset(axis.key for axis in self.axes if axis.scale)
        self._marks = self._marks_of(self._sample)
        self.solves_ground = may_solve_ground(self._sample, self.axes)
        shaping = shaping_axes(self.axes) if self.solves_ground else []
        self._marks += [(axis.key, own_case) for axis in shaping]
        self._check_settings()
        if shaping and _count_combinations([_coded(axis.sizes) for axis in shaping]) > MOST_CASES:
            raise self._too_many_cases()

    def _marks_of(self, case: Inquiry) -> list[tuple[str, Callable[[Any], Any]]]:
        return [
            (axis.key, mark)
            for axis in self.axes
            for study in case.studies
            if axis.scale and (mark := study.mark(case, axis.scale.symbol, axis.key))
        ]

    def at(self, axis: Axis, place: int) -> tuple[int, float]:
        """The code and the size that an axis has in one variant, by its place among them all."""
        code, size = (
            0 if each is None else np.broadcast_to(each, self.shape).flat[place]
            for each in (axis.codes, axis.sizes)
        )
        return int(code), float(size)

    def case_at(self, place: int) -> Inquiry:
        return self.cases.fresh(self._settings_at(place))

    def _settings_at(self, place: int) -> dict[str, Any]:
        return {axis.key: axis.setting(*self.at(axis, place)) for axis in self.axes}

    def chunks(self) -> Iterator[Chunk]:
        arrays: list[Value] = [array for axis in self.axes for array in (axis.codes, axis.sizes)]
        kinds: list[Any] = [np.intp, np.float64] * len(self.axes)
        present = [place for place, array in enumerate(arrays) if array is not None]
        cases = math.prod(len(axis.settings) for axis in self.axes)
        walk = np.nditer(
            [np.atleast_1d(arrays[place]) for place in present],
            flags=["external_loop", "buffered"],
            op_dtypes=[kinds[place] for place in present],
            casting="same_kind",
            order="C",
            buffersize=CHUNK * min(cases, 4),
        )
        start = 0
        for pieces in walk:
            found: dict[int, Value] = dict(
                zip(present, pieces if len(present) > 1 else [pieces], strict=True)
            )
            codes, sizes = ([found.get(p) for p in range(n, len(arrays), 2)] for n in (0, 1))
            size = len(found[present[0]])
            yield Chunk(start, size, codes, sizes, self._parts(start, size, codes, sizes))
            start += size

    def _parts(
        self, start: int, size: int, codes: Sequence[Value], sizes: Sequence[Value]
    ) -> Iterator[tuple[Value, Answers]]:
        values, ends, unreadable = {}, {}, []
        for axis, its_codes, its_sizes in zip(self.axes, codes, sizes, strict=True):
            if axis.scale:
                values[axis.key], ends[axis.key], refused = axis.scale.read(its_sizes)
                if its_codes is not None:
                    refused = both(refused, mask_of(its_codes == axis.settings.index(AMOUNT)))
                if refused is not False:
                    unreadable.append((axis, its_sizes, refused))
        refused = union(mask for _, _, mask in unreadable)
        if refused is not False:
            places = np.flatnonzero(np.broadcast_to(refused, size))
            yield places, Answers(len(places), [_bad_input(places, *each) for each in unreadable])

        marks = [each for each in codes if each is not None]
        marks += [mark(values[key]) for key, mark in self._marks]

        def inputs(some: Value) -> Inputs:
            return {key: (values[key][some], ends[key]) for key in values}

        for mark, places in _groups(marks, refused, size):
            case = self._case(mark, start + (0 if places is None else int(places[0])))
            if isinstance(case, CaseError):
                for some, count in _pieces(places, size, size):
                    yield some, Answers(count, [fixed_finding(each) for each in case.faults])
                continue
            for best, its_places in self._by_best(case, mark, places, size, inputs):
                if (mark, best) not in self.models:
                    self.models[mark, best] = model_of(case, self._amounts, best)
                model = self.models[mark, best]
                for some, count in _pieces(its_places, size, model.chunk):
                    yield some, model.answer(inputs(some), count)

    def _by_best(
        self,
        case: Inquiry,
        mark: Marks,
        places: Value,
        size: int,
        inputs: Callable[[Value], Inputs],
    ) -> Iterator[tuple[Member | None, Value]]:
        if not case.alternatives:
            yield None, places
            return
        if mark not in self._choosers:
            self._choosers[mark] = Chooser(case, self._amounts)
        chooser, best = self._choosers[mark], np.full(size, -1)
        for some, count in _pieces(places, size, chooser.chunk):
            best[some] = chooser.places(inputs(some), count)
        for place in np.unique(best[best >= 0]):
            yield case.alternatives.members[place], np.flatnonzero(best == place)

    def _case(self, mark: Marks, place: int) -> Inquiry | CaseError:
        if mark not in self._cases:
            if len(self._cases) >= MOST_CASES:
                raise self._too_many_cases()
            try:
                case = self.cases.kept(self._settings_at(place))
                self._cases[mark] = CaseError(self.origin, case.faults) if case.faults else case
            except CaseError as error:
                self._cases[mark] = error
            else:
                if case.trenches and not self.solves_ground:
                    unlike = "some variants have a field solution, but the first has none"
                    raise CaseError(self.origin, [f'{unlike}; set method.ground = "field"'])
                for key, its_mark in self._marks_of(case):
                    if its_mark is own_case and (key, its_mark) not in self._marks:
                        unlike = "only some variants are solved afresh for each value"
                        raise CaseError(self.origin, [f"{key}: {unlike}; put one of those first"])
        return self._cases[mark]

    def stand_in(self) -> Iterator[Model]:
        """Where no variant has a value that can be read, the names are those of the first."""
        if faults := [fault for fault in self._sample.faults if fault.key not in self._amounts]:
            raise CaseError(self.origin, faults)
        among = self._sample.alternatives
        yield Model(self._sample, self._amounts, among.members[0] if among else None)

    def _check_settings(self) -> None:
        """A word that is no option is a slip in the question, not an impossible variant."""
        worded = [axis for axis in self.axes if axis.codes is not None]
        if worded and _count_combinations([axis.codes for axis in worded]) > MOST_CASES:
            raise self._too_many_cases()
        first = self._settings_at(0) if worded else {}
        for axis in worded:
            for setting in (each for each in axis.settings if each is not AMOUNT):
                case = self.cases.kept({**first, axis.key: setting})
                is_read = any(s.key == axis.key and s.typed for s in case.statements)
                faults = [fault for fault in case.faults if fault.key == axis.key]
                if faults and setting is not None and not is_read:
                    raise CaseError(self.origin, faults)

    def _too_many_cases(self) -> CaseError:
        worded = (axis.key for axis in self.axes if axis.codes is not None)
        keys = ", ".join(map(printable, (*worded, *(key for key, _ in self._marks))))
        limit = f"each combination of these is a case of its own, and the limit is {MOST_CASES}"
        return CaseError(self.origin, [f"{keys}: {limit}"])


def _bad_input(places: Value, axis: Axis, sizes: Value, refused: Mask) -> Finding:
    where = refused if isinstance(refused, bool) else mask_of(refused[places])
    return Finding(axis.key, where, partial(_input_fault, axis, sizes[places]))


def _input_fault(axis: Axis, sizes: Value, place: int) -> str:
    assert axis.scale
    return f"{axis.key}: {axis.scale.fault(float(sizes[place]))}"


def _pieces(places: Value, size: int, length: int) -> Iterator[tuple[Value, int]]:
    """Of the places, or of the whole chunk if they are None; each with its length."""
    count = size if places is None else len(places)
    for first in range(0, count, length):
        some = slice(first, min(first + length, count))
        yield some if places is None else places[some], some.stop - first


def _groups(marks: Sequence[Value], refused: Mask, size: int) -> Iterator[tuple[Marks, Value]]:
    """The places that share all their marks; None for the whole chunk."""
    if not marks and refused is False:
        yield (), None
    elif refused is not True:
        places = np.flatnonzero(~np.broadcast_to(refused, size))
        if marks:
            places = places[np.lexsort([each[places] for each in marks])]
        changes = union(mask_of(np.diff(each[places]) != 0) for each in marks)
        cuts = np.flatnonzero(np.broadcast_to(changes, len(places) - 1)) + 1
        for group in np.split(places, cuts):
            yield tuple(float(each[group[0]]) for each in marks), group


def _coded(sizes: Value) -> Value:
    return np.unique(sizes, return_inverse=True)[1].reshape(np.shape(sizes))


def _count_combinations(codes: Sequence[Value]) -> int:
    """At least this many: exactly so for lists along different dimensions."""
    counts: dict[tuple[int, ...], int] = {}
    for each in codes:
        along = tuple(n for n, length in enumerate(reversed(each.shape)) if length > 1)
        counts[along] = max(counts.get(along, 1), int(each.max()) + 1)
    return max(math.prod(n for along, n in counts.items() if len(along) == 1), *counts.values())
