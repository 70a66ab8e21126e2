"""The search, on curves whose crossings are known."""

import pytest

from tracecalc.tools.solve.search import Trial, explore, stretches


def mapped(utilisation, lowest=0):
    def attempt(x):
        return Trial(x, utilisation(x) <= 1, utilisation(x)) if x >= lowest else Trial(x, None)

    runs = stretches(explore(attempt, range(0, 1001, 100), round))
    return [(run[0].value, run[-1].value, run[0].passed) for run in runs]


@pytest.mark.parametrize("inside", [True, False])
def test_a_narrow_window_between_scanned_values_is_found(inside):
    sign = 1 if inside else -1
    assert mapped(lambda x: 1 + sign * ((x - 437) ** 2 - 10) / 1e6) == [
        (0, 433, not inside),
        (434, 440, inside),
        (441, 1000, not inside),
    ]


def test_a_window_between_a_refusal_and_a_failure_is_found():
    assert mapped(lambda x: x / 125, lowest=120) == [
        (0, 119, None),
        (120, 125, True),
        (126, 1000, False),
    ]
