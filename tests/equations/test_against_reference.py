"""Compare every example and variant with the separate calculation in tests/reference."""

import re
from collections import defaultdict
from functools import cache

import pytest

from tests.cases import case_of, result_of, variants
from tests.reference.balance import Balance
from tests.reference.inputs import read

EXAMPLES = [
    "air", "armoured-singles", "dc-pair", "dry-soil", "duct-bank", "ducts", "flat", "lv-armoured",
    "oil-filled", "paper-belted", "pipe-type", "shared-trench", "submarine", "three-core-11kv",
    "trefoil", "trough", "wire-screen", "wires-and-foil", "tray",
]  # fmt: skip
# These have their own tests: the reference finds ratings only, by the standard's formulae.
ELSEWHERE = ("checks-", "sizes-", "named-", "loads-", "field-", "laid-", "crossed-", "parallel-")
VARIANTS = [name for name in variants() if not name.startswith(ELSEWHERE) and "given" not in name]
CASES = {name: read(*case_of(name)) for name in [*EXAMPLES, *VARIANTS]}

# tracecalc stops when a pass moves its loops by 1e-9, which can leave ten times that to go.
# The reference is solved more finely.
TOLERANCE = {"rel": 2e-8, "abs": 1e-14}

UNITS = {
    "R": "ohm/m", "W_d": "W/m", "lambda_1": "", "lambda_2": "", "W_t": "W/m",
    "T_1": "K*m/W", "T_2": "K*m/W", "T_3": "K*m/W", "T_4": "K*m/W",
    "theta_c": "degC", "theta_e": "degC",
}  # fmt: skip
AC_ONLY = ("W_d", "lambda_1", "lambda_2")


@cache
def names_by_symbol(case):
    names = defaultdict(list)
    for name in result_of(case):
        symbol, _, tags = name.rstrip("]").partition("[")
        names[symbol].append((set(tags.split(",")) - {""}, name))
    return names


def value_of(case, symbol, tags, unit):
    """The value whose name has the most of these tags and no other.

    A name leaves out the tags that it does not depend on, and those of the limiting cable.
    """
    _, name = max((len(own), name) for own, name in names_by_symbol(case)[symbol] if own <= tags)
    return result_of(case)[name].m_as(unit)


def tags_of(balance, phase):
    designs = list(dict.fromkeys(id(circuit.cable.spec) for circuit in balance.circuits))
    circuit = balance.circuits.index(phase.circuit) + 1
    design = designs.index(id(phase.circuit.cable.spec)) + 1
    return {f"C{circuit}", f"D{design}", "abc"[phase.index]}


def side_by_side(case, balance, *state):
    """The main quantities of every cable: tracecalc's, and the reference's."""
    found, expected = {}, {}
    for phase in balance.phases:
        tags = {*state, *tags_of(balance, phase)}
        for symbol, unit in UNITS.items():
            if phase.circuit.frequency or symbol not in AC_ONLY:
                key = f"{symbol}[{','.join(sorted(tags))}]"
                found[key] = value_of(case, symbol, tags, unit)
                expected[key] = getattr(phase, symbol)
    return found, expected


@pytest.mark.parametrize("case", CASES)
def test_rating(case):
    balance = Balance(CASES[case])
    I = balance.rate()
    found, expected = side_by_side(case, balance)
    found["I"], expected["I"] = result_of(case)["I"].m_as("A"), I
    assert found == pytest.approx(expected, **TOLERANCE)


@pytest.mark.parametrize("case", [name for name in CASES if "load" in CASES[name]["system"]])
def test_temperatures_at_the_design_current(case):
    balance = Balance(CASES[case])
    balance.settle(CASES[case]["system"]["load"])
    found, expected = side_by_side(case, balance, "load")
    for phase in balance.phases:
        for number, theta in enumerate(phase.layer_temperatures(), 1):
            tags = {"load", str(number), *tags_of(balance, phase)}
            key = f"theta_layer[{','.join(sorted(tags))}]"
            found[key], expected[key] = value_of(case, "theta_layer", tags, "degC"), theta
    assert found == pytest.approx(expected, **TOLERANCE)


@pytest.mark.parametrize("name", sorted(variants()))
def test_every_variant_has_its_headlines(name):
    assert re.search("rating|size|Hottest", str(result_of(name)).splitlines()[2])
