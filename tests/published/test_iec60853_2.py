"""IEC 60853-2:1989, Appendix F and Table I.

A figure is held to half a unit of its last printed digit. Where it has more, the standard worked
from figures that it had already rounded, and the tolerance is the effect of that rounding.
"""

from functools import cache
from math import log, pi

import pytest

import tracecalc
from tests.published.test_check_values import worked
from tests.support import example, shipped, value

HOURS = (1, 2, 3, 4, 5, 6, 12, 24)
T_4 = (log(4000 / 122) + log(1 + (2000 / 300) ** 2)) / (2 * pi)  # F5.4, with its ΔT4


@cache
def appendix(long_form_throughout=True):
    """On the basis of Table F1, whose conductor loss is that of 1550 A and not of 1580 A.

    Table F3 has the long form at 1 h, where 4.1.4 asks for the short one.
    """
    case = example("cyclic")
    case["given"] |= {
        "I": "1550 A",
        "W_c": "30.3 W/m",
        "lambda_1": 2.1 / 30.3,
        "T_1": "0.488 K.m/W",
        "T_4": f"{T_4} K.m/W",
        "Q_i[long]": "12456 J/(K.m)",
        "Q_i[short]": "12456 J/(K.m)",
        "Q_s": "2004 J/(K.m)",
        "Q_j": "3559 J/(K.m)",
    }
    if long_form_throughout:
        case["given"]["time_constant"] = "1 h"
    case["transient"] = {"current": "1550 A", "times": [f"{hours} h" for hours in HOURS]}
    case["emergency"] = {"preload": "1195 A", "duration": ["6 h", "10 min", "30 min", "1 h"]}
    return tracecalc.run(case)


def column(symbol, prefix="t", count=8):
    return [value(appendix(), f"{symbol}[{prefix}{n}]") for n in range(1, count + 1)]


def assert_printed(found, printed, carried=None):
    """`carried` has the tolerances that are more than half a unit, by printed figure."""
    for size, figure in zip(found, printed.split(), strict=True):
        half_unit = 0.5 * 10 ** -len(figure.partition(".")[2])
        assert size == pytest.approx(float(figure), abs=(carried or {}).get(figure, half_unit))


class TestFromTheCableData:
    def test_continuous_rating(self):
        result = shipped("cyclic")
        assert value(result, "I") == pytest.approx(1580, abs=5)  # printed to three figures
        found = [value(result, name) for name in ("T_1", "T_3", "theta_d", "theta_steady")]
        # Table F1's T1 is the sum of three rounded parts.
        assert_printed(found, "0.488 0.038 19.3 55.7", {"0.488": 0.0015})

    def test_capacitances_of_table_f1(self):
        found = [value(shipped("cyclic"), name) for name in ("Q_i", "Q_s", "Q_j", "Q_total")]
        assert_printed(found, "12456 2004 3559 26003")

    def test_cyclic_rating(self):
        result = shipped("cyclic")
        assert value(result, "hottest_hour") == 17
        assert_printed([value(result, "M")], "1.28")
        assert value(result, "I_cyclic") == pytest.approx(2022, rel=0.005)

    def test_emergency_current_as_8_1_defines_it(self):
        """The appendix prints 2247 A, from a corrected rise. See docs/validation.md."""
        assert value(shipped("cyclic"), "I_2") == pytest.approx(2104, rel=0.005)


@pytest.mark.parametrize(
    ("name", "printed", "tolerance", "unrounded"),
    [
        ("p_i", 0.4, 0.05, 0.4005128982),
        ("p_covering", 0.489, 0.0005, 0.4886996988),
        ("q_s", 1.069, 0.0005, 1.069306931),
        ("T_B", 0.04, 0.005, 0.04039847477),
        ("Q_A", 12966, 6.9, 12972.78866),
        ("Q_B", 10976, 8.9, 10967.87342),
        ("M_0", 3643, 6.9, 3648.94355),
        ("N_0", 2.778e6, 28000, 2805049.72),
        ("a_rate", 2.48e-3, 2.6e-5, 0.002456575478),
        ("b_rate", 1.45e-4, 5e-7, 0.0001451206864),
        ("T_a", 2.42e-4, 6.9e-5, 0.0001742967853),
        ("T_b", 0.528, 0.0005, 0.528224178),
        ("mu_load", 0.504, 0.0005, 0.5043322083),
        ("F_group", 45.4, 0.05, 45.44444444),
        ("d_group", 593, 0.5, 593.3618117),
        ("T_4_lone", 0.555, 0.0005, 0.5554553025),
        ("T_4_added", 0.607, 0.0005, 0.6074133409),
        ("k_cycle", 0.702, 0.0005, 0.701783501),
        ("M", 1.28, 0.005, 1.279867225),
    ],
)
def test_circuit_and_cycle(name, printed, tolerance, unrounded):
    """`unrounded` repeats the appendix's steps apart from this program, to ten figures."""
    assert value(appendix(), name) == pytest.approx(printed, abs=tolerance)
    assert value(appendix(), name) == pytest.approx(unrounded, rel=1e-7)


