"""Short circuits against tests/reference/faults.py, which takes the steady state as it is found."""

from math import pi, sqrt

import pytest

import tracecalc
from tests.cases import case_of, result_of
from tests.reference import faults
from tests.reference.faults import Part
from tests.support import refusal, run, value

CASES = (
    "feeder", "checks-cross-bonded", "checks-submarine", "checks-tape-screens", "checks-steel-tapes"
)  # fmt: skip
COMPARED = {"I_sc", "I_sc_screen"}
PE, PVC, PAPER = (3.5, 2.4e6), (5.0, 1.7e6), (6.0, 2.0e6)


def same(expected):
    return pytest.approx(expected, rel=1e-9)


def changed(name, settings):
    base, own = case_of(name)
    return tracecalc.run(base, set=own | settings)


def getter(result):
    return lambda name: value(result, name)


def test_conductor_and_spaced_wires():
    get = getter(result_of("feeder"))
    core = Part("aluminium", 185, 90, 250, faults.of_round_wire("aluminium", 185, 0.5, 0.7, *PE))
    wire = faults.of_round_wire("copper", pi / 4 * 0.95**2, 0.5, 0.5, *PE)
    screen = Part("copper", 25, get("theta_sc"), 150, wire)
    assert (get("I_sc"), get("I_sc_screen")) == same((core.current(0.5), screen.current(0.5)))
    assert get("theta_fault") == same(core.temperature(20_000, 0.5))
    assert get("theta_fault_screen") == same(screen.temperature(3500, 0.5))


def test_adiabatic_and_the_hottest_screen_of_a_flat_circuit():
    result = result_of("checks-cross-bonded")
    get = getter(result)
    starts = [90 - get(f"theta_c[{c}]") + get(f"theta_sc[{c}]") for c in "abc"]
    assert get("I_sc") == same(Part("aluminium", 185, 90, 250).current(0.5))
    assert get("I_sc_screen") == same(Part("copper", 25, max(starts), 150).current(0.5))


def test_wires_that_lie_close_are_a_sheet():
    get = getter(run("feeder", {"cable.designation": "NA2XS2Y 1x185/50 12/20 kV"}))
    screen = Part(
        "copper", 50, get("theta_sc"), 150, faults.of_sheet("copper", 0.95, 0.5, [PE] * 2)
    )
    assert get("I_sc_screen") == same(screen.current(0.5))


def test_helical_tapes_of_three_cores_after_an_overload():
    get = getter(result_of("checks-tape-screens"))
    thickness = 0.85 * get("A[4]") / (pi * get("d_m[4]"))
    epsilon = faults.of_sheet("copper", thickness, 0.5, [PE])
    tape = Part("copper", 30 * thickness, get("theta_sc") + 15, 160, epsilon)
    assert get("theta_i") == 105
    assert get("I_sc_screen") == same(3 * tape.current(0.5))
    alone = changed("checks-tape-screens", {"short_circuit.screens": 1})
    assert value(alone, "I_sc_screen") == same(tape.current(0.5))


def lead_and_steel(get):
    """The belted paper cable, whose lead has a stated resistivity."""
    theta_s, theta_a, width = get("theta_sc"), get("theta_ar"), 30
    sides = [(get(f"rho_T[{n}]"), get(f"sigma_L[{n}]")) for n in (2, 4, 6)]
    lead = Part("lead", get("A[3]"), theta_s, 160, K=sqrt(1.45e6 * 250e-12 / 22e-8))
    lead.resistance = 22e-2 / lead.area * (1 + 0.004 * (theta_s - 20))
    thickness = get("A[5]") / (pi * get("d_m[5]"))  # its stated area, spread round the cable
    steel = Part("steel", width * thickness, theta_a, 160)
    steel.resistance = 13.8e-2 / steel.area * pi * get("d_m[5]") / width
    steel.resistance *= 1 + 0.0045 * (theta_a - 20)
    lead.limit = steel.limit = get("theta_f_near")
    lead.epsilon = faults.of_sheet("lead", get("t[3]"), 1, sides[:2])
    steel.epsilon = faults.of_sheet("steel", thickness, 1, sides[1:])
    return [lead, steel]


def test_sheath_and_tape_armour_in_parallel():
    get = getter(result_of("checks-steel-tapes"))
    parts = lead_and_steel(get)
    assert get("I_sc_screen") == same(faults.earth_fault(parts, 1))
    assert get("I_sc_screen") < sum(part.current(1) for part in parts)
    ends = [p.temperature(5000 * s, 1) for p, s in zip(parts, faults.shares(parts), strict=True)]
    assert get("theta_fault_screen") == same(max(ends))


def layers_of(result, metals, counts):
    get = getter(result)
    numbers = [name[len("I_sc_layer") :] for name in result if name.startswith("I_sc_layer[")]
    parts = []
    for n, metal, count in zip(sorted(numbers, key=len), metals, counts, strict=True):
        start = get(f"theta_i_layer{n}")
        resistance = get(f"R_m0{n}") * (1 + get(f"alpha_m{n}") * (start - 20))
        limit = get(f"theta_f_layer{n}")
        epsilon = get(f"epsilon_layer{n}") if f"epsilon_layer{n}" in result else 1
        parts.append(Part(metal, get(f"A{n}"), start, limit, epsilon, resistance, count))
    return parts


