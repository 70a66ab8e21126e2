"""How a rating and its note grow with the number of cables. `-s` prints the figures."""

import pytest

import tracecalc
from tests.benchmarks.timing import best_times, peak_megabytes
from tests.support import example

pytestmark = pytest.mark.benchmark


def trench(cables, guidance="none"):
    """Flat spaced circuits in rows of five, all rated together."""
    case = example("flat")
    del case["system"]["load"]
    case["method"] = {"guidance": guidance}
    case["circuits"] = [
        {"x": f"{1.5 * (n % 5)} m", "depth": f"{1 + 0.5 * (n // 5)} m"} for n in range(cables // 3)
    ]
    return case


def note_of(case):
    return tracecalc.run(case)._html(None)


@pytest.mark.parametrize("guidance", ["none", "tb880"])
@pytest.mark.parametrize("work", [tracecalc.run, note_of])
def test_ten_times_the_cables_take_at_most_thirty_times_as_long(work, guidance):
    few, many = trench(6, guidance), trench(60, guidance)
    short, long = best_times(lambda: work(few), lambda: work(many), repeats=3)
    print(f"\n{work.__name__}, {guidance}: {short:.2f} s, {long:.2f} s, ratio {long / short:.1f}")
    assert long <= 30 * short


@pytest.mark.parametrize("cables", [60, 198])
def test_the_note_of_many_cables_takes_under_a_gigabyte(cables):
    megabytes = peak_megabytes(
        "from tests.benchmarks.test_many_cables import note_of, trench\n"
        f"note_of(trench({cables}, 'tb880'))"
    )
    print(f"\n{cables} cables: {megabytes:.0f} MB")
    assert megabytes < 1000


def test_the_note_of_sixty_cables_has_no_more_steps_than_that_of_six():
    few, many = (note_of(trench(cables)).count('<div class="step') for cables in (6, 60))
    print(f"\nsteps worked in full: {few} and {many}")
    assert many <= 1.2 * few