def test_time_constant_and_short_form():
    """The standard has no example of the short form; these were worked apart from this program."""
    result = appendix(long_form_throughout=False)
    assert value(result, "time_constant") == pytest.approx(13677, abs=5.2)
    names = ("p_i[short]", "Q_A[short]", "Q_B[short]", "T_a[short]")
    assert_printed([value(result, name) for name in names], "0.449344 9952.37 6201.19 0.0130123")
    found = [value(result, f"theta_cable[short,e{n}]") for n in (2, 3, 4)]
    assert_printed(found, "1.64071 4.22265 7.15184")


def test_emergency_current_at_1550_amperes():
    """(8-1) with the uncorrected rise, and R1 at 60 °C where the preload really gives 60.8 °C."""
    assert value(appendix(), "attained") == pytest.approx(20.36006864 / 53.68741783)
    assert value(appendix(), "I_2") == pytest.approx(2044.6, rel=1e-3)


def test_table_f2():
    """Its exponential integrals, to two and three decimals, add up to the rise of the ground."""
    own = (0.54, 1.02, 1.35, 1.59, 1.79, 1.96, 2.61, 3.28)
    neighbour = (0.000, 0.000, 0.003, 0.011, 0.025, 0.044, 0.205, 0.535)
    found = [rise * 4 * pi / 32.4 for rise in column("theta_soil")]
    expected = [one + 2 * other for one, other in zip(own, neighbour, strict=True)]
    assert found == pytest.approx(expected, abs=0.005 + 2 * 0.0005)
    assert_printed([value(appendix(), "theta_soil[t8]")], "11.22")


ALPHA_CARRIED = {"0.792": 0.00062, "0.877": 0.00071, "0.957": 0.00084, "0.999": 0.00095}


@pytest.mark.parametrize(
    ("symbol", "printed", "carried"),
    [
        ("theta_cable", "6.5 10.4 12.7 14.0 14.8 15.3 16.0 16.0", {}),
        ("alpha_t", "0.407 0.648 0.792 0.877 0.927 0.957 0.999 1.000", ALPHA_CARRIED),
        ("theta_soil", "1.4 2.6 3.5 4.2 4.7 5.3 7.8 11.2", {"4.7": 0.058}),
        ("theta_form", "7.1 12.1 15.5 17.7 19.3 20.4 23.8 27.2", {"15.5": 0.09, "19.3": 0.1}),
    ],
)
def test_table_f3(symbol, printed, carried):
    assert_printed(column(symbol), printed, carried)


def test_corrected_rise():
    """(4-73) with the joule rise of 53.7 K. The table's own column uses 75 K, and is too cool."""
    expected = [
        6.028062,
        10.449208,
        13.490679,
        15.573443,
        17.031845,
        18.091742,
        21.347094,
        24.768468,
    ]
    assert value(appendix(), "theta_start") == pytest.approx(31.31258217)
    assert column("theta_rise") == pytest.approx(expected, abs=1e-6)


def test_table_f5():
    assert_printed(column("alpha_t", "i", 6), "0.407 0.648 0.792 0.877 0.927 0.957", ALPHA_CARRIED)
    assert_printed(
        column("beta_t", "i", 6), "0.037 0.070 0.093 0.110 0.126 0.140", {"0.110": 0.00081}
    )
    assert_printed(
        column("u_cycle", "i", 6),
        "0.132 0.225 0.288 0.329 0.358 0.379",
        {"0.288": 0.00075, "0.358": 0.00079},
    )


def test_table_i():
    printed = """
        0.521 0.538 0.553 0.568 0.581 0.594 0.605 0.617 0.627 0.638 0.648 0.657 0.667 0.676 0.684
        0.693 0.701 0.709 0.716 0.724 0.731 0.738 0.745 0.752 0.758 0.765 0.771 0.777 0.783 0.789
        0.794 0.800 0.805 0.811 0.816 0.821 0.826 0.830 0.835 0.840 0.844 0.848 0.853 0.857 0.861
    """
    site = {"L": 1000, "time": 21600, "delta_soil": 0.5e-6}
    found = [1 - worked("beta_lone", {}, D_b=diameter, **site)[0] for diameter in range(30, 251, 5)]
    # Three entries are rounded the wrong way.
    assert_printed(found, printed, dict.fromkeys(("0.594", "0.627", "0.811"), 0.001))
