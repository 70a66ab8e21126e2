"""Compare transients, cyclic and emergency ratings with the calculation in tests/reference.

That integrates each ladder in time, where tracecalc uses the standard's closed forms.
"""

from functools import cache

import numpy as np
import pytest

import tracecalc
from tests.cases import case_of, result_of, variants
from tests.reference.balance import Balance
from tests.reference.inputs import read
from tests.reference.transients import HOUR, Heating, Response, are_alike
from tests.support import example, run, value

NAMES = ["load-history", *(name for name in variants() if name.startswith("changing-"))]
# The reference reads no given values, and follows only the rated circuits in time.
NAMES = [name for name in NAMES if "given" not in name and "beside-a-load" not in name]
CASES = {name: read(*case_of(name)) for name in NAMES}
DAY = example("cyclic")["cyclic"]["load"]
YEAR = 8760 * HOUR


@cache
def heating(name):
    return Heating(CASES[name])


# tests/studies/test_ground_in_time.py has the physics of the others.
OF_LIKE_CABLES = [name for name in NAMES if are_alike(heating(name).balance)]


def each_case(section, key=None):
    names = (name for name in OF_LIKE_CABLES if section in CASES[name])
    return pytest.mark.parametrize(
        "name", [n for n in names if not key or key in CASES[n][section]]
    )


def close(expected):
    """The ladder is integrated to 1e-10 a step, and the steady states agree to 2e-8."""
    return pytest.approx(expected, rel=1e-7, abs=1e-12)


def with_changes(name, **sections):
    """A case with these sections in place of its own changing loads."""
    base, settings = case_of(name)
    own = ("cyclic", "emergency", "transient")
    steady = {key: each for key, each in settings.items() if not key.startswith(own)}
    return tracecalc.run(base, set=steady | sections)


def listed(times):
    return times if isinstance(times, list) else [times]


def series(result, symbol, prefix, count, *tags):
    """The values for each time or interval. The first duration's name has no tag."""
    names = (f"{symbol}[{','.join((*tags, f'{prefix}{n}'))}]" for n in range(1, count + 1))
    return [value(result, name if name in result else symbol) for name in names]


def on_its_own(name):
    """The response of the limiting cable, with no other circuit or source near its own."""
    phase, case = heating(name).balance.hottest(), CASES[name]
    own = case.get("circuits", [{}])[heating(name).balance.circuits.index(phase.circuit)]
    balance = Balance(case | {"circuits": [own], "heat_sources": []})
    balance.rate()
    return Response(balance, phase=balance.phases[phase.index])


@pytest.mark.parametrize("name", NAMES)
def test_circuits(name):
    result, response = result_of(name), on_its_own(name)
    brief = "short" if response.network.cable.kind in ("single", "pipe") else "core"
    found, expected = {}, {}
    if name in OF_LIKE_CABLES:
        found["steady"], expected["steady"] = value(result, "theta_steady"), response.steady
    for form, tag in (("long", ""), (brief, "[short]")):
        if f"Q_B{tag}" in result:
            found[form] = [value(result, each + tag) for each in ("Q_A", "T_A", "Q_B", "T_B")]
            expected[form] = np.ravel(response.forms[form].reduced().sections)
    assert "long" in found
    assert np.hstack(list(found.values())) == close(np.hstack(list(expected.values())))


@each_case("emergency")
def test_emergency_currents(name):
    result, section = result_of(name), CASES[name]["emergency"]
    reference = heating(name)
    limit = section.get("max_temperature", reference.cable.limit)

    def allowed(t):
        return reference.emergency_current(section["preload"], t, limit)

    times = listed(section["duration"])
    assert series(result, "I_2", "e", len(times)) == close([allowed(t) for t in times])
    if "current" in section:
        t = value(result, "time_allowed") * HOUR
        assert (
            section["current"] < allowed(t)
            if t == YEAR
            else section["current"] == close(allowed(t))
        )


