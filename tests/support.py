"""What several test modules need."""

import math
import os
import tomllib
from functools import cache

import pytest
from hypothesis import Phase
from hypothesis import settings as drawing

import tracecalc
from tracecalc.examples import examples

EXAMPLES = examples()


def sampled(names, *quick):
    """Parameters for every name, of which all but the `quick` ones are exhaustive."""
    assert set(quick) <= set(names)
    return [pytest.param(n, marks=() if n in quick else pytest.mark.exhaustive) for n in names]


def few(count):
    """For a property whose cases are slow: few are drawn unless TRACECALC_EXAMPLES asks for more,
    and a failure is not shrunk.
    """
    count = int(os.environ.get("TRACECALC_EXAMPLES", count))
    return drawing(max_examples=count, phases=[Phase.generate])


def example(name="trefoil"):
    """A shipped example as a fresh dictionary."""
    return tomllib.loads(EXAMPLES[name].read_text(encoding="utf-8"))


def run(name="trefoil", settings=None):
    return tracecalc.run(EXAMPLES[name], set=settings)


@cache
def shipped(name):
    return run(name)


@cache
def html_of(name):
    return shipped(name)._html(None)


def value(result, name):
    return result[name].magnitude


def refusal(name="trefoil", settings=None):
    with pytest.raises(tracecalc.CaseError) as caught:
        run(name, settings)
    return caught.value


def evaluate(expression, **values):
    """A substituted line, with only the functions that the JSON format promises."""
    from scipy.special import exp1

    names = {name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "pi")}
    names |= {"ln": math.log, "E1": exp1, "min": min, "max": max, "abs": abs}
    names["round"] = lambda x: math.floor(10 * x + 0.5 + 1e-9) / 10  # as the page prints it
    names["series"] = lambda term, count: math.fsum(map(term, range(1, count + 1)))
    return eval(expression, {"__builtins__": {}} | names | values)
