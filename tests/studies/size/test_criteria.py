"""A size is chosen only if that cable, worked on its own, passes every check."""

import pytest

from tests.support import refusal, run, value

AREAS = (50, 120, 185, 300)
OFFER = {"economics.sizes": [{"area": f"{area} mm2"} for area in AREAS]}
MILD = {"short_circuit.current": "2 kA", "route.max_voltage_drop": "9 %"}


@pytest.mark.parametrize(
    ("settings", "governs"),
    [
        ({}, "the load governs"),
        ({"short_circuit.current": "20 kA"}, "the short circuit governs"),
        ({"route.max_voltage_drop": "0.63 %"}, "the voltage drop governs"),
        ({"route.max_voltage_drop": "0.64 %"}, "the voltage drop governs"),
        ({"system.load": "50 A"}, "no check governs"),
    ],
)
def test_the_smallest_that_passes_on_its_own(settings, governs):
    """The 185 mm² cable drops 0.634 %, and the 50 mm² has no steady temperature at the load."""
    passing = (
        area
        for area in AREAS
        if run(
            "feeder", MILD | settings | {"cable.designation": f"NA2XS2Y 1x{area}/25 12/20 kV"}
        ).passed
    )
    chosen = run("feeder", MILD | settings | OFFER)
    assert (value(chosen, "S_smallest"), chosen.passed) == (next(passing), True)
    assert governs in str(chosen)


def test_where_no_size_passes():
    result = run("feeder", OFFER | {"short_circuit.earth_current": "9 kA"})
    assert (result.passed, "S_smallest" in result) == (False, False)
    assert "the earth fault rules out even the best size" in str(result)
    assert "fails: earth fault" in result._html(None)


def test_the_drop_is_that_of_the_last_year():
    growing = {"economics.life": "20 years", "economics.load_growth": "1 %"}
    result = run("feeder", OFFER | growing | {"route.max_voltage_drop": "0.7 %"})
    alone = run("feeder", {"system.load": f"{280 * 1.01**19} A"})
    share = value(alone, "voltage_drop_share") / 0.7
    assert value(result, "use_drop[185]") == pytest.approx(share, rel=1e-8)
    assert value(result, "S_smallest") == 300


@pytest.mark.exhaustive
def test_a_short_circuit_can_overrule_the_cheapest():
    route = {"length": "6 km", "power_factor": 0.9, "max_voltage_drop": "5 %"}
    mild, severe = (
        run(
            "economic-size", {"route": route, "short_circuit": {"current": each, "duration": "1 s"}}
        )
        for each in ("20 kA", "65 kA")
    )
    assert value(mild, "S_best") < value(severe, "S_best") == 500  # 65 kA needs 454 mm² at k = 143
    assert "cost governs" in mild._html(None)
    assert "the short circuit governs" in str(severe)


def test_the_drops_of_several_sections_are_refused():
    sections = {"economics.sections": [{"length": "600 m"}] * 2}
    assert "route.max_voltage_drop: cannot choose" in str(refusal("feeder", OFFER | sections))
