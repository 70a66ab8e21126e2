"""Checks the inputs of a page that we cannot write again, against its case and stored results."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from tracecalc.engine.units import MONEY
from tracecalc.note.carried.results import Results, StoredStep
from tracecalc.reading.unreadable import quoted
from tracecalc.tools.verify.amounts import Amount, amounts, skeleton, stored_amount
from tracecalc.tools.verify.page_text import PageText, elements, words
from tracecalc.tools.verify.today import Today

_FILE = re.compile(r"\.[A-Za-z]{3,4}\s*$")


@dataclass(frozen=True)
class _Row:
    typed: str
    used: Amount | None


def false_inputs(
    page: PageText, stored: Results, today: Today, *, own_templates: bool
) -> Iterator[str]:
    printed, ours = _rows(page), _rows(today.page)
    inputs = [step for step in stored.steps if not step.formula]
    for key, rows in printed.items():
        where, symbols = f"input {quoted(key)}", today.symbols.get(key, ())
        due, value = ours.get(key, []), _typed_in(today.document, key)
        steps = [step for step in inputs if step.name.partition("[")[0] in symbols] or inputs
        for row in rows:
            if own_templates and not row.used and not due:
                continue  # it may be a row of the company's own
            if due or value is not None:
                yield from (f"{where}: {fault}" for fault in _typed(row, due, value))
            elif ours:
                yield f"{where}: is printed, but is not in the case"
            if row.used:
                yield from (f"{where}, as used: {fault}" for fault in _used(row.used, due, steps))
    for key, due in ours.items() if not own_templates else ():
        if key not in printed and due[0].used and _typed_in(today.document, key) is not None:
            yield f"input {quoted(key)}: is in the case, but is not printed"


def _typed(row: _Row, due: list[_Row], value: Any) -> Iterator[str]:
    texts = [each.typed for each in due]
    literal = " ".join(str(value).split())
    if row.typed in texts or row.typed.casefold() == literal.casefold():
        return
    if due:
        # A list or a file is described, perhaps in other words or with the other decimal sign.
        numbers = [[each.value for each in amounts(text)] for text in (row.typed, *texts)]
        is_described = literal.casefold() not in map(str.casefold, texts) and not due[0].used
        is_worded_alike = skeleton(row.typed) in map(skeleton, texts)
        if numbers[0] not in numbers[1:] if is_worded_alike else not is_described:
            yield f"printed {quoted(row.typed)}, in the case {quoted(texts[0])}"
    elif isinstance(value, str) and not _FILE.search(value):
        yield f"printed {quoted(row.typed)}, in the case {quoted(literal)}"


def _used(used: Amount, due: list[_Row], steps: list[StoredStep]) -> Iterator[str]:
    ours = [each.used for each in due if each.used and each.used.unit == used.unit]
    alike = [step for step in steps if ours or used.is_like(step) or step.unit.startswith(MONEY)]
    if ours and all(abs(each.value - used.value) > max(each.last, used.last) for each in ours):
        yield f'printed "{used}", in the case "{ours[0]}"'
    elif not any(used.rounds(step) for step in alike or steps):
        stored = stored_amount(steps[0]) if len(steps) == 1 else "no such value"
        yield f'printed "{used}", stored {stored}'
    elif not alike and any(each.used for each in due):
        yield f'printed "{used}", which is not in the unit that is stored'


def _rows(page: PageText) -> dict[str, list[_Row]]:
    rows: dict[str, list[_Row]] = {}
    for row in elements(page.pieces, "tr"):
        cells = list(elements(row, "td"))
        part = row[0].where.part
        if len(cells) < 3 or not part.startswith(("inputs (", 'section "inputs"')):
            continue
        if key := words(next(elements(cells[0], "code"), [])):
            typed = words(cells[1]).removesuffix(words(next(elements(cells[1], ".source"), [])))
            used = next(iter(amounts(words(cells[2]).partition(" = ")[2])), None)
            rows.setdefault(key, []).append(_Row(typed.strip(), used))
    return rows


def _typed_in(value: Any, key: str) -> Any:
    for name in key.split("."):
        if isinstance(value, list):
            value = {str(at): each for at, each in enumerate(value)}
        value = value.get(name) if isinstance(value, Mapping) else None
    return value.get("value", value) if isinstance(value, Mapping) else value
