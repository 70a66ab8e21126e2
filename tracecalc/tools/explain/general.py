"""Explains a symbol or some rules in the terminal, apart from any case."""

import itertools
from collections.abc import Iterator, Sequence

from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.rules import Kind, Rule
from tracecalc.engine.symbols import ANY, Symbol
from tracecalc.note.lesson.words import relation_meaning
from tracecalc.tools.explain.entries import Entry, entries, own_rules, stands_for
from tracecalc.tools.explain.plain import (
    WORDS,
    amount,
    cited,
    columns,
    described,
    labelled,
    some,
    wrapped,
)
from tracecalc.tools.explain.search import Found
from tracecalc.tools.explain.tables import stated_digits, table_of

# The more rules there are, the less is said of each.
_MOST_IN_FULL, _MOST_IN_BRIEF, _MOST_LISTED = 3, 8, 25
_MOST_ROWS = 25
_MOST_NAMED = 10
_LONGEST_CONDITION = 250


def explain_in_general(found: Found) -> Iterator[str]:
    yield from _symbol(found.symbol) if found.symbol else _several(found.entries)
    yield from see_also(found)


def see_also(found: Found) -> Iterator[str]:
    if found.also:
        yield from ("", "See also")
        yield from columns([(each.name, each.meaning) for each in found.also[:_MOST_NAMED]])
    if len(found.also) > _MOST_NAMED:
        yield f"  and {len(found.also) - _MOST_NAMED} more"


def _symbol(symbol: Symbol) -> Iterator[str]:
    giving, same = entries().giving(symbol), own_rules(symbol, Kind.SAME)
    users = [target.name for entry in entries().using(symbol) for target in entry.targets]
    yield from wrapped(f"{symbol.name}: {described(symbol)}", later="  ")
    yield from labelled("Printed", [symbol.printed if symbol.printed != symbol.name else ""])
    yield from labelled("Topic", [symbol.topic.title])
    yield from labelled("Range", [range_of(symbol)])
    yield from labelled("Given by", [] if giving or same else ["the case file"])
    yield from labelled(
        "Same as", (WORDS.inline(r.formula) + _when(WORDS.when(r)) for r in same[:_MOST_NAMED])
    )
    yield from labelled("Used for", [some(list(dict.fromkeys(users)), _MOST_NAMED)])
    yield from labelled("Used as", [some([each.name for each in stands_for(symbol)], _MOST_NAMED)])
    yield from labelled("Not given", map(_refusal, own_rules(symbol, Kind.UNCOVERED)))
    if giving:
        yield ""
        yield from _several(giving, symbol)


def _refusal(rule: Rule) -> str:
    """A condition of several lines says less than the message does."""
    when, message = WORDS.when(rule), WORDS.message(rule.limits[0])
    return f"when: {when}: {message}" if 0 < len(when) <= _LONGEST_CONDITION else message


def range_of(symbol: Symbol) -> str:
    ranges = (("", symbol.allowed), ("usually ", symbol.usual))
    return "; ".join(word + each.describe(symbol.unit) for word, each in ranges if each != ANY)


def _when(text: str) -> str:
    return f" when: {text}" if text else ""


def _several(found: Sequence[Entry], symbol: Symbol | None = None) -> Iterator[str]:
    if symbol and (borrowed := [e for e in found if symbol not in e.targets]):
        names = ", ".join(dict.fromkeys(entry.rule.target.name for entry in borrowed))
        yield from wrapped(
            f"Where no further step is needed, a rule for {names} gives it directly."
        )
        yield ""
    if len(found) <= _MOST_IN_FULL:
        for place, entry in enumerate(found):
            yield from [""] if place else []
            yield from in_full(entry, with_others=not symbol and len(found) == 1)
        return
    if len(found) <= _MOST_IN_BRIEF:
        for entry in found:
            yield from _in_brief(entry)
        yield from (*_legend(found), "")
    else:
        yield from _listed(found[:_MOST_LISTED])
    cut = f"The first {_MOST_LISTED} of " if len(found) > _MOST_LISTED else ""
    yield from wrapped(
        f"{cut}{len(found)} rules. For the symbols, conditions and limits of one, ask for it by "
        f"name, as in: tracecalc explain {found[0].name}"
    )


def _heading(entry: Entry, indent: str = "") -> list[str]:
    return wrapped(f"{entry.name}  ({cited(entry.citations[0])})", indent, " " * 12)


def _formula(entry: Entry) -> list[str]:
    rule = entry.rule
    if entry.is_table:
        text = f"{', '.join(target.name for target in entry.targets)} from a table"
    elif rule.kind is Kind.DEFAULT:
        text = f"{rule.target.name} = {amount(stated_digits(rule), rule.target)}, unless stated"
    else:
        text = f"{rule.target.name} = {WORDS.inline(rule.formula)}"
    return wrapped(text, "    ", "        ")


def _in_brief(entry: Entry) -> Iterator[str]:
    yield from _heading(entry)
    yield from _formula(entry)
    yield from labelled("Meaning", [entry.rule.explanation])
    yield from labelled("When", [] if entry.is_table else [WORDS.when(entry.rule)])
    yield ""


def _listed(found: Sequence[Entry]) -> Iterator[str]:
    for target, group in itertools.groupby(found, lambda entry: entry.rule.target):
        yield from wrapped(f"{target.name}: {target.meaning}", later="    ")
        for entry in group:
            yield from _heading(entry, "  ")
            yield from _formula(entry)
        yield ""


def _legend(found: Sequence[Entry]) -> Iterator[str]:
    outlines = [outline(entry.rule.formula) for entry in found]
    texts = [
        *(f"{s.name}: {described(s)}" for each in found for s in (*each.targets, *each.operands)),
        *(f"[{r.name}]: {relation_meaning(r)}" for each in outlines for r in each.relations),
        *(f"{c.digits} is in {WORDS.unit(c.unit)}" for each in outlines for c in each.constants),
    ]
    return labelled("Where", dict.fromkeys(texts))


def in_full(entry: Entry, *, with_others: bool) -> Iterator[str]:
    rule = entry.rule
    yield from _heading(entry)
    yield from _formula(entry)
    yield from labelled("Meaning", [rule.explanation])
    yield from _legend([entry])
    if entry.is_table:
        yield from _table(entry)
    else:
        yield from labelled("When", [WORDS.when(rule) or f"whenever {rule.target.name} is needed"])
    yield from provisos(entry)
    if with_others:
        others = [each.name for each in entries().giving(rule.target) if each is not entry]
        yield from labelled("Or else", [some(others, _MOST_NAMED)])
        yield from labelled("May give", [", ".join(each.name for each in entries().taking(entry))])


def provisos(entry: Entry) -> Iterator[str]:
    yield from labelled("Limits", map(WORDS.limit, entry.limits))
    for heading, text in entry.remarks:
        yield from labelled(heading, [text])


def _table(entry: Entry) -> Iterator[str]:
    table = table_of(entry, WORDS)
    yield from labelled("When", ["; ".join(table.when)])
    rows = []
    for group in table.groups:
        for row in group.rows:
            source = f" ({cited(row.citation)})" if row.citation != entry.citations[0] else ""
            when = f": {'; '.join(row.when)}" if len(group.rows) > 1 else ""
            rows.append([*(cell or "-" for cell in row.cells), row.label + when + source])
    heads = [target.name for target in entry.targets]
    yield from columns([[*heads, "Row"], *rows[:_MOST_ROWS]], "    ")
    if len(rows) > _MOST_ROWS:
        yield f"    and {len(rows) - _MOST_ROWS} more rows, which `tracecalc handbook` lists"
