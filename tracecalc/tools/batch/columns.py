"""Decides what each column of a schedule is: a key, a label, or something only carried along."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from tracecalc.case.cable.designation.reading import is_designation, resembles_designation
from tracecalc.case.cable.keys import CABLE_KEYS
from tracecalc.case.fields import Amount, Pick
from tracecalc.case.key_names import MEDIUM_KEYS, Key, KeyNames
from tracecalc.errors import CaseError
from tracecalc.reading.tables import Column, Sheet
from tracecalc.reading.tables.headings import split_heading
from tracecalc.reading.tables.kinds import digits_of, is_unit
from tracecalc.reading.tables.sheet import listed
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import folded
from tracecalc.tools.batch.heading_rows import (
    is_entry,
    is_input,
    is_label,
    is_unit_of,
    key_named,
    split_short_unit,
)

# Numbers under a heading with one of these words were most likely meant as an input.
_TELLING = re.compile(
    r"(?i)(?<![a-z])(?:depth|cover|spacing|separation|resistivity|rho|soil|ambient|temp|temperature"
    r"|load|current|voltage|area|size|csa|thickness|diameter)(?![a-z])"
)
_DESIGNATION = "cable.designation"


@dataclass(frozen=True)
class Columns:
    keys: dict[Column, Key]
    labels: Sequence[Column]
    unused: Sequence[Column]


def has_numbers(column: Column, sheet: Sheet) -> bool:
    return any(digits_of(row.cells[column.index]) for row in sheet.rows)


def with_units(sheet: Sheet, names: KeyNames) -> Sheet:
    """With the units that only a column's key can show to be units."""
    columns = []
    for column in sheet.columns:
        name, unit = split_short_unit(column.name, names)
        split = replace(column, name=name, unit=unit) if unit and not column.unit else column
        columns.append(with_unit_from_group(split, names) if split.group else split)
    return replace(sheet, columns=tuple(columns))


def sort_columns(sheet: Sheet, names: KeyNames, ignored: Collection[str]) -> Columns:
    passed_over = [sheet.column(heading) for heading in ignored]
    found: dict[Column, Key] = {}
    labels, unused, faults = [], [], []
    for column in sheet.columns:
        try:
            if column in passed_over or not column.heading:
                unused.append(column)
            elif not names.has_own_cable() and _designations_in(column, sheet):
                found[column] = Key(_DESIGNATION, CABLE_KEYS.fields["designation"])
            elif is_label(column.name) and not _names_a_design(column, names):
                labels.append(column)
            elif key := _key_of(column, sheet, names):
                found[column] = key
            else:
                _refuse_near_miss(column, sheet, names)
                unused.append(column)
        except UnreadableError as error:
            faults.append(_fault(column, error))
    keys: dict[Column, Key] = {}
    for column, key in found.items():
        try:
            _refuse_other_medium(column, found, sheet, names)
            _refuse_repeat(key, keys)
            keys[column] = key
        except UnreadableError as error:
            faults.append(_fault(column, error))
    if not any(key.path.startswith(("cable", "circuits")) for key in keys.values()):
        for column in (*labels, *unused):
            if column not in passed_over and len(_designations_in(column, sheet, whole=True)) > 1:
                problem = (
                    "it names several cables, but every row would have the one that the case types "
                    "out. Remove that from the case, or give it a designation only"
                )
                faults.append(_fault(column, UnreadableError(problem)))
    if not keys and not faults:
        faults.append(
            'no column is headed with a key of the case, such as "Depth (m)" or '
            f"installation.depth; it has {listed(sheet.columns)}"
        )
    if faults:
        raise CaseError(sheet.name, faults)
    return Columns(keys, labels, unused)


def _fault(column: Column, error: UnreadableError) -> str:
    cure = f"To leave the column out, add --ignore {quoted(column.heading)}"
    return f"column {column.letter}: {error}{'' if str(error).endswith('?') else '.'} {cure}"


def _designations_in(column: Column, sheet: Sheet, *, whole: bool = False) -> set[str]:
    """Under such a heading there may as well be labels, such as C1."""
    if folded(column.name) not in ("cable", "cabletype", "type"):
        return set()
    cells = {row.cells[column.index] for row in sheet.rows}
    return set(filter(is_designation if whole else resembles_designation, cells))


def _names_a_design(column: Column, names: KeyNames) -> bool:
    return folded(column.name) == "cable" and bool(names.find("circuits.0.cable"))


