"""A sweep as a row for each variant."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from tracecalc.engine.arrays.masks import Value
from tracecalc.engine.writers.prose import headed
from tracecalc.note.spreadsheets import Cell
from tracecalc.tools.sweep.axes import AMOUNT, Axis
from tracecalc.tools.sweep.columns import Columns, value_of, write_remarks


def headings(columns: Columns, names: Sequence[str]) -> list[str]:
    return [
        *(headed(axis.key, axis.unit) for axis in columns.variants.axes),
        *(headed(name, columns.unit(name)) for name in names),
        "Verdict",
        "Warnings",
        "Refusal",
    ]


def rows(columns: Columns, names: Sequence[str]) -> Iterator[Sequence[Cell]]:
    for chunk in columns.again():
        values = np.empty((len(names), chunk.size))
        reasons, warnings, verdicts = np.full((3, chunk.size), "", dtype=object)
        for places, answers in chunk.parts:
            for row, name in zip(values, names, strict=True):
                row[places] = value_of(answers, name)
            write_remarks(answers, np.arange(chunk.size)[places], reasons, warnings, " ")
            verdicts[places] = "PASS" if answers.has_verdict else ""
        span = slice(chunk.start, chunk.start + chunk.size)
        verdicts[columns.failed[span]] = "FAIL"
        verdicts[columns.refused[span]] = "REFUSED"
        inputs = map(_cells, columns.variants.axes, chunk.codes, chunk.sizes)
        yield from zip(*inputs, *values.tolist(), verdicts, warnings, reasons, strict=True)


def _cells(axis: Axis, codes: Value, sizes: Value) -> Any:
    if codes is None:
        return sizes.tolist()
    cells = np.array([axis.word(code) for code in range(len(axis.settings))], dtype=object)[codes]
    if axis.scale:
        is_amount = codes == axis.settings.index(AMOUNT)
        cells[is_amount] = sizes[is_amount]
    return cells.tolist()
