"""Decides what each column of a schedule is: a key, a label, or something only carried along."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from tracecalc.case.assembling import CASE
from tracecalc.case.fields import Amount, Text, folded
from tracecalc.case.key_names import Key, KeyNames
from tracecalc.case.tables import Column, Sheet
from tracecalc.case.tables.headings import split_heading
from tracecalc.case.tables.kinds import digits_of
from tracecalc.case.tables.sheet import listed
from tracecalc.case.unit_spellings import measures
from tracecalc.case.unreadable import UnreadableError, quoted
from tracecalc.errors import CaseError

_LABEL = re.compile(
    r"(?:circuit|cable|feeder|route|item)?(?:name|id|tag|label|ref|reference|no|nr|number)?"
)
# Numbers under a heading with one of these words were most likely meant as an input.
_TELLING = re.compile(
    r"(?i)(?<![a-z])(?:depth|cover|spacing|separation|resistivity|rho|soil|ambient|temp|temperature"
    r"|load|current|voltage|area|size|csa|thickness|diameter)(?![a-z])"
)


@dataclass(frozen=True)
class Columns:
    keys: dict[Column, Key]
    labels: Sequence[Column]
    unused: Sequence[Column]


def is_heading(cells: Sequence[str], names: KeyNames) -> bool:
    """Title lines such as `Project, North` and `Voltage, 132 kV` name keys too, but have values."""
    filled = [cell for cell in cells if cell]
    if any(map(digits_of, filled)):
        return False
    known = [_is_known(split_heading(cell)[0], names) for cell in filled if not cell.endswith(":")]
    return sum(known) > 1


def has_numbers(column: Column, sheet: Sheet) -> bool:
    return any(digits_of(row.cells[column.index]) for row in sheet.rows)


def _is_known(name: str, names: KeyNames) -> bool:
    return _is_label(name) or is_input(name, names)


def is_input(name: str, names: KeyNames) -> bool:
    try:
        key = names.find(_split_short_unit(name, names)[0])
    except UnreadableError:
        return True
    return bool(key and not isinstance(key.field, Text))


def with_short_units(sheet: Sheet, names: KeyNames) -> Sheet:
    columns = []
    for column in sheet.columns:
        name, unit = _split_short_unit(column.name, names)
        columns.append(
            replace(column, name=name, unit=unit) if unit and not column.unit else column
        )
    return replace(sheet, columns=tuple(columns))


def _split_short_unit(heading: str, names: KeyNames) -> tuple[str, str]:
    """Only the key can tell that `load_A` has a unit, and that `Phase A` has none."""
    if found := re.fullmatch(r"(?!given\b)(.+)[ _]([^\W\d_]|in|%)", heading, re.IGNORECASE):
        name, unit = found.groups()
        try:
            key = names.find(name)
        except UnreadableError:
            return name, unit  # to be refused by that name
        if key and isinstance(key.field, Amount) and measures(unit, key.field.symbol.unit):
            return name, unit
    return heading, ""


def _is_label(name: str) -> bool:
    return name == "#" or bool(folded(name) and _LABEL.fullmatch(folded(name)))


def sort_columns(sheet: Sheet, names: KeyNames, ignored: Collection[str]) -> Columns:
    passed_over = [sheet.column(heading) for heading in ignored]
    keys: dict[Column, Key] = {}
    labels, unused, faults = [], [], []
    for column in sheet.columns:
        try:
            if column in passed_over or not column.heading:
                unused.append(column)
            elif _is_label(column.name) and not _names_a_design(column, names):
                labels.append(column)
            elif key := _key_of(column, names):
                _refuse_repeat(key, keys)
                keys[column] = key
            else:
                _refuse_near_miss(column, sheet, names)
                unused.append(column)
        except UnreadableError as error:
            cure = f"To leave the column out, add --ignore {quoted(column.heading)}"
            faults.append(
                f"column {column.letter}: {error}{'' if str(error).endswith('?') else '.'} {cure}"
            )
    if not keys and not faults:
        faults.append(
            'no column is headed with a key of the case, such as "Depth (m)" or '
            f"installation.depth; it has {listed(sheet.columns)}"
        )
    if faults:
        raise CaseError(sheet.name, faults)
    return Columns(keys, labels, unused)


def _names_a_design(column: Column, names: KeyNames) -> bool:
    return folded(column.name) == "cable" and bool(names.find("circuits.0.cable"))


def _key_of(column: Column, names: KeyNames) -> Key | None:
    if re.fullmatch(r"(?i)given\.\w+\[[^]]*\]", column.heading):
        raise UnreadableError(
            f"the brackets of {quoted(column.heading)} could hold a unit or a tag; put the unit "
            "in round brackets at the end, or (-) for none"
        )
    in_group = names.find(f"{column.group} {column.name}") if column.group else None
    key = in_group or names.find(column.name)
    # Cells with their own units would hide that `Depth (to top)` is not the case's depth.
    if key and re.search(r"(?i)\b(?:to|from|of|at|top|bottom|clear|gap|cover)\b", column.unit):
        raise UnreadableError(
            f"{quoted(column.unit)} is not a unit, so {quoted(column.heading)} may not mean "
            f"{key.path}; remove those words if it does"
        )
    return key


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
    if is_numeric and _is_amount(split_heading(column.group)[0], names):
        raise UnreadableError(
            f"{quoted(column.heading)} under {quoted(column.group)} is not a key of this case; "
            "head the column with its key alone"
        )
    if (
        names.resembles_a_key(name)
        or (dot and folded(section) in map(folded, CASE.fields))
        or (is_numeric and _TELLING.search(name))
        or any(folded(word) in ("bonding", "bonded", "formation") for word in words)
    ):
        near = names.nearest(name)
        cure = f"did you mean {near}?" if near else "head it with a dotted key"
        raise UnreadableError(f"{quoted(column.heading)} is not a key of this case; {cure}")


def _is_amount(name: str, names: KeyNames) -> bool:
    key = names.find(name)
    return bool(key and isinstance(key.field, Amount))
