"""What this version makes of a note's case, as far as it gets before any refusal."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from tracecalc.engine.trace import Trace
from tracecalc.studies.names import named_quantities
from tracecalc.tools.verify.page_text import PageText, read_page


@dataclass(frozen=True)
class Today:
    document: Mapping[str, Any] = field(default_factory=dict)  # with the overrides made
    html: str = ""
    trace: Trace | None = None

    @cached_property
    def page(self) -> PageText:
        return read_page(self.html)

    @cached_property
    def aliases(self) -> dict[str, str]:
        """A quantity that is only another name for a step is stored under that step's name."""
        trace = self.trace
        return {n: trace.name(step) for n, step in named_quantities(trace).items()} if trace else {}

    @cached_property
    def symbols(self) -> dict[str, set[str]]:
        """Those that each key of the case gives a value to."""
        symbols: dict[str, set[str]] = {}
        for step in self.trace or ():
            if step.supplied:
                symbols.setdefault(step.supplied.key, set()).add(step.symbol.name)
        return symbols
