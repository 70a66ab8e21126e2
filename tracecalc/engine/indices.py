"""Repetition. An equation is repeated for each member of every index that its inputs vary over."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar


@dataclass(frozen=True, eq=False)
class Index:
    """Something that a problem has several of. Each member belongs to one member of `parent`."""

    name: str
    parent: "Index | None" = None
    measure: str = ""  # the name of a quantity that puts its members in order

    def lineage(self) -> Iterator["Index"]:
        index: Index | None = self
        while index:
            yield index
            index = index.parent


@dataclass(frozen=True, eq=False)
class Member:
    index: Index
    tag: str  # joins the name of a quantity
    label: str
    parent: "Member | None" = None
    mark: str = ""  # joins its printed symbol

    def binding(self) -> dict[Index, "Member"]:
        """The context in which this member is current, and so are those it belongs to."""
        return {**(self.parent.binding() if self.parent else {}), self.index: self}


Context = Mapping[Index, Member]
Value = TypeVar("Value")


def context_of(members: Iterable[Member]) -> dict[Index, Member]:
    return {index: each for member in members for index, each in member.binding().items()}


class Scoped(Generic[Value]):
    """Values that hold everywhere or for some members only. The most specific one wins."""

    def __init__(self) -> None:
        self.entries: dict[tuple[Member, ...], Value] = {}
        self.scopes: list[tuple[Index, ...]] = []

    def put(self, members: tuple[Member, ...], value: Value) -> None:
        self.entries[members] = value
        scope = tuple([member.index for member in members])
        if scope not in self.scopes:
            self.scopes.append(scope)
            if len(self.scopes) > 1:
                self.scopes.sort(key=lambda s: -sum(len(list(index.lineage())) for index in s))

    def find(self, context: Context) -> tuple[Member, ...] | None:
        """The members of the entry that holds in this context."""
        for scope in self.scopes:
            members = tuple(context[index] for index in scope if index in context)
            if len(members) == len(scope) and members in self.entries:
                return members
        return None

    def get(self, context: Context) -> Value | None:
        members = self.find(context)
        return None if members is None else self.entries[members]
