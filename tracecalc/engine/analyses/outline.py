"""A formula as it was declared, apart from any problem: its repetitions are not written out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from tracecalc.engine.formulae import Formula
from tracecalc.engine.symbols import Relation
from tracecalc.engine.terms import Number, Operation, Over, Reference, Slot, Term, replace_parts


@dataclass(frozen=True)
class Outline:
    term: Term  # with a slot for each reference, also inside a repetition
    references: tuple[Reference, ...]
    relations: tuple[Relation, ...]  # that it follows or runs over
    constants: tuple[Number, ...]  # those that have a unit


@cache
def outline(formula: Formula) -> Outline:
    parts = list(_walk(formula.term))
    references = tuple(dict.fromkeys(part for part in parts if isinstance(part, Reference)))

    def slotted(part: Reference | Over) -> Term:
        if isinstance(part, Over):
            return replace(part, body=replace_parts(part.body, slotted))
        return Slot(references.index(part))

    relations = (part.relation for part in parts if isinstance(part, Reference | Over))
    return Outline(
        replace_parts(formula.term, slotted),
        references,
        tuple(dict.fromkeys(filter(None, relations))),
        tuple(dict.fromkeys(part for part in parts[1:] if isinstance(part, Number) and part.unit)),
    )


def _walk(term: Term) -> Iterator[Term]:
    yield term
    if isinstance(term, Over):
        yield from _walk(term.body)
    elif isinstance(term, Operation):
        # The second argument of `number` only names a unit.
        for argument in term.arguments[:1] if term.name == "number" else term.arguments:
            yield from _walk(argument)
