import itertools
import re
from xml.etree import ElementTree

import pytest

from tests.browser import in_browser
from tests.support import EXAMPLES, run, shipped
from tests.tools.explain.pages import FOLLOW, dead_links
from tracecalc.engine.analyses.sensitivity import upstream
from tracecalc.note.contents import note_contents
from tracecalc.note.lesson.contents import teaching_contents
from tracecalc.note.pages import render_page

SVG = "{http://www.w3.org/2000/svg}"


def contents_of(example):
    outcome = shipped(example)._outcome
    contents = note_contents(outcome)
    return contents | teaching_contents(outcome, contents)


def test_a_symbol_s_link_leads_to_its_step_and_on_to_an_input(tmp_path):
    page = run("trefoil", {"note.style": "teaching"})._html(None)
    assert not dead_links(page)
    assert page.count("Not used here") > 10
    script = """
    const link = (name, symbol) => { const links = [...document.querySelectorAll(
        `[data-name="${name}"] .equation a`)];
      links.find(a => a.textContent == symbol).id = `link-${name}`; return `#link-${name}`; };
    return [follow(link('I', 'T4')), follow(link('T_4', 'u')), follow(link('u', 'L')),
            follow(`.dependencies a[href="#${document.querySelector('[data-name=R] [id]').id}"]`)];
    """
    resistance, ratio, depth, box = in_browser(page, FOLLOW + script, tmp_path)
    assert (resistance["name"], ratio["name"], box["name"]) == ("T_4", "u", "R")
    assert "installation.depth" in depth["text"]
    assert all(each["inView"] for each in (resistance, ratio, depth, box))


def test_a_step_says_what_its_symbols_mean_and_what_did_not_apply(tmp_path):
    (tmp_path / "one.html").write_text(
        '{% import "teaching_step.html" as step with context %}{{ step.more(entry) }}'
    )
    contents = contents_of("trefoil")
    listed = contents["calculation"].entries.values()
    entry = next(entry for entry in listed if entry.step.symbol.name == "y_s")
    page = render_page("one.html", contents | {"entry": entry}, tmp_path)
    text = " ".join(re.sub("<[^>]*>", "", page).split())
    assert "Where xs is the argument of the skin effect." in text
    assert "Very strong skin effect (IEC 60287-1-1:2014, 2.1.2) needs: xs &gt; 3.8." in text


def test_the_picture_of_a_simple_rating_has_the_terms_of_its_equation_and_its_loop():
    graph = contents_of("trefoil")["lesson"]["graph"]
    names = {step.symbol.name for step in graph.steps}
    assert names >= {"I", "R", "W_d", "lambda_1", "T_1", "T_3", "T_4"}
    assert [(a.symbol.name, b.symbol.name) for a, b in graph.returns] == [("theta_sc", "R_s")]


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_picture_is_true_and_fits_a_page(example):
    contents = contents_of(example)
    trace, graph = contents["trace"], contents["lesson"]["graph"]
    assert contents["outcome"].answer in graph.steps
    assert len(graph.steps) >= 8
    for used, user in (*graph.edges, *graph.returns):
        assert used in upstream(trace, user)

    picture = ElementTree.fromstring(contents["lesson"]["picture"])
    links = picture.findall(f"{SVG}a")
    anchors = contents["printer"].anchors
    assert {a.get("href") for a in links} == {f"#{anchors[step.number]}" for step in graph.steps}
    _, _, width, height = map(float, picture.get("viewBox").split())
    assert height < 215  # millimetres: Letter has 241 between the margins
    boxes = [
        [float(a.find(f"{SVG}rect").get(key)) for key in ("x", "y", "width", "height")]
        for a in links
    ]
    assert all(x >= 0 and x + w <= width and y + h <= height for x, y, w, h in boxes)
    for (x, y, w, h), (other_x, other_y, _, _) in itertools.combinations(boxes, 2):
        assert abs(x - other_x) > w or abs(y - other_y) > h
