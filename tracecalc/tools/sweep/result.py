"""`tracecalc.sweep` and its result."""

import os
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tracecalc.case.file import CaseSource
from tracecalc.engine.units import quantity
from tracecalc.tools.sweep.columns import Columns
from tracecalc.tools.sweep.outputs import write_sweep
from tracecalc.tools.sweep.variants import Variants


def sweep(
    case: CaseSource,
    vary: Mapping[str, Any],
    set: Mapping[str, Any] | None = None,  # noqa: A002
) -> "Sweep":
    """Rate a case for every value of the keys in `vary`, which are broadcast together.

    Values are pint arrays, lists of text such as "1.2 m", plain numbers or choices. `set` overrides
    other keys, as for `run`. A variant that cannot be rated gives nan; a fault in the case itself,
    or in a key or a unit, raises CaseError.
    """
    return Sweep(Variants(case, vary, set or {}))


class Sweep(Mapping[str, Any]):
    """The quantities of every variant by name, each as a pint array.

    The ratings are worked out at once, and any other quantity when it is first asked for.
    """

    def __init__(self, variants: Variants) -> None:
        self._columns = Columns(variants)
        self._shape = variants.shape

    def __getitem__(self, name: str) -> Any:
        (values,) = self._columns.values([name])
        shaped: Any = values.reshape(self._shape)
        return quantity(shaped, self._columns.symbols[name].unit)

    def __contains__(self, name: object) -> bool:
        return name in self._columns.symbols

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns.symbols)

    def __len__(self) -> int:
        return len(self._columns.symbols)

    @property
    def refused(self) -> NDArray[np.bool_]:
        """True for each variant that cannot be rated, and so holds nan."""
        return self._columns.refused.reshape(self._shape)

    @property
    def warned(self) -> NDArray[np.bool_]:
        """True for each variant whose note would carry a warning."""
        return self._columns.warned.reshape(self._shape)

    @property
    def passed(self) -> NDArray[np.bool_]:
        """False for each variant that is refused, or has a verdict and fails it."""
        return ~(self._columns.refused | self._columns.failed).reshape(self._shape)

    @property
    def reasons(self) -> NDArray[np.object_]:
        """Why each variant is refused; empty text for the others."""
        return self._remarks[0]

    @property
    def warnings(self) -> NDArray[np.object_]:
        """The warnings of each variant, one to a line; empty text if it has none."""
        return self._remarks[1]

    def write(
        self,
        path: str | os.PathLike[str],
        *,
        quantities: Sequence[str] = (),
        templates: str | os.PathLike[str] | None = None,
    ) -> None:
        """Write rows (.csv, .xlsx) or a rating table (.html, .pdf). Failure raises OutputError.

        `quantities` names those to write besides the ratings.
        """
        names = [quantities] if isinstance(quantities, str) else quantities
        write_sweep(self._columns, Path(path), names, Path(templates) if templates else None)

    def __repr__(self) -> str:
        counts = f"{self.refused.sum()} refused, {self.warned.sum()} with warnings"
        return f"<tracecalc.Sweep of shape {self._shape}: {counts}>"

    @cached_property
    def _remarks(self) -> list[NDArray[np.object_]]:
        return [each.reshape(self._shape) for each in self._columns.remarks()]