@each_case("emergency")
def test_an_emergency_current_takes_the_conductor_nearly_to_its_limit(name):
    """(8-1) charges the final loss throughout. The true loss is never below the starting one."""
    reference, section = heating(name), CASES[name]["emergency"]
    limit = section.get("max_temperature", reference.cable.limit)
    times, preload = listed(section["duration"]), section["preload"]
    I_2 = series(result_of(name), "I_2", "e", len(times))[-1]
    start = reference.settled(preload)
    cold = reference.resistance(start)
    least = reference.through(preload, [(I_2, times[-1])], lambda t: cold)[-1]
    assert least < reference.integrated(preload, I_2, times[-1], reference.resistance) < limit


@each_case("transient", "current")
def test_temperatures_after_a_step(name):
    result, reference, section = result_of(name), heating(name), CASES[name]["transient"]
    times, I = listed(section["times"]), section["current"]
    if section.get("energise"):
        expected = [reference.after_energising(I, t) for t in times]
    else:
        expected = [reference.after_step(section.get("preload", 0), I, t) for t in times]
    assert series(result, "theta_t", "t", len(times)) == close(expected)


@pytest.mark.parametrize(
    ("name", "quantity", "t", "dielectric"),
    [
        ("changing-380kv", "theta_mean[t2]", 6, False),
        ("changing-380kv", "theta_mean[d,t2]", 6, True),
        ("changing-oil-pipe", "theta_mean[t2]", 10, False),
        ("changing-oil-pipe", "theta_mean[d,t2]", 10, True),
        ("changing-oil-filled-cores", "theta_mean[t2]", 3, False),
        ("changing-bare-oil-filled", "theta_mean[t1]", 2, False),
    ],
)
def test_mean_rise_of_appendix_b(name, quantity, t, dielectric):
    expected = Response(heating(name).balance, dielectric).mean_rise(t * HOUR)
    assert value(result_of(name), quantity) == close(expected)


def steps_of(name):
    section = CASES[name]["transient"]
    if "history" in section:
        return [(step["current"], step["duration"]) for step in section["history"]]
    return [(share * heating(name).I, section["interval"]) for share in section["load"]]


@pytest.mark.parametrize("name", ["load-history", "changing-unarmoured-cores"])
def test_load_history(name):
    reference, preload, steps = heating(name), CASES[name]["transient"]["preload"], steps_of(name)
    found = series(result_of(name), "theta_interval", "j", len(steps))
    assert found == close(reference.through(preload, steps))

    # With a loss that follows the temperature it is cooler, by less than the resistance can vary.
    fine = [(I, 300) for I, seconds in steps for _ in range(round(seconds / 300))]
    ends = np.cumsum([round(seconds / 300) for _, seconds in steps]) - 1
    true = np.take(reference.through(preload, fine, warmer_end=False), ends)
    spread = reference.scaled(max(found)) / reference.scaled(min(found)) - 1
    assert np.all(true < found)
    assert np.all(found - true < spread * (max(found) - reference.idle))


def squared_hours(load):
    return np.mean(np.reshape(np.square(load) / max(load) ** 2, (24, -1)), axis=1)


@each_case("cyclic")
def test_cyclic_factor(name):
    result, reference, section = result_of(name), heating(name), CASES[name]["cyclic"]
    if reference.balance.in_air:
        assert value(result, "M") == 1
        return
    options = {"capacitance": section.get("cable_capacitance") != "ignored"}
    recent, mu, superposed = [1] * 6, section.get("loss_load_factor"), None
    if "load" in section:
        Y = squared_hours(section["load"])
        mu = np.mean(Y)
        rises = reference.daily_rises(Y, **options)
        highest = np.max(np.reshape(section["load"], (24, -1)), axis=1) / max(section["load"])
        rises += (highest**2 - Y) * reference.checked_shares(1, **options)[1]
        # tracecalc sums the earlier days by the midpoint rule.
        superposed = max(rises) ** -0.5
        assert value(result, "M_superposed") == pytest.approx(superposed, rel=1e-3)
        if not section.get("flat_top"):
            recent = np.roll(Y[::-1], np.argmax(rises) + 1)
            assert value(result, "hottest_hour") == np.argmax(rises)
    formula = reference.cyclic_factor(recent, mu, **options)
    M = value(result, "M")
    if superposed and formula > 1.007 * superposed:
        assert value(result, "M_formula") == close(formula)
        assert 0.999 * superposed < M < min(formula, 1.008 * superposed)
    else:
        assert close(formula) == M
    assert value(result, "I_cyclic") == close(M * reference.I)
    if "other_soil_resistivity" in section:
        scale = section["other_soil_resistivity"] / reference.balance.rho_soil
        expected = reference.cyclic_factor(recent, mu, soil_scale=scale)
        assert value(result, "M_formula[other]") == close(expected)


