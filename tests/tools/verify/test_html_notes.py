"""`verify` on HTML notes. The edits are made to TB 880's case 0-1, which is rated 821.78 A."""

import datetime
import re

import numpy as np
import pint
import pytest

import tracecalc
from tests.support import EXAMPLES, example, html_of, run, sampled, shipped
from tests.tools.verify.notes import edited, repacked, verified, with_every_option
from tracecalc.case import title_block

HEADLINE = '(class="headline">)821', r"\g<1>921"


@pytest.mark.parametrize(
    "name", sampled(EXAMPLES, "trefoil", "air", "duct-bank", "load-history", "price-list")
)
def test_every_example_verifies(name, tmp_path):
    ran = verified(html_of(name), tmp_path)
    assert (ran.exit_code, ran.stderr) == (0, ""), ran.stdout
    assert "Remarks" not in ran.stdout  # so the whole page was written again and compared
    # What a later version will ask of it.
    ran = verified(repacked(html_of(name), {}, manifest={"build": "another"}), tmp_path)
    assert ran.exit_code == 0, ran.stdout


@pytest.mark.parametrize("style", ["full", "summary", "teaching"])
def test_a_note_verifies_alone_on_another_day_whatever_its_options(style, tmp_path, monkeypatch):
    html = with_every_option(tmp_path, style=style)._html(None)
    assert datetime.date.today().isoformat() in html
    (tmp_path / "art/logo.png").unlink()
    (tmp_path / "mine.toml").unlink()

    class Later(datetime.date):
        @classmethod
        def today(cls):
            return cls(2099, 1, 1)

    monkeypatch.setattr(title_block, "datetime", type("Clock", (), {"date": Later}))
    ran = verified(html, tmp_path)
    assert ran.exit_code == 0, ran.stdout
    assert "its own verdict is FAIL" in ran.stdout


def test_a_case_from_python_verifies(tmp_path):
    def backwards(value):
        is_table = isinstance(value, dict)
        return {key: backwards(value[key]) for key in reversed(value)} if is_table else value

    case = backwards(example("shared-trench"))
    case["note"] |= {"date": datetime.date(2026, 1, 5), "title": 'A "b" \\ “c” 😀 # d'}
    case["given"] = {"R_0[D1]": {"value": "0.03 ohm/km", "source": "a test"}}
    settings = {"installation.soil_resistivity": pint.Quantity(1.1, "K*m/W"), "note.number": None}
    assert verified(tracecalc.run(case, set=settings)._html(None), tmp_path).exit_code == 0
    settings |= {"cable.conductor.k_s": np.float64(0.9)}
    assert verified(run("trefoil", settings)._html(None), tmp_path).exit_code == 0


def test_other_line_endings_and_a_byte_order_mark_change_nothing(tmp_path):
    saved = html_of("trefoil").replace("\n", "\r\n").encode("utf-8-sig")
    assert verified(saved, tmp_path).exit_code == 0


@pytest.mark.parametrize(
    ("pattern", "replacement", "named"),
    [
        (*HEADLINE, r'cover, headline: printed "921", recomputed "821"'),
        (r'(data-name="T_1".*?class="result">)0.4199', r"\g<1>0.3199", r"step \d+ \(T_1\), result"),
        (r'(data-name="I".*?)0\.4199', r"\g<1>0.4198", r'\(I\), equation.*"0.4198".*"0.4199"'),
        (r"(×10<sup>)−5", r"\1−6", r'printed ".*×10\^−6.*recomputed ".*×10\^−5'),
        (r'(id="summary".*?)90\.00', r"\g<1>85.00", r'"summary", row "Conductor.*"85.00"'),
        (r"(installation.depth</code></td>\s*<td>)1", r"\g<1>2", r"inputs.*row .*epth"),
        (r"(<text[^>]*>)1000 mm", r"\g<1>900 mm", r'drawing.*printed "900", recomputed "1000"'),
        (
            r'<div class="step[^>]*><div[^>]*"step-2".*?(<div class="step)',
            r"\1",
            r"step 2 .*removed",
        ),
        ("</style>", '.headline::after{content:"921 A"}</style>', r"stylesheet.*921"),
        ("</head>", "<style>.warnings{display:none}</style></head>", r"stylesheet.*display:none"),
        ('class="headline"', 'class="headline" hidden', r"headline: has the markup.*hidden"),
        (r'(class="headline">)821', r"\1<span hidden>821</span>921", r'headline: printed "921"'),
        ("</body>", '<img src="921.png"></body>', r"has the markup.*921.png"),
        ("</html>", "</html>Rated 921 A", r"921"),
        ("</header>", "<!-->921 A--></header>", r"printed differs"),
    ],
)
def test_an_edit_is_named(pattern, replacement, named, tmp_path):
    ran = verified(edited(html_of("trefoil"), pattern, replacement), tmp_path)
    assert ran.exit_code == 1
    assert re.search(named, ran.stdout), ran.stdout


