"""The tables and charts that compare the sizes."""

from collections.abc import Iterator, Sequence

from tracecalc.engine.indices import Member, context_of
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.iec60287_3_2.adequacy import SHARES
from tracecalc.equations.iec60287_3_2.optimum import NEVER
from tracecalc.equations.symbols import economics as symbols
from tracecalc.equations.symbols.cable import S
from tracecalc.studies.exhibits import (
    Block,
    Chart,
    Grid,
    Heading,
    Named,
    Paragraph,
    Row,
    Series,
    Unit,
)
from tracecalc.studies.size.criteria import governing_check
from tracecalc.studies.size.keys import Economics
from tracecalc.studies.wording import Wording

_OF_A_SIZE = (symbols.I_z, symbols.M_size, symbols.use_route)
_ITS_COSTS = (symbols.R_L, symbols.price, symbols.CT_route)
# Each with its total over the route.
_OF_A_SECTION = {
    **dict.fromkeys((symbols.L_section, symbols.I_section, symbols.S_best)),
    symbols.CI_best: symbols.CI,
    symbols.CJ_best: symbols.CJ,
    symbols.CT_best: symbols.CT,
    symbols.S_thermal: None,
    symbols.CT_small: symbols.CT_thermal,
}
_OF_THE_ROUTE = (
    symbols.CT, symbols.CV, symbols.CT_single, symbols.CT_thermal, symbols.saving,
    symbols.energy, symbols.S_ec, symbols.CT_below, symbols.CT_above,
)  # fmt: skip


def sizes_plotted(economics: Economics, chosen: Member) -> Sequence[Member]:
    """The chosen size and its neighbours."""
    first = max(min(economics.sizes.index(chosen) - 1, len(economics.sizes) - 3), 0)
    return economics.sizes[first : first + 3]


