"""Writes a sweep in the format that a file's ending says."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from tracecalc.errors import OutputError
from tracecalc.note.spreadsheets import TABLE_ENDINGS, check_table, write_table
from tracecalc.sweeping.columns import Columns
from tracecalc.sweeping.rows import headings, rows
from tracecalc.sweeping.tables import floored

_MOST_ON_PAGES = {".html": 10_000, ".pdf": 2_000}


def check_output(path: Path, count: int) -> None:
    """Refuse before the work, and not after it."""
    ending = path.suffix.lower()
    if ending in TABLE_ENDINGS:
        check_table(path, count)
    elif ending not in _MOST_ON_PAGES:
        raise OutputError(f"{path}: the name must end in {', '.join(TABLE_ENDINGS)}, .html or .pdf")
    elif count > _MOST_ON_PAGES[ending]:
        raise OutputError(
            f"{path}: a rating table of this kind holds at most {_MOST_ON_PAGES[ending]} variants, "
            f"and there are {count}; take fewer values, or write a .csv file"
        )
    if path.is_dir() or not path.parent.is_dir():
        raise OutputError(f"{path}: cannot be written: name a file in a folder that exists")


def summary_text(columns: Columns) -> str:
    facts: dict[str, object] = {
        "Variants": columns.variants.count,
        "Refused": columns.refused.sum(),
        "Failed": columns.failed.sum(),
        "With warnings": columns.warned.sum(),
    }
    for name, values in zip(columns.ratings, columns.values(columns.ratings), strict=True):
        unit = columns.symbols[name].unit
        ends = np.fmin.reduce(values), np.fmax.reduce(values)
        if not np.isnan(ends[0]):
            span = " to ".join(dict.fromkeys(floored(end, unit) for end in ends))
            facts[name] = f"{span} {unit}".strip()
    return "\n".join(f"{name:<14}{text}" for name, text in facts.items() if text)


def write_sweep(
    columns: Columns, path: Path, quantities: Sequence[str], templates: Path | None
) -> None:
    check_output(path, columns.variants.count)
    names = columns.with_ratings(quantities)
    if path.suffix.lower() in TABLE_ENDINGS:
        write_table(path, headings(columns, names), rows(columns, names), title="Sweep")
        return
    from tracecalc.note.pages import render_page
    from tracecalc.note.pdf import write_page
    from tracecalc.sweeping.catalogue_page import page_contents

    if columns.refused.all():
        raise OutputError(f"{path}: no variant can be rated, so there is no table to write")
    page = render_page("rating_table.html", page_contents(columns, names, path), templates)
    write_page(path, page)
