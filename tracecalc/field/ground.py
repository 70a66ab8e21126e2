"""A section of ground under an isothermal surface, as plain data. Depth is positive downwards.

Lengths are in millimetres. Like grounds are equal, so that one solution serves them all.
"""

from typing import NamedTuple

MOST_NODES = 60_000  # corners of triangles; the solution then takes under 1 GB


class Rectangle(NamedTuple):
    left: float  # infinite for a stratum
    right: float
    top: float
    bottom: float
    resistivity: float


class Ring(NamedTuple):
    ratio: float  # of its outer radius to its inner
    resistivity: float


class Body(NamedTuple):
    """A cylinder that gives off heat from an isothermal core, through rings listed outwards."""

    x: float
    depth: float
    radius: float
    rings: tuple[Ring, ...] = ()


class Ground(NamedTuple):
    resistivity: float
    regions: tuple[Rectangle, ...]  # a later one covers an earlier
    bodies: tuple[Body, ...]
    lines: tuple[tuple[float, float], ...] = ()  # sources of heat with no size


class Resistances(NamedTuple):
    # The mean rise of each body's surface for a unit of heat from each body, and then each line.
    rows: tuple[tuple[float, ...], ...]
    elements: int
    error: float  # estimated, as a share of a body's rise with all the sources alike


class UnsolvableError(Exception):
    """The ground cannot be meshed, or not solved closely enough. The message says why."""
