"""The tables and charts of the choice of size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tracecalc.case.economics import Economics
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.iec60287_3_2.optimum import NEVER
from tracecalc.equations.symbols import economics as symbols
from tracecalc.equations.symbols.cable import S
from tracecalc.note.descriptions import plain
from tracecalc.note.drawings.chart import Series, chart
from tracecalc.note.figures import Figure
from tracecalc.studies.economics import size_of_area, sizes_plotted
from tracecalc.studies.outcome import Outcome


@dataclass(frozen=True)
class SizeRow:
    size: Member
    cells: Sequence[Step | None]
    economic_range: str
    is_chosen: bool
    is_adequate: bool


class Costs:
    def __init__(self, outcome: Outcome, economics: Economics, decimal: str) -> None:
        self._trace = outcome.trace
        self._decimal = decimal
        self._currency = outcome.case.currency
        self.economics = economics
        chosen = self._trace.get(symbols.S_single if economics.is_priced else symbols.S_smallest)
        self._chosen = size_of_area(economics, self._trace, chosen)
        wanted = (
            symbols.I_z,
            symbols.M_size,
            symbols.use_route,
            symbols.R_L,
            symbols.price,
            symbols.CT_route,
        )
        self.size_columns = [each for each in wanted if self._find(each, self._chosen)]
        wanted_by_section = (
            symbols.L_section, symbols.I_section, symbols.S_best, symbols.CI_best,
            symbols.CJ_best, symbols.CT_best, symbols.S_thermal, symbols.CT_small,
        )  # fmt: skip
        self.section_columns = [
            each for each in wanted_by_section if self._find(each, economics.sections[0])
        ]

    def _find(self, symbol: Symbol, member: Member) -> Step | None:
        return self._trace.find(symbol, member.binding())

    def _value(self, symbol: Symbol, member: Member) -> float:
        return self._trace.get(symbol, member.binding()).value

    def sizes(self) -> Iterator[SizeRow]:
        for size in self.economics.sizes:
            is_adequate = self._value(symbols.use_route, size) <= 1
            cells = [self._find(each, size) for each in self.size_columns]
            yield SizeRow(
                size, cells, self._range(size), is_adequate and size is self._chosen, is_adequate
            )

    def _range(self, size: Member) -> str:
        lower, upper = (self._find(each, size) for each in (symbols.I_lower, symbols.I_upper))
        low, high = lower.value if lower else 0, upper.value if upper else NEVER
        if low >= high:
            return "never"
        start, end = (plain(each, self._decimal, 1) for each in (low, high))
        if high >= NEVER:
            return f"above {start}" if low else "any"
        return f"{start} to {end}" if low else f"up to {end}"

    def sections(self) -> Iterator[tuple[Member, list[Step | None]]]:
        for section in self.economics.sections:
            yield section, [self._find(each, section) for each in self.section_columns]

    def overloaded(self) -> list[Member]:
        """The sections that no size can carry."""
        return [
            section
            for section in self.economics.sections
            if all(
                self._trace.get(symbols.use, {**size.binding(), **section.binding()}).value > 1
                for size in self.economics.sizes
            )
        ]

    def totals(self) -> list[Step | None]:
        whole = {
            "CI_best": symbols.CI,
            "CJ_best": symbols.CJ,
            "CT_best": symbols.CT,
            "CT_small": symbols.CT_thermal,
        }
        return [
            self._trace.find(whole[each.name]) if each.name in whole else None
            for each in self.section_columns
        ]

    def results(self) -> list[Step]:
        wanted = (
            symbols.CT, symbols.CV, symbols.CT_single, symbols.CT_thermal, symbols.saving,
            symbols.energy, symbols.S_ec, symbols.CT_below, symbols.CT_above,
        )  # fmt: skip
        return list(filter(None, map(self._trace.find, wanted)))

    def figures(self) -> Iterator[Figure]:
        if not self.economics.is_priced or len(self.economics.sizes) < 2:
            return
        costs = {
            size: (self._value(S, size), self._value(symbols.CT_route, size))
            for size in self.economics.sizes
        }
        too_small = [costs[row.size] for row in self.sizes() if not row.is_adequate]
        series = [
            Series("Lifetime cost", list(costs.values()), "marked"),
            Series("Too small for the load", too_small, "points"),
            Series(
                "Best single size",
                [costs[row.size] for row in self.sizes() if row.is_chosen],
                "points",
            ),
        ]
        svg = chart(
            [each for each in series if each.points],
            "Size, mm²",
            f"Cost, {self._currency}",
            decimal=self._decimal,
        )
        yield Figure(svg, "Lifetime cost against size, with one size for the whole route.")

        series = [
            Series(size.label, self._against_load(size))
            for size in sizes_plotted(self.economics, self._chosen)
        ]
        svg = chart(
            series,
            "Highest load of the first year, A",
            f"Cost, {self._currency}/m",
            decimal=self._decimal,
        )
        yield Figure(svg, "Installed cost and joule losses per length against load.")

    def _against_load(self, size: Member) -> list[tuple[float, float]]:
        return [
            (
                self._trace.get(symbols.I_plotted, context).value,
                self._trace.get(symbols.cost_plotted, context).value,
            )
            for point in self.economics.points
            for context in [{**size.binding(), **point.binding()}]
        ]
