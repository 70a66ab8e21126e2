"""The sizes on offer, from the case or from a table file."""

import itertools
import math
from collections.abc import Sequence
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.fields import Amount, Table, folded
from tracecalc.case.files import Files
from tracecalc.case.sections import Section
from tracecalc.case.tables import LARGEST_TABLE, Column, Sheet, read_sheet
from tracecalc.case.unreadable import UnreadableError, nearest, printable, quoted
from tracecalc.engine.conditions import MATCH_TOLERANCE
from tracecalc.equations.iec60287_1_1.dielectric import C
from tracecalc.equations.symbols import cable, economics, electrical

MOST_SIZES = 40
SIZE_KEYS = Table(
    {
        "area": Amount(cable.S, required=True),
        "cost": Amount(economics.price),
        # Of a size that brings its own data.
        "resistance": Amount(economics.R_L),
        "hot_resistance": Amount(economics.R_hot),
        "cold_resistance": Amount(economics.R_cold),
        "rating": Amount(economics.I_z),
        "capacitance": Amount(C),
        "screen_resistance": Amount(economics.R_screen),
        # Of a variant of the case's cable.
        "diameter": Amount(cable.d_c),
        "dc_resistance": Amount(electrical.R_0),
        "insulation_thickness": Amount(cable.t),
    }
)
_HEADINGS = {folded(name): name for name in SIZE_KEYS.fields} | {
    folded(word): name
    for name, words in {
        "area": "size, cross-section, csa, nominal size, nominal area, conductor size",
        "cost": "price, installed cost, installed price",
        "rating": "current rating, ampacity",
        "diameter": "conductor diameter",
    }.items()
    for word in words.split(", ")
}


def read_sizes(binder: Binder, section: Section, files: Files) -> list[Section]:
    """From the smallest to the largest."""
    key, raw = section.key("sizes"), section.value("sizes")
    try:
        if isinstance(raw, str):
            listed = _from_file(binder, raw, section, files)
        elif isinstance(raw, list):
            listed = [(f"{key}.{place}", each) for place, each in enumerate(raw)]
        else:
            raise UnreadableError("expected a list of sizes, or the name of a CSV or xlsx file")
        if not 0 < len(listed) <= MOST_SIZES:
            raise UnreadableError(f"there are {len(listed)} sizes; give from 1 to {MOST_SIZES}")
    except UnreadableError as error:
        binder.refuse(key, str(error))
        return []
    binder.mention(
        key,
        "sizes, which the calculation lists",
        f"{len(listed)} sizes" + (f" from {raw}" if isinstance(raw, str) else ""),
    )
    sizes = [binder.section(each, SIZE_KEYS, path) for path, each in listed]
    if not all("area" in size and size.value("area") > 0 for size in sizes):
        binder.structure_is_sound = False
        return []
    sizes.sort(key=lambda size: size.value("area"))
    for smaller, larger in itertools.pairwise(sizes):
        if math.isclose(smaller.value("area"), larger.value("area"), rel_tol=2 * MATCH_TOLERANCE):
            binder.refuse(larger.key("area"), f"{smaller.path} has the same area; keep one")
    return sizes


def _from_file(binder: Binder, name: str, section: Section, files: Files) -> list[tuple[str, Any]]:
    try:
        content = files.read(name, LARGEST_TABLE)
    except UnreadableError as error:
        raise UnreadableError(f"{quoted(name)} {error}") from None
    sheet = read_sheet(
        content, printable(name), sheet=section.value("sheet"), is_heading=_is_heading
    )
    columns = _columns(binder, sheet)
    rows = [
        row
        for row in sheet.rows
        if not folded(next(filter(None, row.cells), "")).startswith("total")
    ]
    return [
        (
            f"{section.key('sizes')} ({sheet.name}, row {row.number})",
            {
                key: _cell(sheet, row, column)
                for key, column in columns.items()
                if row.cells[column.index]
            },
        )
        for row in rows[: MOST_SIZES + 1]
    ]


def _is_heading(cells: Sequence[str]) -> bool:
    areas = [heading for heading, name in _HEADINGS.items() if name == "area"]
    filled = [folded(cell) for cell in cells if cell]
    return len(filled) > 1 and any(cell.startswith(tuple(areas)) for cell in filled)


def _columns(binder: Binder, sheet: Sheet) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for column in sheet.columns:
        name = _HEADINGS.get(folded(column.name))
        if name in columns:
            raise UnreadableError(f"{sheet.name}: two columns give the {name}; keep one")
        if name:
            columns[name] = column
        elif near := nearest(folded(column.name), _HEADINGS):
            guess = f'did you mean "{_HEADINGS[near]}"?'
            raise UnreadableError(
                f"{sheet.name}: no column can be {quoted(column.heading)}; {guess}"
            )
        else:
            binder.notices.append(f"{sheet.name}: the column {quoted(column.heading)} is not used.")
    if "area" not in columns:
        raise UnreadableError(f"{sheet.name}: no column is headed area or size")
    return columns


def _cell(sheet: Sheet, row: Any, column: Column) -> str:
    text = sheet.amount(row, column)
    # A cell formatted as money has the currency, and its heading says what that is per.
    divider = column.unit.find("/")
    if divider >= 0 and "/" not in text and _HEADINGS[folded(column.name)] == "cost":
        return f"{text} {column.unit[divider:]}"
    return text
