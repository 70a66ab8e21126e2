"""Notes whose results have since been corrected, and edited notes that would pass for them."""

import re
from dataclasses import replace

import pytest

from tests.support import html_of, run, shipped, value
from tests.tools.verify.notes import ISSUED, edited, repacked, verified
from tracecalc.note import html as html_note
from tracecalc.note.carried import manifest
from tracecalc.note.carried.html_block import split_members, with_members
from tracecalc.tools.verify import verification

CORRECTED, REWORKED = "RESULT SINCE CORRECTED", "RESULT UNCHANGED, WORKING DIFFERS"
HEADLINE = r'(class="headline">)\d', r"\g<1>99"
TOO_HIGH, TOO_LOW = {"given.T_1": "0.2 K.m/W"}, {"given.T_1": "0.9 K.m/W"}


@pytest.fixture
def earlier(monkeypatch):
    """Issues a note as a version would that had a `mistake`, or other names for its steps."""

    def issue(name, mistake=(), settings=(), *, renamed=(), version="0.0.9", write=None):
        names, usual, members_of = dict(renamed), html_note.results_of, html_note.members_of
        usual_page = html_note.bare_page

        def results_of(*arguments):
            results = usual(*arguments)
            steps = [s._replace(name=names.get(s.name, s.name)) for s in results.steps]
            return replace(results, steps=steps, answer=names.get(results.answer, results.answer))

        def bare_page(*arguments):
            """A mistake in a program is no row among the inputs."""
            page, results = usual_page(*arguments)
            for key in dict(mistake).keys() - dict(settings).keys():
                page = re.sub(rf"<tr[^>]*>\s*<td>.*<code>{key}\b(?s:.*?)</tr>", "", page)
            return page, results

        def without_the_mistake(case, *arguments, **options):
            source = replace(case.source, settings=dict(settings))
            return members_of(replace(case, source=source), *arguments, **options)

        with monkeypatch.context() as patch:
            patch.setattr(html_note, "results_of", results_of)
            patch.setattr(html_note, "bare_page", bare_page)
            patch.setattr(html_note, "members_of", without_the_mistake)
            patch.setattr(html_note, "VERSION", version)
            patch.setattr(manifest, "VERSION", version)
            patch.setattr(manifest, "build", lambda: "another")
            result = run(name, dict(settings) | dict(mistake))
            return result.write(write) if write else result._html(None)

    return issue


def report(content, folder, status, exit_code=1):
    ran = verified(content, folder)
    assert ran.stdout.splitlines()[0].endswith(f"note: {status}"), ran.stdout
    assert ran.exit_code == exit_code
    return ran.stdout


def figures(text):
    return dict(re.findall(r"\(([\w\[\]]+)\): (issued .*)", text))


@pytest.mark.parametrize("version", ["0.0.9", verification.VERSION])
@pytest.mark.parametrize(("mistake", "way"), [(TOO_HIGH, "lower"), (TOO_LOW, "higher")])
def test_a_corrected_rating_is_given_with_both_figures(mistake, way, version, earlier, tmp_path):
    text = report(earlier("trefoil", mistake, version=version), tmp_path, CORRECTED)
    issued, now = value(run("trefoil", mistake), "I"), value(shipped("trefoil"), "I")
    change = f"{abs(now / issued - 1) * 100:.1f} % {way}"
    assert figures(text) == {"I_R": f"issued {issued:.1f} A, now {now:.1f} A ({change})"}
    for words in ("as it was issued", "Recalculate", "docs/upgrading.md"):
        assert words in text
    assert not re.search("verified|unsafe|differs", text, re.IGNORECASE)
    assert len(text.splitlines()) < 15


def test_a_pdf_is_reported_alike(earlier, tmp_path):
    earlier("trefoil", TOO_HIGH, {"note.style": "summary"}, write=tmp_path / "old.pdf")
    assert "now 821.8 A" in report((tmp_path / "old.pdf").read_bytes(), tmp_path, CORRECTED)


def test_every_headline_of_a_changing_load_is_given(earlier, tmp_path):
    durations = {"emergency.duration": ["6 h", "30 min"]}
    text = report(earlier("cyclic", TOO_LOW, durations), tmp_path, CORRECTED)
    names = ["I_R", "M", "I_cyclic", "I_2", "I_2[e2]", "time_allowed", "theta_peak"]
    assert list(figures(text)) == names  # and no point of a chart
    assert "emergency rating for 30 min (I_2[e2])" in text
    assert "verdict: issued FAIL, now PASS" in text


def test_a_result_that_holds_is_not_listed(earlier, tmp_path):
    html = earlier("cyclic", {"transient.times": ["1 h"]}, {"note.style": "summary"})
    text = report(html, tmp_path, CORRECTED)
    assert list(figures(text)) == ["theta_peak"]


