"""The letters of IEC 60287-3-2 and IEC 60853-2, which other standards use for other things."""

import pytest

from tests.support import run
from tests.tools.check.by_hand import check_text, having
from tracecalc import CaseError
from tracecalc.equations import CATALOGUE
from tracecalc.equations.other_names import (
    GREATEST_MEANT,
    IN_STANDARDS,
    SYNONYMS,
    TAGGED,
    UNIT_OPTIONAL,
)
from tracecalc.tools.check import spellings
from tracecalc.tools.check.comparison import Checker

# The figures are those of IEC 60287-3-2, Annex A, and of IEC 60853-2, Appendix F.
LINES = {
    "price-list": {
        "F,9.2341,cu/W": "F_value",
        "Q,23.081,": "Q_value",
        "r,0.98117,": "r_value",
        "P,60.9e-6,cu/(W·h)": "energy_price",
        "N_c,1,": "N_circuits",
        "A,0.1133,cu/(m·mm²)": "A_s",
        "I_max,160,A": "I_section[s1]",
        "I_max[s2],144,A": "I_section[s2]",
        "L[s1],500,m": "L_section[s1]",
        "a,0.5,%": "load_growth",
        "b (%),2,": "price_growth",
    },
    "cyclic": {
        "k,0.70,": "k_cycle",
        "δ,0.5e-6,m2/s": "delta_soil",
        "d_f,0.593,m": "d_group",
        "F,45.4,": "F_group",
        "N,3,": "N_group",
        "p,0.40,": "p_i",
        "Y_0,0.992,": "Y_back[i1]",
        "α(6),0.957,": "alpha_t[i6]",
        "γ(6),0.14,": "beta_t[i6]",
        "θ_c(6),15.9,K": "theta_cable[i6]",
        "θ_R(6),21,K": "theta_R",
        "R_max,12.612,µΩ/m": "R[max]",
        "β,234.5,K": "beta_R",
        "ΔT4,0.607,K.m/W": "T_4_added",
        "t,6,h": "time",
    },
}


@pytest.mark.parametrize("example", LINES)
def test_a_name_means_what_the_case_calculates(example, tmp_path):
    lines = check_text("\n".join(LINES[example]), tmp_path, example)
    assert list(lines) == list(LINES[example].values())
    assert having("agrees", lines) == set(lines)


def test_the_unit_decides_between_namesakes(tmp_path):
    (tmp_path / "hand.csv").write_text("Q,26000,J/(m.K)\nP,0.05,ohm/km")
    outcome = run(
        "cyclic", {"bonding.kind": "both_ends", "given.lambda_1": None, "emergency": None}
    )._outcome
    lines = Checker(outcome).compare(tmp_path / "hand.csv").record()["lines"]
    assert [line["name"] for line in lines] == ["Q_total", "P"]


@pytest.mark.parametrize(
    ("row", "both"),
    [("ρ_T,1,K.m/W", r"rho_e \(.* or rho_T\["), ("T4,0.555,K.m/W", r"T_4 \(.* or T_4_lone \(")],
)
def test_namesakes_of_one_dimension_are_both_listed(row, both, tmp_path):
    with pytest.raises(CaseError, match=both):
        check_text(f"quantity,value,unit\n{row}", tmp_path, "cyclic")


def test_a_name_of_the_json_output_keeps_its_meaning(tmp_path):
    lines = check_text("quantity,value,unit\nT4,0.9,K.m/W", tmp_path, "cyclic")
    assert having("differs", lines) == {"T_4"}


def test_every_spelling_is_of_a_declared_symbol():
    tagged = (name.partition("[")[0] for name in TAGGED.values())
    tables = (SYNONYMS, IN_STANDARDS, GREATEST_MEANT)
    names = {*tagged, *UNIT_OPTIONAL}.union(*tables)
    assert names <= set(CATALOGUE.symbols)
    assert all(spellings.with_tags(name) == name for name in CATALOGUE.symbols)
