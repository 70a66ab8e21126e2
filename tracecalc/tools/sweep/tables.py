"""Lays the results out as the tables and curves of a catalogue page."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from markupsafe import Markup

from tracecalc.engine.writers.digits import significant
from tracecalc.engine.writers.prose import capitalised, headed, localised, tabled
from tracecalc.equations.derating import DERATING_FACTOR
from tracecalc.note.drawings.chart import chart_svg
from tracecalc.studies.exhibits import Chart, Series
from tracecalc.tools.sweep.columns import Columns
from tracecalc.tools.sweep.dimensions import Dimension

_MOST_COLUMNS = 10
_CHARACTERS_ACROSS = 66  # with more, a heading would break inside a word
_MOST_CURVES = 8  # the chart has as many colours
_MOST_MARKED = 25
_FLAT = 1e-9  # curves that change by less than this are not drawn


@dataclass(frozen=True)
class Cell:
    text: str
    marks: Sequence[str]
    is_base: bool
    state: str  # "refused", "failed", "warned" or nothing


@dataclass(frozen=True)
class Measure:
    """What one kind of table shows."""

    name: str  # of the quantity; empty for the derating factor
    meaning: str
    unit: str
    values: Any
    rounding: str | None = "down"  # None if it is not one of the results

    @property
    def title(self) -> str:
        return headed(self.meaning, self.unit)

    def printed(self, value: float) -> str:
        if self.rounding is None:
            return significant(value, 4)
        return tabled(value, self.unit, self.rounding)


@dataclass(frozen=True)
class Table:
    caption: str
    across: str  # the title over the columns
    headings: Sequence[str]
    rows: Sequence[tuple[str, Sequence[Cell]]]


@dataclass(frozen=True)
class Sheet:
    """All that is shown for one combination of the dimensions after the first two."""

    conditions: Sequence[tuple[str, str]]
    tables: Sequence[Table]
    curves: Sequence[tuple[str, Markup]]


def measures_of(columns: Columns, names: Sequence[str], base_rating: float | None) -> list[Measure]:
    """Given a base, the first is a rating, and its derating factor follows it."""
    roundings = {
        name: result.rounding
        for result in columns.results.values()
        for name in (result.alias, result.symbol.name)
    }
    measures = []
    for name, values in zip(names, columns.values(names), strict=True):
        result = columns.results.get(name)
        meaning = capitalised((result.symbol if result else columns.symbols[name]).meaning)
        meaning += "" if result and "[" not in name else f", {name}"
        rounding = roundings.get(name.partition("[")[0])
        measures.append(Measure(name, meaning, columns.unit(name), values, rounding))
    if base_rating:
        factors = DERATING_FACTOR.expand(()).function(measures[0].values, base_rating)
        measures.insert(1, Measure("", "Derating factor", "", factors))
    return measures


class Layout:
    """The first dimension runs down the page, and the second across it."""

    def __init__(
        self,
        columns: Columns,
        dimensions: Sequence[Dimension],
        marks: Mapping[int, Sequence[str]],
        base: Any,
        decimal: str,
    ) -> None:
        self._columns, self._marks, self._base, self._decimal = columns, marks, base, decimal
        self._dimensions = dimensions
        self.down = dimensions[0]

    def sheets(self, measures: Sequence[Measure]) -> Iterator[Sheet]:
        shape = [len(each.labels) for each in self._dimensions]
        places: Any = np.arange(math.prod(shape)).reshape(shape if len(shape) > 1 else (-1, 1))
        others = self._dimensions[2:]
        for index in itertools.product(*map(range, shape[2:])):
            grid = places[:, :, *index]
            yield Sheet(
                [(each.name, each.phrases[n]) for each, n in zip(others, index, strict=True)],
                list(self._tables(measures, grid)),
                [curve for m in measures if m.name and (curve := self._curves(m, grid))],
            )

    def _tables(self, measures: Sequence[Measure], grid: Any) -> Iterator[Table]:
        if len(self._dimensions) == 1:
            yield from self._blocks("", "", [(m.title, m, grid[:, 0]) for m in measures])
            return
        across = self._dimensions[1]
        for measure in measures:
            shown = [(label, measure, grid[:, n]) for n, label in enumerate(across.labels)]
            yield from self._blocks(measure.title, across.title, shown)

    def _blocks(
        self, caption: str, across: str, shown: Sequence[tuple[str, Measure, Any]]
    ) -> Iterator[Table]:
        longest = max((len(word) for each in shown for word in each[0].split()), default=1)
        most = max(min(_MOST_COLUMNS, _CHARACTERS_ACROSS // longest), 1)
        width = math.ceil(len(shown) / math.ceil(len(shown) / most))
        for first in range(0, len(shown), width):
            block = shown[first : first + width]
            rows = [
                (label, [self._cell(measure, places[n]) for _, measure, places in block])
                for n, label in enumerate(self.down.labels)
            ]
            title = f"{caption}, continued" if first and caption else caption
            yield Table(title, across, [heading for heading, _, _ in block], rows)

    def _cell(self, measure: Measure, place: int) -> Cell:
        value, columns = measure.values[place], self._columns
        flags = {"refused": columns.refused, "failed": columns.failed, "warned": columns.warned}
        return Cell(
            "–" if math.isnan(value) else localised(measure.printed(value), self._decimal),
            self._marks.get(place, ()),
            bool(self._base[place]),
            next((state for state, flagged in flags.items() if flagged[place]), ""),
        )

    def _curves(self, measure: Measure, grid: Any) -> tuple[str, Markup] | None:
        along, by = self.down, self._dimensions[1] if len(self._dimensions) > 1 else None
        if by and not along.positions:
            along, by, grid = by, along, grid.T
        positions = np.array(along.positions or ())
        order = [n for n in positions.argsort() if math.isfinite(positions[n])]
        plotted = measure.values[grid[order]]
        if len(order) < 2 or not (abs(np.diff(plotted, axis=0)) > _FLAT * abs(plotted[1:])).any():
            return None
        count = grid.shape[1]
        picked = np.linspace(0, count - 1, min(count, _MOST_CURVES)).round().astype(int)
        series = [
            Series(
                by.phrases[n] if by else "",
                list(zip(positions[order], measure.values[grid[order, n]], strict=True)),
                "marked" if len(order) <= _MOST_MARKED else "line",
            )
            for n in picked
        ]
        caption = f"{measure.meaning}."
        if by:
            share = f" ({len(picked)} of the {count})" if len(picked) < count else ""
            caption += f" {by.name}: one curve for each value{share}."
        if self._columns.warned[grid].any():
            caption += " The warnings marked in the tables apply."
        return caption, chart_svg(Chart(caption, series, along.title, measure.title), self._decimal)
