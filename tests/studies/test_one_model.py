"""What must hold of the continuous, cyclic and emergency ratings of every family of case."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import exp1

import tracecalc
from tests.studies.families import (
    RATINGS,
    in_air,
    in_soil,
    mm,
    ratings,
    touching_in_soil,
    with_changing_loads,
)
from tests.support import few, value

drawn = few(3)
NEVER_MORE = 1.0005
NO_CHANGE = 1e-3


def half_width(case):
    """Clear of the circuit, and inside its bank if it has one."""
    return 11_000 if case["installation"].get("spacing") == "10 m" else 620


def more_heat(case, kind, far):
    """The changes that give the case as it is, and with that heat beside it."""
    site, reach = case["installation"], half_width(case)
    x = reach if "bank" in site else far * reach
    if kind == "source":
        return {}, {"heat_sources": [{"x": mm(x + 400), "depth": site["depth"], "loss": "5 W/m"}]}
    own, other = {"x": mm(-x)}, {"x": mm(x)}
    if kind != "rated":
        steady = {key: None for key in ("emergency", "cyclic") if key in case}
        alone, together = (
            value(tracecalc.run(case, set=steady | {"circuits": each}), "I")
            for each in ([other], [own, other])
        )
        load = alone / 3 if kind == "loaded" else together + 0.2 * (alone - together)
        other |= {"load": f"{load} A"}
    return {"circuits": [own]}, {"circuits": [own, other]}


@pytest.mark.parametrize("kind", ["source", "rated", "loaded", "governing"])
@drawn
@given(with_changing_loads(in_soil()), st.sampled_from([1, 3, 20]))
def test_more_heat_in_the_ground_never_raises_a_rating(kind, case, far):
    before, after = (ratings(case, changes) for changes in more_heat(case, kind, far))
    assert [name for name in RATINGS if after[name] > NEVER_MORE * before[name]] == []


@drawn
@given(with_changing_loads(in_soil() | in_air()))
def test_a_warmer_day_or_a_heavier_preload_never_raises_a_rating(case):
    result = tracecalc.run(case)
    preload = f"{value(result, 'I_1') + 0.05 * value(result, 'I')} A"
    warmer = f"{value(result, 'theta_a') + 0.5} °C"
    before = ratings(case)
    for changes in ({"installation.ambient_temperature": warmer}, {"emergency.preload": preload}):
        after = ratings(case, changes)
        assert [name for name in RATINGS if after[name] > NEVER_MORE * before[name]] == []


@drawn
@given(with_changing_loads(in_soil()))
def test_a_negligible_source_or_a_distant_circuit_changes_no_rating(case):
    alone = pytest.approx(ratings(case), rel=NO_CHANGE)
    weak = {"heat_sources": [{"x": "50 m", "depth": "1 m", "loss": "0.1 W/m"}]}
    assert ratings(case, weak) == alone
    if "bank" not in case["installation"]:  # every circuit lies in the bank
        for load in ({}, {"load": "1 A"}):
            assert ratings(case, {"circuits": [{"x": "0 m"}, {"x": "900 m"} | load]}) == alone


@drawn
@given(st.data())
def test_one_geometry_has_one_result_however_it_is_typed(data):
    case, diameter = data.draw(touching_in_soil())
    case = data.draw(with_changing_loads(st.just(case)))
    spread = data.draw(st.sampled_from([1, 1, 2]))
    spacing = mm(spread * diameter)
    typed = [{"installation.spacing": spacing}]
    typed += [typed[0] | {"circuits": [{"x": "3 m"}]}]
    if spread == 1:
        typed += [{}, {"installation.spacing": "touching"}]
    if case["installation"]["formation"] == "flat":
        typed += [typed[0] | {"installation.spacing_to_last": spacing}]
        typed += [typed[0] | {"installation.lagging_phase": "first"}]
    first, *others = (ratings(case, changes) for changes in typed)
    assert others == [pytest.approx(first, rel=1e-6)] * len(others)


def steps_of_the_standard(site, closed, opened, diameter):
    """The most that its formulae for touching and for spaced cables of equal loss can part the
    logarithms of each rating, whose rise goes as the square of the current.
    """
    depth, bare = value(closed, "L"), site["kind"] == "buried"
    u = 2 * depth / diameter
    if site["formation"] == "flat":
        spaced = (math.acosh(u) + math.log(1 + u**2)) / (2 * math.pi)
        touching = [0.475 * math.log(2 * u) - c for c in (0.142, *[0.346] * bare)]
    else:  # spaced, the hottest cable lies below the centre
        lower = u + 1 / math.sqrt(3)
        spaced = (math.acosh(lower) + math.log(lower) + math.log(lower - 0.866)) / (2 * math.pi)
        touching = [math.log(2 * u**3) / (2 * math.pi)]
        touching += [1.5 / math.pi * (math.log(2 * u) - 0.63)] * bare
    ground = max(abs(math.log(each / spaced)) for each in touching) / 2
    # The factors on T1 and T3 of a touching trefoil.
    inside = math.log(sum(value(closed, T) for T in ("T_1", "T_3")))
    inside = (inside - math.log(sum(value(opened, T) for T in ("T_1", "T_3")))) / 2
    # IEC 60853-2, 7.2, gives touching cables the pace of one, and 7.3 spaced ones that of a group.
    x = (diameter / 1000) ** 2 / (16 * 21600 * value(closed, "delta_soil"))
    one, group = (
        exp1(x) / (2 * math.log(2 * u)),
        (exp1(x) + 2 * exp1(4 * x)) / (4 * math.pi * spaced),
    )
    cycle = math.log((0.4 + 0.6 * one) / (0.4 + 0.6 * group)) / 2
    # The rises by the dielectric loss and the preload step too, and leave less for the current.
    whole = (ground + inside) * value(closed, "Delta_theta")
    steady = whole / min(value(each, "theta_steady") for each in (closed, opened))
    headroom = min(value(each, "theta_max") - value(each, "theta_1") for each in (closed, opened))
    return {"I": steady, "I_2": whole / headroom, "I_cyclic": steady + cycle}


@drawn
@given(st.data())
def test_opening_a_gap_makes_no_step_larger_than_the_standard_s_own(data):
    case, diameter = data.draw(touching_in_soil())
    case = data.draw(with_changing_loads(st.just(case)))
    gap = {"installation.spacing": mm(1.002 * diameter)}
    closed, opened = tracecalc.run(case), tracecalc.run(case, set=gap)
    for name, most in steps_of_the_standard(case["installation"], closed, opened, diameter).items():
        # The gap itself, of 0.2 % of a diameter, moves the sheath losses.
        assert abs(math.log(value(opened, name) / value(closed, name))) <= most + 0.001, name


def constant_loads(current, limit):
    """One load that never changes, as each study would state it."""
    return {
        "steady": {"system.load": current},
        "cycle": {"cyclic.load": [current] * 24},
        "load factor": {"system.load": current, "cyclic.loss_load_factor": 1},
        "step": {"transient": {"preload": current, "current": current, "times": "6 h", **limit}},
        "history": {
            "transient": {"preload": current, "load": [current] * 2, "interval": "3 h", **limit}
        },
        "endless step": {"transient": {"current": current, "times": "1e11 s", **limit}},
        "emergency": {"emergency": {"preload": "10 A", "current": current, "duration": "1e11 s"}},
    }


@drawn
@given(in_soil() | in_air(), st.sampled_from([None, "rated", "loaded", "governing"]))
def test_a_constant_load_passes_just_under_the_rating_and_fails_just_over_it(case, neighbour):
    site = case["installation"]
    if neighbour and "depth" in site:
        case |= more_heat(case, neighbour, 1)[1]
    result = tracecalc.run(case)
    limit = {"max_temperature": f"{value(result, 'theta_max')} °C"}
    for share, passes in ((0.999, True), (1.001, False)):
        studies = constant_loads(f"{share * value(result, 'I_R')} A", limit)
        verdicts = {name: tracecalc.run(case, set=keys).passed for name, keys in studies.items()}
        assert verdicts == dict.fromkeys(studies, passes)
