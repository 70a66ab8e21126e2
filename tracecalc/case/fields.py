"""The kinds of key that a case file has."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from tracecalc.case.spellings import YES_OR_NO
from tracecalc.engine.conditions import ALWAYS, Choice, Condition
from tracecalc.engine.symbols import Range, Symbol
from tracecalc.equations.choices.cable import UNLISTED
from tracecalc.reading.words import folded


@dataclass(frozen=True, kw_only=True)
class Field:
    required: bool = False
    # Where this does not hold, a stated value draws a warning and a default goes unmentioned.
    applies: Condition = ALWAYS
    hint: str = ""  # a line of help in the form, for a key that has no meaning of its own


@dataclass(frozen=True)
class Search:
    """How an amount is solved for."""

    wants_greatest: bool | None = None  # None if only the search can tell
    decimals: int | None = None  # worth stating, in the declared unit; else three figures
    between: Range | None = None  # if not its usual range


@dataclass(frozen=True)
class Amount(Field):
    symbol: Symbol
    or_word: str = ""  # means the same as leaving the key out
    search: Search = Search()
    typed_in: str = ""  # the unit that a form offers, if people do not use the symbol's own


@dataclass(frozen=True)
class Several(Field):
    """One amount, or a list of them."""

    each: Amount
    most: int
    title: str = ""  # where its symbol's meaning says too little


@dataclass(frozen=True)
class Amounts(Field):
    symbols: tuple[Symbol, ...]


@dataclass(frozen=True)
class Pick(Field):
    """One of `options`, which maps each name that the manual gives to its value."""

    meaning: str
    options: Mapping[str, Hashable]
    choice: Choice | None = None
    default: Hashable = None
    also: Mapping[str, Hashable] = field(default_factory=dict)  # other spellings
    open_ended: bool = False  # any other text is kept as a label

    @cached_property
    def by_folded_word(self) -> dict[str, Hashable]:
        words = {**self.also, **self.options}.items()
        return {folded(word) or word: value for word, value in reversed(words)}

    def word_for(self, value: Hashable) -> str:
        return next((word for word, each in self.options.items() if each == value), str(value))


@dataclass(frozen=True)
class Text(Field):
    longest: int = 300


@dataclass(frozen=True)
class Table(Field):
    fields: Mapping[str, Field]
    # A key that stands for the others, and the table that is read where it is stated.
    shorthand: "tuple[str, Table] | None" = None

    @cached_property
    def by_folded_name(self) -> dict[str, str]:
        return {folded(name): name for name in self.fields}


@dataclass(frozen=True)
class Tables(Field):
    table: Table
    most: int


@dataclass(frozen=True)
class NamedTables(Field):
    table: Table
    most: int


@dataclass(frozen=True)
class Unchecked(Field):
    """A table whose keys are read by other code."""

    rows: Table | None = None  # of each, if it may be a list of tables


def pick_of(meaning: str, choice: Choice, **details: Any) -> Pick:
    options = {
        str(option).lower() if isinstance(option, bool) else str(option): option
        for option in choice.options
        if option != UNLISTED
    }
    return Pick(meaning, options, choice, **details)


def one_of(meaning: str, words: str, default: str | None = None, **details: Any) -> Pick:
    return Pick(meaning, {word: word for word in words.split()}, default=default, **details)


def flag(meaning: str, **details: Any) -> Pick:
    return Pick(meaning, {"true": True, "false": False}, also=YES_OR_NO, **details)
