"""A year of readings, from its file to its note, as ratios within one run. `-s` prints them."""

import time

import pytest

import tracecalc
from tests.benchmarks.test_one_note import IMPORTS, cold
from tests.benchmarks.timing import best_times, peak_megabytes
from tests.studies.transient.readings import A_YEAR, as_file, metered
from tests.support import EXAMPLES

pytestmark = pytest.mark.benchmark


def case_with(folder, count):
    """Three cables in a flat circuit, each of which has a history of its own."""
    (folder / f"{count}.csv").write_text(as_file(150 * metered(count), "Power (MW)"))
    path = folder / f"{count}.toml"
    section = f'[transient]\nload = "{count}.csv"\npower_factor = 0.95\npreload = "400 A"\n'
    path.write_text(f"{EXAMPLES['flat'].read_text(encoding='utf-8')}\n{section}", encoding="utf-8")
    return path


def test_a_year_against_a_tenth_of_it(tmp_path):
    paths = [case_with(tmp_path, count) for count in (A_YEAR, A_YEAR // 10)]
    calls = [lambda path=path: tracecalc.run(path).write(tmp_path / "note.html") for path in paths]
    year, tenth = best_times(*calls, repeats=3)
    print(f"\na year {year:.2f} s, a tenth {tenth:.2f} s, ratio {year / tenth:.1f}")
    assert year <= 15 * tenth


def test_a_cold_year_against_importing_sympy_and_pint(tmp_path):
    note = cold(["-m", "tracecalc", "run", case_with(tmp_path, A_YEAR), "-o", tmp_path / "n.html"])
    year, imports = best_times(note, cold(IMPORTS), repeats=3, clock=time.perf_counter)
    print(f"\na cold year {year:.2f} s, imports {imports:.2f} s, ratio {year / imports:.1f}")
    assert year <= 10 * imports


def test_the_memory_of_a_year(tmp_path):
    program = "import sys, tracecalc; tracecalc.run(sys.argv[1]).write(sys.argv[2])"
    megabytes = peak_megabytes(program, case_with(tmp_path, A_YEAR), tmp_path / "n.html")
    print(f"\na year {megabytes:.0f} MB")
    assert megabytes < 1000