def test_close_figures_are_told_apart(earlier, tmp_path):
    text = report(earlier("trefoil", {"given.T_1": "0.41986 K.m/W"}), tmp_path, CORRECTED)
    assert re.search(r"issued 821.77\d A, now 821.776 A \(under 0.1 % lower\)", text)


def overheating(*sizes):
    return {"given": {f"T_4[{size}]": "20 K.m/W" for size in sizes}}


def test_a_corrected_choice_of_size_is_given(earlier, tmp_path):
    text = report(earlier("economic-size", overheating(400)), tmp_path, CORRECTED)
    assert re.fullmatch(r"issued \d+ mm², now 400 mm²", figures(text)["S_best"])
    assert re.fullmatch(r"issued [\d.]+ EUR, now [\d.]+ EUR", figures(text)["CT"])
    assert "continuous rating of the chosen size (I_R)" in text and "use_least" not in text


def test_a_size_that_only_stood_in_is_not_given_as_issued(earlier, tmp_path):
    mistake = overheating(120, 185, 240, 300, 400, 500, 630)
    text = report(earlier("economic-size", mistake), tmp_path, CORRECTED)
    assert figures(text)["S_best"] == "issued none, now 400 mm²"
    assert figures(text)["use_least"].endswith("now none")


def test_a_case_that_is_now_refused_has_its_issued_figures(earlier, tmp_path):
    shallow = {"installation.depth": "10 mm", "note.style": "summary"}
    html = earlier("trefoil", {"installation.depth": "1 m"}, shallow)
    text = report(html, tmp_path, CORRECTED)
    assert figures(text) == {"I_R": "issued 821.8 A, now none"}
    assert re.search(r"The case is now refused:\n.*depth", text)


def test_a_change_in_the_working_alone_is_not_called_a_correction(earlier, tmp_path):
    text = report(earlier("trefoil", {"given.theta_e": "70 °C"}), tmp_path, REWORKED)
    assert "theta_e: stored 70 °C" in text and "corrected" not in text


@pytest.mark.parametrize("renamed", [{"I": "I_common"}, {"I": "I_least"}, {"T_1": "T_9"}])
def test_other_names_alone_change_nothing(renamed, earlier, tmp_path):
    text = report(earlier("trefoil", renamed=renamed), tmp_path, "verified", 0)
    if "T_1" in renamed:
        assert re.search(r"(?s)\d+ of its \d+ values.*\(T_9\): is no longer.*T_1: is new", text)


def test_an_answer_under_another_name_is_still_the_rating(earlier, tmp_path):
    text = report(earlier("trefoil", TOO_HIGH, renamed={"I": "I_least"}), tmp_path, CORRECTED)
    assert list(figures(text)) == ["I_R"]


def test_a_later_version_is_not_said_to_be_corrected(earlier, tmp_path):
    assert "Upgrade" in report(
        earlier("trefoil", TOO_HIGH, version="10.0"), tmp_path, "NOT VERIFIED"
    )


@pytest.mark.parametrize(
    "edit",
    [
        lambda html: edited(html, *HEADLINE),
        lambda html: repacked(edited(html, *HEADLINE), {"issued.html": HEADLINE}, reseal=True),
        lambda html: repacked(html, {"case.toml": ('"both_ends"', '"single_point"')}),
        lambda html: repacked(html, {"case.toml": ('"90 °C"', '"95 °C"')}, reseal=True),
        lambda html: repacked(html, {}, manifest={"set": [["installation.depth", '"2 m"']]}),
        lambda html: repacked(html, {}, manifest={"version": "0.0.8"}),
        lambda html: repacked(
            html, {"results.json": ('"answer": "I', '"answer": "R')}, reseal=True
        ),
    ],
)
def test_an_edited_note_is_not_said_to_be_corrected(edit, earlier, tmp_path):
    text = report(edit(earlier("trefoil", TOO_HIGH)), tmp_path, "NOT VERIFIED")
    assert "as it was issued" not in text


def test_claiming_another_build_does_not_make_an_edit_a_correction(tmp_path):
    page, members = split_members(html_of("trefoil"))
    forged = {name: each.replace(b"821", b"921") for name, each in members.items()}
    html = with_members(page.replace("821", "921"), forged)
    html = repacked(html, {}, manifest={"build": "another"}, reseal=True)
    text = report(html, tmp_path, "NOT VERIFIED")
    assert "its inputs and equations are today's" in text


@pytest.mark.parametrize("path", sorted(ISSUED.iterdir()), ids=lambda path: path.name)
def test_no_note_that_was_issued_is_taken_for_an_edited_one(path, tmp_path):
    assert "NOT VERIFIED" not in verified(path.read_bytes(), tmp_path).stdout
