"""Notes of other versions, and files that are not notes."""

import re
from dataclasses import replace

import pytest

from tests.support import EXAMPLES, html_of, run
from tests.tools.verify.notes import ISSUED, edited, repacked, verified
from tracecalc.note.carried import html_block
from tracecalc.note.carried.html_block import split_members, with_members
from tracecalc.tools.verify import verification
from tracecalc.tools.verify.issued import open_note


@pytest.mark.parametrize("ending", ["html", "pdf"])
def test_notes_that_were_issued_are_still_read(ending):
    """Never write these again once their version is released: add that of each new format."""
    paths = list(ISSUED.glob(f"*.{ending}"))
    assert paths
    for path in paths:
        found = verification.verify(open_note(path))
        assert (found.printed, found.stored) == ([], [])
        assert not found.refused


def test_an_edit_to_an_issued_note_is_still_named(tmp_path):
    html = (ISSUED / "0.1.0.html").read_text(encoding="utf-8")
    ran = verified(edited(html, '(class="headline">)507', r"\g<1>607"), tmp_path)
    assert ran.exit_code == 1
    assert 'headline: printed "607"' in ran.stdout


def as_later_version(monkeypatch, **changes):
    """Verify as a version would whose page is worded anew, and whose T_1 has these changes."""
    today = verification.bare_page

    def later(outcome):
        page, results = today(outcome)
        steps = [s._replace(**changes) if s.name == "T_1" else s for s in results.steps]
        return page.replace("Calculated", "Found"), replace(results, steps=steps)

    monkeypatch.setattr(verification, "VERSION", "9.0")
    monkeypatch.setattr(verification, "bare_page", later)


@pytest.mark.parametrize(
    ("changes", "status", "listed"),
    [
        ({}, 0, "another version"),
        (
            {"value": 0.5, "formula": "a"},
            1,
            r"step \d+ \(T_1\): stored 0.4198\d+ K·m/W, recomputed 0.5 K·m/W",
        ),
        ({"formula": "a + b"}, 0, r'step \d+ \(T_1\): the formula was ".+", and is "a \+ b"'),
        ({"citation": "IEC 9"}, 0, r'\(T_1\): the citation was "IEC 60287-2-1.+", and is "IEC 9"'),
    ],
)
def test_a_later_version_lists_the_steps_that_changed(
    changes, status, listed, tmp_path, monkeypatch
):
    html = html_of("trefoil")
    as_later_version(monkeypatch, **changes)
    ran = verified(html, tmp_path)
    assert ran.exit_code == status
    assert re.search(listed, ran.stdout), ran.stdout
    assert "printed differs" not in ran.stdout


def test_a_later_version_still_names_an_edit(tmp_path, monkeypatch):
    html = edited(html_of("trefoil"), r'(data-name="I".*?)0\.4199', r"\g<1>0.4198")
    as_later_version(monkeypatch)
    ran = verified(html, tmp_path)
    assert ran.exit_code == 1
    assert re.search(r'step \d+ \(I\).*printed "0.4198", as issued "0.4199"', ran.stdout)


def test_the_fingerprint_follows_inputs_and_equations_alone():
    def fingerprint(settings):
        html = run("trefoil", {"note.style": "summary", **settings})._html(None)
        return re.search(r"equations</span>([\w-]{24})<", html)[1]

    usual = fingerprint({})
    assert usual in html_of("trefoil")
    assert fingerprint({"note.title": "Other", "installation.depth": "100 cm"}) == usual
    assert fingerprint({"installation.depth": "1001 mm"}) != usual
    assert fingerprint({"bonding.kind": "single_point"}) != usual


def without(member):
    page, members = split_members(html_of("trefoil"))
    return with_members(page, {name: each for name, each in members.items() if name != member})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: "", "carries no case"),
        (lambda: "<html><p>821 A</p></html>", "carries no case"),
        (lambda: EXAMPLES["trefoil"].read_bytes(), "carries no case"),
        (lambda: bytes(range(256)), "neither an HTML nor a PDF"),
        (lambda: html_of("trefoil")[:-3000], "cut short"),
        (lambda: html_of("trefoil") * 2, "more than one note"),
        (lambda: edited(html_of("trefoil"), r'(tracecalc=".{900}).{8}', r"\1AAAAAAAA"), "damaged"),
        (lambda: without("case.toml"), 'damaged: it lacks "case.toml"'),
        (lambda: repacked(html_of("trefoil"), {"results.json": ("{", "[")}), "damaged"),
        (lambda: repacked(html_of("trefoil"), {}, manifest={"set": 3}), "damaged"),
        (lambda: repacked(html_of("trefoil"), {}, manifest={"version": [1]}), "damaged"),
        (lambda: repacked(html_of("trefoil"), {}, manifest={"format": 2}), "upgrade"),
        (lambda: (ISSUED / "0.1.0.pdf").read_bytes()[:9000], "damaged PDF"),
    ],
)
def test_a_foreign_or_damaged_file_is_refused(content, message, tmp_path):
    ran = verified(content(), tmp_path)
    assert (ran.exit_code, ran.stdout) == (2, "")
    assert message in ran.stderr and len(ran.stderr.splitlines()) == 1


@pytest.mark.parametrize("ending", ["html", "pdf"])
def test_unpacking_is_bounded(ending, tmp_path, monkeypatch):
    monkeypatch.setattr(html_block, "LARGEST_UNPACKED", 10_000)
    ran = verified((ISSUED / f"0.1.0.{ending}").read_bytes(), tmp_path)
    assert ran.exit_code == 2
    assert "more than the limit" in ran.stderr


def test_a_carried_case_cannot_name_a_file_outside_the_note(tmp_path):
    (logo := tmp_path / "logo.svg").write_text("<svg/>")
    edit = r"\[note\]", f'[note]\nlogo = "{logo.as_posix()}"'
    ran = verified(repacked(html_of("trefoil"), {"case.toml": edit}, reseal=True), tmp_path)
    assert ran.exit_code == 1
    assert "not among the files that the note carries" in ran.stdout