@pytest.mark.parametrize(
    "name", ["changing-sheathed-cores", "changing-armoured-singles", "changing-belted"]
)
def test_reduced_circuit_follows_the_whole_ladder(name):
    """Appendix A keeps the final rise, the first slope and the area above the curve."""
    result, ladder = result_of(name), heating(name).response.forms["long"]
    T_a, T_b, a, b = (value(result, each) for each in ("T_a", "T_b", "a_rate", "b_rate"))
    t = np.r_[0, np.geomspace(0.01, 40 / b, 4000)]
    to_come = ladder.resistance - ladder.rise(t)
    assert T_a + T_b == close(ladder.resistance)
    assert T_a * a + T_b * b == pytest.approx(ladder.rise(0.01) / 0.01, rel=1e-4)
    assert T_a / a + T_b / b == pytest.approx(np.trapezoid(to_come, t), rel=1e-4)


@pytest.mark.parametrize(
    "name", ["lv-armoured", "oil-filled", "shared-trench", "trough", "air", "changing-ducts"]
)
def test_a_transient_ends_at_the_steady_state(name):
    I = value(result_of(name), "I")
    result = with_changes(
        name,
        transient={"current": f"{I} A", "times": "1e12 s", "energise": True},
        emergency={"preload": "100 A", "duration": "1e12 s"},
    )
    # After 1e12 s the ground still has a millionth of its rise to come.
    assert value(result, "theta_t[t1]") == pytest.approx(value(result, "theta_max"), abs=1e-3)
    assert value(result, "I_2") == pytest.approx(I, rel=1e-5)


@pytest.mark.parametrize("name", ["trefoil", "flat", "three-core-11kv", "pipe-type"])
def test_a_constant_load_gains_nothing(name):
    result = run(name, {"cyclic": {"load": [0.7] * 24}})
    assert [value(result, each) for each in ("M", "M_superposed")] == close([1, 1])


def test_a_distant_circuit_does_not_raise_the_cyclic_rating():
    alone = {"installation.spacing": "90 mm", "cyclic.loss_load_factor": 0.4}
    circuits = [{"name": "near", "x": "0 m"}, {"name": "far", "x": "10 m"}]
    one, two = run("trefoil", alone), run("trefoil", alone | {"circuits": circuits})
    assert value(two, "I_cyclic") < value(one, "I_cyclic")


@pytest.mark.parametrize(
    ("name", "form"), [("changing-oil-pipe", "long"), ("changing-ducts", "short")]
)
def test_time_allowed_where_the_two_forms_do_not_meet(name, form):
    """Half-way between the forms; `form` is the one with the higher rise."""
    reference = heating(name)
    change, limit = reference.response.network.time_constant / 3, reference.cable.limit
    rise = np.mean([reference.response.by_form(each, change) for each in ("short", "long")])
    start = reference.settled(300)
    current = reference.I * np.sqrt(
        (start - reference.idle) / reference.steady + (limit - start) / rise
    )
    result = with_changes(name, emergency={"preload": "300 A", "current": f"{current} A"})
    t = value(result, "time_allowed") * HOUR
    if form == "long":  # it starts above the limit
        assert t == close(change)
        return
    assert t < change
    assert reference.response.by_form(form, t) == close(
        value(result, "share_allowed") * reference.steady
    )


def test_time_allowed_just_above_the_rating_in_air():
    reference = heating("changing-air")
    I = 1.0001 * reference.I
    result = run("air", {"emergency": {"preload": "500 A", "current": f"{I} A"}})
    assert reference.emergency_current(500, value(result, "time_allowed") * HOUR, 90) == close(I)


