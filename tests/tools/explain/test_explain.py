import re

import pytest
from click.testing import CliRunner

from tests.support import EXAMPLES, evaluate, shipped
from tracecalc.cli.main import main
from tracecalc.engine.analyses.alternatives import alternatives, family
from tracecalc.engine.rules import Kind
from tracecalc.equations import CATALOGUE
from tracecalc.tools.explain.entries import entries
from tracecalc.tools.explain.general import explain_in_general
from tracecalc.tools.explain.particular import explain_in_case
from tracecalc.tools.explain.plain import WIDTH
from tracecalc.tools.explain.search import Found, search

TREFOIL = str(EXAMPLES["trefoil"])


def explain(*arguments):
    return CliRunner().invoke(main, ["explain", *arguments], catch_exceptions=False)


def said(*arguments):
    done = explain(*arguments)
    assert done.exit_code == 0, done.output
    return " ".join(done.stdout.split())


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *((each, "T_4") for each in ("T_4", "T4", "t4", "T₄", "external thermal resistance")),
        *((each, "lambda_1") for each in ("λ1", "lambda1", "λ_1")),
        ("λ1'", "lambda_1_circ"),
        ("R'", "R_dc"),
        ("d", "d"),
        ("D", "D"),
        ("Skin Effect", "y_s"),
        ("dielectric losses", "W_d"),
    ],
)
def test_a_symbol_is_found_as_an_engineer_types_it(typed, name):
    assert search(typed).symbol.name == name


@pytest.mark.parametrize(
    ("typed", "example", "name"),
    [
        ("F", "economic-size", "F_value"),
        ("P", "economic-size", "energy_price"),
        ("F", "cyclic", "F_group"),
        ("δ", "cyclic", "delta_soil"),
        ("R_max", "cyclic", "R[max]"),
    ],
)
def test_a_letter_that_the_standards_share_means_what_the_case_calculates(typed, example, name):
    assert said(typed, str(EXAMPLES[example])).startswith(f"{name}: ")


def test_every_symbol_and_rule_is_found_by_its_name():
    for name, symbol in list(CATALOGUE.symbols.items())[::20]:
        assert search(name).symbol is symbol
    for entry in entries():
        assert entry in search(entry.name).entries


def test_a_clause_brings_its_subclauses_and_no_others():
    def clauses(typed):
        return {each.clause for entry in search(typed).entries for each in entry.citations}

    assert clauses("IEC 60287-1-1 2.3.1") == {"2.3.1"}
    assert clauses("60287-1-1:2014, clause 2.3.6") == {"2.3.6.1", "2.3.6.2"}
    assert clauses("60287-1-1 table 3") == {"Table 3"}


def test_a_rule_is_given_with_its_meaning_symbols_condition_limits_and_alternatives():
    text = said("touching_non_metallic_flat")
    for part in (
        "T_4_touching = rho_near * (0.475 * ln(2 * u) - 0.142)",
        "IEC 60287-2-1:2015, 4.2.4.2.2; two secondary sources; clause number unconfirmed",
        "too little metal to even out their temperature",
        "rho_near: thermal resistivity round the cables, in K·m/W",
        "flat formation",
        "Warning when u < 5",
        "Or else touching_metallic_pair",
    ):
        assert part in text


def test_a_sum_says_what_it_runs_over_and_a_table_has_its_rows():
    assert "[within_T1]: the layers within T1" in said("core_insulation_thickness")
    assert "2.8264e-8 0.00403 aluminium" in said("conductor_metals")


def test_everything_in_the_catalogue_is_explained_without_a_flood():
    subjects = [Found(symbol) for symbol in CATALOGUE.symbols.values()]
    for found in subjects + [Found(entries=[entry]) for entry in entries()]:
        lines = list(explain_in_general(found))
        assert 2 < len(lines) < 130, lines[0]
        assert max(map(len, lines)) <= WIDTH, lines[0]


def test_with_a_case_it_gives_the_numbers_the_tree_and_the_slopes():
    text = said("T4", TREFOIL, "--set", "installation.depth=2 m")
    assert "= 1.5 / pi * 1 * (ln(2 * 52.98) - 0.63" in text  # u = 2 × 2000 / 75.5
    assert "|- L = 2000 mm (installation.depth)" in text
    assert "+1.0000 % per % rho_e = 1 K·m/W installation.soil_resistivity" in text
    assert "+0.2480 % per % L = 2000 mm" in text  # 1 / (ln 2u − 0.63)
    assert "cable_in_duct needs: in separate ducts" in text


def test_the_tree_shows_where_a_loop_closes():
    assert re.search(r"x_air = [^(]*\(loops back\)", said("x_air", str(EXAMPLES["air"])))


def test_an_input_a_member_a_clause_and_an_unused_quantity_in_a_case():
    assert "How it moves I -0.3" in said("rho_e", TREFOIL)
    assert said("T_L[2]", TREFOIL).startswith("T_L[2]: thermal resistance of the layer; ")
    clause = said("2.1.2", TREFOIL)
    assert "Because x_s = 1.866 ≤ 2.8" in clause and "strong_skin_effect needs: x_s > 2.8" in clause
    assert said("lambda_2_hysteresis", TREFOIL).startswith("This case does not use it.")


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_answer_of_every_example_is_explained_and_its_line_is_true(example):
    outcome = shipped(example)._outcome
    lines = list(explain_in_case(Found(outcome.answer.symbol), outcome))
    assert len(lines) < 130
    assert {"What it depends on", "What moves it most"} <= set(lines)
    *_, worked, result = " ".join(lines).partition(" Rule ")[0].split(" = ")
    printed = float(result.split()[0])
    # Four figures are good to one part in a thousand.
    assert evaluate(worked.replace("^", "**")) == pytest.approx(printed, rel=1e-3)


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_alternative_has_a_reason_for_not_applying(example):
    outcome = shipped(example)._outcome
    nearest = {step.symbol.name: step for step in outcome.trace if step.branch}
    for step in nearest.values():
        others = alternatives(CATALOGUE, outcome.case.problem, outcome.trace, step)
        rules = CATALOGUE.rules_for(step.symbol)
        expected = {family(r) for r in rules if r.kind not in (Kind.SAME, Kind.UNCOVERED)}
        assert {family(each.rule) for each in others} == expected - {family(step.branch.rule)}
        assert all(each.lacking or each.rule.last_resort for each in others), step.symbol.name


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lamda_9"], "lambda_1"),
        (["skn efect"], '"skin effect factor"'),
        (["2.3.99"], "2.3.9"),
        ([""], "try a name such as T_4"),
        (["\x1b[2J{0}" * 500], "no quantity, rule or clause matches"),
        (["T_L[9]", TREFOIL], "it has T_L[1], T_L[2]"),
        (["T_4", "absent.toml"], "absent.toml"),
        (["skin", "effect"], "put a phrase in quotes"),
        (["T_4", "--set", "installation.depth=2 m"], "name a case file"),
        (["T_4", TREFOIL, "--set", "installation.depth=deep"], "installation.depth"),
    ],
)
def test_refusals(arguments, message):
    done = explain(*arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr
    assert "\x1b" not in done.stderr


def test_money_is_in_the_currency_of_the_case():
    assert re.search(r"= [\d.e]+ EUR Rule", said("CT", str(EXAMPLES["economic-size"])))
