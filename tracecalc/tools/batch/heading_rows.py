"""Tells a row of headings from a circuit, whose words may look like headings too."""

import re
from collections.abc import Sequence

from tracecalc.case.fields import Amount, Pick, Text
from tracecalc.case.key_names import Key, KeyNames
from tracecalc.reading.tables import Row
from tracecalc.reading.tables.headings import split_heading
from tracecalc.reading.tables.kinds import digits_of
from tracecalc.reading.unit_spellings import measures
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.reading.words import folded

_LABEL = re.compile(
    r"(?:circuit|cable|feeder|route|item)?(?:name|id|tag|label|ref|reference|no|nr|number)?"
)


def is_heading(cells: Sequence[str], names: KeyNames) -> bool:
    """Title lines such as `Voltage, 132 kV` have values, and `Feeder, No` names no input."""
    if any(map(digits_of, cells)):
        return False
    words = [cell for cell in cells if cell and not cell.endswith(":")]
    inputs = [word for word in words if is_input(word, names)]
    return bool(inputs) and sum(word in inputs or is_label(word) for word in words) > 1


def is_lower_tier(upper: Row, lower: Row, names: KeyNames) -> bool:
    # A cell merged down from the upper row says nothing about the lower.
    pairs = [(upper.at(at), cell) for at, cell in enumerate(lower.cells) if cell != upper.at(at)]
    if any(is_entry(cell, key_named(above, names)) for above, cell in pairs):
        return False
    has_name = any(cell and is_label(above) for above, cell in pairs)
    return any(is_input(cell, names) for _, cell in pairs) and (
        not has_name or is_heading(lower.cells, names)
    )


def is_entry(cell: str, key: Key | None) -> bool:
    """Whether the cell holds what a circuit would give for this key."""
    match key.field if key else None:
        case Pick() as pick:
            return folded(cell) in pick.by_folded_word
        case Amount(_, word) if word and folded(cell) == word:
            return True
        case Text() | None:
            return False
    return bool(digits_of(cell))


def is_label(heading: str) -> bool:
    name = folded(split_heading(heading)[0])
    return heading == "#" or bool(name and _LABEL.fullmatch(name))


def is_input(heading: str, names: KeyNames) -> bool:
    try:
        key = _find(heading, names)
    except UnreadableError:
        return not is_label(heading)
    return bool(key and not isinstance(key.field, Text))


def key_named(heading: str, names: KeyNames) -> Key | None:
    """None too if it could mean several."""
    try:
        return _find(heading, names)
    except UnreadableError:
        return None


def _find(heading: str, names: KeyNames) -> Key | None:
    return names.find(split_short_unit(split_heading(heading)[0], names)[0])


def split_short_unit(heading: str, names: KeyNames) -> tuple[str, str]:
    """Only the key can tell that `load_A` has a unit, and that `Phase A` has none."""
    if found := re.fullmatch(r"(?!given\b)(.+)[ _]([^\W\d_]|in|%)", heading, re.IGNORECASE):
        name, unit = found.groups()
        try:
            key = names.find(name)
        except UnreadableError:
            return name, unit  # to be refused by that name
        if key and is_unit_of(unit, key):
            return name, unit
    return heading, ""


def is_unit_of(unit: str, key: Key) -> bool:
    return isinstance(key.field, Amount) and measures(unit, key.field.symbol.unit)
