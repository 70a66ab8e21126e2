"""Joins headings that take two rows, such as `Site` over `Depth (m)` and `Ambient (°C)`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tracecalc.reading.tables.grid import Row
from tracecalc.reading.tables.headings import bare_unit, is_comment
from tracecalc.reading.tables.kinds import is_unit, is_value

# Whether the second row is more of the headings, and not the first of the data.
TierTest = Callable[[Row, Row], bool]

_SEARCHED = 200


@dataclass(frozen=True)
class Tiers:
    heading: Row  # numbered as the lower of the two
    groups: Row
    end: int  # the place of the first row under them


def join_tiers(rows: Sequence[Row], place: int, is_lower_tier: TierTest | None) -> Tiers:
    """`place` is that of the heading found, which may be the upper row or the lower."""
    if is_lower_tier:
        for top in (place, place - 1):
            pair = rows[top : top + 2] if top >= 0 else ()
            if len(pair) == 2 and _are_tiers(*pair) and is_lower_tier(*pair):
                return Tiers(*_joined(pair[0], pair[1], rows[top + 2 :][:_SEARCHED]), top + 2)
    return Tiers(rows[place], Row(0, ()), place + 1)


def _are_tiers(upper: Row, lower: Row) -> bool:
    return (
        lower.number == upper.number + 1
        and (len(upper.filled) > 1 or not upper.at(0))  # or else it is a title
        and not any(is_comment(row) or any(map(is_value, row.cells)) for row in (upper, lower))
    )


def _joined(upper: Row, lower: Row, data: Sequence[Row]) -> tuple[Row, Row]:
    headings, groups, group = [], [], ""
    for place in range(max(len(upper.cells), len(lower.cells))):
        above, below = upper.at(place), lower.at(place)
        if not below:
            heading, group = above if any(row.at(place) for row in data) else "", ""
        elif above and below != bare_unit(below) and is_unit(bare_unit(below)):
            heading, group = f"{above} {below}", ""
        else:  # a group's name is in the first of its columns only
            heading, group = below, "" if above == below else above or group
        headings.append(heading)
        groups.append(group)
    return Row(lower.number, tuple(headings), faults=lower.faults), Row(upper.number, tuple(groups))
