"""Finds the key that someone means by `depth`, `Soil resistivity` or a whole dotted path."""

import difflib
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from tracecalc.case.fields import Amount, Amounts, Field, NamedTables, Pick, Table, Tables
from tracecalc.case.file import CaseFile, parts_of
from tracecalc.equations import CATALOGUE
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import folded, is_slip

# Names that mean these keys even where other sections have a key of the same name.
USUAL_NAMES = {
    "installation.depth": "depth, laying depth, burial depth, depth of burial, depth of laying",
    "installation.spacing": "spacing, axial spacing, phase spacing",
    "installation.formation": "formation",
    "installation.kind": "installation, installation method",
    "installation.ambient_temperature": "ambient, ambient temp, air temperature, air temp, "
    "soil temperature, soil temp, ground temperature, ground temp",
    "installation.soil_resistivity": "soil, soil thermal resistivity",
    "system.load": "load, design load, design current, load current",
    "system.voltage": "voltage",
    "bonding.kind": "bonding",
    "cable.conductor.area": "conductor size",
    "cable.designation": "designation, cable designation",
}
_USUAL = {folded(name): key for key, names in USUAL_NAMES.items() for name in names.split(",")}
_MEDIA = {
    f"{word}{ending}": medium
    for word, medium in (("air", "air"), ("soil", "the ground"), ("ground", "the ground"))
    for ending in ("temp", "temperature")
}
MEDIUM_KEYS = ("installation.kind", "installation.filling")  # these say what surrounds the cables
_TOO_GENERAL = ("column", "sheet", "unit")  # keys, but more often headings about something else
# As likely the whole cable's as that of the one part for which the case states it.
_DIAMETERS = ("diameter", "outerdiameter")
_RESISTIVITIES = ("resistivity", "thermalresistivity")
_SHARED_BY_CIRCUITS = re.compile(r"(?:installation\.|system\.(?!load)|(?=bonding\.))(.*)")


@dataclass(frozen=True)
class Key:
    path: str
    field: Field
    medium: str = ""  # where the cables must be, for the name typed to mean this key