class Comparison:
    def __init__(self, words: Wording, offer: Economics, chosen: Member) -> None:
        self._words, self._trace, self._offer, self._chosen = words, words.trace, offer, chosen
        self._too_small = [s for s in offer.sizes if self._value(symbols.need_route, s) > 1]

    def blocks(self) -> Iterator[Block]:
        offer = self._offer
        yield Paragraph(self._scope())
        yield self._sizes()
        overloaded = [
            section
            for section in offer.sections
            if all(self._value(symbols.need, size, section) > 1 for size in offer.sizes)
        ]
        yield self._sections(overloaded)
        if overloaded:
            fails = "passes every check in" if offer.criteria else "can carry the load of"
            yield Paragraph(
                "The figures for it are those of the largest size, and are not a recommendation.",
                f"No size on offer {fails} {', '.join(m.label for m in overloaded)}.",
            )
        if offer.is_priced:
            steps = filter(None, map(self._trace.find, _OF_THE_ROUTE))
            rows = [
                Row([capitalised(s.symbol.meaning), Named(s), s, Unit(s.symbol)]) for s in steps
            ]
            yield Grid("The route as a whole", (), rows)
            yield from self._charts() if len(offer.sizes) > 1 else ()

    def _scope(self) -> str:
        offer = self._offer
        if not offer.criteria:
            return (
                f"Only heating {'and lifetime cost are' if offer.is_priced else 'is'} considered. "
                "Short-circuit withstand and voltage drop must be checked separately."
            )
        left_out = [name for name in SHARES if name not in offer.criteria]
        return (
            f"A size must pass each of these checks: {', '.join(offer.criteria)}."
            + f" Not considered: {', '.join(left_out)}." * bool(left_out)
            + f" {capitalised(self.reason())}." * bool(self.reason())
        )

    def reason(self) -> str:
        """Which check governs the choice, where there are several."""
        offer = self._offer
        if not offer.criteria:
            return ""
        if self._chosen in self._too_small:
            best = min(offer.sizes, key=lambda size: self._value(symbols.need_route, size))
            return f"the {self._failing(best)} rules out even the best size"
        smaller = offer.sizes[: offer.sizes.index(self._chosen)]
        if not smaller:
            return "no check governs, as the smallest on offer passes them all"
        if smaller[-1] in self._too_small:
            return f"the {self._failing(smaller[-1])} governs, and rules out the next size down"
        return "cost governs, as the next size down passes every check too"

    def _failing(self, size: Member) -> str:
        return governing_check(self._trace, self._offer.criteria, size, self._offer.sections)

    def _find(self, symbol: Symbol, member: Member) -> Step | None:
        return self._trace.find(symbol, member.binding())

    def _value(self, symbol: Symbol, *members: Member) -> float:
        return self._trace.get(symbol, context_of(members)).value

    def _sizes(self) -> Grid:
        further = [SHARES[name] for name in self._offer.criteria[1:]]
        wanted = (*_OF_A_SIZE, *further, *_ITS_COSTS)
        columns = [each for each in wanted if self._find(each, self._chosen)]
        is_priced, rows = self._offer.is_priced, []
        for size in self._offer.sizes:
            cells = [size.label, *(self._find(each, size) for each in columns)]
            cells += [self._range(size)] * is_priced
            if size in self._too_small:
                why = f"fails: {self._failing(size)}" if further else "too small"
                rows.append(Row([*cells, why], "too-small"))
            else:
                rows.append(
                    Row([*cells, "best"], "limiting") if size is self._chosen else Row([*cells, ""])
                )
        ranges = [Heading("Economic range", "A, first year")] * is_priced
        remark = (
            "The economic ranges count the installed cost and the joule losses only, and take no "
            "account of the ratings."
        )
        title = "Each size, throughout the route"
        return Grid(
            title,
            ["Size", *columns, *ranges, ""],
            rows,
            remark * is_priced,
            has_key=True,
        )

    def _range(self, size: Member) -> str:
        lower, upper = (self._find(each, size) for each in (symbols.I_lower, symbols.I_upper))
        low, high = lower.value if lower else 0, upper.value if upper else NEVER
        if low >= high:
            return "never"
        start, end = (self._words.number(each, 1) for each in (low, high))
        if high >= NEVER:
            return f"above {start}" if low else "any"
        return f"{start} to {end}" if low else f"up to {end}"

    def _sections(self, overloaded: Sequence[Member]) -> Grid:
        sections = self._offer.sections
        columns = [each for each in _OF_A_SECTION if self._find(each, sections[0])]
        rows = []
        for section in sections:
            label = capitalised(section.label.replace("section ", "", 1))
            cells = [label, *(self._find(each, section) for each in columns)]
            rows.append(Row(cells, "too-small" if section in overloaded else ""))
        if self._offer.is_priced and len(sections) > 1:
            totals = (_OF_A_SECTION[each] for each in columns)
            rows.append(
                Row(["Route", *(self._trace.find(t) if t else None for t in totals)], "limiting")
            )
        return Grid("Each section", ["Section", *columns], rows, has_key=True)

    def _charts(self) -> Iterator[Chart]:
        offer, value, cost = self._offer, self._value, f"Cost, {self._words.case.currency}"
        costs = {size: (value(S, size), value(symbols.CT_route, size)) for size in offer.sizes}
        best = [] if self._chosen in self._too_small else [costs[self._chosen]]
        series = [
            Series("Lifetime cost", list(costs.values()), "marked"),
            Series("Too small for the load", [costs[size] for size in self._too_small], "points"),
            Series("Best single size", best, "points"),
        ]
        caption = "Lifetime cost against size, with one size for the whole route."
        yield Chart(caption, [each for each in series if each.points], "Size, mm²", cost)
        series = [
            Series(
                size.label,
                [
                    (value(symbols.I_plotted, size, p), value(symbols.cost_plotted, size, p))
                    for p in offer.points
                ],
            )
            for size in sizes_plotted(offer, self._chosen)
        ]
        caption = "Installed cost and joule losses per length against load."
        yield Chart(caption, series, "Highest load of the first year, A", f"{cost}/m")
