"""The lines that a mesh must follow: where the ground changes, and round each body."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from tracecalc.field.ground import Ground

Array: TypeAlias = NDArray[Any]

_FAR = 100  # times the size of the scene. No heat crosses there, which errs on the warm side
_THIN, _THIN_REACH = 0.002, 6.1  # in the same measure
_SAME = 0.05  # mm; faces closer than this are one
_GAP = 0.002  # of its radius, left round a body where it touches something
_GRAZE = 0.01  # a line that cuts less than this into a body only touches it


class Patchwork:
    """The ground as a grid of rectangles, each of one resistivity."""

    def __init__(self, ground: Ground) -> None:
        places = np.array([*((each.x, each.depth) for each in ground.bodies), *ground.lines])
        self.middle = (places[:, 0].min() + places[:, 0].max()) / 2
        self.size = max(np.ptp(places[:, 0]), places[:, 1].max())
        # A power of two, so that halving gives exact coordinates.
        self.far = math.ldexp(1, math.frexp(_FAR * self.size)[1])
        sides = (x for each in ground.regions for x in (each.left, each.right))
        ends = self.middle - _THIN_REACH * self.size, self.middle + _THIN_REACH * self.size
        levels = (y for each in ground.regions for y in (each.top, each.bottom))
        self.xs = _distinct((*sides, *ends), self.middle - self.far, self.middle + self.far)
        self.ys = _distinct(levels, 0, self.far)
        self.cells = np.full((len(self.xs) - 1, len(self.ys) - 1), ground.resistivity, float)
        for each in ground.regions:
            left, right = (_nearest(self.xs, x) for x in (each.left, each.right))
            top, bottom = (_nearest(self.ys, y) for y in (each.top, each.bottom))
            self.cells[left:right, top:bottom] = each.resistivity
        # Far off, a thin stratum has no effect, and is too thin for the digits of the mesh.
        first, last = (_nearest(self.xs, x) for x in ends)
        for row in np.flatnonzero(np.diff(self.ys) < _THIN * self.size)[::-1]:
            for beyond in (slice(first), slice(last, None)):
                self.cells[beyond, row] = self.cells[beyond, min(row + 1, len(self.ys) - 2)]

    def resistivity(self, points: Array) -> Array:
        """Zero outside the ground."""
        across, down = (
            np.searchsorted(self.xs, points[:, 0]),
            np.searchsorted(self.ys, points[:, 1]),
        )
        found: Array = np.pad(self.cells, 1)[across, down]
        return found

    def faces(self) -> Array:
        """The two ends of each straight face, the ground's own included. They meet at ends only."""
        padded = np.pad(self.cells, 1)
        upright, level = padded[1:] != padded[:-1], padded[:, 1:] != padded[:, :-1]
        is_corner = (upright[:, 1:] | upright[:, :-1]) & (level[1:] | level[:-1])
        found = []
        for i, x in enumerate(self.xs):
            ends = pairwise(np.flatnonzero(is_corner[i]))
            found += [((x, self.ys[a]), (x, self.ys[b])) for a, b in ends if upright[i, a + 1]]
        for j, y in enumerate(self.ys):
            ends = pairwise(np.flatnonzero(is_corner[:, j]))
            found += [((self.xs[a], y), (self.xs[b], y)) for a, b in ends if level[a + 1, j]]
        return np.array(found)


def _nearest(lines: Array, value: float) -> int:
    return int(np.abs(lines - np.clip(value, lines[0], lines[-1])).argmin())


def _distinct(values: Iterable[float], low: float, high: float) -> Array:
    kept = [low]
    for value in sorted(values):
        if kept[-1] + _SAME < value < high - _SAME:
            kept.append(value)
    return np.array([*kept, high])


def distance_to(face: Array, points: Array) -> Array:
    """The face is level or upright, with its lesser end first."""
    found: Array = np.hypot(*(points - np.clip(points, face[0], face[1])).T)
    return found


def hole_radii(centres: Array, radii: Array, faces: Array, sides: int) -> Array:
    """To the corners of polygons with the bodies' areas, shrunk a little where they touch.

    A smaller hole has a higher resistance, so this errs on the warm side.
    """
    turn = 2 * math.pi / sides
    outer = radii * math.sqrt(turn / math.sin(turn))
    apart = np.hypot(*(centres[:, None] - centres).T)
    np.fill_diagonal(apart, np.inf)
    outer = outer * np.minimum((apart / (outer[:, None] + outer)).min(axis=1) / (1 + _GAP), 1)
    corners = faces.reshape(-1, 2)
    distances = np.vstack(
        [[distance_to(face, centres) for face in faces], np.hypot(*(centres[:, None] - corners).T)]
    )
    for near in -np.sort(-distances, axis=0):  # the farthest first, as shrinking nears the others
        grazes = (near > (1 - _GRAZE) * outer) & (near < (1 + _GAP) * outer)
        outer = np.where(grazes, near / (1 + _GAP), outer)
    return np.asarray(outer)


def cut_by_holes(faces: Array, centres: Array, radii: Array) -> tuple[Array, list[list[Array]]]:
    """The parts of the faces outside the holes, and the points at which each hole is met."""
    parts = []
    met: list[list[Array]] = [[] for _ in radii]
    for face in faces:
        along = int(face[0, 0] == face[1, 0])
        start = face[0]
        cutting = np.flatnonzero(distance_to(face, centres) < radii)
        for hole in sorted(cutting, key=lambda hole: centres[hole, along]):
            half = math.sqrt(
                radii[hole] ** 2 - (face[0, 1 - along] - centres[hole, 1 - along]) ** 2
            )
            before, after = face.copy()
            before[along], after[along] = centres[hole, along] - half, centres[hole, along] + half
            if start[along] < before[along]:
                parts.append((start, before))
                met[hole].append(before)
            if after[along] < face[1, along]:
                met[hole].append(after)
            start = after
        if start[along] < face[1, along]:
            parts.append((start, face[1]))
    return np.array(parts), met


def polygon(centre: Array, radius: float, sides: int, met: list[Array]) -> Array:
    """Its corners in order, with one wherever a face meets it."""

    def angle(point: Array) -> float:
        return math.atan2(point[1] - centre[1], point[0] - centre[0])

    def regular() -> Iterator[Array]:
        turn = 2 * math.pi / sides
        for each in (turn * (n + 0.5) for n in range(sides)):
            if all(abs(math.remainder(each - angle(p), 2 * math.pi)) > 0.37 * turn for p in met):
                yield centre + radius * np.array([math.cos(each), math.sin(each)])

    # Begun at no special angle, so that rounding cannot change which corner is the first.
    return np.array(sorted([*met, *regular()], key=lambda p: (angle(p) - 0.01) % (2 * math.pi)))
