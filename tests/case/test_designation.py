"""A cable that is named by its designation."""

import csv
import math
import random
import statistics
import tomllib

import pytest
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES, example, refusal, run, value
from tracecalc.case.cable.designation.reading import read_designation
from tracecalc.cli.main import main


def named(designation, **settings):
    single = read_designation(designation).cores == 1
    changes = {"installation.formation": "trefoil" if single else None}
    changes |= {key.replace("__", "."): each for key, each in settings.items()}
    return run("datasheet", {"cable.designation": designation, **changes})


def layers(result):
    (design,) = result._outcome.case.designs
    return [(layer.role, layer.material) for layer in design.layers]


def thickness(result, role):
    place = [each for each, _ in layers(result)].index(role) + 1
    return value(result, f"t[{place}]")


def overall(result):
    return value(result, f"D[{len(layers(result))}]")


@pytest.mark.parametrize(
    "spellings",
    [
        (
            "N2XS2Y 1x240/25 6/10 kV",
            "1x240/25 Cu XLPE CWS PE 6/10 kV",
            "n2xs2y 1 × 240 RM/25 mm² 6/10 (12) kV",
            "3x1x240/25 Cu/XLPE/CWS/MDPE 10kV",
            "6/10kV N2XS2Y 3x(1x240/25)",
        ),
        (
            "3x185 Cu XLPE CTS SWA PVC 6.35/11 kV",
            "3C x 185 mm2 Cu/XLPE/CTS/PVC/SWA/PVC 6,35/11 kV",
            "11 kV 3 core 185 sq mm copper XLPE SWA",
        ),
        ("NAYY-J 4x150 SE 0.6/1 kV", "4x150 Al solid sector PVC 1 kV"),
        ("NAYY-O 4x150SM", "4x150 Al PVC PVC 600/1000 V"),
        ("NA2XS(F)2Y 1x185/25 20 kV", "NA2XSF2Y 3x1C 185/25 12/20 kV"),
        ("NYY-J 3x35 SM/16 RE", "NYY-J 3x35SM+16RM", "BS 6346 3C+E 35 mm2 Cu PVC shaped 1 kV"),
        ("NYY-J 5G2,5", "5x2.5 Cu PVC 0.6/1 kV"),
    ],
)
def test_spellings_of_one_cable_give_one_rating(spellings):
    first, *others = (value(named(each), "I") for each in spellings)
    assert others == pytest.approx([first] * len(others))


# Worked by hand from Annex A of IEC 60502-2. Sizes are multiples of 0.05 mm, so they are exact.
@pytest.mark.parametrize(
    ("designation", "expected"),
    [
        ("3x240 Cu XLPE CTS SWA 6/10 kV", {"bedding": 1.8, "armour": 3.15, "oversheath": 3.4}),
        ("N2XS2Y 1x240/25 12/20 kV", {"insulation": 5.5, "oversheath": 2.1}),
        ("3x240 Cu XLPE CTS 8.7/15 kV", {"insulation": 4.5, "oversheath": 3.3}),
        ("NAYY-J 4x150 SE", {"insulation": 1.8, "bedding": 1.4, "oversheath": 2.5}),
        ("1x185/16 Cu XLPE CWS 12/20 kV", {"oversheath": 2.1}),  # 0.035 × 30.4 + 1 = 2.064
        ("1x240 Cu XLPE CTS 8.7/15 kV", {"oversheath": 2.1}),  # 0.035 × 30.0 + 1: a half goes up
    ],
)
def test_thicknesses_follow_the_fictitious_chain(designation, expected):
    result = named(designation)
    assert {role: thickness(result, role) for role in expected} == pytest.approx(expected)


# Catalogue rows of Caledonian, Olex, LS Vina and the C4 open library. Makers differ by this much.
CATALOGUE = {
    "3x95 Cu XLPE CTS SWA 8.7/15 kV": 67.0,
    "3x300 Cu XLPE CTS SWA 3.6/6 kV": 81.3,
    "1x185 Al XLPE CTS AWA 6/10 kV": 37.2,
    "1x400/35 Cu XLPE CWS 3.6/6 kV": 39.2,
    "1x800 Al XLPE CWS 18/30 kV": 63.4,
    "3x16 Cu XLPE 0.6/1 kV": 18,
    "3x16 Cu XLPE STA 0.6/1 kV": 22,
    "4x150 Al PVC 0.6/1 kV": 46,
    "1x240/25 Al XLPE CWS 12/20 kV": 42,
}


