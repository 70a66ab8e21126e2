"""What [economics] asks, and what it answers."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.case import Case
from tracecalc.case.file import CaseFile
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.verdicts import Verdict
from tracecalc.equations import indices
from tracecalc.equations.choices.economics import refined
from tracecalc.equations.symbols import economics as symbols
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.installation import s
from tracecalc.equations.symbols.route import sheath_voltage
from tracecalc.equations.topics import CHOICE, COSTS, EMERGENCY, FINANCE, OPTIMUM, SIZES, TRANSIENT
from tracecalc.errors import CaseError
from tracecalc.reading.money import LONGEST_CURRENCY
from tracecalc.reading.unreadable import printable
from tracecalc.studies.alternatives import Alternatives
from tracecalc.studies.exhibits import Exhibit
from tracecalc.studies.size.comparison import Comparison, sizes_plotted
from tracecalc.studies.size.keys import ECONOMICS_KEYS, Economics, add_described_size, add_economics
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording

_BY_SECTION = Result(symbols.S_best, "recommended size", each=indices.route, is_final=False)
_COST = Result(symbols.CT, "lifetime cost")
_FOR_THE_ROUTE = (
    Result(symbols.S_single, "best single size", is_final=False),
    Result(symbols.CT_single, "lifetime cost of the best single size", is_final=False),
)
_SAVING = Result(symbols.saving, "saving", is_final=False)
_SMALLEST = Result(symbols.S_smallest, "smallest adequate size")
_UNMET = Result(symbols.use_least, "utilisation of the best size in its tightest check", "up")


class Size(Study):
    section, keys, title, leads = "economics", ECONOMICS_KEYS, "Choice of conductor size", True
    results: Sequence[Result] = (_BY_SECTION, _SMALLEST, _COST, *_FOR_THE_ROUTE, _SAVING)
    shortfall = Result(symbols.use_least, "load as a share of the best size's rating", "up")
    alternatives: Alternatives

    @classmethod
    def prepare(cls, binder: Binder, file: CaseFile) -> None:
        binder.currency.is_in_use = True
        if isinstance(name := file.stated("economics.currency"), str):
            binder.currency.name = printable(name.strip()[:LONGEST_CURRENCY])
        if file.stated("cable") is not None or file.stated("cables") is not None:
            add_described_size(binder)

    def __init__(self, draft: Draft) -> None:
        self._offer = offer = add_economics(
            draft.binder, draft.sections, draft.circuits, draft.files
        )
        for_the_route = _FOR_THE_ROUTE if len(offer.sections) > 1 else ()
        self.results = (
            (_BY_SECTION, _COST, *for_the_route, _SAVING) if offer.is_priced else (_SMALLEST,)
        )
        if offer.criteria:
            self.shortfall = _UNMET
        self._answer = symbols.CT if offer.is_priced else symbols.S_smallest
        chosen = symbols.S_single if offer.is_priced else symbols.S_smallest
        topics = (FINANCE, SIZES, COSTS, CHOICE, OPTIMUM)
        self.alternatives = Alternatives(offer.sizes, S, chosen, topics, offer.described)

    def mark(self, case: Case, symbol: Symbol, key: str) -> Callable[[Any], Any] | None:
        """Areas are matched with the cable's own, and circuits must be alike."""
        is_compared = symbol is S or (symbol in (U, s) and len(case.circuits) > 1)
        return (lambda values: values) if is_compared else None

    def best(self, case: Case) -> Member | None:
        try:
            return super().best(case)
        except CaseError as error:
            raise CaseError(
                error.origin, [*error.faults, *_sizes_to_blame(case, self._offer)]
            ) from None

    def targets(self, case: Case) -> Iterator[Target]:
        economics = self._offer
        yield self._answer, {}
        yield from ((each, {}) for each in (symbols.S_smallest, symbols.use_least))
        for size in economics.sizes:
            yield from ((each, size.binding()) for each in (S, symbols.use_route))
            if economics.is_priced:
                yield symbols.CT_route, size.binding()
        for section in economics.sections:
            yield symbols.S_thermal, section.binding()
        if not economics.is_priced:
            return
        yield from (
            (each, {}) for each in (symbols.saving_share, symbols.CT_single, symbols.energy)
        )
        has_slope = len(economics.sizes) > 1 or case.problem.allows(present(symbols.A_s), {})
        if has_slope:
            yield from (
                (each, {})
                for each in (symbols.S_ec, symbols.A_L, symbols.CT_below, symbols.CT_above)
            )
        is_refined = case.problem.allows(refined, {})
        for section in economics.sections:
            yield symbols.CT_best, section.binding()
            if has_slope and (len(economics.sections) > 1 or is_refined):
                yield symbols.S_ec_section, section.binding()
        for smaller, larger in itertools.pairwise(economics.sizes):
            yield symbols.I_upper, smaller.binding()
            yield symbols.I_lower, larger.binding()
            if is_refined:
                yield symbols.I_upper_refined, smaller.binding()

    def chart_targets(self, case: Case, focus: Context) -> Iterator[Target]:
        offer = self._offer
        for size in sizes_plotted(offer, focus[indices.SIZE]) if offer.is_priced else ():
            yield from ((symbols.cost_plotted, context_of((size, each))) for each in offer.points)

    def answer(self, trace: Trace) -> Step:
        """If no size will do, what is left to say is by how much the best falls short."""
        least = trace.get(symbols.use_least)
        return least if least.value > 1 else trace.get(self._answer)

    def headlines(self, words: Wording) -> Iterator[Headline]:
        step, reason = self.answer(words.trace), self._comparison(words).reason()
        if step is words.trace.get(symbols.use_least):
            detail = reason or "no size on offer can carry the load"
            yield Headline("Conductor size", "None", detail, step)
        elif self._offer.is_priced:
            yield from _recommendation(words, self._offer.sections, f"; {reason}" * bool(reason))
        else:
            detail = reason or "the smallest that carries the load"
            yield Headline("Conductor size", words.amount(step), detail, step)

    def reworded(self, words: Wording, verdict: Verdict, sentence: str) -> str:
        if verdict.question.check.demand.topic in (EMERGENCY, TRANSIENT):  # worked for one size
            return f"{sentence[:-1]} (checked for {words.trace.focus[indices.SIZE].label} only)."
        if verdict.question.check.demand is sheath_voltage:  # which no size is chosen by
            return f"{sentence[:-1]} (not checked for any growth of the load)."
        return sentence

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        yield Exhibit("costs", "Comparison of the sizes", list(self._comparison(words).blocks()))

    def _comparison(self, words: Wording) -> Comparison:
        return Comparison(words, self._offer, self.alternatives.best(words.trace))