def test_one_jacketed_sheath_shares_with_the_armour_and_a_fault_far_too_great_fails():
    result = result_of("checks-submarine")
    parts = layers_of(result, ("lead", "steel"), (1, 1))
    assert value(result, "I_sc_screen") == same(faults.earth_fault(parts, 1))
    assert not result.passed
    assert "theta_fault" not in result
    assert "over 1000" in result._html(None)


@pytest.mark.parametrize(
    ("name", "metals"),
    [("submarine", ("lead", "steel")), ("wires-and-foil", ("copper", "aluminium"))],
)
def test_sharing_by_the_first_resistances_overheats_no_layer(name, metals):
    """To 1 K, since K is rounded. The layer that governs sheds current as it warms."""
    result = run(name, {"short_circuit": {"duration": "1 s", "heating": "adiabatic"}})
    parts = layers_of(result, metals, (1, 1))
    ends = faults.adiabatic_temperatures(parts, value(result, "I_sc_screen"), 1)
    assert -25 < max(end - part.limit for end, part in zip(ends, parts, strict=True)) < 1


@pytest.mark.parametrize(("area", "time"), [(35, 5), (240, 1)])
def test_the_heat_equation_keeps_the_conductor_within_its_limit(area, time):
    """Contact is perfect there, so it ends cooler, by less than the whole non-adiabatic gain."""
    settings = {
        "cable.designation": f"N2XS2Y 1x{area}/25 6/10 kV",
        "short_circuit.duration": f"{time} s",
    }
    get = getter(run("datasheet", settings))
    end, adiabatic = (
        faults.wire_in_insulation("copper", area, 90, get(name), time, *PE)
        for name in ("I_sc", "I_AD")
    )
    assert adiabatic + 3 < end < 250.5  # K is rounded up by 0.15 %


def test_the_cubic_is_held_where_it_would_overrate():
    settings = {"short_circuit.duration": "5 s", "given": {"delta_layer[4]": "0.01 mm"}}
    (name,) = (n for n in run("trefoil", settings) if n.startswith("epsilon_layer"))
    assert value(run("trefoil", settings), name) == same(1 + 0.61 * 8 - 0.069 * 64 + 0.0043 * 512)


def test_a_fault_just_over_either_capacity_fails():
    for key, name in (("current", "I_sc"), ("earth_current", "I_sc_screen")):
        capacity = value(result_of("feeder"), name)
        for factor in (0.999, 1.001):
            result = run("feeder", {f"short_circuit.{key}": f"{capacity * factor} A"})
            assert result.passed is (factor < 1)


def test_stated_temperatures_and_durations_replace_the_defaults():
    stated = {
        "initial_temperature": "60 °C",
        "max_temperature": "160 °C",
        "screen_max_temperature": "350 °C",
        "earth_duration": "8 s",
        "heating": "adiabatic",
    }
    result = run("feeder", {f"short_circuit.{key}": each for key, each in stated.items()})
    assert value(result, "I_sc") == same(Part("aluminium", 185, 60, 160).current(0.5))
    assert value(result, "I_sc_screen") == same(Part("copper", 25, 60, 350).current(8))
    assert any("no hotter than stated" in each for each in result.warnings)


def test_a_dry_zone_leaves_the_screen_hotter():
    result = run("dry-soil", {"short_circuit.duration": "1 s"})
    (name,) = (n for n in result if n.startswith("theta_i_layer"))
    assert value(result, name) == same(value(result, "theta_sc[dry]"))
    assert value(result, name) > value(result, "theta_sc[normal]")


def test_a_limit_from_one_source_is_tagged():
    page = result_of("feeder")._html(None)
    assert "metal under PE may reach 150 °C. One secondary source" in page


def test_a_tape_with_no_width_has_no_earth_fault_unless_one_is_asked():
    result = changed(
        "checks-tape-screens", {"cable.layers": None, "short_circuit.earth_current": None}
    )
    assert "I_sc_screen" not in result
    assert "tape_width is not stated" in result._html(None)
    with pytest.raises(tracecalc.CaseError, match="tape_width"):
        changed("checks-tape-screens", {"cable.layers": None})


@pytest.mark.parametrize(
    ("name", "fault", "said"),
    [
        ("feeder", {"duration": "6 s"}, "short_circuit.duration: the tabulated"),
        ("feeder", {"duration": None}, "short_circuit.duration: missing"),
        ("feeder", {"max_temperature": "80 °C"}, "short_circuit.max_temperature: the limit"),
        ("feeder", {"screen_max_temperature": "70 °C"}, "screen_max_temperature: the limit"),
        ("paper-belted", {"duration": "1 s"}, "short_circuit.max_temperature: missing"),
        (
            "dc-pair",
            {"duration": "1 s", "earth_current": "1 kA"},
            "earth_current: the cable has no",
        ),
        ("price-list", {"duration": "1 s"}, "short_circuit: needs a [cable]"),
    ],
)
def test_refusals(name, fault, said):
    assert said in str(refusal(name, {f"short_circuit.{key}": v for key, v in fault.items()}))


@pytest.mark.parametrize(("start", "is_warned"), [("20 °C", True), ("90 °C", False)])
def test_a_screen_that_starts_cooler_than_it_runs_draws_a_warning(start, is_warned):
    warnings = run("feeder", {"short_circuit.screen_initial_temperature": start}).warnings
    assert any("metal layers may run hotter" in each for each in warnings) is is_warned


def test_a_clearing_time_may_be_in_milliseconds():
    assert value(run("feeder", {"short_circuit.duration": "500 ms"}), "t_fault") == 0.5
