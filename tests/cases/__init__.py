"""The shipped examples and their variants, with the further variants here, by name."""

from functools import cache
from pathlib import Path

import tracecalc
from tracecalc.examples import examples
from tracecalc.examples.variants import variants as variants_in


def variants():
    return variants_in(Path(__file__).parent)


def case_of(name: str) -> tuple[Path, dict]:
    """The path and settings of a variant, or else of the shipped example of that name."""
    return variants().get(name) or (examples()[name], {})


@cache
def result_of(name: str) -> tracecalc.Result:
    base, settings = case_of(name)
    return tracecalc.run(base, set=settings)
