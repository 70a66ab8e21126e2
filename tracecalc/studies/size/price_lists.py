"""The sizes on offer, from the case or from a table file."""

import difflib
import itertools
import math
import re
from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.fields import Amount, Table
from tracecalc.case.sections import Section
from tracecalc.engine.conditions import ALWAYS, MATCH_TOLERANCE
from tracecalc.equations.iec60287_1_1.dielectric import C
from tracecalc.equations.symbols import cable, economics, electrical
from tracecalc.reading.money import PER
from tracecalc.reading.named_files import Files
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables import LARGEST_TABLE, Column, Row, Sheet, read_sheet
from tracecalc.reading.tables.sheet import listed
from tracecalc.reading.unreadable import UnreadableError, printable
from tracecalc.reading.words import folded
from tracecalc.studies.size.sizes import own_data_lacking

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
        "cost": "price, installed cost, installed price, unit cost, unit price",
        "rating": "current rating, ampacity",
        "diameter": "conductor diameter",
    }.items()
    for word in words.split(", ")
}
_PRICE_PER = re.compile(r"(?i)(?P<name>.*(?:cost|price)) ?(?:/|per )(?P<length>.+)")
_TEMPERATURE = re.compile(r"(?i)\d ?(?:°|º|deg|[cf]\b)")
# Near enough to be a slip. Reactance and overall diameter are other things, and fall below it.
_MISSPELT = 0.82


def read_sizes(
    binder: Binder, section: Section, files: Files, usual: Sequence[float]
) -> list[Section]:
    """From the smallest to the largest. With none stated, they have the `usual` areas."""
    key = section.key("sizes")
    raw = section.value("sizes") if "sizes" in section else [{"area": f"{a} mm2"} for a in usual]
    try:
        if "sizes" not in section and not usual:
            raise UnreadableError("missing; list the sizes on offer, or name a CSV or xlsx file")
        if isinstance(raw, str):
            offered = _from_file(binder, raw, section, files)
        elif isinstance(raw, list):
            offered = [(f"{key}.{place}", each) for place, each in enumerate(raw)]
        else:
            raise UnreadableError("expected a list of sizes, or the name of a CSV or xlsx file")
        _check_count(offered)
    except UnreadableError as error:
        binder.refuse(key, str(error))
        return []
    if "sizes" in section:
        origin = f" from {raw}" if isinstance(raw, str) else ""
        binder.mention(key, "sizes, which the calculation lists", f"{len(offered)} sizes{origin}")
    else:
        span = f"the standard ones from {usual[0]} to {usual[-1]} mm²"
        binder.take_default(key, "sizes on offer", span, ALWAYS)
    sizes = [binder.section(each, SIZE_KEYS, path) for path, each in offered]
    if not all("area" in size and size.value("area") > 0 for size in sizes):
        binder.structure_is_sound = False
        return []
    sizes.sort(key=lambda size: size.value("area"))
    for smaller, larger in itertools.pairwise(sizes):
        if math.isclose(smaller.value("area"), larger.value("area"), rel_tol=2 * MATCH_TOLERANCE):
            binder.refuse(larger.key("area"), f"{smaller.path} has the same area; keep one")
    return sizes


def _check_count(sizes: Sequence[object]) -> None:
    if not 0 < len(sizes) <= MOST_SIZES:
        raise UnreadableError(f"there are {len(sizes)} sizes; give from 1 to {MOST_SIZES}")


def _from_file(binder: Binder, name: str, section: Section, files: Files) -> list[tuple[str, Any]]:
    content = files.read(name, LARGEST_TABLE)
    sheet = read_sheet(
        content, printable(name), sheet=section.value("sheet"), is_heading=_is_heading
    )
    columns = _columns(binder, sheet)
    rows = [
        row
        for row in sheet.rows
        if not folded(next(filter(None, row.cells), "")).startswith("total")
    ]
    _check_count(rows)
    return [
        (
            f"{section.key('sizes')} ({sheet.name}, row {row.number})",
            {
                key: _cell(sheet, row, column)
                for key, column in columns.items()
                if row.cells[column.index]
            },
        )
        for row in rows
    ]


def _is_heading(cells: Sequence[str]) -> bool:
    areas = [heading for heading, name in _HEADINGS.items() if name == "area"]
    filled = [folded(cell) for cell in cells if cell]
    return len(filled) > 1 and any(cell.startswith(tuple(areas)) for cell in filled)


def _columns(binder: Binder, sheet: Sheet) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    unused = []
    for column in map(_with_length_in_unit, sheet.columns):
        name = _HEADINGS.get(folded(column.name))
        if name == "resistance" and _TEMPERATURE.search(column.unit):
            unused.append(column)
            continue
        if name in columns:
            raise UnreadableError(f"{sheet.name}: two columns give the {name}; keep one")
        if name:
            columns[name] = column
        elif difflib.get_close_matches(folded(column.name)[:100], _HEADINGS, cutoff=_MISSPELT):
            raise UnreadableError(
                f"{sheet.name}: {column.label} is nearly, but not quite, one of "
                f"{', '.join(SIZE_KEYS.fields)}; correct its heading or remove it"
            )
        else:
            unused.append(column)
    if "area" not in columns:
        raise UnreadableError(f"{sheet.name}: no column is headed area or size")
    if not binder.described_size:
        _require_own_data(sheet, columns, unused)
    binder.notices += [f"{sheet.name}: the {column.label} is not used." for column in unused]
    return columns


def _require_own_data(sheet: Sheet, columns: Container[str], unused: Sequence[Column]) -> None:
    """With no cable to calculate them from."""
    lacking = own_data_lacking(columns, is_priced="cost" in columns)
    if "resistance" in lacking:
        missing = (
            '"resistance" (a.c., at the mean temperature of the life) or "cold_resistance" '
            "(a.c., at 20 °C)"
        )
    elif lacking:
        missing = '"rating"'
    else:
        return
    others = f"; not understood: {listed(unused)}" if unused else ""
    raise UnreadableError(
        f"{sheet.name}: no column is headed {missing}, which a case with no [cable] needs{others}. "
        "Add the column, or rename one that holds that quantity"
    )


def _with_length_in_unit(column: Column) -> Column:
    """`Price per m (EUR)` is `Price (EUR/m)`."""
    found = _PRICE_PER.fullmatch(column.name)
    if not found or PER.search(column.unit):
        return column
    return replace(column, name=found["name"], unit=f"{column.unit}/{found['length'].strip()}")


def _cell(sheet: Sheet, row: Row, column: Column) -> str:
    text = sheet.amount(row, column)
    if _HEADINGS[folded(column.name)] != "cost":
        return text
    # A workbook may show a currency that its cells do not hold, so none is not taken as the case's.
    if not PER.split(split_amount(text)[1])[0].strip():
        raise sheet.refusal(row, column, 'has no currency; head the column as in "Cost (EUR/m)"')
    # The cell may give the currency, and its heading what that is per.
    divider = PER.search(column.unit)
    return f"{text} {column.unit[divider.start() :]}" if divider and not PER.search(text) else text