def test_overall_diameters_are_near_the_catalogues():
    errors = [abs(overall(named(each)) / size - 1) for each, size in CATALOGUE.items()]
    assert statistics.median(errors) < 0.03
    assert max(errors) < 0.15


def test_the_rating_of_table_b_2():
    # IEC 60502-2 does not give the sizes of its conductors and screens.
    assert value(run("datasheet"), "I") == pytest.approx(469, rel=0.03)


@pytest.mark.parametrize(
    "designation",
    ["N2XS2Y 1x240/25 6/10 kV", "3x95 Cu XLPE CTS SWA PVC 6/10 kV", "1x300 Cu XLPE AWA 0.6/1 kV"],
)
def test_new_writes_out_the_same_cable(designation, tmp_path):
    path = tmp_path / "case.toml"
    ran = CliRunner().invoke(main, ["new", "--cable", designation, "-o", str(path)])
    assert ran.exit_code == 0
    assert "designation" not in tomllib.loads(path.read_text(encoding="utf-8"))["cable"]
    # It writes four figures.
    assert value(tracecalc.run(path), "I") == pytest.approx(
        value(named(designation), "I"), rel=2e-4
    )


def test_new_puts_the_cable_into_an_example():
    ran = CliRunner().invoke(main, ["new", "flat", "--cable", "NA2XS2Y 1x400/35 18/30 kV"])
    result = tracecalc.run(tomllib.loads(ran.stdout))
    assert (value(result, "S"), value(result, "U")) == (400, 30)


def test_a_solid_sector_is_smaller_than_a_stranded_one():
    assert value(named("NAYY 4x150 SE"), "d_c") == pytest.approx(math.sqrt(4 * 150 / math.pi))


def test_a_stated_key_wins():
    result = named(
        "N2XS2Y 1x240/25 6/10 kV",
        cable__conductor__diameter="19 mm",
        cable__max_temperature="65 °C",
        system__voltage="6 kV",
        cable__layers=[
            {"role": "insulation", "thickness": "4 mm"},
            {"role": "tape", "thickness": "0.5 mm"},
            {"role": "oversheath", "material": "PVC"},
        ],
    )
    assert [value(result, each) for each in ("d_c", "theta_max", "U")] == [19, 65, 6]
    assert [role for role, _ in layers(result)][2:] == [
        "insulation_screen", "tape", "wire_screen", "oversheath",
    ]  # fmt: skip
    assert (thickness(result, "insulation"), layers(result)[-1][1]) == (4, "PVC")
    assert "cable.layers.2.material is PVC, where cable.designation has PE" in result.warnings[0]


def test_stated_wires_win_over_the_area_of_the_screen():
    wires = [{"role": "wire_screen", "wires": 60, "wire_diameter": "1.35 mm"}]
    result = named("N2XS2Y 1x630/35 20 kV", cable__layers=wires)
    assert value(result, "A[4]") == pytest.approx(60 * math.pi * 1.35**2 / 4)


@pytest.mark.parametrize("screen", ["CTS", "CWS"])
def test_three_cores_share_the_area_of_their_screens(screen):
    assert value(named(f"3x240/75 Cu XLPE {screen} 11 kV"), "A[4]") == pytest.approx(25)


@pytest.mark.parametrize(
    ("armour", "stated"),
    [
        ("STA", {"role": "wire armour"}),
        ("STA", {"role": "armour", "wire_diameter": "2 mm"}),
        ("SWA", {"role": "armour", "tapes": 2}),
    ],
)
def test_another_kind_of_armour_is_refused(armour, stated):
    with pytest.raises(tracecalc.CaseError, match=r"where cable\.designation has"):
        named(f"4x95 Cu XLPE {armour} 1 kV", cable__outer_layers=[stated])


@pytest.mark.parametrize(("size", "formation"), [("1x240", None), ("3x1x240", "pair")])
def test_single_cores_must_be_told_how_they_lie(size, formation):
    changes = {"cable.designation": f"{size} Cu XLPE 1 kV", "installation.formation": formation}
    assert refusal("datasheet", changes).faults[0].startswith("installation.formation: ")


