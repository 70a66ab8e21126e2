"""Notes whose page and copy were edited alike, and which claim a page that we cannot write."""

import pytest

from tests.support import html_of, run
from tests.tools.verify.notes import ISSUED, edited, repacked, verified

ANOTHER, COMPANYS = {"build": "another"}, {"own_templates": True}
DEPTH = r"(installation.depth</code></td>\s*<td>)"


def forged(html, edit, manifest=ANOTHER):
    return repacked(edited(html, *edit), {"issued.html": edit}, manifest=manifest, reseal=True)


def faults(html, folder):
    ran = verified(html, folder)
    assert ran.exit_code == 1 and "NOT VERIFIED" in ran.stdout, ran.stdout
    assert "as it was issued" not in ran.stdout
    return ran.stdout


@pytest.fixture(scope="module")
def loaded():
    return run("trefoil", {"system.load": "700 A", "note.decimal": "comma"})._html(None)


@pytest.mark.parametrize("manifest", [ANOTHER, COMPANYS])
@pytest.mark.parametrize(
    ("pattern", "replacement", "named"),
    [
        ('"headline">821', '"other">921', "Continuous rating"),
        ('"answers">(.*?)"headline">821', r'"x">\1"y">921', "921 A"),
        ('"headline">821', '"headline">700', "700 A"),  # a stored value, but of another quantity
        ("I = 821,776", "I = 700", '"700 A", stored 821.8 A'),
        ("current of 700", "current of 821", '"821 A", stored 700 A'),
        ("utilisation 85", "utilisation 65", 'verdict: printed "65,2 %"'),
        (r"(verdict pass.*?reaches) [\d,]+", r"\1 20,0", 'verdict: printed "20,0 °C"'),
        ("Ambient 20", "Ambient 90", 'row "Surroundings": printed "90 °C"'),
        (DEPTH + "1", r"\g<1>2", 'printed "2 m", in the case "1 m"'),
        (DEPTH + "(.*?) = 1000", r"\1\2 = 1200", 'as used: printed "1200 mm"'),
        ("<td>both_ends", "<td>single_point", 'in the case "both_ends"'),
        ("</body>", '<table><tr><td data-name="T_1">0,3199</td></tr></table></body>', "(T_1)"),
    ],
)
def test_a_false_figure_is_named(pattern, replacement, named, manifest, loaded, tmp_path):
    assert named in faults(forged(loaded, (pattern, replacement), manifest), tmp_path)


@pytest.mark.parametrize(
    ("pattern", "replacement", "named"),
    [
        ('"headline">821', '"headline">822', "822 A"),
        ('"headline">821 A', '"headline">821 kA', "821 kA"),
        (">Continuous rating<", ">Rating<", "is not the name of a result"),
        ("</header>", "<p>Rated 921 A</p></header>", "921 A"),
        ("</style>", '.headline::after { content: "921 A" }</style>', "921 A"),
        ('<p class="verdict.*?</p>', "", "verdict: printed none"),
        ("<code>installation.depth", "<code>installation.cover", "is not in the case"),
        (DEPTH, "</code></td><td>", "is not printed"),
    ],
)
def test_our_own_templates_are_held_to_more(pattern, replacement, named, loaded, tmp_path):
    assert named in faults(forged(loaded, (pattern, replacement)), tmp_path)


@pytest.mark.parametrize(
    ("name", "label", "figure"),
    [
        ("cyclic", "Continuous rating", "2050 A"),
        ("cyclic", "Emergency rating", "2050 A"),
        ("cyclic", "Time allowed", "over a year"),
        ("cyclic", "Highest temperature", "85.0 °C"),
        ("price-list", "Recommended size", "25 to 185 mm²"),
        ("price-list", "Saving", "1 cu"),
    ],
)
def test_each_headline_is_the_result_that_its_label_names(name, label, figure, tmp_path):
    edit = f'({label}</span><span class="headline">)[^<]*', rf"\g<1>{figure}"
    assert f'"{label}", headline' in faults(forged(html_of(name), edit), tmp_path)


def test_a_cell_that_has_its_steps_value_verifies(loaded, tmp_path):
    cells = '<td data-name="T_1">0,4199</td><td data-name="I"><a href="#cover">821,8</a> A</td>'
    html = forged(loaded, ("</body>", f"<table><tr>{cells}</tr></table></body>"))
    assert verified(html, tmp_path).exit_code == 0


def test_a_note_of_an_earlier_version_is_checked_alike(tmp_path):
    html = (ISSUED / "0.1.0.html").read_text(encoding="utf-8")
    assert "607" in faults(forged(html, ("I = 507", "I = 607"), {}), tmp_path)


def test_a_case_that_was_edited_into_a_refusal_is_no_correction(loaded, tmp_path):
    html = repacked(loaded, {"case.toml": ('"90 °C"', '"hot"')}, manifest=ANOTHER, reseal=True)
    assert 'printed "90 °C", in the case "hot"' in faults(html, tmp_path)


@pytest.fixture(scope="module")
def two_checks():
    overload = {"preload": "500 A", "duration": "1 h", "current": "900 A"}
    settings = {"system.load": "700 A"} | {f"emergency.{k}": v for k, v in overload.items()}
    return run("trefoil", settings)._html(None)


@pytest.mark.parametrize(
    ("pattern", "replacement", "named"),
    [
        (">121 A", ">221 A", "margin and verdict disagree"),
        (r"\(14 %\)", "(24 %)", "margin and verdict disagree"),
        ('"pass"><b>PASS</b></td>', '"fail"><b>FAIL</b></td>', "stored verdict"),
        (r'"number">821 A(.*?)121 A \(14', r'"number">921 A\g<1>221 A (23', 'printed "921 A"'),
    ],
)
def test_a_false_row_of_checks_is_named(pattern, replacement, named, two_checks, tmp_path):
    assert named in faults(forged(two_checks, (pattern, replacement)), tmp_path)


def test_a_true_table_of_checks_from_another_version_verifies(two_checks, tmp_path):
    html = forged(two_checks, ("<th>Check<", "<th>What is checked<"))
    assert verified(html, tmp_path).exit_code == 0
