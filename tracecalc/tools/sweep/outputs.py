"""Writes a sweep as a row for each variant, or as a rating table."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from tracecalc.engine.arrays.masks import Value
from tracecalc.engine.writers.prose import aligned, headed, tabled
from tracecalc.errors import OutputError
from tracecalc.note.outputs import PAGE_ENDINGS, TABLE_ENDINGS, check_place, ending_of
from tracecalc.note.spreadsheets import Cell, check_table, write_table
from tracecalc.tools.input_files import InputFiles
from tracecalc.tools.sweep.axes import AMOUNT, Axis
from tracecalc.tools.sweep.columns import Columns, value_of, write_remarks
from tracecalc.tools.sweep.variants import Variants

ENDINGS = (*TABLE_ENDINGS, *PAGE_ENDINGS)
_MOST_ON_PAGES = {".html": 10_000, ".pdf": 2_000}


def check_output(path: Path, count: int) -> None:
    """Refuse before the work, and not after it."""
    ending = ending_of(path, ENDINGS)
    if ending in TABLE_ENDINGS:
        check_table(path, count)
    elif count > _MOST_ON_PAGES[ending]:
        raise OutputError(
            f"{path}: a rating table of this kind holds at most {_MOST_ON_PAGES[ending]} variants, "
            f"and there are {count}; take fewer values, or write a .csv file"
        )
    check_place(path)


def input_files(variants: Variants, templates: Path | None) -> InputFiles:
    changes = [{axis.key: axis.settings} for axis in variants.axes]
    return InputFiles(variants.cases.file, changes=changes, templates=templates)


def summary_text(columns: Columns) -> str:
    facts: dict[str, object] = {
        "Variants": columns.variants.count,
        "Refused": columns.refused.sum(),
        "Failed": columns.failed.sum(),
        "With warnings": columns.warned.sum(),
    }
    for name, result in columns.results.items():
        (values,), unit = columns.values([name]), columns.unit(name)
        ends = np.fmin.reduce(values), np.fmax.reduce(values)
        if not np.isnan(ends[0]):
            span = " to ".join(dict.fromkeys(tabled(end, unit, result.rounding) for end in ends))
            facts[name] = f"{span} {unit}".strip()
    return aligned(facts, max(map(len, facts)) + 1)


def write_sweep(
    columns: Columns, path: Path, quantities: Sequence[str], templates: Path | None
) -> None:
    check_output(path, columns.variants.count)
    input_files(columns.variants, templates).protect(path)
    names = columns.with_results(quantities)
    if path.suffix.lower() in TABLE_ENDINGS:
        write_table(path, headings(columns, names), rows(columns, names), title="Sweep")
        return
    from tracecalc.note.pages import render_page
    from tracecalc.note.pdf import write_page
    from tracecalc.tools.sweep.page import page_contents

    if columns.refused.all():
        raise OutputError(f"{path}: no variant can be rated, so there is no table to write")
    page = render_page("rating_table.html", page_contents(columns, names, path), templates)
    write_page(path, page)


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
