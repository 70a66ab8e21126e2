"""Runs a formula that has a series in it, with all the terms of the series at once."""

from collections.abc import Callable
from typing import Any

import numpy as np

_BLOCK = 32  # elements at a time, since each takes as much memory as the series has terms


def _series(term: Callable[[Any], Any], count: int) -> Any:
    return term(np.arange(1.0, count + 1)).sum(axis=-1, keepdims=True)


_NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    "pi": np.pi,
    "ln": np.log,
    "series": _series,
    **{name: getattr(np, name) for name in ("sqrt", "exp", "sin", "cos", "abs")},
}


def compile_series(source: str) -> Callable[..., Any]:
    """The function takes plain floats or arrays, and gives nan where it has no real value."""
    function = eval(source, _NAMESPACE)  # written from our own declarations

    def run(*operands: Any) -> Any:
        size = np.broadcast(*operands).size
        found = np.empty(size)
        with np.errstate(all="ignore"):
            for start in range(0, size, _BLOCK):
                block = slice(start, start + _BLOCK)
                parts = (x[block, None] if np.ndim(x) else x for x in operands)
                found[block] = function(*parts).ravel()
        found[np.isinf(found)] = np.nan
        return found if any(map(np.ndim, operands)) else found[0]

    return run
