"""The values of `--vary`."""

import pytest

from tracecalc.equations.symbols.cable import S, n_w
from tracecalc.equations.symbols.installation import L, theta_a
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.tools.sweep.lists import Range, read_values


def typed(text, symbol=L):
    values = read_values(text, symbol)
    if isinstance(values, Range):
        return [f"{size} {values.unit}" for size in values.sizes().magnitudes]
    return values


def sizes(text, symbol=L):
    pairs = [each.replace(",", ".").partition(" ") for each in typed(text, symbol)]
    return [float(size) for size, _, _ in pairs], {unit for _, _, unit in pairs}


@pytest.mark.parametrize(
    "text",
    [
        "0.8 m, 1 m, 1.2 m",
        "0.8 m,1 m,1.2 m",
        "0.8,1,1.2 m",
        "0.8, 1, 1.2 m,",
        "0,8 m, 1 m, 1,2 m",
        "0,8; 1; 1,2 m",
        '["0.8 m", "1 m", "1.2 m"]',
        '"0.8 m", "1 m", "1.2 m"',
        "[0.8, 1, 1.2] m",
        "[0.8 m, 1 m, 1.2 m]",
        "0.8..1.2 m step 0.2",
        "0.8 m .. 1.2 m, step 0.2 m",
        "0,8..1,2 m step 0,2",
        "0.8 to 1.2 m by 200 mm",
        "0.8 m..1200 mm step 20 cm",
        "0.8-1.2 m step 0.2",
        "0.8..1.3 m step 0.2",
        "0.8..1.2 m count 3",
        "0.8 m:1.2 m:0.2 m",
        "0.8:1.2:0.2 m",
        "0.8, 1..1.2 m step 0.2",
    ],
)
def test_forms_of_one_list(text):
    assert sizes(text) == ([0.8, 1, 1.2], {"m"})


def test_temperatures_may_be_negative_descend_or_step_in_kelvins():
    assert sizes("-10..10 °C step 10 K", theta_a) == ([-10, 0, 10], {"°C"})
    assert sizes("10..-10 °C step 10", theta_a) == ([10, 0, -10], {"°C"})
    assert sizes("0,10,20 °C", theta_a) == ([0, 10, 20], {"°C"})
    assert typed("−10,−5,0,5 °C", theta_a) == ["−10 °C", "−5 °C", "0 °C", "5 °C"]
    assert sizes("-10,-5,0 °C", theta_a) == ([-10, -5, 0], {"°C"})
    assert sizes("32..68 °F step 10 K", theta_a) == ([32, 50, 68], {"°F"})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,2,3 m", [1, 2, 3]),
        ("[1,2] m", [1, 2]),
        ("30,20,10 m", [30, 20, 10]),
        ("800,1200,1000 m", [800, 1200, 1000]),
        ("[2, 1, 2] m", [2, 1, 2]),
        ("[20,10,30] m", [20, 10, 30]),
        ("0,100,200 m", [0, 100, 200]),
    ],
)
def test_whole_numbers_that_hide_no_decimals(text, expected):
    assert sizes(text) == (expected, {"m"})


def test_words_and_whole_numbers():
    assert typed("both_ends,single point", None) == ["both_ends", "single point"]
    assert typed("2006,2014", None) == ["2006", "2014"]
    assert typed("40,50", n_w) == ["40", "50"]
    assert typed("touching, 100, 200 mm") == ["touching", "100 mm", "200 mm"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,5 m", "ambiguous"),
        ("1,5,2,5 m", "ambiguous"),
        ("0,8,1,2 m", "ambiguous"),
        ("[1,5,2,5] m", "ambiguous"),
        ("[1,5, 2,5] m", "ambiguous"),
        ("[1,2, 3,5] m", "ambiguous"),
        ("800,1,000 mm", "ambiguous"),
        ("[1,250, 1,750] m", "ambiguous"),
        ("[1,250,1,750] m", "ambiguous"),
        ("0,750,1,250 m", "ambiguous"),
        ("-2,5,-1,5 m", "ambiguous"),
        ("[1,250] m", "ambiguous"),
        ("[12,5,15] m", "ambiguous"),
        ("[10,50,12,50] m", "ambiguous"),
        ("0.8 m, 1,2 m", "ambiguous"),
        ("0,8, 1,2 m", "ambiguous"),
        ("100 200 300 mm", "one value or several"),
        ("800 mm, 1, 1.2 m", "several units"),
        ("800 mm..1.2 m step 100", "several units"),
        ("0.8..1.6 m", "needs one step"),
        ("0.8:1.6 m", "needs one step"),
        ("0.8:0.2:1.6 m", "start:step:stop"),
        ("0.8:1.6:5 m", "does not lead"),
        ("0.8..1.6 m step 0", "does not lead"),
        ("0.8..1.6 m step -0.2", "does not lead"),
        ("0.8..1e999 m step 1", "not finite"),
        ("0.8..1.6 m count 2.5", "whole number"),
        ("0.8..1.6 m step 1 kV", "wrong dimension"),
        ("1 m,,2 m", "lacks a value"),
        ("", "lacks a value"),
    ],
)
def test_what_is_unclear_is_refused(text, words):
    with pytest.raises(UnreadableError, match=words):
        read_values(text, L)


def test_the_digit_of_a_unit_is_not_part_of_a_number():
    assert typed("500 mm2,630 mm2", S) == ["500 mm2", "630 mm2"]
