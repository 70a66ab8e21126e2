"""The calculation as it runs if a flat circuit is rated by the standard's middle cable."""

from dataclasses import replace
from types import MappingProxyType

from tracecalc.engine.analyses.reworking import targets_of
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import STATE, middle_cable, middle_states
from tracecalc.equations.symbols.thermal import I_R, I_middle
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.rating.study import heat_targets


def by_middle_cable(outcome: Outcome) -> Outcome | None:
    """The outcome whose bare names are the middle cable's. None if the rule does not apply."""
    case, ours = outcome.case, outcome.trace
    rating = ours.find(I_middle)
    if not rating or not rating.winner:
        return None
    (cable,) = case.related(middle_cable)
    targets = targets_of(CATALOGUE, ours)
    for state in case.related(middle_states):
        context = {**ours.focus, **cable.binding(), STATE: state}
        targets += heat_targets(case, case.circuits[0], context, at_load=False)
    trace = case.trace(targets, is_final=False).focused_on(
        {**ours.focus, **cable.binding(), **rating.winner.binding()}
    )
    rating = trace.get(I_middle)
    quantities = {
        key: rating.number if key[0] == I_R.name else number
        for key, number in trace.quantities.items()
    }
    trace = replace(trace, quantities=MappingProxyType(quantities))
    return replace(outcome, trace=trace, answer=case.studies[0].answer(trace))
