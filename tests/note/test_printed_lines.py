"""In every shipped example, what the note prints is true."""

import re

import pytest

from tests import html_maths
from tests.cases import result_of
from tests.equations.checks import check_line_is_true
from tests.support import EXAMPLES, html_of, shipped
from tracecalc.note.printed_symbols import symbol_of

each_example = pytest.mark.parametrize("name", EXAMPLES)
_STEP = re.compile(
    r'<div [^>]*data-name="([^"]+)".*?<div class="maths equation">(.*?)</div>\n', re.DOTALL
)


@each_example
def test_each_substitution_in_the_json_gives_its_printed_result(name):
    for step in shipped(name).to_dict()["steps"]:
        assert float(step["printed"]) == pytest.approx(step["value"], rel=5e-4, abs=0)
        if step["substitution"] is not None:
            check_line_is_true(step["substitution"], step["printed"])


@each_example
def test_each_substitution_on_the_page_gives_the_result_on_the_page(name):
    steps = {step["name"]: step for step in shipped(name).to_dict()["steps"]}
    trace, checked = shipped(name)._outcome.trace, 0
    solved = {trace.name(step) for step in trace if step.branch and step.branch.rule.is_solution}
    for step_name, equation in _STEP.findall(html_of(name)):
        # Leave out the symbol on the left and the unit on the right.
        rows = re.sub(r"</?div[^>]*>", "", equation)
        _, *sides, result = rows.split("\u00a0=\u00a0")
        printed = re.sub(r"<[^>]+>|\u202f", "", result.split("\u00a0")[0].replace("×10<sup>", "e"))
        if step_name in solved:  # the JSON has its working too, which may need more digits
            check_line_is_true(steps[step_name]["substitution"], printed.replace("−", "-"))
            continue
        assert printed.replace("−", "-") == steps[step_name]["printed"]
        if sides and "<a " not in sides[-1] and "<i>" not in sides[-1]:
            check_line_is_true(
                html_maths.read_back(html_maths.parse(sides[-1])), steps[step_name]["printed"]
            )
            checked += 1
    assert checked > 15


@each_example
def test_no_two_values_are_printed_alike(name):
    outcome, values = shipped(name)._outcome, {}
    for step in outcome.trace:
        first = values.setdefault(symbol_of(outcome.trace, step), step)
        assert (first.symbol, first.value) == (step.symbol, pytest.approx(step.value)), step.symbol


@each_example
def test_every_link_has_one_target(name):
    html = html_of(name)
    targets = re.findall(r' id="([^"]+)"', html)
    assert len(targets) == len(set(targets))
    assert set(re.findall(r'href="#([^"]*)"', html)) <= set(targets)


@pytest.mark.parametrize("name", ["two-trefoils", "two-flat-circuits"])
def test_digits_stay_few_where_two_cables_tie_for_the_rating(name):
    steps = result_of(name).to_dict()["steps"]
    assert max(len(step["printed"]) for step in steps) <= 12
    for step in steps:
        if step["substitution"] is not None:
            check_line_is_true(step["substitution"], step["printed"])
