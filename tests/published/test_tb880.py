"""The worked cases of CIGRE Technical Brochure 880 (2022).

The brochure was not seen. Its figures, and a few recomputed by others from its data, were taken
from the open repositories that docs/validation.md credits. Each is written here with the digits
that its source gives, and must be met to half a unit in its last place or to one part in 10⁸,
whichever is wider; the second allows for the sources' own convergence. Ratings must be met to
0.001 A.
"""

from decimal import Decimal

import pytest

from tests.support import run, shipped, value

_CABLE_0 = {
    "T_1": "0.4198714890",
    "W_d": "0.3851382172",
    "y_s": "0.06012412684",
    "C": "2.1107662202e-10",
    "R_m0[4]": "1.6691286499e-4",
    "T_2": "0.0000000000",
}
_TOUCHING_0 = {**_CABLE_0, "y_p": "0.03510006481", "R": "3.952152638e-5"}
_BURIED_0 = {**_TOUCHING_0, "T_3": "0.08671937479", "T_4": "1.594692892"}

CASES = {
    "0-1": (
        "trefoil",
        None,
        821.7763334392,
        {
            **_BURIED_0,
            "X": "5.0403313985e-5",
            "R_s": "2.0640666491e-4",
            "lambda_1": "0.2939044611",
            "W_c": "26.6895326328",
            "W_s": "7.8441727056",
            "theta_sc": "78.7129719135",
            "theta_e": "75.6848316319",
        },
    ),
    "0-1, single point": (
        "trefoil",
        {"bonding.kind": "single_point"},
        886.1752854720,
        {
            **_BURIED_0,
            "R_s": "2.0517894495e-4",
            "lambda_1_circ": "0.0000000000",
            "lambda_1": "0.0777048320",
            "W_c": "31.0365169537",
            "W_s": "2.4116873359",
            "theta_sc": "76.8877971338",
            "theta_e": "73.9537908246",
        },
    ),
    "0-2": (
        "ducts",
        None,
        682.81446487,
        {
            **_CABLE_0,
            "y_p": "0.01010775634",
            "R": "3.86196707e-5",
            "T_3": "0.05419960924",
            "T_4": "1.8121",
            "X": "8.9202596895e-5",
            "T_4_wall": "0.08866064719",
            "T_4_outside": "1.38002093961",
            "lambda_1": "0.8343050374",
            "W_c": "18.0058650782",
            "W_s": "15.0223839380",
            "theta_sc": "82.3589963399",
            "theta_e": "80.5480038084",
        },
    ),
    "0-4": ("air", None, 990.9416, {**_TOUCHING_0, "h": "2.859466134", "T_3": "0.05419960924"}),
    "1": (
        "wires-and-foil",
        None,
        990.5401450554,
        {
            "R_dc": "1.925401e-5",
            "y_s": "0.1275058631",
            "y_p": "0.0229311323",
            "R": "2.2150525415e-5",
            "C": "2.5506991358e-10",
            "W_d": "0.4654100053",
            "T_1": "0.37891",
            "T_2": "0.012137",
            "T_3": "0.08525",
            "T_4": "1.4701534385",
            "lambda_1_inner": "0.58895",
            "lambda_1": "0.79055",
            "W_c": "21.7334261256",
            "W_s": "17.1813321974",  # 12.7998446427 in the wires and 4.3814875547 in the foil
        },
    ),
    "2": (
        "submarine",
        None,
        838.3399739336,
        {
            "T_1": "0.3578707848",
            "g_s": "1.00226113355",
            "lambda_1_eddy_full": "0.02208098453",
            "R_A": "1.2798804135e-4",
            "lambda_2": "0.4206526837",
            "theta_ar": "71.308546665890",
            "W_c": "29.59536146136",  # the source gives these three for the whole cable
            "W_s": "4.8192134074",
            "W_A": "12.4493682228",
        },
    ),
    "4": (
        "wire-screen",
        None,
        537.4631099368,
        {
            "R_dc": "9.614254000e-5",
            "y_s": "8.835005445e-3",
            "y_p": "6.622704052e-3",
            "R": "9.762868345e-5",
            "C": "2.37683304e-10",
            "W_d": "0.10842143853",
            "R_s": "6.635010635e-4",
            "lambda_1": "0.0435122656",
            "T_1": "0.4110322351",
            "T_3": "0.12419418991",
            "T_4": "1.8524966955",
            "W_c": "28.20166532",
            "W_s": "1.2271183509",
            "theta_sc": "78.39",
        },
    ),
    "10": (
        "paper-belted",
        None,
        165.7415608133,
        {
            "R_dc": "3.58688e-4",
            "y_s": "6.3894394042e-4",
            "y_p": "6.0458825885e-4",
            "R": "3.5935706012e-4",
            "R_m0[3]": "8.9629362689e-4",
            "R_s": "9.7531967474e-4",
            "lambda_1_eddy_full": "1.9821141851e-3",
            "k_tape": "2.4173685240",
            "lambda_1": "4.7915004419e-3",
            "T_1": "0.804568981",
            "T_2": "0.1334628239",
            "T_3": "0.0886807855",
            "theta_sc": "42.0424550288",
        },
    ),
}


def as_published(text):
    return pytest.approx(float(text), rel=1e-8, abs=0.5 * 10.0 ** Decimal(text).as_tuple().exponent)


@pytest.mark.parametrize("case", CASES)
def test_rating_and_intermediates(case):
    name, settings, rating, figures = CASES[case]
    result = run(name, settings) if settings else shipped(name)
    assert value(result, "I") == pytest.approx(rating, abs=0.001)
    assert {each: value(result, each) for each in figures} == {
        each: as_published(text) for each, text in figures.items()
    }


def test_first_passes():
    at_80 = {"given.theta_sc": "80 °C"}
    buried = run("trefoil", at_80)
    assert value(buried, "R_s") == as_published("2.072723957e-4")
    assert value(buried, "lambda_1_circ") == as_published("0.2928142510")
    assert value(run("trough", at_80), "lambda_11") == as_published("0.7890415276")
    assert value(run("ducts", {"given.theta_m": "70 °C"}), "T_4_gap") == as_published(
        "0.3520961015"
    )


def test_case_0_5_trough():
    """The only figure found, 765.82 A, freezes the trough's air in T4 and equates the losses.

    Those short cuts are worth 1.3 A, so it is met to 2 A. A separate solution without them gives
    764.5620468 A.
    """
    result = shipped("trough")
    assert value(result, "I") == pytest.approx(765.8208527327, abs=2)
    assert value(result, "I") == pytest.approx(764.5620468, abs=0.001)
    assert "lagging" in str(result)
    figures = {
        **_TOUCHING_0,
        "X": "5.0403313985e-5",
        "X_m": "4.3551721806e-5",
        "h": "3.1327826671",
        "T_3": "0.0541996092",
    }
    assert {each: value(result, each) for each in figures} == {
        each: as_published(text) for each, text in figures.items()
    }
