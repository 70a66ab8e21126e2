"""What a case with crossings shows. Their heat is in its rating or temperatures already."""

from collections.abc import Callable, Iterator
from typing import Any

from tracecalc.case.case import Case
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.indices import CABLE, conductors, crossings, rated_cables
from tracecalc.equations.symbols.crossings import (
    DF,
    L_X,
    W_X,
    Delta_theta_X,
    T_mh,
    beta_X,
    z_spot,
    z_X,
)
from tracecalc.studies.exhibits import Exhibit, Grid, Heading, Row
from tracecalc.studies.study import Draft, Study
from tracecalc.studies.wording import Wording

_HEADINGS = {z_X: "Offset", L_X: "Depth", beta_X: "Angle", W_X: "Loss", T_mh: "Rise for each watt"}


class Crossings(Study):
    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return draft.binder.problem.allows(present(crossings), {})

    def __init__(self, draft: Draft) -> None:
        """The site has all its keys."""

    def mark(self, case: Case, symbol: Symbol, key: str) -> Callable[[Any], Any] | None:
        """The gaps that are searched follow the order of the crossings."""
        return (lambda values: values) if symbol is z_X else None

    def targets(self, case: Case) -> Iterator[Target]:
        yield from ((Delta_theta_X, cable.binding()) for cable in case.related(conductors))
        yield from ((DF, cable.binding()) for cable in case.related(rated_cables))

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        case, trace = words.case, words.trace
        rise = trace.get(Delta_theta_X)
        hottest: Context = rise.winner.binding() if rise.winner else {}
        columns = [*[z_X] * bool(hottest), L_X, beta_X, W_X, T_mh]
        rows = [
            Row(
                [
                    capitalised(crossing.label.removeprefix("crossing ")),
                    *(trace.find(each, {**hottest, **crossing.binding()}) for each in columns),
                ]
            )
            for crossing in case.related(crossings)
        ]
        heads = [Heading(_HEADINGS[each], display_unit(each.unit)) for each in columns]
        grid = Grid("What crosses the route", ["Source", *heads], rows, _effect(words, rise))
        yield Exhibit("summary", "Temperatures and losses", [grid])


def _effect(words: Wording, rise: Step) -> str:
    case, trace = words.case, words.trace
    whose = f" of {case.cable_name(trace.focus[CABLE])}" * (len(case.related(conductors)) > 1)
    text = f"At the crossing the conductor{whose} is warmed by {words.amount(rise, places=1)}."
    if rise.winner:
        place = words.amount(trace.get(z_spot, rise.winner.binding()), places=2)
        text = (
            f"The crossings warm the conductor{whose} most at {place} along the route, by "
            f"{words.amount(rise, places=1)}."
        )
    if trace.focus[CABLE] in case.related(rated_cables):
        text += f" That is a derating factor of {words.amount(DF)}, which the rating includes."
    return f"{text} Every temperature and loss in this note is that of the hottest place."