@pytest.mark.parametrize(
    ("name", "cyclic", "allowed"),
    [
        ("three-core-11kv", {"load": DAY}, 1),
        ("flat", {"loss_load_factor": 0.65}, 1),
        ("flat", {"loss_load_factor": 0.64}, 0),
        ("pipe-type", {"loss_load_factor": 0.64}, 0),
        ("oil-filled", {"loss_load_factor": 0.4}, 1),
        ("oil-filled", {"loss_load_factor": 0.39}, 0),
        ("flat", {"load": [0.8] * 18 + [0.84] * 3 + [0.93, 0.93, 1], "hottest_hour": 23}, 1),
        ("flat", {"load": [0.8] * 18 + [0.83] * 3 + [0.93, 0.93, 1], "hottest_hour": 23}, 0),
        ("flat", {"load": [0.8] * 18 + [0.84] * 3 + [0.92, 0.92, 1], "hottest_hour": 23}, 0),
    ],
)
def test_criteria_of_1_3(name, cyclic, allowed):
    result = run(name, {"cyclic": cyclic | {"cable_capacitance": "ignored"}})
    assert value(result, "simple_method") == allowed
    assert any("conditions for ignoring" in each for each in result.warnings) != allowed


@pytest.mark.parametrize("name", ["ducts", "duct-bank", "trough", "air"])
def test_a_longer_emergency_never_allows_more(name):
    times = [f"{minutes} min" for minutes in range(20, 240, 10)]
    result = run(name, {"emergency": {"preload": "400 A", "duration": times}})
    currents = series(result, "I_2", "e", len(times))
    assert currents == sorted(currents, reverse=True)


def test_a_short_daily_peak_is_held_to_what_it_may_be_as_an_emergency():
    """Over a steady base, a quarter of an hour each day is no easier than just once."""
    load = [0.5] * 71 + [1] + [0.5] * 24
    peak = value(run("lv-armoured", {"cyclic.load": load}), "I_cyclic")
    once = run("lv-armoured", {"emergency": {"preload": f"{peak / 2} A", "duration": "15 min"}})
    assert peak < 1.01 * value(once, "I_2")  # the margin that (5-3) is given over superposition


@pytest.mark.parametrize("guidance", ["none", "tb880"])
def test_a_circuit_that_is_not_the_hottest_may_limit_a_changing_load(guidance):
    """The deep circuit sets the rating, but the shallow one starts warm and heats sooner."""
    deep, shallow = {"x": "0 m", "depth": "3 m"}, {"x": "20 m", "depth": "1 m"}
    changes = {
        "method.guidance": guidance,
        "bonding.kind": "single_point",
        "heat_sources": [{"x": "20.5 m", "depth": "1 m", "loss": "55 W/m"}],
        "cyclic.load": DAY,
        "emergency": {"preload": "300 A", "duration": "6 h", "current": "1200 A"},
        "transient": {"current": "1200 A", "times": "6 h"},
    }
    both, alone = (run("trefoil", changes | {"circuits": c}) for c in ([deep, shallow], [shallow]))
    assert value(both, "I") < 0.995 * value(alone, "I")
    # At 20 m the circuits warm each other by a few tenths of a kelvin.
    for name in ("I_cyclic", "I_2", "time_allowed", "theta_peak"):
        assert value(both, name) == pytest.approx(value(alone, name), rel=1e-2), name
    assert not both.passed
    assert str(both).count("set by circuit C2") >= 3


def test_an_outer_cable_near_a_heat_source_may_limit_an_emergency():
    """A circuit 300 m away has no effect, but has every cable compared in any case."""
    changes = {
        "bonding.kind": "single_point",
        "installation.spacing": "400 mm",
        "heat_sources": [{"x": "0.7 m", "depth": "1.2 m", "loss": "20 W/m"}],
        "emergency": {"preload": "300 A", "duration": "6 h"},
    }
    alone = run("flat", changes)
    assert value(alone, "I_2") < 0.995 * value(alone, "I_2_own")
    with_far = run("flat", changes | {"circuits": [{"x": "0 m"}, {"x": "300 m"}]})
    assert value(alone, "I_2") == pytest.approx(value(with_far, "I_2"), rel=1e-4)
