"""Values as people type them. Conversions are by the definitions of the units."""

import math

import pytest

from tracecalc.equations import CATALOGUE
from tracecalc.reading.amounts import read_amount
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.unit_spellings import USUAL, convert, scale_and_offset
from tracecalc.reading.unreadable import UnreadableError

KCMIL = 1000 * math.pi / 4 * 0.0254**2

ACCEPTED = {
    "t": {
        1.5: [
            "1.5 mm",
            "1,5 mm",
            "1.5mm",
            " 1.5  MM ",
            "1500 µm",
            "1500 um",
            "0,15 cm",
            "15e-1 mm",
            "+1.5 mm",
        ],
        1000: [
            "1 000 mm",
            "1\u202f000 mm",
            "1\u00a0000\u00a0mm",
            "1'000 mm",
            "1,000.0 mm",
            "1.000,0 mm",
            "1 m",
            "1 Metre",
            "1.000 m",
            "1×10³ mm",
            "1 x 10^3 mm",
        ],
        38.1: ["1.5 in", "1.5 inches", '1.5"', "1.5″", "1 1/2 in", "1500 mil"],
        0.125: ["0,125 mm", ".125 mm"],
        914.4: ["3 ft", "3'"],
    },
    "S": {
        630: ["630 mm2", "630 mm²", "630 mm^2", "630 MM2", "630 sq mm", "630 sqmm", "6.3 cm2"],
        1000 * KCMIL: ["1000 kcmil", "1000 MCM"],
    },
    "rho_e": {
        1.2: [
            "1.2 K.m/W",
            "1,2 Km/W",
            "1.2 K·m/W",
            "1.2 K m/W",
            "1.2 mK/W",
            "1.2 m.K/W",
            "1.2 KM/W",
            "120 °C·cm/W",
            "120 C-cm/W",
            "120 degC.cm/W",
            "1.2 °Cm/W",
            "1.2 K m W-1",
            "1.2 K·m·W⁻¹",
            "1.2 (K*m)/W",
        ]
    },
    "theta_a": {
        20: [
            "20 °C",
            "20 C",
            "20°c",
            "20 ºC",
            "20 ℃",
            "20 degC",
            "20 deg C",
            "68 °F",
            "68 F",
            "293.15 K",
        ],
        -5: ["-5 °C", "−5 °C", "23 degF"],
    },
    "Delta_theta": {10: ["10 K", "10 °C", "18 °F"]},
    "R": {
        2.83e-5: [
            "0.0283 Ω/km",
            "0.0283 \u2126/km",
            "0.0283 OHM/KM",
            "0.0283 ohms per km",
            "28.3 µΩ/m",
            "28.3 uohm/m",
            "0.0283 mΩ/m",
            "2.83e-5 ohm/m",
        ]
    },
    "U": {132: ["132 kV", "132 KV", "132kv", "132 000 V"]},
    "alpha_20": {0.00393: ["0.00393 1/K", "3.93e-3 /K", "0.00393 K-1", "0.00393 /°C"]},
    "tan_delta": {0.001: [0.001, "0.001", "0,001", "0.1 %"]},
    "C": {2e-10: ["0.2 µF/km", "200 pF/m"]},
    "delta_soil": {5e-7: ["0.5e-6 m2/s", "0.5 mm²/s"]},
}


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        (name, typed, size)
        for name, sizes in ACCEPTED.items()
        for size, forms in sizes.items()
        for typed in forms
    ],
)
def test_accepted(name, typed, expected):
    assert read_amount(typed, CATALOGUE.symbols[name]) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("t", "1,000 mm", "ambiguous.*Write 1.000 or 1000"),
        ("t", 1.5, "has no unit"),
        ("t", "1.5", "has no unit"),
        ("t", "1.5 kV", "wrong dimension; expected mm"),
        ("t", "1.5 mm2", "wrong dimension"),
        ("t", "1.5 °mm", "wrong dimension"),
        ("t", "1.5 mm €", "unknown"),
        ("t", "9**9**9 mm", "unknown"),
        ("t", "1-2 mm", "unknown"),
        ("t", "3 ft 6 in", "unknown"),
        ("t", "1 2 mm", "do not make one number"),
        ("t", "1.2.3 mm", "do not make one number"),
        ("t", "1,00,0 mm", "do not make one number"),
        ("t", "nan mm", "finite number"),
        ("t", "1e999 mm", "finite number"),
        ("t", "1e200 mm", "out of all proportion"),
        ("t", "-1.5 mm", "must be more than 0 mm"),
        ("t", "0 mm", "must be more than 0 mm"),
        ("t", True, "expected a number and its unit"),
        ("t", ["1 mm"], "not a list"),
        ("S", "630 mm", "wrong dimension"),
        ("rho_e", "1 W/mK", "wrong dimension"),
        ("theta_a", "20 K", "out of range"),
        ("theta_a", "20 °", "wrong dimension"),
        ("R", "0.03 MΩ/km", "megohms"),
        ("U", "132/76 kV", "not of the form U0/U"),
        ("tan_delta", math.nan, "finite number"),
        ("tan_delta", "0.001 mm", "expected a plain number"),
        ("n_w", 56.5, "whole number"),
    ],
)
def test_refused(name, typed, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_amount(typed, CATALOGUE.symbols[name])


@pytest.mark.parametrize(
    ("unit", "expected", "forms"),
    [
        ("h", 6, "6 h|6h|6 H|6 hours|6 hrs|360 min|21600 s|0.25 day|0.25 d"),
        ("h", 8760, "1 year|365 days"),
        ("year", 30, "30 year|30 years|30 yr|262800 h"),
        ("H/m", 2e-7, "2e-7 H/m|0.2 mH/km|0.2 µH/m"),
        ("h/year", 2190, "2190 h/year|2190 hours per year|2190 h/a|2190 h per annum|6 h/day"),
        ("kg/m^3", 8900, "8900 kg/m3|8.9 g/cm³|8.9 t/m^3"),
        ("J/(K*m)", 500, "500 J/(K.m)|500 J/Km|500 J/m/K|0.5 kJ/mK|500 W.s/(m.°C)"),
        ("J/(K*m^3)", 2.4e6, "2.4e6 J/(m3.K)|2.4 MJ/m³K|2.4 J/(cm3 °C)|2.4e6 J/K/m3"),
        ("%", 5, "5 %|5%|5 percent|0.05 pu|5 %/year|5 % per year|5 % p.a."),
        ("1/(W*h)", 6e-5, "0.06 /kWh|0.06/kWh|0.06 per kWh|60 /MWh|60 /MWH|6e-5 /Wh|0.06 /(kW.h)"),
        ("1/(W*year)", 0.003, "3 /kW/year|3 per kW per year|3000 /(MW.yr)|3 /kW/a|3 /kW-year"),
        ("1/(m*mm^2)", 0.1, "0.1 /m/mm2|100 /(km·mm²)|0.1 per m per mm2"),
        ("1/m", 28, "28 /m|28000 per km"),
        ("K*m/W", 1.2, "1.2 K mW-1"),
    ],
)
def test_units_of_time_energy_and_mass(unit, expected, forms):
    for typed in forms.split("|"):
        assert convert(*split_amount(typed), unit) == pytest.approx(expected, rel=1e-12), typed


@pytest.mark.parametrize(
    ("unit", "typed", "cause"),
    [
        ("h", "m", "wrong dimension"),
        ("h", "mH", "wrong dimension"),
        ("year", "A", "wrong dimension"),
        ("h/year", "kWh", "wrong dimension"),
        ("%", "/year", "wrong dimension"),
        ("%", "%/day", "wrong dimension"),
        ("1/(W*h)", "/kW", "wrong dimension"),
        ("1/(W*h)", "/mWh", "small m"),
        ("W/m", "mW/m", "small m"),
        ("J/(K*m^3)", "mJ/m3K", "small m"),
    ],
)
def test_near_misses_of_those_units(unit, typed, cause):
    with pytest.raises(UnreadableError, match=cause):
        convert(1, typed, unit)


def test_the_spellings_that_do_without_pint_agree_with_it():
    for unit, spellings in USUAL.items():
        for typed, scale in spellings.items():
            assert scale_and_offset(typed, unit) == pytest.approx((scale, 0), rel=1e-14)