def _key_of(column: Column, sheet: Sheet, names: KeyNames) -> Key | None:
    if re.fullmatch(r"(?i)given\.\w+\[[^]]*\]", column.heading):
        raise UnreadableError(
            f"the brackets of {quoted(column.heading)} could hold a unit or a tag; put the unit "
            "in round brackets at the end, or (-) for none"
        )
    if column.group:
        key = key_in_group(column, names, is_numeric=has_numbers(column, sheet))
    else:
        key = names.find(column.name)
    # Cells with their own units would hide that `Depth (to top)` is not the case's depth.
    if key and re.search(r"(?i)\b(?:to|from|of|at|top|bottom|clear|gap|cover)\b", column.unit):
        raise UnreadableError(
            f"{quoted(column.unit)} is not a unit, so {quoted(column.heading)} may not mean "
            f"{key.path}; remove those words if it does"
        )
    return key


def _refuse_other_medium(
    column: Column, keys: Mapping[Column, Key], sheet: Sheet, names: KeyNames
) -> None:
    if keys[column].medium:
        deciding = {key.path: each.index for each, key in keys.items() if key.path in MEDIUM_KEYS}
        filled = (row for row in sheet.rows if digits_of(row.cells[column.index]))
        for cells in dict.fromkeys(tuple(map(row.at, deciding.values())) for row in filled):
            changes = dict(zip(deciding, cells, strict=True))
            names.require_medium(column.heading, keys[column], changes)


def _refuse_repeat(key: Key, keys: dict[Column, Key]) -> None:
    for column, earlier in keys.items():
        if earlier.path == key.path:
            raise UnreadableError(f"column {column.letter} sets {key.path} too; keep one")


def _refuse_near_miss(column: Column, sheet: Sheet, names: KeyNames) -> None:
    name = column.name
    if folded(name) in ("length", "time"):  # ordinary columns, though near lay_length and times
        return
    words = [word for word in re.findall(r"[^\W\d_]+", name) if len(word) > 3]
    is_numeric = has_numbers(column, sheet)
    section, dot, _ = name.partition(".")
    if (
        any(_could_set(column, key, sheet) for key in names.resembled(name))
        or (dot and folded(section) in map(folded, names.schema.fields))
        or (is_numeric and _TELLING.search(name))
        or any(folded(word) in ("bonding", "bonded", "formation") for word in words)
    ):
        near = names.nearest(name)
        cure = f"did you mean {near}?" if near else "head it with a dotted key"
        raise UnreadableError(f"{quoted(column.heading)} is not a key of this case; {cure}")


def _could_set(column: Column, key: Key, sheet: Sheet) -> bool:
    """A column of words, such as `Phase`, is no misspelling of a number's key."""
    cells = [cell for row in sheet.rows if (cell := row.cells[column.index])]
    is_amount = isinstance(key.field, Amount)
    return not is_amount or bool(column.unit) or any(is_entry(cell, key) for cell in cells)


_KINDS = ("type", "kind", "method")


def with_unit_from_group(column: Column, names: KeyNames) -> Column:
    """For `Load` over `A`, and `Depth (ft)` over `Laying depth`."""
    above = key_named(column.group, names)
    if not above or column.unit:
        return column
    name, unit = split_heading(column.group)
    if is_unit(column.name) and is_unit_of(column.name, above) and unit in ("", column.name):
        return replace(column, heading=column.group, name=name, unit=column.name, group="")
    return replace(column, unit=unit) if key_named(column.name, names) == above else column


def key_in_group(column: Column, names: KeyNames, *, is_numeric: bool) -> Key | None:
    group, unit = split_heading(column.group)
    section, above = names.section(group), key_named(group, names)
    if key := names.find(f"{section or group} {column.name}"):
        return key
    is_choice = bool(above and isinstance(above.field, Pick))
    if is_choice and folded(column.name) in _KINDS:
        return above
    key = names.find(column.name)
    if section:
        is_clear = key is not None and (
            section in names.sections_of(key)
            # `Bonding` and `system.load` say their own section.
            or folded(column.name) in (folded(key.path), key.path.partition(".")[0])
        )
    elif key:
        is_clear = key != above or unit in ("", column.unit)
    else:
        holds_words = bool(above and isinstance(above.field, Amount)) and not is_numeric
        is_clear = holds_words or not is_input(group, names)
    if not is_clear:
        fault = "gives two units" if key and not section else "is not a key of this case"
        raise UnreadableError(
            f"{quoted(column.heading)} under {quoted(column.group)} {fault}; head the column "
            "with its key alone"
        )
    return key
