"""Slips are planted, and correct work is rounded, by a calculation apart from the checker's."""

import math
import random

import pytest

from tests.support import EXAMPLES, run, sampled, shipped
from tests.tools.check.by_hand import check, check_text, checker, formulae, having, record, work

USUAL = ("R_dc", "y_s", "y_p", "R", "W_d", "lambda_1", "T_1", "T_3", "T_4", "I")


def only(names, values):
    return {name: values[name] for name in names}


def steps_that_can_slip(example):
    lines = record(example)["inputs"] + record(example)["steps"]
    return {line["name"]: line["value"] for line in lines if line["value"]}


def scaled(example, name, factor):
    formula = formulae(example).get(name, steps_that_can_slip(example)[name])
    return {name: f"({formula})*{factor}"}


@pytest.mark.parametrize(
    ("example", "factor", "figures"),
    [("trefoil", 1.012, 3), ("dc-pair", 1.2, 4), ("air", 1.001, 6)],
)
def test_a_slip_in_each_step_in_turn_is_blamed_on_that_step_alone(
    example, factor, figures, tmp_path
):
    right = work(example)
    for name in steps_that_can_slip(example):
        values = work(example, scaled(example, name, factor), lambda _: figures)
        lines = check(example, values, tmp_path, figures)
        assert having("differs", lines) == {name}
        for other in having("carried", lines):
            assert lines[other]["causes"] == [name]
        if figures > 3:  # at three, rounding alone moves a thin layer's resistance by more
            far = {n for n in values if abs(values[n] - right[n]) > 0.02 * abs(right[n])}
            assert far - {name} <= having("carried", lines)


@pytest.mark.parametrize("name", USUAL)
def test_a_slip_of_one_per_cent_is_found_through_steps_that_are_not_listed(name, tmp_path):
    # Rounding x_s to 1.87 itself raises y_s by 0.8 %, so there the slip must be the other way.
    values = work("trefoil", scaled("trefoil", name, 0.99 if name == "y_s" else 1.01))
    assert having("differs", check("trefoil", only(USUAL, values), tmp_path, 3)) == {name}
    assert having("differs", check("trefoil", only([name], values), tmp_path, 3)) == {name}


# Worked to three figures, the temperatures of parallel cables step about by 0.3 K and never settle.
SETTLING = [name for name in EXAMPLES if name != "parallel"]


@pytest.mark.parametrize(
    "example", sampled(SETTLING, "trefoil", "air", "flat", "submarine", "dry-soil")
)
def test_a_correct_calculation_rounded_to_three_figures_passes_whole_or_in_part(example, tmp_path):
    chance = random.Random(example)
    every_line = work(example, figures=lambda _: 3)
    habits = {name: chance.choice((3, 4, None)) for name in every_line}
    answer = shipped(example)._outcome.trace.name(shipped(example)._outcome.answer)
    some = chance.sample(list(every_line), min(len(every_line) // 4, 40))
    for names in (every_line, some, [answer]):
        lines = check(example, only(names, every_line), tmp_path, 3)
        assert having("agrees", lines) == set(names)

    # With no one habit, a line that rounding has moved far is questioned, and the reason given.
    mixed = work(example, figures=habits.get)
    assert having("agrees", check(example, mixed, tmp_path, 3)) == set(mixed)
    lines = check(example, only(some, mixed), tmp_path, 3)
    assert all("rounding" in lines[name]["slip"] for name in having("differs", lines))


def test_a_slip_does_not_hide_in_what_the_rounding_of_a_thin_layer_might_do(tmp_path):
    right, rounded = work("submarine")["T_2"], work("submarine", figures=lambda _: 3)["T_2"]
    assert rounded < 0.9 * right
    assert having("agrees", check("submarine", {"T_2": rounded}, tmp_path, 3))
    for factor in (0.95, 0.988, 1.012):
        assert having("differs", check("submarine", {"T_2": right * factor}, tmp_path, 3))


def test_two_slips_are_both_found_and_both_named_as_causes(tmp_path):
    values = work("trefoil", scaled("trefoil", "T_4", 1.1) | scaled("trefoil", "y_s", 1.5))
    lines = check("trefoil", only(USUAL, values), tmp_path, 4)
    assert having("differs", lines) == {"y_s", "T_4"}
    assert (lines["R"]["causes"], lines["I"]["causes"]) == (["y_s"], ["y_s", "T_4"])


def test_a_second_slip_is_not_hidden_by_the_first(tmp_path):
    values = work("trefoil", scaled("trefoil", "T_4", 1.1) | scaled("trefoil", "I", 1.01))
    assert having("differs", check("trefoil", only(USUAL, values), tmp_path, 4)) == {"T_4", "I"}


def test_a_value_only_copied_out_wrongly_has_no_consequences(tmp_path):
    lines = check("trefoil", only(USUAL, work("trefoil")) | {"T_4": 1.955}, tmp_path, 4)
    assert having("agrees", lines) == set(USUAL) - {"T_4"}


def test_a_slip_that_leads_to_another_formula_is_followed_there(tmp_path):
    slipped = run("trefoil", {"given.R_dc": "0.009 ohm/km"})
    assert slipped["x_s"].magnitude > 2.8
    values = {name: slipped[name].magnitude for name in USUAL}
    lines = check("trefoil", values, tmp_path, 4)
    assert having("differs", lines) == {"R_dc"}
    assert "y_s" in having("carried", lines)
    assert lines["R_dc"]["effect"]["hand"] == pytest.approx(values["I"], rel=1e-8)


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("T_4,1.6,K.m/W", "agrees"),
        ("T_4,1.600,K.m/W", "differs"),
        ("I,821,A", "agrees"),  # rounded down, as the note's headline is
        ("I,821.000,A", "differs"),
        ("U_0,76200,V", "agrees"),
        ("U_0,76200.0,V", "agrees"),
        ("U_0,76000,V", "differs"),
        ("lambda_1,0,", "differs"),
        ("lambda_2,0,", "agrees"),
        ("lambda_1,29.4,%", "agrees"),
        ("theta_sc,173.7,°F", "agrees"),
        ("theta_sc,352.9,K", "differs"),
        ("L,1,m", "agrees"),
        ("rho_T[2],4,K.m/W", "differs"),  # 3.5 is not rounded to 4
        ("I,-822,A", "differs"),
        ("D[5],1,mm", "differs"),
    ],
)
def test_a_line_is_judged_at_the_precision_written(line, verdict, tmp_path):
    (found,) = check_text(f"quantity,value,unit\n{line}", tmp_path).values()
    assert found["verdict"] == verdict


