"""TOML text as blocks, each a heading with its keys and comments, which can be moved whole."""

import re
import tomllib
from dataclasses import dataclass
from itertools import pairwise

from tracecalc.note.carried.toml_writer import toml_key
from tracecalc.reading.toml_text import masked

Place = tuple[str | int, ...]  # names as they are spelt, and places in lists

# A run of comments matches even with no heading under it, so that it is scanned only once.
_HEADING = re.compile(r"(?m)^(?:[ \t]*#.*\n)*(?P<heading>[ \t]*\[[^\n=,#]+\][ \t]*(?:#.*)?\n)?")
_KEYS_END = re.compile(r"(?ms).*^[ \t]*[^\s#][^\n]*\n(?:[ \t]*#[^\n]*\n)*")


@dataclass(eq=False)
class Block:
    place: Place
    heading: str  # with the comments just over it
    body: str = ""
    gap: str = ""  # blank lines, and comments that stand apart


class Blocks:
    def __init__(self, text: str) -> None:
        text = text.removesuffix("\n") + "\n" if text else ""
        bare = masked(text)
        found = [each for each in _HEADING.finditer(bare) if each["heading"]]
        # Comments at the very top are about the file.
        spans = [(0, 0), *((each.start() or each.start("heading"), each.end()) for each in found)]
        places = [(), *_places([text[slice(*each.span("heading"))] for each in found])]
        self._blocks = []
        bounds = pairwise([*spans, (len(text), 0)])
        for place, ((top, start), (end, _)) in zip(places, bounds, strict=True):
            keys = _KEYS_END.match(bare[start:end])
            split = start + (keys.end() if keys else 0)
            self._blocks.append(Block(place, text[top:start], text[start:split], text[split:end]))

    def __str__(self) -> str:
        return "".join(each.heading + each.body + each.gap for each in self._blocks)

    def under(self, place: Place) -> list[Block]:
        return [each for each in self._blocks if each.place[: len(place)] == place]

    def owner(self, place: Place) -> Block:
        """The innermost block above that place."""
        above = (each for each in self._blocks if place[:-1][: len(each.place)] == each.place)
        return max(above, key=lambda each: len(each.place))

    def add(self, place: Place) -> Block:
        """An empty one, after the last of its nearest kin."""
        name = ".".join(toml_key(part) for part in place if isinstance(part, str))
        block = Block(place, f"[[{name}]]\n" if isinstance(place[-1], int) else f"[{name}]\n")
        kin = next(filter(None, (self.under(place[:n]) for n in reversed(range(len(place))))))
        at = self._blocks.index(kin[-1]) + 1
        if (kin[-1].place or kin[-1].body) and not f"\n{kin[-1].gap}".endswith("\n\n"):
            kin[-1].gap += "\n"
        block.gap = "\n" * (at < len(self._blocks))
        self._blocks.insert(at, block)
        return block

    def remove(self, place: Place) -> None:
        for block in self.under(place):
            at = self._blocks.index(block)
            before = self._blocks[at - 1]
            del self._blocks[at]
            kept = before.gap.strip("\n"), block.gap.strip("\n")
            if kept[1] or at == len(self._blocks):
                before.gap = "".join(f"\n{each}\n" for each in kept if each)
                before.gap += "\n" * (at < len(self._blocks))

    def swap(self, first: Place, second: Place) -> None:
        ours, theirs = self.under(first), self.under(second)
        ours[-1].gap, theirs[-1].gap = theirs[-1].gap, ours[-1].gap
        taking = {ours[0].place: theirs, theirs[0].place: ours}
        self._blocks = [
            each
            for block in self._blocks
            for each in taking.get(block.place, [] if block in ours + theirs else [block])
        ]


def _places(headings: list[str]) -> list[Place]:
    last_row: dict[Place, int] = {}
    places = []
    for heading in headings:
        place: Place = ()
        inner = tomllib.loads(heading)
        while isinstance(inner, dict) and inner:
            ((name, inner),) = inner.items()
            place += (name,)
            if isinstance(inner, list):
                last_row[place] = last_row.get(place, -1) + 1
            if place in last_row:
                place += (last_row[place],)
        places.append(place)
    return places
