"""Finds the keys that a sweep varies, which may be named as in a schedule."""

import re
from collections.abc import Iterable

from tracecalc.case.key_names import MEDIUM_KEYS, KeyNames
from tracecalc.errors import CaseError
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import folded
from tracecalc.tools.sweep.cases import Cases


def full_keys(cases: Cases, typed: Iterable[tuple[str, bool]]) -> list[str]:
    """Each name comes with whether its values are tables, as `bonding` may mean either."""
    names, keys, faults = cases.key_names(), [], []
    by_medium = []
    for name, takes_tables in typed:
        is_section = folded(name) in names.schema.by_folded_name
        try:
            keys.append(name if is_section and takes_tables else _full_key(name, names))
            if not is_section and (key := names.find(name)) and key.medium:
                by_medium.append((name, key))
        except UnreadableError as error:
            faults.append(error)
    for name, key in by_medium:
        try:
            if varied := next((each for each in keys if each in MEDIUM_KEYS), None):
                raise UnreadableError(
                    f"{quoted(name)} is the ambient temperature only of cables in {key.medium}, "
                    f'but {varied} varies; name it "ambient" if that is meant'
                )
            names.require_medium(name, key, {})
        except UnreadableError as error:
            faults.append(error)
    if faults:
        raise CaseError(cases.origin, faults)
    return keys


def _full_key(name: str, names: KeyNames) -> str:
    # The source beside a value is not that of the values that take its place.
    name = re.sub(r"(?i)\.value$", "", name)
    if key := names.find(name):
        return key.path
    is_short = "." not in name and folded(name) not in names.schema.by_folded_name
    if is_short and (near := names.nearest(name)):
        raise UnreadableError(f"{quoted(name)} is not a key of this case; did you mean {near}?")
    return name  # the case reader judges it
