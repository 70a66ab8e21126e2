"""The note as one HTML file that needs no script and no other file."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tracecalc.engine.trace import Step
from tracecalc.note.carried.html_block import EMPTY_BLOCK, with_members
from tracecalc.note.carried.manifest import members_of
from tracecalc.note.carried.results import Results, results_of
from tracecalc.note.contents import note_contents
from tracecalc.note.pages import render_page
from tracecalc.note.printer import Printer
from tracecalc.studies.outcome import Outcome
from tracecalc.version import VERSION

_TEACHING = "teaching", "How the result is reached"
_SUMMARY_SECTIONS = [("basis", "Basis"), ("results", "Principal values")]
_MOST_PRINCIPAL = 14


def render_html(outcome: Outcome, templates: Path | None = None) -> str:
    page, results = bare_page(outcome, templates)
    members = members_of(outcome.case, results, page, own_templates=templates is not None)
    return with_members(page, members)


def bare_page(
    outcome: Outcome, templates: Path | None = None, printing: type[Printer] = Printer
) -> tuple[str, Results]:
    """The note before it is given anything to carry, and the results that it prints."""
    style = outcome.case.title_block.style
    contents = note_contents(outcome, printing)
    results = results_of(outcome, {} if style == "summary" else contents["calculation"].numbers)
    contents["fingerprint"] = fingerprint = results.fingerprint
    if style == "summary":
        contents |= _summary_contents(outcome)
    elif style == "teaching":
        contents |= _teaching_contents(outcome, contents)

    page = render_page("note.html", contents, templates)
    if style == "summary":
        page = _without_dead_links(page)
    ending = f"{EMPTY_BLOCK}\n"
    if fingerprint not in page or VERSION not in page:  # a company's title block may lack them
        ending = f'<p class="aside">tracecalc {VERSION}, fingerprint {fingerprint}</p>\n{ending}'
    before, closing, after = page.rpartition("</body>")
    return (before + ending + closing + after if closing else page + ending), results


def _teaching_contents(outcome: Outcome, contents: dict[str, Any]) -> dict[str, Any]:
    from tracecalc.note.lesson.contents import teaching_contents

    sections = list(contents["sections"])
    sections.insert([name for name, _ in sections].index("calculation"), _TEACHING)
    return {"sections": sections, **teaching_contents(outcome, contents)}


def _summary_contents(outcome: Outcome) -> dict[str, Any]:
    return {
        "summary_only": True,
        "sections": _SUMMARY_SECTIONS,
        "principal": list(dict.fromkeys(_principal(outcome)))[:_MOST_PRINCIPAL],
        "cautioned": {caution.step for caution in outcome.cautions if caution.citation},
    }


def _principal(outcome: Outcome) -> Iterator[Step]:
    """The answer and its operands; where it only picks among like values, those of that one."""
    step: Step | None = outcome.answer
    while step:
        yield step
        operands = outcome.trace.operands(step)
        picked = next((each for each in operands if each.value == step.value), None)
        if not picked:
            yield from operands
        step = picked


def _without_dead_links(page: str) -> str:
    targets = set(re.findall(r' id="([^"]*)"', page))
    return re.sub(
        r'<a([^>]*) href="#([^"]*)">(.*?)</a>',
        lambda link: link[0] if link[2] in targets else f"<span{link[1]}>{link[3]}</span>",
        page,
        flags=re.DOTALL,
    )
