"""Hands what a section states to the problem, and keeps the record that the note prints."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from tracecalc.case.fields import Amount, Amounts, Pick
from tracecalc.case.sections import Entry, Reader, Section
from tracecalc.engine.conditions import ALWAYS, Condition
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.indices import CIRCUIT

BoundKey = tuple[Section, str, tuple[Member, ...]]


@dataclass(frozen=True)
class Statement:
    """A key of the case, with the value that was typed or, failing that, taken by default."""

    key: str
    meaning: str
    typed: str
    group: str
    symbol: Symbol | None = None
    supplied: Input | None = None
    is_default: bool = False
    title: str = ""  # in place of the meaning, where it stands alone


def no_effect(key: str) -> str:
    return f"{key} has no effect on this case, and is not used."


class Binder(Reader):
    def __init__(self) -> None:
        super().__init__()
        self.problem = Problem()
        self.described_size: Member | None = None  # set if other sizes are variants of the cable
        self.group = ""  # the heading of the statements that follow
        # For a form: for which members each key was read, and the keys that would be refused.
        self.bound: list[BoundKey] = []
        self.ruled_out: list[tuple[Section, str]] = []
        self._statements: list[tuple[Statement, Condition, Context]] = []

    def bind(self, section: Section, *members: Member, names: Iterable[str] = ()) -> None:
        """Bind the named keys of the section, or else all its amounts and choices."""
        for name in names or section.table.fields:
            field = section.table.fields[name]
            applies = section.table.applies & field.applies
            self.bound.append((section, name, members))
            match field:
                case Amount(symbol):
                    self.problem.name_key(symbol, section.key(name), *members)
                    if name in section:
                        self.supply(symbol, section.entries[name], *members, applies=applies)
                case Amounts(symbols) if name in section:
                    for symbol, entry in zip(symbols, section.entries[name], strict=True):
                        self.supply(symbol, entry, *members, applies=applies)
                case Pick():
                    self._pick(section, name, field, applies, members)

    def bind_sized(
        self, section: Section, member: Member, names: Iterable[str], sized: Container[str]
    ) -> None:
        """Bind keys, of which those in `sized` do not hold for variants of another size."""
        for name in names:
            size = [self.described_size] if self.described_size and name in sized else []
            self.bind(section, member, *size, names=[name])

    def bind_inherited(
        self, shared: Section, own: Sequence[tuple[Member, Section]], names: Iterable[str]
    ) -> None:
        """Bind keys that each member takes from a shared section unless it states its own."""
        for name in names:
            if name in shared and own and all(name in section for _, section in own):
                self.notices.append(
                    f"{shared.key(name)} has no effect, as each circuit states its own."
                )
            if any(name in section for _, section in own):
                for member, section in own:
                    inherits = name not in section and name in shared
                    self.bind(shared if inherits else section, member, names=[name])
            else:
                self.bind(shared, names=[name])

    def supply(
        self,
        symbol: Symbol,
        entry: Entry,
        *members: Member,
        applies: Condition = ALWAYS,
        given: bool = False,
        may_be_idle: bool = False,
        title: str = "",
    ) -> None:
        supplied = None
        if entry.value is not None:
            supplied = Input(entry.value, entry.key, entry.typed, entry.source, given, may_be_idle)
            self.problem.supply(symbol, supplied, *members)
        statement = Statement(
            entry.key, symbol.meaning, entry.typed, self.group, symbol, supplied, title=title
        )
        self._record(statement, applies if supplied else ALWAYS, members)

    def mention(self, key: str, meaning: str, typed: str, symbol: Symbol | None = None) -> None:
        """Record something that was not typed as one value."""
        supplied = self.problem.inputs[symbol.name].get({}) if symbol else None
        self._record(Statement(key, meaning, typed, self.group, symbol, supplied), ALWAYS, ())

    def take_default(
        self, key: str, meaning: str, word: str, applies: Condition, *members: Member
    ) -> None:
        self._record(Statement(key, meaning, word, self.group, is_default=True), applies, members)

    def statements(self) -> list[Statement]:
        """All that was typed, and the defaults that bear on the case."""
        applying = self._keys_that_apply
        made = (statement for statement, _, _ in self._statements)
        return list(dict.fromkeys(s for s in made if not s.is_default or s.key in applying))

    def idle_keys(self) -> list[str]:
        """Keys that were typed but have no bearing on this kind of cable or installation."""
        applying = self._keys_that_apply
        typed = (s.key for s, _, _ in self._statements if not s.is_default)
        return list(dict.fromkeys(key for key in typed if key not in applying))

    @cached_property
    def _keys_that_apply(self) -> set[str]:
        """Asked for only once the whole case is bound."""
        circuits = [circuit.binding() for circuit in self.problem.members.get(CIRCUIT, ())] or [{}]
        return {
            statement.key
            for statement, applies, context in self._statements
            if any(self.problem.allows(applies, {**circuit, **context}) for circuit in circuits)
        }

    def _pick(
        self,
        section: Section,
        name: str,
        pick: Pick,
        applies: Condition,
        members: tuple[Member, ...],
    ) -> None:
        key, value = section.key(name), section.value(name)
        if pick.choice:
            self.problem.name_key(pick.choice, key, *members)
            self.problem.choose(pick.choice, value, *members)
        if name in section and section.entries[name].is_implied:
            return
        if name in section:
            statement = Statement(key, pick.meaning, section.entries[name].typed, self.group)
            self._record(statement, ALWAYS if value == pick.default else applies, members)
        elif value is not None:
            self.take_default(key, pick.meaning, pick.word_for(value), applies, *members)

    def _record(self, statement: Statement, applies: Condition, members: Iterable[Member]) -> None:
        self._statements.append((statement, applies, context_of(members)))
