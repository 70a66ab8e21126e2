"""An engineer who works through the formulae of the JSON output, and may round or slip."""

import math
import re
from functools import cache

from scipy.special import exp1

from tests.support import evaluate, shipped
from tracecalc.tools.check.comparison import Checker

NAME = re.compile(r"(?<![\w.])(?!pi\b)[A-Za-z]\w*+(?:\[[^\]]*\])?(?!\()")
MOST_PASSES = 200
FUNCTIONS = {**vars(math), "ln": math.log, "E1": exp1, "series": evaluate("series")}


@cache
def record(example):
    return shipped(example).to_dict()


@cache
def checker(example):
    return Checker(shipped(example)._outcome)


@cache
def formulae(example):
    return {
        step["name"]: step["formula"] for step in record(example)["steps"] if step["substitution"]
    }


@cache
def _compiled(formula):
    own = ("lambda", "v") if "series(" in formula else ()
    text = NAME.sub(lambda name: name[0] if name[0] in own else f"known[{name[0]!r}]", formula)
    return compile(text, "", "eval")


def rounded(value, figures):
    return float(f"{value:.{figures - 1}e}") if figures else value


def work(example, slips=None, figures=lambda name: None):
    """Every input and step. `slips` are other formulae; `figures` gives each step's rounding."""
    lines = record(example)["inputs"] + record(example)["steps"]
    values = {line["name"]: line["value"] for line in lines}
    worked = {name: f"{value!r}" for name, value in values.items()} | formulae(example)
    worked |= slips or {}
    # Rounding can leave a loop stepping between two last digits, so a repeat ends it too.
    seen, last, scope = set(), None, {**FUNCTIONS, "known": values}
    common = [name for name in worked if name.partition("[")[0] == "I_common"]  # one for each state
    for _ in range(MOST_PASSES):
        earlier = {name: values[name] for name in common}
        for name, formula in worked.items():
            values[name] = rounded(eval(_compiled(formula), scope), figures(name))
        state = tuple(rounded(value, 9) for value in values.values())
        if state in seen:
            # With cables to compare, the temperatures are then worked between those currents.
            if not common or state == last:
                return values
            for name in common:
                values[name] = rounded((earlier[name] + values[name]) / 2, figures(name))
                del worked[name]
            common = []
            seen.clear()
        before, last = last, state
        seen.add(state)
    # Several loops, each stepping about in its last digits, may never repeat together.
    if not all(math.isclose(a, b, rel_tol=0.02) for a, b in zip(before, last, strict=True)):
        raise ArithmeticError("the loop does not settle")
    return values


def check(example, values, folder, figures):
    """The record of the check, by name."""
    quantities = record(example)["quantities"]
    rows = [f'"{n}",{v:.{figures - 1}e},{quantities[n]["unit"]}' for n, v in values.items()]
    assert all(map(math.isfinite, values.values()))
    return check_text("\n".join(["quantity,value,unit", *rows]), folder, example)


def check_text(text, folder, example="trefoil", name="hand.csv"):
    path = folder / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    lines = checker(example).compare(path).record()["lines"]
    return {line["name"]: line for line in lines}


def having(verdict, lines):
    return {name for name, line in lines.items() if line["verdict"] == verdict}
