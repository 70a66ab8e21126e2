"""The time to one rating or one note, as ratios within one run. `-s` prints them."""

import math
import os
import subprocess
import sys
import time

import pytest

import tracecalc
from tests.benchmarks.timing import best_times
from tests.support import EXAMPLES

pytestmark = pytest.mark.benchmark

IMPORTS = ["-c", "import sympy, pint; pint.UnitRegistry()"]
MISSED = pytest.mark.xfail(reason="docs/performance.md says by how much, and why")


def cold(arguments):
    command = [sys.executable, *map(str, arguments)]
    # The first run leaves bytecode, as an installation does.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    return lambda: subprocess.run(command, check=True, capture_output=True, env=environment)


def cold_note(path, name="trefoil"):
    return cold(["-m", "tracecalc", "run", EXAMPLES[name], "-o", path])


@pytest.mark.parametrize(
    ("name", "ending", "most"),
    [
        ("trefoil", "html", 1.2),
        ("trefoil", "pdf", 4.5),
        pytest.param("economic-size", "pdf", 7, marks=MISSED),
    ],
)
def test_a_cold_note_against_importing_sympy_and_pint(tmp_path, name, ending, most):
    calls = cold_note(tmp_path / f"note.{ending}", name), cold(IMPORTS)
    note, imports = best_times(*calls, repeats=5, clock=time.perf_counter)
    print(f"\n{name} {ending} {note:.2f} s, imports {imports:.2f} s, ratio {note / imports:.2f}")
    assert note <= most * imports


def test_a_cold_note_is_ahead_of_handcalcs(tmp_path):
    """Sixty steps with units, of the sizes found in a rating, rendered to LaTeX only."""
    pytest.importorskip("handcalcs", reason="install the extra named benchmark")
    forms = [
        "T_{0} = rho / (2 * pi) * log(1 + 2 * t / d)",
        "R_{0} = R * (1 + alpha * (theta - 20))",
        "y_{0} = x**4 / (192 + 0.8 * x**4) * (d / s)**2 * (0.312 * (d / s)**2 + 1.18 / (x + 0.27))",
        "D_{0} = d + 2 * t",
    ]
    lines = [forms[step % len(forms)].format(step) for step in range(60)]
    script = tmp_path / "steps.py"
    script.write_text(
        "from math import log, pi\n"
        "import pint\n"
        "from handcalcs.decorator import handcalc\n"
        "@handcalc()\n"
        "def steps(rho, t, d, s, R, alpha, theta, x):\n"
        + "".join(f"    {line}\n" for line in lines)
        + "Q = pint.UnitRegistry().Quantity\n"
        "sizes = Q(15.5, 'mm'), Q(30.3, 'mm'), Q(75.5, 'mm')\n"
        "latex, _ = steps(Q(3.5, 'K*m/W'), *sizes, Q(2.83e-5, 'ohm/m'), 0.00393, 90, 1.87)\n"
        "assert 'D_{59}' in latex\n"
    )
    calls = cold_note(tmp_path / "note.html"), cold([script])
    ours, theirs = best_times(*calls, repeats=3, clock=time.perf_counter)
    print(f"\ncold html {ours:.2f} s, handcalcs {theirs:.2f} s, ratio {ours / theirs:.2f}")
    assert ours < theirs


def plain_rating(d_c=30.3, layers=(1.5, 15.5, 1.3, 0.8, 3.5), depth=1000, soil=1.0, ambient=20):
    """The trefoil example from its dimensions, with no units, checks or trace."""
    omega, U_0, theta = 2 * math.pi * 50, 132e3 / math.sqrt(3), 90
    D = [d_c]
    for t in layers:
        D.append(D[-1] + 2 * t)
    rings = [math.log(D[k + 1] / D[k]) / (2 * math.pi) for k in range(5)]
    T_1, T_3 = 2.5 * rings[0] + 3.5 * rings[1] + 2.5 * rings[2], 1.6 * 3.5 * rings[4]
    s, d = D[5], (D[3] + D[4]) / 2
    T_4 = 1.5 / math.pi * soil * (math.log(4 * depth / s) - 0.630)
    R_dc = 2.83e-5 * (1 + 3.93e-3 * (theta - 20))
    x_4 = (4e-7 * omega / R_dc) ** 2
    y_s, q = x_4 / (192 + 0.8 * x_4), (d_c / s) ** 2
    R = R_dc * (1 + y_s + y_s * q * (0.312 * q + 1.18 / (y_s + 0.27)))
    W_d = omega * 2.5e-9 / (18 * math.log(D[2] / D[1])) * U_0**2 * 1e-3
    X = 2e-7 * omega * math.log(2 * s / d)
    R_s20 = 2.84e-8 / (math.pi * d * layers[3] * 1e-6)
    rise = theta - ambient - W_d * (0.5 * T_1 + T_3 + T_4)
    sheath, before = theta - 10, math.inf
    while abs(sheath - before) > 1e-9 * sheath:
        R_s = R_s20 * (1 + 4.03e-3 * (sheath - 20))
        lambda_1 = R_s / R / (1 + (R_s / X) ** 2)
        I = math.sqrt(rise / (R * T_1 + R * (1 + lambda_1) * (T_3 + T_4)))
        before, sheath = sheath, theta - (I * I * R + 0.5 * W_d) * T_1
    return I


def test_a_warm_traced_run_against_plain_python():
    path = EXAMPLES["trefoil"]
    assert tracecalc.run(path)["I"].magnitude == pytest.approx(plain_rating(), rel=1e-8)
    traced, plain = best_times(
        lambda: [tracecalc.run(path) for _ in range(10)],
        lambda: [plain_rating() for _ in range(10_000)],
    )
    traced, plain = traced / 10, plain / 10_000
    print(f"\ntraced {traced * 1e3:.1f} ms, plain {plain * 1e6:.1f} µs, ratio {traced / plain:.0f}")
    assert traced <= 1000 * plain
