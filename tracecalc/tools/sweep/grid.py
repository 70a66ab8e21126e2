"""Every combination of the lists that the command line gives."""

import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from tracecalc.errors import CaseError
from tracecalc.reading.unreadable import UnreadableError, printable
from tracecalc.tools.sweep.axes import Sizes, check_count, full_keys, statement_of
from tracecalc.tools.sweep.cases import Cases
from tracecalc.tools.sweep.lists import Range, read_values


class Grid:
    def __init__(
        self, path: Path, typed: Sequence[tuple[str, str]], settings: Mapping[str, Any]
    ) -> None:
        cases = Cases(path, settings)
        origin = cases.origin
        keys = full_keys(cases, ((name, "{" in text) for name, text in typed))
        typed = [(key, text) for key, (_, text) in zip(keys, typed, strict=True)]
        faults = [f"{printable(key)}: is varied twice" for key in keys if keys.count(key) > 1]
        # Whatever stands there, a key that takes an amount shows its symbol.
        sample = cases.fresh({key: _first(text) for key, text in typed})
        self._lists: dict[str, Range | list[Any]] = {}
        for key, text in typed:
            statement = statement_of(sample, key)
            try:
                self._lists[key] = read_values(text, statement.symbol if statement else None)
            except UnreadableError as error:
                faults.append(f"{printable(key)}: {error}")
        if faults:
            raise CaseError(origin, faults)
        self.count = math.prod(map(len, self._lists.values()))
        check_count(self.count, origin)

    def arrays(self) -> dict[str, Any]:
        """Each list along a dimension of its own; the first changes slowest."""
        arrays: dict[str, Any] = {}
        for place, (key, values) in enumerate(self._lists.items()):
            shape = (-1,) + (1,) * (len(self._lists) - 1 - place)
            if isinstance(values, Range):
                sizes = values.sizes()
                arrays[key] = Sizes(sizes.magnitudes.reshape(shape), sizes.unit)
            else:  # an item may itself be a list, as a load profile is
                arrays[key] = np.fromiter(values, dtype=object).reshape(shape)
        return arrays


def _first(text: str) -> str:
    return re.split("[,;]", text)[0].strip("[]\"' ")
