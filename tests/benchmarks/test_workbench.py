"""What an edit in the workbench costs, as a ratio within one run. `-s` prints the figures."""

import itertools
import json
import socket
import threading

import pytest
import waitress

import tracecalc
from tests.benchmarks.timing import best_times
from tests.support import EXAMPLES
from tests.workbench.desk import TOKEN, Here
from tests.workbench.driving import fetched
from tracecalc.workbench.app import Workbench
from tracecalc.workbench.folder import CaseFolder

pytestmark = pytest.mark.benchmark


def test_the_answer_to_an_edit_against_a_warm_run(tmp_path):
    """The new text, its form and its results, over HTTP.

    The server and its worker run in this process, so that its CPU time counts all their work.
    """
    text = EXAMPLES["trefoil"].read_text(encoding="utf-8")
    depths = itertools.count(1000)

    def edit():
        boxes = {"kind": "amount", "value": (depth := next(depths)), "unit": "mm"}
        change = {"verb": "set", "place": ["installation", "depth"], "boxes": boxes}
        edited = json.loads(fetched(address + "form", text=text, edit=change))["text"]
        assert f"{depth} mm" in fetched(address + "results", text=edited)

    listener = socket.create_server(("127.0.0.1", 0))
    port = listener.getsockname()[1]
    app = Workbench(CaseFolder(tmp_path), "", Here(), Here()).app(TOKEN, port)
    server = waitress.create_server(app, sockets=[listener])
    threading.Thread(target=server.run, daemon=True).start()
    address = f"http://127.0.0.1:{port}/{TOKEN}/"
    answer, run = best_times(edit, lambda: tracecalc.run(EXAMPLES["trefoil"]), repeats=40)
    print(f"\nan edit {1e3 * answer:.1f} ms, a run {1e3 * run:.1f} ms: {answer / run:.1f}")
    assert answer <= 8 * run
