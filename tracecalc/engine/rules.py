"""The ways in which a quantity can be found."""

import string
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from tracecalc.engine.citations import Citation
from tracecalc.engine.conditions import ALWAYS, Choice, Condition
from tracecalc.engine.decisions import Contest
from tracecalc.engine.formulae import Formula
from tracecalc.engine.symbols import Relation, Symbol


@dataclass(frozen=True, eq=False)
class Limit:
    """The edge of a rule's validity. In the message, `{name}` stands for a quantity's value."""

    when: Condition
    message: str
    refuses: bool
    citation: Citation | None = None
    blame: Symbol | Choice | None = None

    @cached_property
    def quoted(self) -> tuple[str, ...]:
        return tuple(name for _, name, _, _ in string.Formatter().parse(self.message) if name)


def warn(when: Condition, message: str, citation: Citation | None = None) -> Limit:
    """Without a citation of its own, the warning cites its rule's."""
    return Limit(when, message, refuses=False, citation=citation)


def refuse(when: Condition, message: str, blame: Symbol | Choice | None = None) -> Limit:
    """`blame` is the input or choice whose key the refusal names."""
    return Limit(when, message, refuses=True, blame=blame)


class Kind(Enum):
    EQUATION = "equation"
    TABLE = "table value"
    DEFAULT = "default"
    SAME = "another name for a quantity"
    UNCOVERED = "a case that no equation covers"


@dataclass(frozen=True, eq=False)
class Rule:
    kind: Kind
    name: str
    target: Symbol
    formula: Formula
    citation: Citation
    explanation: str
    when: Condition = ALWAYS
    limits: tuple[Limit, ...] = ()
    last_resort: bool = False  # applies only if no other rule does
    among: Relation | None = None  # worked for the first of these members for which it applies
    stands_in: bool = False  # it only lets the rest be worked; what rests on it is no result
    row: str = ""  # of a table
    assumes: str = ""
    departure: str = ""  # from the printed text of the standard
    # If the formula only corrects a guess: what is equal at the root, in terms of its operands.
    satisfies: tuple[Symbol, Formula] | None = None
    is_solution: bool = False  # of equations that other steps test, so a note gives only its value
    contest: Contest | None = None  # with `among`, its winner is taken in place of the first
