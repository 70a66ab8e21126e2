"""The order of the rows on the main sheet, and the words that go with each."""

import itertools
from collections.abc import Iterator

from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Trace
from tracecalc.engine.writers.prose import capitalised
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.workbook.selection import Selection


def meaning_of(symbol: Symbol, members: tuple[Member, ...], trace: Trace) -> str:
    whose = "; ".join(member.label for member in members if trace.tags((member,)))
    return capitalised(symbol.meaning) + (f": {whose}" if whose else "")


def grouped(outcome: Outcome, selection: Selection) -> Iterator[tuple[str, list[int]]]:
    """The inputs in the order of the case, then the steps under the headings of the note."""
    graph = selection.graph
    nodes = graph.nodes
    stated = {each.supplied: place for place, each in enumerate(outcome.case.statements)}
    inputs = [number for number in selection.order if nodes[number].supplied]
    yield "Inputs", sorted(inputs, key=lambda n: stated.get(nodes[n].supplied, len(stated)))

    worked = [number for number in selection.order if not nodes[number].supplied]
    place = {step: at for at, step in enumerate(graph.trace)}
    traced = sorted(
        (number for number in worked if number in graph.steps),
        key=lambda n: (nodes[n].symbol.topic, place[graph.steps[n]]),
    )
    for topic, numbers in itertools.groupby(traced, lambda n: nodes[n].symbol.topic):
        yield topic.title, list(numbers)
    if others := [number for number in worked if number not in graph.steps]:
        yield "Needed only for the conditions", others


def source_of(selection: Selection, number: int) -> str:
    if supplied := selection.graph.nodes[number].supplied:
        return "; ".join(filter(None, (supplied.key, supplied.source)))
    citation = selection.chosen[number].rule.citation
    return "; ".join((str(citation), *citation.doubts))
