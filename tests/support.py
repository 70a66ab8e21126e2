"""What several test modules need."""

import math
import tomllib
from functools import cache

import pytest

import tracecalc
from tracecalc.examples import examples

EXAMPLES = examples()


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
