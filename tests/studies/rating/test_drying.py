"""Spaced cables, of which some dry the soil and some do not."""

import pytest

from tests.support import run, value


@pytest.mark.parametrize("moist", [0.7, 1])
@pytest.mark.parametrize("critical", [40, 60, 64, 67, 69, 70, 80])
def test_at_the_rating_the_hottest_conductor_is_at_its_limit(moist, critical):
    drying = {
        "kind": "partial",
        "critical_temperature": f"{critical} C",
        "dry_resistivity": "3 K.m/W",
    }
    settings = {
        "installation.formation": "flat",
        "installation.spacing": "200 mm",
        "installation.soil_resistivity": f"{moist} K.m/W",
        "installation.drying": drying,
        "bonding.kind": "single_point",
    }
    rating = value(run(settings=settings), "I")
    loaded = run(settings=settings | {"system.load": f"{rating} A"})
    hottest = max(value(loaded, f"theta_c[{cable},load]") for cable in "abc")
    assert hottest == pytest.approx(90, abs=1e-4)  # the loops settle far more closely
