"""What a field solution costs, as ratios within one run. `-s` prints the figures."""

import time

import pytest

import tracecalc
from tests.benchmarks.test_many_cables import trench
from tests.benchmarks.test_one_note import IMPORTS, cold
from tests.benchmarks.timing import best_times, peak_megabytes
from tests.studies.ground.trenches import region
from tests.support import EXAMPLES
from tracecalc.field import solver

pytestmark = pytest.mark.benchmark


def test_the_check_of_a_bank_against_importing_sympy_and_pint(tmp_path):
    """That a case with no bank pays nothing is among the ordinary tests."""
    note = ["-m", "tracecalc", "run", EXAMPLES["duct-bank"], "-o", tmp_path / "note.html"]
    calls = cold(note), cold([*note, "--set", "method.field_check=false"]), cold(IMPORTS)
    checked, unchecked, imports = best_times(*calls, repeats=5, clock=time.perf_counter)
    ratio = (checked - unchecked) / imports
    print(f"\n{checked:.2f} s, unchecked {unchecked:.2f} s, imports {imports:.2f} s: {ratio:.2f}")
    assert ratio <= 1.5


def in_ten_regions(cables):
    case = trench(cables)
    strata = [region(0.1 + 0.2 * n, 0.2, 3 - 0.5 * n) for n in range(3)]
    backfills = [region(1.7, 2.1, 0.6 + 0.05 * n, 1, 1.5 * n) for n in range(5)]
    case["installation"]["regions"] = [
        *strata,
        region(4, 2, 0.7),
        region(3, 0.3, 2, 9, 3),
        *backfills,
    ]
    return case


def solved_afresh(case):
    for cache in (solver.resistances, solver._solved):
        cache.cache_clear()
    return tracecalc.run(case)


def test_ten_times_the_cables_take_at_most_thirty_times_as_long():
    few, many = in_ten_regions(6), in_ten_regions(60)
    short, long = best_times(lambda: solved_afresh(few), lambda: solved_afresh(many), repeats=2)
    print(f"\n6 cables {short:.2f} s, 60 cables {long:.2f} s, ratio {long / short:.1f}")
    assert long <= 30 * short


@pytest.mark.parametrize("cables", [60, 198])
def test_the_note_of_many_cables_takes_under_a_gigabyte(cables):
    megabytes = peak_megabytes(
        "from tests.benchmarks.test_field import in_ten_regions, solved_afresh\n"
        f"solved_afresh(in_ten_regions({cables}))._html(None)"
    )
    print(f"\n{cables} cables: {megabytes:.0f} MB")
    assert megabytes < 1000