SLIPS = [
    ("R_dc", "R_0", "R_dc", "a resistance left at 20 °C"),
    ("R_s", "R_m0[4]", "lambda_1", "a resistance left at 20 °C, in R_s"),
    ("U_0", "U*1e3", "W_d", "line voltage for phase voltage, in U_0"),
    ("T_4", "1.5/pi*rho_e*(ln(2*u)/ln(10) - 0.63)", "T_4", "log10 for ln"),
    ("X", "2*omega*1e-7*ln(2*s/d)/ln(10)", "lambda_1", "log10 for ln, in X"),
    ("u", "2*L/(D_e/2)", "T_4", "radius for the diameter D_e, in u"),
    ("W_d", "omega*C*U_0**2*tan_delta/1000", "W_d", "a power of ten: 1000 times too small"),
    ("tan_delta", "0.01", "W_d", "a power of ten: 10 times too large"),
    ("u", "2*L/D_e/1000*1e6", "T_4", "a power of ten: 1000 times too large, in u"),
    ("T_3", "T_L[5]", "T_3", "the factor 1.6 omitted"),
    ("R", "R_dc*(1 + y_s)", "R", "the term y_p omitted"),
    ("theta_sc", "theta_max - 10", "theta_sc", "a first guess that was never iterated"),
    ("Delta_theta", "theta_max", "I", "the term -theta_a omitted, in Delta_theta"),
    ("T_4", "1.75", "T_4", None),
]


@pytest.mark.parametrize(("step", "formula", "line", "words"), SLIPS)
def test_the_likely_slip_is_named(step, formula, line, words, tmp_path):
    values = work("trefoil", {step: formula})
    lines = check("trefoil", only({*USUAL, line}, values), tmp_path, 4)
    assert having("differs", lines) == {line}
    assert lines[line]["slip"] == words


@pytest.mark.parametrize(("step", "formula", "line", "words"), SLIPS)
def test_the_likely_slip_is_named_in_work_of_three_figures(step, formula, line, words, tmp_path):
    values = work("trefoil", {step: formula}, lambda _: 3)
    assert check("trefoil", only({*USUAL, line}, values), tmp_path, 3)[line]["slip"] == words


def is_hinted(line):
    return bool(line.get("slip")) and "rounding" not in line["slip"]


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("example", "names"), [("trefoil", ["I"]), ("trefoil", USUAL), ("cyclic", ["M", "I_2"])]
)
def test_at_most_one_arbitrary_value_in_twenty_gets_a_hint(example, names, tmp_path):
    chance, right, hinted = random.Random(1), steps_that_can_slip(example), 0
    trials = 20 if example == "cyclic" else 100
    for _ in range(trials):
        name = chance.choice(names)
        wrong = right[name] * math.exp(chance.choice((-1, 1)) * chance.uniform(0.02, 0.3))
        hinted += is_hinted(check(example, {name: wrong}, tmp_path, 3)[name])
    assert hinted <= trials / 20


def test_the_effect_is_shown_on_the_results_that_a_line_moves(tmp_path):
    # IEC 60853-2, Appendix F: the rating is 1580 A, and the cyclic rating is M times that.
    path = tmp_path / "hand.csv"
    path.write_text("M,1.38,\nI_2,2500,A\nT_1,0.55,K.m/W\nI_2_ratio,9,")
    comparison = checker("cyclic").compare(path)
    factor, emergency, insulation, ratio = comparison.record()["lines"]
    assert (factor["effect"]["name"], factor["further_effects"]) == ("I_cyclic", [])
    assert factor["effect"]["hand"] == pytest.approx(1.38 * 1580, rel=1e-3)
    assert (emergency["effect"]["name"], emergency["effect"]["hand"]) == ("I_2", 2500)
    moved = [each["name"] for each in (insulation["effect"], *insulation["further_effects"])]
    assert moved[:3] == ["I", "I_cyclic", "I_2"]
    assert ratio["effect"]["hand"] == ratio["effect"]["value"]
    for shown in (comparison.text(), comparison.html()):
        assert "I_2 becomes 2500.0 A" in shown and "none on I or I_cyclic or I_2" in shown


def test_a_line_that_cannot_be_reworked_is_not_blamed_outright_for_a_small_difference(tmp_path):
    near = steps_that_can_slip("cyclic")["theta_R[eo]"] * 0.993
    assert "rounding" in check("cyclic", {"theta_R[eo]": near}, tmp_path, 4)["theta_R[eo]"]["slip"]
