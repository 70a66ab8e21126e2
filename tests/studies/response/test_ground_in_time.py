"""The ground's response to a step of loss, against a field solution of the heat equation."""

import numpy as np
import pytest

from tests.reference.ground_in_time import Bank, Soil, Source, rises
from tests.support import run, value

HOURS = (6, 24, 168, 2000)
FLAT = {"installation.spacing": "250 mm", "installation.depth": "1.2 m", "system.load": None}
TWO = {"circuits": [{"x": "-0.4 m"}, {"x": "0.4 m"}]}


def bank(rho):
    sizes = {"width": "1.6 m", "height": "0.7 m", "depth": "1.2 m"}
    return {"installation.bank": {**sizes, "thermal_resistivity": f"{rho} K.m/W"}}


def ours_over_the_field_s(settings, soil, rho_bank=None):
    """The rise of the limiting cable's surface, at each time."""
    settings = FLAT | settings | {"installation.soil_resistivity": f"{soil} K.m/W"}
    settings["transient"] = {"current": "100 A", "times": [f"{each} h" for each in HOURS]}
    result = run("flat", settings | (bank(rho_bank) if rho_bank else {}))
    outcome = result._outcome
    trace, symbols = outcome.trace, {step.symbol.name: step.symbol for step in outcome.trace}
    cables = [cable for circuit in outcome.case.circuits for cable in circuit.cables]

    def of(name, cable):
        return trace.get(symbols[name], cable.binding()).value

    sources = [Source(of("x_c", c), 1200, of("W_t", c) - of("W_d", c)) for c in cables]
    delta = value(result, "delta_soil")
    # The bank has the soil's heat capacity.
    inside = Bank(1600, 700, 1200, rho_bank, delta * soil / rho_bank) if rho_bank else None
    radius, seconds = value(result, "D_e") / 2, [3600 * each for each in HOURS]
    field = rises(sources, [radius], seconds, Soil(soil, delta), inside)
    limiting = next(place for place, c in enumerate(cables) if c in trace.focus.values())
    name = "theta_ground" if "theta_ground[t1]" in result else "theta_soil"
    ours = [value(result, f"{name}[t{n}]") for n in range(1, len(HOURS) + 1)]
    return np.array(ours) / field[:, limiting, 0]


@pytest.mark.parametrize("settings", [{}, TWO], ids=["one circuit", "two circuits"])
def test_in_uniform_soil_each_cable_heats_by_its_own_loss(settings):
    # The field solution is good to 0.5 %, and the loss ratios are those of each circuit alone.
    assert ours_over_the_field_s(settings, 1.0) == pytest.approx(1, abs=0.015)


@pytest.mark.parametrize("settings", [{}, TWO], ids=["one circuit", "two circuits"])
@pytest.mark.parametrize(("soil", "rho_bank"), [(2.5, 0.8), (1.5, 1.0), (0.7, 1.2)])
def test_a_bank_never_warms_more_slowly_than_it_does_in_the_field(settings, soil, rho_bank):
    ratios = ours_over_the_field_s(settings, soil, rho_bank)
    assert min(ratios) > 0.985  # the field solution's own error, as above
    assert max(ratios) < 2  # as docs/transients.md says
