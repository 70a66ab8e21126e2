"""A field solution does not follow its inputs, so each ground of a sweep is a case of its own."""

from collections.abc import Sequence

from tracecalc.case.case import Case
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.symbols.electrical import f
from tracecalc.equations.symbols.installation import W_h, theta_a
from tracecalc.equations.symbols.thermal import I_load, I_stated, theta_max
from tracecalc.equations.topics import FINANCE
from tracecalc.reading.words import folded
from tracecalc.tools.sweep.axes import Axis

# Any other amount is taken to shape the ground. Where it does not, the solution is reused.
_APART_FROM_GROUND = (theta_a, theta_max, I_load, I_stated, W_h, f)


def may_solve_ground(sample: Case, axes: Sequence[Axis]) -> bool:
    """Whether the first variant does, or a word that varies could make another do so."""
    words = {folded(axis.key) for axis in axes if axis.codes is not None}
    deciding = {folded("method.ground"), folded("installation.kind")}
    return sample.problem.allows(by_field, {}) or bool(
        words & deciding and _names_field(sample, axes)
    )


def _names_field(sample: Case, axes: Sequence[Axis]) -> bool:
    stated = (sample.source.stated(each) for each in ("installation.regions", "method.ground"))
    return any(stated) or any(folded(axis.key) == folded("method.ground") for axis in axes)


def shaping_axes(axes: Sequence[Axis]) -> list[Axis]:
    return [
        axis
        for axis in axes
        if axis.scale
        and axis.scale.symbol not in _APART_FROM_GROUND
        and axis.scale.symbol.topic is not FINANCE
    ]
