"""The catalogue: every declaration, by the quantity it gives."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tracecalc.engine import functions
from tracecalc.engine.citations import DEFINITION, Citation
from tracecalc.engine.conditions import ALWAYS, Choice, Condition
from tracecalc.engine.decisions import Check, Contest
from tracecalc.engine.formulae import Buildable, Formula
from tracecalc.engine.rules import Kind, Limit, Rule, refuse
from tracecalc.engine.symbols import Related, Relation, Symbol


@dataclass(frozen=True)
class Row:
    label: str
    when: Condition
    values: Sequence[float | None]  # None leaves the cell to another rule
    citation: Citation | None = None  # where it differs from the table's
    limits: tuple[Limit, ...] = ()
    assumes: str = ""
    departure: str = ""


class Catalogue:
    def __init__(self) -> None:
        self.symbols: dict[str, Symbol] = {}
        self.first_guesses: dict[str, Formula] = {}
        self.checks: list[Check] = []
        self.revision = 0  # counts declarations, so that no plan outlives one
        self._rules: dict[str, list[Rule]] = {}
        self._adoptions: dict[str, list[tuple[Symbol, Condition, bool]]] = {}
        self._gathered: dict[str, list[Rule]] = {}

    def __iter__(self) -> Iterator[Rule]:
        return (rule for rules in self._rules.values() for rule in rules)

    def rules_for(self, symbol: Symbol) -> Sequence[Rule]:
        """The symbol's own rules, and those that it adopts."""
        if symbol.name not in self._gathered:
            adopted = (
                replace(rule, when=rule.when & when)
                for source, when, equations_only in self._adoptions.get(symbol.name, ())
                for rule in self.rules_for(source)
                if rule.kind is not Kind.SAME
                or not (equations_only or rule.formula.expression is symbol)
            )
            possible = (rule for rule in adopted if rule.when.cases)
            self._gathered[symbol.name] = [*self._rules.get(symbol.name, ()), *possible]
        return self._gathered[symbol.name]

    def register(self, symbols: Iterable[Symbol]) -> None:
        for symbol in symbols:
            if self.symbols.setdefault(symbol.name, symbol) is not symbol:
                raise ValueError(f"two symbols are named {symbol.name}")

    def equation(
        self,
        target: Symbol,
        citation: Citation,
        *,
        when: Condition = ALWAYS,
        limits: Sequence[Limit] = (),
        last_resort: bool = False,
        stands_in: bool = False,
        among: Relation | None = None,
        assumes: str = "",
        departure: str = "",
        satisfies: tuple[Symbol, Buildable] | None = None,
        is_solution: bool = False,
    ) -> Callable[[Callable[[], Any]], Rule]:
        """Declare the decorated function as an equation. Its docstring is the explanation.

        With `among`, the formula and the comparisons of `when` are those of one member of that
        relation: the first for which the comparisons hold.
        """

        def declare(build: Callable[[], Any]) -> Rule:
            return self._add(
                Rule(
                    Kind.EQUATION,
                    build.__name__,
                    target,
                    Formula(build, target.unit),
                    citation,
                    " ".join(inspect.cleandoc(build.__doc__ or "").split()),
                    when,
                    tuple(limits),
                    last_resort,
                    among,
                    stands_in,
                    assumes=assumes,
                    departure=departure,
                    satisfies=satisfies and (satisfies[0], Formula(satisfies[1])),
                    is_solution=is_solution,
                )
            )

        return declare

    def table(
        self,
        name: str,
        columns: Sequence[Symbol],
        citation: Citation,
        explanation: str,
        rows: Iterable[Row],
        *,
        when: Condition = ALWAYS,
    ) -> None:
        for row in rows:
            applies = when & row.when
            for target, value in zip(columns, row.values, strict=True):
                if value is not None:
                    rule = Rule(
                        Kind.TABLE,
                        name,
                        target,
                        Formula(value, target.unit),
                        row.citation or citation,
                        explanation,
                        applies,
                        row.limits,
                        row=row.label,
                        assumes=row.assumes,
                        departure=row.departure,
                    )
                    self._add(rule)

    def default(
        self,
        target: Symbol,
        value: float,
        citation: Citation,
        explanation: str,
        *,
        when: Condition = ALWAYS,
    ) -> None:
        """A value that is taken, and declared as taken, when the problem gives none."""
        formula = Formula(value, target.unit)
        name = f"default_{target.name}"
        self._add(Rule(Kind.DEFAULT, name, target, formula, citation, explanation, when))

    def choice(
        self,
        target: Symbol,
        citation: Citation,
        name: str,
        explanation: str,
        *,
        among: Relation,
        least: Symbol | None = None,
        greatest: Symbol | None = None,
        gives: Symbol | None = None,
        when: Condition = ALWAYS,
        limits: Sequence[Limit] = (),
    ) -> Rule:
        """Choose the member that has the least, or the greatest, of a quantity, and take that.

        With `gives`, the target is that other quantity of the winner, and only those members
        compete for which the comparisons of `when` hold.
        """
        key = least if greatest is None else greatest
        assert key is not None
        extreme = functions.least if greatest is None else functions.greatest
        rule = Rule(
            Kind.EQUATION,
            name,
            target,
            Formula((lambda: extreme(key, over=among)) if gives is None else gives),
            citation,
            explanation,
            when,
            tuple(limits),
            among=None if gives is None else among,
            contest=Contest(key, among, greatest is not None),
        )
        return self._add(rule)

    def check(
        self,
        demand: Symbol,
        capacity: Symbol | float,
        *,
        passes: str,
        fails: str,
        when: Condition,
        over: Sequence[Relation] = (),
        title: str = "",
    ) -> None:
        """Every problem whose choices meet `when` fails if `demand` exceeds `capacity`."""
        title = title or demand.meaning
        self.checks.append(Check(demand, capacity, passes, fails, when, tuple(over), title))

    def same(self, target: Symbol, source: Symbol | Related, *, when: Condition = ALWAYS) -> None:
        """Where `when` holds, formulae use `source` in place of `target`, with no step between.

        It overrides the target's other rules.
        """
        formula = Formula(source)
        self._add(Rule(Kind.SAME, source.name, target, formula, DEFINITION, "", when))

    def adopt(
        self, target: Symbol, source: Symbol, *, when: Condition, equations_only: bool = False
    ) -> None:
        """Where `when` holds, the rules for `source` give `target` directly.

        This is for a result that needs a further step in some cases only. With `equations_only`,
        it leaves what `source` is the `same` as, which may then be that further step.
        """
        self._adoptions.setdefault(target.name, []).append((source, when, equations_only))
        self._changed()

    def uncovered(
        self,
        target: Symbol,
        message: str,
        *,
        when: Condition = ALWAYS,
        blame: Symbol | Choice | None = None,
        last_resort: bool = False,
    ) -> None:
        """Say why there is no equation for a case, and what to do about it."""
        limits = (refuse(ALWAYS, message, blame or target),)
        self._add(
            Rule(Kind.UNCOVERED, "", target, Formula(0), DEFINITION, "", when, limits, last_resort)
        )

    def first_guess(self, target: Symbol, guess: Buildable) -> None:
        """Let a loop be opened at `target`. Earlier guesses are preferred to later ones."""
        self.first_guesses[target.name] = Formula(guess, target.unit)
        self._changed()

    def _add(self, rule: Rule) -> Rule:
        self.register([rule.target])
        self._rules.setdefault(rule.target.name, []).append(rule)
        self._changed()
        return rule

    def _changed(self) -> None:
        self.revision += 1
        self._gathered.clear()
