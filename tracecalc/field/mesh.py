"""Triangles that follow every outline: fine at the bodies and corners, and growing from there.

No choice in it rests on a tie, so that every machine makes the same mesh.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from tracecalc.field.ground import MOST_NODES, Ground, UnsolvableError
from tracecalc.field.outlines import (
    Array,
    Patchwork,
    cut_by_holes,
    distance_to,
    hole_radii,
    polygon,
)

_SIDES = 20  # of a body's polygon, at a fineness of 1
_GROWTH = 0.937  # of the elements' size with distance
_AT_CORNERS = 0.137  # their size there, as a share of the distance to the nearest body
_MOST_ROUNDS = 30
# Delaunay's rule has no answer for the corners of a rectangle. Skewed a little, it has.
_SKEW = np.array([[1, 0], [1.3e-4, 1 + 0.7e-4]])
_TOO_UNEVEN = "its smallest parts are too small beside its whole extent to be meshed"


@dataclass(frozen=True)
class Mesh:
    points: Array
    triangles: Array
    resistivities: Array  # of each triangle
    rims: list[Array]  # for each body, the two points of each edge round it


class _Sizes:
    """How large an element may be at each place."""

    def __init__(self, centres: Array, radii: Array, corners: Array, fineness: float) -> None:
        gaps = np.abs(np.hypot(*(corners[:, None] - centres).T) - radii[:, None]) + radii[:, None]
        sizes = [*(1.37 * 2 * math.pi / _SIDES * radii), *(_AT_CORNERS * gaps.min(axis=0))]
        rings = [*radii, *[0] * len(corners)]
        self._features = list(zip([*centres, *corners], rings, sizes, strict=True))
        self._fineness = fineness

    def __call__(self, points: Array) -> Array:
        least, (x, y) = np.full(len(points), np.inf), points.T
        for place, radius, size in self._features:
            distance = np.sqrt((x - place[0]) ** 2 + (y - place[1]) ** 2)
            least = np.minimum(least, size + _GROWTH * np.abs(distance - radius))
        return np.asarray(least / self._fineness)


def mesh_of(ground: Ground, fineness: float) -> Mesh:
    patchwork, sides = Patchwork(ground), 4 * round(_SIDES * fineness / 4)
    centres = np.array([(each.x, each.depth) for each in ground.bodies], float)
    faces = patchwork.faces()
    radii = hole_radii(centres, np.array([each.radius for each in ground.bodies]), faces, sides)
    corners = np.unique(np.vstack([faces.reshape(-1, 2), *ground.lines]), axis=0)
    sizes = _Sizes(centres, radii, corners, fineness)
    faces, met = cut_by_holes(faces, centres, radii)

    free = _free_points(patchwork, sizes, faces, centres, radii)
    edges = [_divided(faces, sizes)]
    for centre, radius, its_own in zip(centres, radii, met, strict=True):
        round_it = polygon(centre, radius, sides, its_own)
        edges.append(np.stack([round_it, np.roll(round_it, -1, axis=0)], axis=1))
    owners = np.repeat(np.arange(-1, len(radii)), [len(each) for each in edges])
    points, triangles, ends, owners = _conforming(patchwork, free, np.vstack(edges), owners)

    # A hole is convex and has no points inside, so its triangles have only its own corners.
    hole_of = np.full(len(points), -1)
    hole_of[ends[owners >= 0]] = owners[owners >= 0, None]
    holes = hole_of[triangles]
    in_hole = (holes[:, 0] >= 0) & (holes == holes[:, :1]).all(axis=1)
    resistivities = patchwork.resistivity(points[triangles].mean(axis=1))
    kept = ~in_hole & (resistivities > 0)
    rims = [ends[owners == hole] for hole in range(len(radii))]
    return Mesh(points, triangles[kept], resistivities[kept], rims)


def _limit(count: int) -> None:
    if count > MOST_NODES:
        raise UnsolvableError(f"its mesh would have more than the limit of {MOST_NODES} nodes")


def _free_points(
    patchwork: Patchwork, sizes: _Sizes, faces: Array, centres: Array, radii: Array
) -> Array:
    """The centres of squares that are quartered until small enough, but none near an outline."""
    side = patchwork.far
    squares = np.array([[-0.5, 0.5], [0.5, 0.5]]) * side + (patchwork.middle, 0)
    quarters = np.array([[-1, -1], [1, -1], [-1, 1], [1, 1]]) / 4
    found: list[Array] = []
    margins: list[Array] = []
    while len(squares):
        is_small = side <= sizes(squares)
        found.append(squares[is_small])
        margins.append(np.full(is_small.sum(), 0.437 * side))
        squares = (squares[~is_small, None] + side * quarters).reshape(-1, 2)
        side /= 2
        _limit(sum(map(len, found)) + len(squares))
    points, margin = np.vstack(found), np.concatenate(margins)
    is_clear = np.ones(len(points), bool)
    for face in faces:
        is_clear &= distance_to(face, points) > margin
    for centre, radius in zip(centres, radii, strict=True):
        is_clear &= np.hypot(*(points - centre).T) > radius + 1.3 * margin
    return points[is_clear]


def _divided(faces: Array, sizes: _Sizes) -> Array:
    done = []
    while len(faces):
        is_short = (faces[:, 1] - faces[:, 0]).sum(axis=1) <= sizes(faces.mean(axis=1))
        done.append(faces[is_short])
        faces = _split(faces[~is_short])
    return np.vstack(done)


def _split(edges: Array) -> Array:
    """Each at the roundest coordinate near its middle, so that close faces divide alike."""
    start, span = edges[:, 0], edges[:, 1] - edges[:, 0]
    rows, along = np.arange(len(edges)), np.abs(span).argmax(axis=1)
    begin, length = start[rows, along], span[rows, along]
    low, high = np.sort([begin + 0.237 * length, begin + 0.763 * length], axis=0)
    step = np.ldexp(1.0, np.frexp(high - low)[1])
    cut = np.ceil(low / step) * step
    cut = np.where(cut <= high, cut, np.ceil(2 * low / step) * step / 2)
    middle = start + span * ((cut - begin) / length)[:, None]
    middle[rows, along] = cut
    return np.vstack([np.stack([start, middle], axis=1), np.stack([middle, edges[:, 1]], axis=1)])


def _conforming(
    patchwork: Patchwork, free: Array, edges: Array, owners: Array
) -> tuple[Array, Array, Array, Array]:
    """Splits the outlines until every piece is the side of a triangle."""
    beyond = np.array([[-3, -2], [3, -2], [3, 3], [-3, 3]]) * patchwork.far + (patchwork.middle, 0)
    for _ in range(_MOST_ROUNDS):
        fixed, ends = np.unique(edges.reshape(-1, 2), axis=0, return_inverse=True)
        points, ends = np.vstack([fixed, free]), ends.reshape(-1, 2)
        _limit(len(points))
        triangles = _delaunay(np.vstack([points, beyond]), patchwork)
        sides = np.concatenate([_codes(pair) for pair in _sides(triangles)])
        is_there = np.isin(_codes(ends), sides)
        if is_there.all():
            return points, triangles[(triangles < len(points)).all(axis=1)], ends, owners
        edges = np.vstack([edges[is_there], _split(edges[~is_there])])
        owners = np.concatenate([owners[is_there], owners[~is_there], owners[~is_there]])
    raise UnsolvableError(_TOO_UNEVEN)


def _sides(triangles: Array) -> Iterator[Array]:
    return (triangles[:, pair] for pair in ([0, 1], [1, 2], [2, 0]))


def _codes(pairs: Array) -> Array:
    codes: Array = pairs.min(axis=1).astype(np.int64) * 2 * MOST_NODES + pairs.max(axis=1)
    return codes


def _delaunay(points: Array, patchwork: Patchwork) -> Array:
    """As the hull of the points on a sphere, where the far ones cost the near ones no digits."""
    x, y = ((points - (patchwork.middle, 0)) @ _SKEW / (2 * patchwork.size)).T
    squared = x**2 + y**2
    on_sphere = np.column_stack([2 * x, 2 * y, squared - 1]) / (squared + 1)[:, None]
    try:
        triangles: Array = ConvexHull(on_sphere).simplices
    except QhullError:
        raise UnsolvableError(_TOO_UNEVEN) from None
    if len(np.unique(triangles)) < len(points):
        raise UnsolvableError(_TOO_UNEVEN)
    return triangles
