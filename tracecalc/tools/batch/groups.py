"""Reads a column's heading together with the one above it, which must never be lost."""

from dataclasses import replace

from tracecalc.case.fields import Amount, Pick
from tracecalc.case.key_names import Key, KeyNames
from tracecalc.reading.tables import Column
from tracecalc.reading.tables.headings import split_heading
from tracecalc.reading.tables.kinds import is_unit
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import folded
from tracecalc.tools.batch.heading_rows import is_input, is_unit_of, key_named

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