def test_a_changed_verdict_and_logo_are_named(tmp_path):
    html = with_every_option(tmp_path)._html(None)
    ran = verified(edited(edited(html, ">FAIL<", ">PASS<"), "base64,iVB", "base64,iVC"), tmp_path)
    assert 'verdict: printed "PASS", recomputed "FAIL"' in ran.stdout
    assert 'has the markup "<img class="logo"' in ran.stdout


def test_replacing_a_digit_everywhere_leaves_the_case_readable(tmp_path):
    ran = verified(html_of("trefoil").replace("8", "9"), tmp_path)
    assert ran.exit_code == 1
    assert 'printed "921", recomputed "821"' in ran.stdout


@pytest.mark.parametrize("reseal", [False, True])
@pytest.mark.parametrize(
    ("edits", "named"),
    [
        ({"case.toml": ('"90 °C"', '"95 °C"')}, "input theta_max: stored 90 °C, recomputed 95 °C"),
        ({"case.toml": ('"90 °C"', '"hot"')}, "the case is now refused: cable.max_temperature"),
        ({"results.json": (r"821\.77\d+", "921.77")}, "stored 921.77 A, recomputed 821.776"),
        ({"results.json": ('"821.8"', '"921.8"')}, "but its digits as 921.8"),
        ({"results.json": (r"1\.4\.1\.1", "1.4.9")}, "do not have the stated fingerprint"),
    ],
)
def test_an_edit_to_what_is_carried_is_named(edits, named, reseal, tmp_path):
    ran = verified(repacked(html_of("trefoil"), edits, reseal=reseal), tmp_path)
    assert ran.exit_code == 1
    assert named in ran.stdout
    assert ("changed after the note was issued" in ran.stdout) is not reseal


@pytest.mark.parametrize("manifest", [{}, {"own_templates": True}, {"build": "other"}])
def test_editing_the_page_and_its_copy_alike_is_found(manifest, tmp_path):
    html = edited(html_of("trefoil"), *HEADLINE)
    html = repacked(html, {"issued.html": HEADLINE}, manifest=manifest, reseal=True)
    ran = verified(html, tmp_path)
    assert ran.exit_code == 1
    assert 'headline: printed "921' in ran.stdout


def with_templates(tmp_path, result=None, **templates):
    (folder := tmp_path / "templates").mkdir()
    for name, text in templates.items():
        (folder / ".".join(name.rsplit("_", 1))).write_text(text, encoding="utf-8")
    return (result or shipped("trefoil"))._html(folder)


def test_a_companys_note_verifies_and_its_own_numbers_are_listed(tmp_path):
    html = with_templates(
        tmp_path,
        title_block_html="<p>Form 7731</p>",
        company_css='h1::after { content: "4455" }',
    )
    ran = verified(html, tmp_path)
    assert ran.exit_code == 0, ran.stdout
    assert "not recomputed: 4455 (the stylesheet); 7731 (cover)." in ran.stdout
    assert re.search(r"fingerprint ([\w-]+)", ran.stdout)[1] in html
    assert (
        'printed "7732", as issued "7731"'
        in verified(html.replace("7731", "7732"), tmp_path).stdout
    )


def test_a_wholly_different_page_verifies(tmp_path):
    html = with_templates(tmp_path, note_html="<h1>{{ printer.amount(outcome.answer) }}</h1>")
    assert verified(html, tmp_path).exit_code == 0
    assert verified(html.replace("821", "921"), tmp_path).exit_code == 1


@pytest.mark.parametrize(
    ("cover", "named"),
    [
        ('<p class="headline">2000 A</p>', 'printed "2000 A", stored 821.8'),
        ('<p class="headline">823 A</p>', 'printed "823 A", stored 821.8'),
        ('<p class="verdict"><b>PASS</b></p>', 'printed "PASS", stored "FAIL"'),
        (
            '<p id="step-9" data-name="I"><b class="result">821.9 A</b></p>',
            '(I): printed "821.9 A"',
        ),
    ],
)
def test_a_template_that_prints_a_false_result_fails(cover, named, tmp_path):
    html = with_templates(tmp_path, run("trefoil", {"system.load": "2000 A"}), cover_html=cover)
    ran = verified(html, tmp_path)
    assert ran.exit_code == 1
    assert named in ran.stdout