@pytest.mark.parametrize(
    ("kind", "load"), [("1x{} Cu XLPE AWA 1 kV", 675), ("4x{} Cu XLPE SWA 1 kV", 125)]
)
def test_a_chosen_size_is_rated_as_it_is_on_its_own(kind, load):
    chosen = named(kind.format(300), system__load=f"{load} A", economics={})
    alone = named(kind.format(f"{value(chosen, 'S_smallest'):g}"))
    assert value(chosen, "I") == pytest.approx(value(alone, "I"))


def test_another_metal_layer_is_not_added_unawares():
    foil = [{"role": "foil", "material": "copper", "thickness": "0.1 mm"}]
    assert "has a wire_screen that is not listed" in str(
        refusal("datasheet", {"cable.layers": foil})
    )


@pytest.mark.parametrize(
    ("designation", "stated"),
    [("NA2XS2Y 1x240/25 12/20 kV", 42), ("3x95 Cu XLPE SWA 6/10 kV", 63), ("NYY 4x95", 39)],
)
def test_the_assumed_layers_are_fitted_to_the_overall_diameter(designation, stated):
    plain, fitted = named(designation), named(designation, cable__overall_diameter=f"{stated} mm")
    assert abs(overall(plain) - stated) > 0.5
    assert overall(fitted) == pytest.approx(stated)
    for role in ("insulation", "oversheath"):
        assert thickness(fitted, role) == thickness(plain, role)
    assert not any("fitted" in each for each in fitted.warnings)


@pytest.mark.parametrize(
    ("name", "stated"), [("datasheet", "28 mm"), ("datasheet", "50 mm"), ("trefoil", "80 mm")]
)
def test_a_diameter_that_cannot_be_met_is_warned_of(name, stated):
    (warning,) = run(name, {"cable.overall_diameter": stated}).warnings
    assert f"cannot be fitted to the overall diameter of {stated}" in warning


def test_page_1_says_that_the_dimensions_are_nominal():
    cover = run("datasheet")._html(None).partition("</header>")[0]
    assert "Nominal, for “N2XS2Y 1x240/25 6/10 kV”" in cover


def test_a_system_above_the_class_is_warned_of():
    assert any(
        "up to 12 kV" in each for each in run("datasheet", {"system.voltage": "20 kV"}).warnings
    )


@pytest.mark.parametrize(
    ("designation", "message"),
    [
        ("1x240 Cu XLPE QQ PE 6/10 kV", '"QQ" is not understood'),
        ("N2XS(Z)2Y 1x240 6/10 kV", '"(Z)2Y" in "N2XS(Z)2Y"'),
        ("N2XS2Y-K 1x240 6/10 kV", '"-K"'),
        ("N2XS2Y 1x240 6/10 kV SWA PE", '"PE" is not understood'),
        ("NFA2X 4x70", "overhead"),
        ("1x240 Cu XLPE 64/110 kV", "not a voltage class"),
        ("1x240 Cu XLPE 6/20 kV", "not a voltage class"),
        ("N2XS2Y 1x240/25", "has no voltage"),
        ("1x240 XLPE 6/10 kV", "no conductor metal"),
        ("1x240 Cu Al XLPE 6/10 kV", "contradicts"),
        ("1x240 1x95 Cu XLPE 6/10 kV", '"1x95" is not understood'),
        ("3x1x240+1x120 Cu XLPE 0.6/1 kV", "is several cables"),
        ("6x1x240 Cu XLPE 12/20 kV", "is several cables"),
        ("3x70+150 Cu XLPE 0.6/1 kV", "larger than the others"),
        ("7x2.5 Cu PVC 0.6/1 kV", "expected 1 to 5"),
        ("4x95 Cu XLPE 6/10 kV", "one or three cores"),
        ("1x95 Cu PVC 12/20 kV", "only up to 3.6/6 kV"),
        ("1x16 Cu XLPE 18/30 kV", "from 50 to 1600 mm²"),
        ("", "is empty"),
    ],
)
def test_what_cannot_be_built_is_named(designation, message):
    (fault,) = refusal("datasheet", {"cable.designation": designation}).faults
    assert fault.startswith("cable.designation: ")
    assert message in fault


def test_the_smallest_of_a_type_needs_no_dimensions():
    chosen = named("1x Al XLPE CWS PE 6/10 kV", system__load="400 A", economics={})
    ratings = {each: value(named(f"1x{each} Al XLPE CWS PE 6/10 kV"), "I") for each in (240, 300)}
    assert ratings[240] < 400 < ratings[300]
    assert (value(chosen, "S_smallest"), value(chosen, "I")) == (300, pytest.approx(ratings[300]))


