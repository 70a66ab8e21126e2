"""Sets a formula as it was declared, with Σ and Π where a note would write the terms out."""

from dataclasses import dataclass
from html import escape

from tracecalc.engine.symbols import Relation
from tracecalc.engine.terms import Over, Term
from tracecalc.note.maths.boxes import SCRIPT, Box, Row, text_width
from tracecalc.note.maths.typesetting import Typesetter

_SIGNS = {"add": '<span class="big">Σ</span>', "mul": '<span class="big">Π</span>'}


def relation_label(relation: Relation) -> str:
    return relation.name.replace("_", " ")


@dataclass(frozen=True)
class DeclaredTypesetter(Typesetter):
    def row(self, term: Term, limit: float) -> Row:
        if not isinstance(term, Over):
            return super().row(term, limit)
        label = relation_label(term.relation)
        sign = Box(
            f"{_SIGNS.get(term.operation, term.operation)}<sub>{escape(label)}</sub>",
            1.8 + SCRIPT * text_width(label),
        )
        return [sign, *self._bracketed(term.body, limit - sign.width)]
