"""Checks a page against stored results, where we lack the templates to write that page again.

That is so for a note of another version, and for a company's templates, which a note never carries.
"""

import itertools
import math
import re
from collections.abc import Iterator

from tracecalc.engine.units import display_unit
from tracecalc.note.carried.results import Results, StoredStep
from tracecalc.tools.verify.changes import label
from tracecalc.tools.verify.page_text import NUMBER, STYLESHEET, PageText, Where, plain

_AMOUNT = re.compile(r"(−?\d[\d\u202f]{0,30}(?:[.,]\d{1,30})?)(?:×10\^(−?\d{1,3}))?\s*(\S*)")


def false_claims(page: PageText, results: Results) -> Iterator[str]:
    """Headlines, verdicts and results of steps that the stored results do not bear out."""
    steps = {step.name: step for step in results.steps}
    verdicts = []
    for where, text in _marked(page):
        step = steps.get(where.quantity)
        if where.role == "result" and step and (amount := _AMOUNT.match(text)):
            if amount[3] == display_unit(step.unit) and not _is_rounded(amount, step):
                yield f'{label(step)}: printed "{text}", stored {step.printed}'
        elif where.role == "headline" and (answer := steps.get(results.answer)):
            alike = [answer, *(s for s in results.steps if s.unit == answer.unit and s.formula)]
            for amount in _AMOUNT.finditer(text):
                is_alike = answer.unit and amount[3] == display_unit(answer.unit)
                if is_alike and not any(_is_rounded(amount, step) for step in alike):
                    yield f'{where}: printed "{amount[0]}", stored {answer.printed}'
        elif where.role == "verdict":
            verdicts += re.findall(r"^(?:PASS|FAIL)\b", text)
    if verdicts and ("FAIL" not in verdicts) != results.passed:
        printed, stored = ("FAIL", "PASS") if results.passed else ("PASS", "FAIL")
        yield f'verdict: printed "{printed}", stored "{stored}"'


def unexplained_numbers(page: PageText, ours: PageText, results: Results) -> Iterator[str]:
    """Those that are neither a stored result nor anywhere in the note that we would write."""
    known = {number for _, number in _numbers(ours)}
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


def _marked(page: PageText) -> Iterator[tuple[Where, str]]:
    for where, pieces in itertools.groupby(page.pieces, lambda piece: piece.where):
        if where.role:
            yield where, plain(list(pieces)).strip().replace("\u00a0", " ")


def _is_rounded(amount: re.Match[str], step: StoredStep) -> bool:
    """Whether it is the step's value, to the nearest of its last digit or rounded down."""
    digits = amount[1].replace("\u202f", "").replace(",", ".").replace("−", "-")
    power = (amount[2] or "0").replace("−", "-")
    printed = float(f"{digits}e{power}")
    _, point, decimals = digits.partition(".")
    zeros = min(len(digits) - len(digits.rstrip("0")), 1)  # a rating may be given to tens
    last = float(f"1e{int(power) + (-len(decimals) if point else zeros)}")
    is_equal = math.isclose(printed, step.value, rel_tol=1e-11)  # as many figures as are stored
    return is_equal or -0.501 * last <= step.value - printed < last
