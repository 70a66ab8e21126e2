"""What is known before anything is calculated: members, choices, relations and input values."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

from tracecalc.engine.conditions import ALWAYS, Among, Choice, Condition, presence_name
from tracecalc.engine.editions import Edition, revised
from tracecalc.engine.indices import Context, Index, Member, Scoped
from tracecalc.engine.rules import Rule
from tracecalc.engine.symbols import Relation, Symbol


@dataclass(frozen=True, eq=False)
class Input:
    value: float  # in the symbol's unit; nan if it could not be read
    key: str = ""
    typed: str = ""
    source: str = ""
    given: bool = False  # set in place of a calculated result
    may_be_idle: bool = False  # if nothing uses the given value, that is no ground for refusal
    # The inputs from which it was solved beforehand. It does not follow them when they change.
    rests_on: "frozenset[Input]" = frozenset()
    solved_by: str = ""  # what it then comes from, in words that follow "from"


@lru_cache(maxsize=4096)
def _member(
    index: Index, _place: int, tag: str, label: str, parent: Member | None, mark: str
) -> Member:
    """Like problems share their members, so that one can use the other's plan."""
    return Member(index, tag, label, parent, mark)


class Problem:
    def __init__(self) -> None:
        self.members: dict[Index, list[Member]] = {}
        self.inputs: dict[str, Scoped[Input]] = {}
        self.facts: dict[str, Scoped[Any]] = {}
        self.editions: Sequence[Edition] = ()  # cited in place of the declared ones
        self._keys: dict[str, list[tuple[tuple[Member, ...], str]]] = {}
        self._only: dict[Index, Member] = {}

    def copy(self) -> "Problem":
        """To which more can be added, with no effect on this one."""
        other = Problem()
        other.members = {index: list(members) for index, members in self.members.items()}
        for ours, theirs in ((self.inputs, other.inputs), (self.facts, other.facts)):
            for name, scoped in ours.items():
                for members, value in scoped.entries.items():
                    _put(theirs, name, members, value)
        other.editions, other._only = self.editions, dict(self._only)
        other._keys = {name: list(keys) for name, keys in self._keys.items()}
        return other

    def add_member(
        self, index: Index, tag: str, label: str, parent: Member | None = None, mark: str = ""
    ) -> Member:
        members = self.members.setdefault(index, [])
        members.append(_member(index, len(members), tag, label, parent, mark or tag))
        if len(members) == 1:
            self._only[index] = members[0]
        else:
            self._only.pop(index, None)
        return members[-1]

    def supply(self, symbol: Symbol, value: Input, *members: Member) -> None:
        _put(self.inputs, symbol.name, members, value)
        _put(self.facts, presence_name(symbol), members, True)

    def choose(self, choice: Choice, option: Hashable, *members: Member) -> None:
        if option is not None and option not in choice.options:
            raise ValueError(f"{choice.name} has no option {option!r}")
        _put(self.facts, choice.name, members, option)

    def relate(self, relation: Relation, related: Sequence[Member], *members: Member) -> None:
        _put(self.facts, relation.name, members, tuple(related))
        _put(self.facts, presence_name(relation), members, bool(related))

    def name_key(self, subject: Symbol | Choice, key: str, *members: Member) -> None:
        """Record where the user sets this, or would, so that a refusal can name the place."""
        self._keys.setdefault(subject.name, []).append((members, key))

    def key(self, subject: Symbol | Choice, context: Context) -> str:
        supplied = self.inputs[subject.name].get(context) if subject.name in self.inputs else None
        if supplied:
            return supplied.key
        keys: Scoped[str] = Scoped()  # sorted out only now, since few are ever asked for
        for members, key in self._keys.get(subject.name, ()):
            keys.put(members, key)
        return keys.get(context) or ""

    def cited(self, rule: Rule) -> Rule:
        return reduce(revised, self.editions, rule)

    def fact(self, subject: Choice | Relation, context: Context) -> Any:
        return self.facts[subject.name].get(context) if subject.name in self.facts else None

    def allows(self, condition: Condition, context: Context) -> bool:
        """Whether the choices let the condition hold, whatever its comparisons come to."""
        if condition is ALWAYS:
            return True
        where = {**self._only, **context}
        return any(
            all(
                part.holds(self.fact(part.choice, where))
                for part in case
                if isinstance(part, Among)
            )
            for case in condition.cases
        )

    def only_members(self) -> dict[Index, Member]:
        """The members that are always current, because their index has no other."""
        return dict(self._only)

    def covers_all(self, scoped: Scoped[Any]) -> bool:
        """Whether there is an entry in every context."""
        return () in scoped.entries or any(
            all((member,) in scoped.entries for member in self.members[scope[0]])
            for scope in scoped.scopes
        )


def _put(store: dict[str, Scoped[Any]], name: str, members: tuple[Member, ...], value: Any) -> None:
    if name not in store:
        store[name] = Scoped()
    store[name].put(members, value)
