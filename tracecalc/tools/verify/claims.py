"""Checks a page against stored results, where we lack the templates to write that page again.

That is so for a note of another version, and for a company's templates, which a note never carries.
"""

import itertools
import re
from collections.abc import Iterator

from tracecalc.engine.units import MONEY
from tracecalc.note.carried.results import Results
from tracecalc.reading.unreadable import quoted
from tracecalc.tools.verify.amounts import amounts
from tracecalc.tools.verify.changes import label
from tracecalc.tools.verify.page_text import NUMBER, STYLESHEET, PageText, Where, words


def false_results(page: PageText, results: Results, *, own_templates: bool) -> Iterator[str]:
    """Of steps, and of table cells that name a step. A company may print them in other units."""
    steps = {step.name: step for step in results.steps}
    for where, pieces in itertools.groupby(page.pieces, lambda piece: piece.where):
        if where.role == "result" and (step := steps.get(where.quantity)):
            text = words(list(pieces))
            for amount in amounts(text.rpartition("=")[2])[:1]:
                is_alike = amount.is_like(step) or not amount.unit or step.unit.startswith(MONEY)
                if (is_alike or not own_templates) and not amount.rounds(step):
                    yield f"{label(step)}: printed {quoted(text)}, stored {step.printed}"


def unexplained_numbers(
    page: PageText, ours: PageText, results: Results, mark: str
) -> Iterator[str]:
    """Those that are neither a stored result nor anywhere in the note that we would write.

    `mark` is the note's own version and fingerprint.
    """
    known = {*NUMBER.findall(mark), *(number for _, number in _numbers(ours))}
    known.update(number for step in results.steps for number in NUMBER.findall(step.printed))
    for where, number in _numbers(page):
        if number not in known:
            known.add(number)
            yield f"{number} ({where})"


def _numbers(page: PageText) -> Iterator[tuple[Where, str]]:
    for piece in page.pieces:
        texts = [] if piece.is_markup else [piece.text]
        if piece.where.part == STYLESHEET:
            texts = re.findall(r"\bcontent\s*:([^;}]*)", piece.text)
        for number in NUMBER.findall(" ".join(texts)):
            yield piece.where, number.replace(",", ".")
