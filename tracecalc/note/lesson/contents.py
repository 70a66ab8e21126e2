"""What the teaching style adds to the contents of a note."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from tracecalc.engine.analyses.alternatives import alternatives
from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.trace import Step
from tracecalc.equations import CATALOGUE
from tracecalc.note.lesson.markup import MarkupWords
from tracecalc.note.lesson.picture import Picture
from tracecalc.note.lesson.words import rule_title
from tracecalc.studies.outcome import Outcome


def teaching_contents(outcome: Outcome, contents: Mapping[str, Any]) -> dict[str, Any]:
    trace, printer = outcome.trace, contents["printer"]
    picture = Picture(printer, outcome.answer, contents["calculation"].numbers)
    decimal = outcome.case.title_block.decimal_sign

    def operands(step: Step) -> list[Step]:
        """One for each symbol of its formula."""
        firsts = {each.symbol: each for each in reversed(trace.operands(step))}
        return [each for each in trace.operands(step) if firsts[each.symbol] is each]

    return {
        "lesson": {
            "picture": picture.svg(),
            "graph": picture.graph,
            "words": MarkupWords(printer, decimal),
            "operands": operands,
            "outline": outline,
            "title": rule_title,
            "alternatives": partial(alternatives, CATALOGUE, outcome.case.problem, trace),
        }
    }