def _recommendation(words: Wording, sections: Sequence[Member], why: str) -> Iterator[Headline]:
    get = words.trace.get

    def span(symbol: Symbol) -> str:
        areas = [get(symbol, section.binding()).value for section in sections]
        return f"{' to '.join(dict.fromkeys(map(words.number, (min(areas), max(areas)))))} mm²"

    def money(symbol: Symbol) -> str:
        return words.amount(symbol, places=0 if abs(get(symbol).value) >= 100 else 2)

    cost = f"{'by section, ' * (len(sections) > 1)}at a lifetime cost of {money(symbols.CT)}"
    yield Headline(
        "Recommended size", span(symbols.S_best), cost + why * (len(sections) == 1), get(symbols.CT)
    )
    if len(sections) > 1:
        single, cost = get(symbols.S_single), f"at a lifetime cost of {money(symbols.CT_single)}"
        yield Headline("Best single size", words.amount(single), cost + why, single)
    share = words.amount(symbols.saving_share, places=0)
    against = f"{share} less than the smallest that would do, {span(symbols.S_thermal)}"
    yield Headline("Saving", money(symbols.saving), against, get(symbols.saving))


def _sizes_to_blame(case: Case, economics: Economics) -> Iterator[str]:
    """A refusal names a key of the cable, which may be at fault with only some conductors in it."""
    if not economics.described or case.faults:
        return
    refused = []
    for size in economics.sizes:
        try:
            case.trace([(symbols.I_z, size.binding())], is_final=False)
        except CaseError:
            refused.append(size.label)
    if 0 < len(refused) < len(economics.sizes):
        yield f"economics.sizes: only {', '.join(refused)} cannot be rated; the other sizes can"