class KeyNames:
    def __init__(self, base: CaseFile, schema: Table, studies: Collection[str]) -> None:
        """`studies` has the sections that ask for one."""
        self._base, self.schema, self._studies = base, schema, studies
        self._keys = {key.path: key for key in self._walk(schema, ()) if key.path != "format"}
        self._by_name: dict[str, list[Key]] = defaultdict(list)
        for key in self._keys.values():
            for name in set(map(folded, self._short_names(key))):
                self._by_name[name].append(key)

    def find(self, name: str) -> Key | None:
        """A name that could mean several keys, or one that would have no effect, is refused."""
        if given := re.fullmatch(r"(?i)given[. ] *(([^[]+).*)", name):
            symbol = CATALOGUE.symbols.get(given[2].strip())
            return Key(f"given.{given[1]}", Amount(symbol)) if symbol else None
        whole = [
            key for key in self._by_name.get(folded(name), ()) if folded(key.path) == folded(name)
        ]
        found = whole or list(filter(self._is_at_hand, self._by_short_name(folded(name))))
        if len(found) == 1 and (own := self._circuits_own(found[0])):
            if len(own) == len(parts_of(self._base.stated("circuits"))):
                found = own
                if whole:
                    raise UnreadableError(
                        f"{quoted(name)} would have no effect, as each circuit states its own; "
                        f"name {_either(own)}"
                    )
            elif not whole:
                found += own
        if len(found) > 1:
            raise UnreadableError(f"{quoted(name)} could mean {_either(found)}; write one in full")
        return replace(found[0], medium=_MEDIA.get(folded(name), "")) if found else None

    def require_medium(self, name: str, key: Key, changes: Mapping[str, str]) -> None:
        """The air's temperature is not the ambient of a buried cable, nor the reverse."""
        kind, filling = (self._option(path, changes) for path in MEDIUM_KEYS)
        in_air = kind == "air" or (kind == "trough" and filling != "sand")
        medium = "air" if in_air else "the ground"
        if key.medium and kind and key.medium != medium:
            raise UnreadableError(
                f"{quoted(name)} is the ambient temperature only of cables in {key.medium}, but "
                f'installation.kind = "{kind}" puts them in {medium}; name it "ambient" if that '
                "is meant"
            )

    def section(self, name: str) -> str:
        """The table of keys or the layer that a heading over several columns names, if any."""
        words = re.findall(r"[^\W_]+", name.casefold())
        if study := next((word for word in words if word in self._studies), ""):
            return study  # as in `Emergency rating`
        is_section = any(folded(name) in self.sections_of(key) for key in self._keys.values())
        return folded(name) if is_section else ""

    def sections_of(self, key: Key) -> list[str]:
        parent = key.path.rpartition(".")[0]
        role = self._base.stated(f"{parent}.role")
        return [folded(each) for each in (*parent.split("."), role) if isinstance(each, str)]

    def nearest(self, name: str, likeness: float = 0.75) -> str | None:
        """The path of the key that the name misspells by one letter, if that is clear."""
        typed = folded(name)[:100]
        for close in difflib.get_close_matches(typed, [*_USUAL, *self._by_name], 3, likeness):
            keys = list(filter(self._is_at_hand, self._by_short_name(close)))
            # A size is no price list.
            if is_slip(typed, close) and len(keys) == 1 and close != "sizes":
                return keys[0].path
        return None

    def resembled(self, name: str) -> list[Key]:
        """Near enough to doubt a heading, though not to say what was meant."""
        typed = folded(name)[:100]
        for close in difflib.get_close_matches(typed, [*_USUAL, *self._by_name], 1, 0.8):
            keys = [k for k in self._by_short_name(close) if close == typed or self._is_at_hand(k)]
            # `Rate` is no misspelling of `date`.
            is_near = bool(difflib.get_close_matches(typed, [close], 1, 0.9))
            return [key for key in keys if is_near or not key.path.startswith("note.")]
        return []

    def _option(self, path: str, changes: Mapping[str, str]) -> object:
        field = self._keys[path].field
        assert isinstance(field, Pick)
        return field.by_folded_word.get(folded(changes.get(path) or self._base.stated(path)))

    def _by_short_name(self, name: str) -> list[Key]:
        if name in _USUAL:
            return [self._keys[_USUAL[name]]]
        found = self._by_name.get(name, [])
        if name == "current":  # even beside an emergency current, it may be the design current
            return [self._keys["system.load"], *found]
        if name in _RESISTIVITIES:
            alike = (key for each in _RESISTIVITIES for key in self._by_name.get(each, ()))
            found = [self._keys["installation.soil_resistivity"], *alike]
        stated = [key for key in found if self._base.stated(key.path) is not None]
        if name in _DIAMETERS:
            return [*stated, *(key for key in found if key not in stated)]
        return stated or list(found)

    def has_own_cable(self) -> bool:
        """Whether it is typed out, so that a designation would change nothing."""
        if self._base.stated("cable.designation") is not None:
            return False
        return any(self._base.stated(each) is not None for each in ("cable.layers", "cables"))

    def _is_at_hand(self, key: Key) -> bool:
        """A short name never starts a study that the case does not have."""
        if key.path == "cable.designation":
            return not self.has_own_cable()
        section = key.path.partition(".")[0]
        return section in ("note", "bonding", "method") or self._base.stated(section) is not None

    def _circuits_own(self, key: Key) -> list[Key]:
        shared = _SHARED_BY_CIRCUITS.fullmatch(key.path)
        places = [place for place, _ in parts_of(self._base.stated("circuits"))]
        paths = [f"circuits.{place}.{shared[1]}" for place in places] if shared else []
        return [
            self._keys[p] for p in paths if p in self._keys and self._base.stated(p) is not None
        ]

    def _walk(self, field: Field, parts: tuple[str, ...]) -> Iterator[Key]:
        path = ".".join(parts)
        match field:
            case Table(fields):
                for name, each in fields.items():
                    yield from self._walk(each, (*parts, name))
            case Tables(table) | NamedTables(table):
                for name, _ in parts_of(self._base.stated(path))[: field.most]:
                    yield from self._walk(table, (*parts, name))
            case Amounts(symbols):
                yield Key(path, field)
                yield from (Key(f"{path}.{n}", Amount(each)) for n, each in enumerate(symbols))
            case _ if path != "given":
                yield Key(path, field)

    def _short_names(self, key: Key) -> Iterator[str]:
        parent, _, last = key.path.rpartition(".")
        parts = key.path.split(".")
        for start in range(len(parts)):
            ending = ".".join(parts[start:])
            if not parts[start].isdigit() and ending not in _TOO_GENERAL:
                yield ending
        if isinstance(role := self._base.stated(f"{parent}.role"), str):
            yield f"{role} {last}"  # as in `insulation thickness`


def _either(keys: list[Key]) -> str:
    paths = [key.path for key in keys[:6]]
    return " or ".join(paths) + (" or others" if len(keys) > len(paths) else "")
