"""The ground round line sources that are switched on at t = 0, by finite volumes in two dimensions.

The surface is isothermal, and the ground reaches to each source: a cable's own heat capacity is
left out. It is written from the heat equation alone.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.interpolate import RegularGridInterpolator
from scipy.sparse.linalg import splu

_FINEST = 1 / 10  # the cell at a source, as a share of the least radius
_GROWTH = 0.12  # of a cell, for each unit of distance from a source
_FAR = 60  # depths, to the sides and the bottom, where the rise is held at nothing


@dataclass(frozen=True)
class Source:
    x: float
    depth: float
    loss: float = 1.0


@dataclass(frozen=True)
class Soil:
    resistivity: float
    diffusivity: float


@dataclass(frozen=True)
class Bank:
    """Centred on x = 0."""

    width: float
    height: float
    depth: float  # to its centre
    resistivity: float
    diffusivity: float


def rises(
    sources: Sequence[Source],
    radii: Sequence[float],
    times: Sequence[float],
    soil: Soil,
    bank: Bank | None = None,
) -> np.ndarray:
    """The mean rise on a circle of each radius round each source, as [time, source, radius].

    Times are above zero, and `math.inf` is the steady state. A source with no loss is a probe.
    """
    x, y = _grid(sources, min(radii), bank)
    conductance, capacity = _network(x, y, soil, bank)
    heat = np.zeros((len(x), len(y)))
    for source in sources:
        heat[np.abs(x - source.x).argmin(), np.abs(y - source.depth).argmin()] += source.loss

    fields = np.zeros((len(x), len(y), len(times)))
    inner = _response(conductance, capacity, heat[1:-1, 1:-1].ravel(), times)
    fields[1:-1, 1:-1] = inner.reshape(len(x) - 2, len(y) - 2, -1)

    centres = np.array([complex(source.x, source.depth) for source in sources])
    circles = centres[:, None, None] + np.outer(radii, np.exp(2j * np.pi * np.arange(64) / 64))
    on_circles = RegularGridInterpolator((x, y), fields)((circles.real, circles.imag))
    return np.moveaxis(on_circles.mean(axis=2), -1, 0)


def _grid(
    sources: Sequence[Source], radius: float, bank: Bank | None
) -> tuple[np.ndarray, np.ndarray]:
    across, down = [source.x for source in sources], [source.depth for source in sources]
    sides = [-bank.width / 2, bank.width / 2] if bank else []
    levels = [bank.depth - bank.height / 2, bank.depth + bank.height / 2] if bank else []
    far = _FAR * max(map(abs, across + down + sides + levels))
    finest = _FINEST * radius
    return _axis(across, [-far, *sides, far], finest), _axis(down, [0, *levels, far], finest)


def _axis(centres: list[float], edges: list[float], finest: float) -> np.ndarray:
    """Nodes on every centre and edge, and closest near the centres."""
    fixed = np.unique(np.round(centres + edges, 3))
    nodes = [fixed[0]]
    for start, end in itertools.pairwise(fixed):
        samples = start + (end - start) * np.sin(np.linspace(0, np.pi / 2, 2000)) ** 2
        middles = (samples[1:] + samples[:-1]) / 2
        sizes = np.maximum(finest, _GROWTH * np.abs(middles[:, None] - centres).min(axis=1))
        cells = np.append(0, np.cumsum(np.diff(samples) / sizes))
        nodes.extend(
            np.interp(np.linspace(0, cells[-1], math.ceil(cells[-1]) + 1), cells, samples)[1:]
        )
    return np.array(nodes)


def _network(
    x: np.ndarray, y: np.ndarray, soil: Soil, bank: Bank | None
) -> tuple[sparse.spmatrix, sparse.spmatrix]:
    """Between the inner nodes. Each cell is of one material, and is shared by its four corners."""
    dx, dy = np.diff(x)[:, None] / 1000, np.diff(y) / 1000
    conductivity = np.full((len(dx), len(dy)), 1 / soil.resistivity)
    diffusivity = np.full_like(conductivity, soil.diffusivity)
    if bank:
        within = np.outer(
            np.abs(x[1:] + x[:-1]) < bank.width,
            np.abs(y[1:] + y[:-1] - 2 * bank.depth) < bank.height,
        )
        conductivity[within], diffusivity[within] = 1 / bank.resistivity, bank.diffusivity

    def corners(cells: int, sign: int) -> sparse.spmatrix:
        """From the inner nodes of an axis to its cells: a sum, or a difference."""
        return sparse.eye(cells, cells - 1) + sign * sparse.eye(cells, cells - 1, k=-1)

    sum_x, sum_y = corners(len(dx), 1), corners(len(dy), 1)
    drop_x = sparse.kron(corners(len(dx), -1), sparse.eye(len(dy) - 1))
    drop_y = sparse.kron(sparse.eye(len(dx) - 1), corners(len(dy), -1))
    links_x = sparse.diags(((conductivity * dy / dx / 2) @ sum_y).ravel())
    links_y = sparse.diags((sum_x.T @ (conductivity * dx / dy / 2)).ravel())
    capacity = sum_x.T @ (conductivity / diffusivity * dx * dy / 4) @ sum_y
    conductance = drop_x.T @ links_x @ drop_x + drop_y.T @ links_y @ drop_y
    return conductance, sparse.diags(capacity.ravel())


def _response(
    conductance: sparse.spmatrix,
    capacity: sparse.spmatrix,
    heat: np.ndarray,
    times: Sequence[float],
) -> np.ndarray:
    """As [node, time].

    Stepping from seconds to years is slow. But a few implicit steps of each length span every
    shape that the field takes, and among so few shapes the modes decay exactly.
    """
    finite = [time for time in times if time < math.inf]
    lengths = [math.inf]
    if finite:
        decades = math.ceil(math.log10(max(finite) / min(finite)))
        lengths += list(np.geomspace(min(finite) / 5, max(finite) / 2, decades // 2 + 2))
    shapes = []
    for length in lengths:
        step = splu((conductance + capacity / length).tocsc(), permc_spec="MMD_AT_PLUS_A")
        shapes.append(step.solve(heat))
        for _ in range(8 if length < math.inf else 0):
            shapes.append(step.solve(capacity @ shapes[-1] / length))

    basis, _ = np.linalg.qr(np.transpose(shapes))
    constants, modes = linalg.eigh(basis.T @ (capacity @ basis), basis.T @ (conductance @ basis))
    modes = basis @ modes
    reached = -np.expm1(-np.outer(1 / np.abs(constants), times))
    return modes @ ((heat @ modes)[:, None] * reached)
