"""What an edit in the workbench costs, as a ratio within one run. `-s` prints the figures."""

import itertools
import json
import time

import pytest

import tracecalc
from tests.benchmarks.timing import best_times
from tests.support import EXAMPLES
from tests.workbench.driving import fetched, serving

pytestmark = pytest.mark.benchmark


def test_the_answer_to_an_edit_against_a_warm_run(tmp_path):
    """The new text, its form and its results, over HTTP from a server of its own, by the clock."""
    text = EXAMPLES["trefoil"].read_text(encoding="utf-8")
    depths = itertools.count(1000)

    def edit():
        boxes = {"kind": "amount", "value": (depth := next(depths)), "unit": "mm"}
        change = {"verb": "set", "place": ["installation", "depth"], "boxes": boxes}
        edited = json.loads(fetched(address + "form", text=text, edit=change))["text"]
        assert f"{depth} mm" in fetched(address + "results", text=edited)

    with serving(tmp_path) as address:
        calls = edit, lambda: tracecalc.run(EXAMPLES["trefoil"])
        answer, run = best_times(*calls, repeats=80, clock=time.perf_counter)
    print(f"\nan edit {1e3 * answer:.1f} ms, a run {1e3 * run:.1f} ms: {answer / run:.1f}")
    assert answer <= 8 * run
