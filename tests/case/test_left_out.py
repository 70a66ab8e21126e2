"""An example with a key or two left out gives a result or a refusal, and never a traceback."""

import contextlib
import itertools
import random

import pytest

import tracecalc
from tests.support import EXAMPLES, example


def paths(table, path=()):
    for name, each in enumerate(table) if isinstance(table, list) else table.items():
        is_of_tables = isinstance(each, list) and each and isinstance(each[0], dict)
        yield (*path, name)
        if isinstance(each, dict) or is_of_tables:
            yield from paths(each, (*path, name))


def keys_of(name):
    return [path for path in paths(example(name)) if path[0] != "note"]


def run_without(name, left_out):
    case = example(name)
    # The last first, so that no removal moves or removes the place of another.
    for path in sorted(left_out, key=keys_of(name).index, reverse=True):
        table = case
        for step in path[:-1]:
            table = table[step]
        del table[path[-1]]
    try:
        with contextlib.suppress(tracecalc.CaseError):
            assert str(tracecalc.run(case))
    except Exception as error:
        error.add_note(f"{name} without {left_out}")
        raise


def drawn(name, count):
    """Half the draws are from the cable alone, where one gap most often bears on another."""
    chance, keys = random.Random(name), keys_of(name)
    pools = itertools.cycle([[key for key in keys if key[0] == "cable"] or keys, keys])
    return [chance.sample(next(pools), chance.choice((1, 2, 2))) for _ in range(count)]


@pytest.mark.parametrize("name", EXAMPLES)
def test_some_keys_left_out(name):
    for left_out in drawn(name, 4):
        run_without(name, left_out)


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", EXAMPLES)
def test_each_key_and_many_pairs_left_out(name):
    for left_out in [*([key] for key in keys_of(name)), *drawn(name, 100)]:
        run_without(name, left_out)