def test_a_sweep_of_the_area_rebuilds_the_cable():
    swept = tracecalc.sweep(EXAMPLES["datasheet"], {"cable.conductor.area": ["95 mm2", "630 mm2"]})
    expected = [value(named(f"N2XS2Y 1x{each}/25 6/10 kV"), "I") for each in (95, 630)]
    assert list(swept["I"].magnitude) == pytest.approx(expected)


def batch(base, rows, tmp_path):
    (tmp_path / "in.csv").write_text("\n".join(["Circuit,Cable,Depth (m)", *rows]))
    arguments = [str(EXAMPLES[base]), str(tmp_path / "in.csv"), "-o", str(tmp_path / "out.csv")]
    ran = CliRunner().invoke(main, ["batch", *arguments])
    if not (tmp_path / "out.csv").exists():
        return ran.stderr
    return list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))


def test_a_schedule_has_a_cable_for_each_row(tmp_path):
    cables = ["NA2XS2Y 1x95/16 12/20 kV", "1x630 Cu XLPE CWS PE 19/33 kV"]
    rows = [f"F{n},{each},0.8" for n, each in enumerate([*cables, "1x95 Cu QQ"])]
    *rated, refused = batch("datasheet", rows, tmp_path)
    assert [float(row["I (A)"]) for row in rated] == [value(named(each), "I") for each in cables]
    assert refused["Verdict"] == "REFUSED"
    (tmp_path / "out.csv").unlink()
    assert "names several cables" in batch("trefoil", rows, tmp_path)


def test_labels_under_that_heading_stay_labels(tmp_path):
    rows = batch("datasheet", ["F1,W1,0.8", "F2,W2,0.8"], tmp_path)
    assert {float(row["I (A)"]) for row in rows} == {value(run("datasheet"), "I")}


PARTS = [
    ["1x", "3x", "2x", "4x", "5G", "3.5x", "3C x ", "0x", "12x"],
    ["120 ", "300 ", "1.5 ", "95/16 ", "150+70 ", "240 SM/120 ", "630 RE ", "0 ", "50/0 ", " "],
    ["Cu ", "Al ", "NAYCWY ", "N2XSEYRY ", "NA2XS(FL)2Y ", "N2XH-J ", "NYKY ", "N2XSYBY "],
    ["XLPE ", "PVC ", "HEPR ", ""],
    ["", "", "CTS ", "CWS ", "lead ", "CWS lead ", "solid "],
    ["", "", "SWA ", "AWA ", "STA ", "ATA ", "PE FWA "],
    ["", "LSZH ", "PE "],
    ["0.6/1 kV", "1.9/3.3kV", "3.6/6 kV", "11 kV", "12.7/22 kV", "18/30 (36) kV", ""],
]  # fmt: skip


@pytest.mark.parametrize("count", [120, pytest.param(3000, marks=pytest.mark.exhaustive)])
def test_any_designation_is_rated_or_refused(count):
    chance, rated = random.Random(60502), 0
    for _ in range(count):
        # The first of each are the commonest, and go together.
        parts = [chance.choice(each[: chance.choice([2, None])]) for each in PARTS]
        if parts[2].startswith("N"):
            parts[3:7] = []
        text = "".join(parts)
        if chance.random() < 0.1:
            place = chance.randrange(len(text))
            text = text[:place] + chance.choice("/(x.,²-9\\ ") + text[place + 1 :]
        case = example("datasheet")
        case["cable"] = {"designation": text}
        case["cable"] |= {"overall_diameter": "40 mm"} if chance.random() < 0.2 else {}
        case["installation"]["formation"] = chance.choice(["single", "trefoil"])
        try:
            rated += 0 < value(tracecalc.run(case), "I") < 3000
        except tracecalc.CaseError as error:
            assert error.faults, text
    assert rated > count / 4


@pytest.mark.parametrize(
    ("designation", "words"),
    [
        ("BS 5467 1x95 Cu XLPE PVC 0.6/1 kV", "BS 5467 is for armoured cables"),
        ("N2XS2YRY 1x240/25 12/20 kV", "cable.layers (armour).lay_length: missing"),
    ],
)
def test_what_a_designation_leaves_open_is_asked_for(designation, words):
    assert words in str(refusal("datasheet", {"cable": {"designation": designation}}))
