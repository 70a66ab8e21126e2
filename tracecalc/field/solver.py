"""The self and mutual resistances of the bodies in a ground, by quadratic triangles."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from skfem import Basis, BilinearForm, ElementTriP2, MeshTri

from tracecalc.field.bodies import coupling
from tracecalc.field.ground import Ground, Resistances, UnsolvableError
from tracecalc.field.mesh import Mesh, mesh_of
from tracecalc.field.outlines import Array

_FINENESS = (1, 1.6, 2.6, 4.2)
_CLOSE_ENOUGH = 0.003  # as a change from the mesh before
_MOST_ERROR = 0.01
_AT_ONCE = 16  # sources, to bound the memory

_CONDUCTION = BilinearForm(lambda u, v, w: (u.grad * v.grad).sum(axis=0) / w.resistivity)


class Field:
    """One mesh of a ground, ready for any heat from its bodies and lines."""

    def __init__(self, ground: Ground, mesh: Mesh) -> None:
        points, triangles = (np.ascontiguousarray(each.T) for each in (mesh.points, mesh.triangles))
        basis = Basis(MeshTri(points, triangles, validate=False), ElementTriP2(), intorder=2)
        self.places: Array = basis.doflocs.T
        self.elements: Array = basis.element_dofs.T  # three corners, then the middles of the sides
        by_element = np.broadcast_to(mesh.resistivities[:, None], basis.dx.shape)
        inside, means = _bodies(ground, mesh, basis)
        conductance = (_CONDUCTION.assemble(basis, resistivity=by_element) + inside).tocsr()
        lines = [_line(basis, each) for each in ground.lines]
        self._bodies = len(ground.bodies)
        self._free = np.flatnonzero(self.places[:, 1] > 1e-6)
        self._sources = sparse.vstack([means, *lines]).tocsc()[:, self._free].tocsr()
        self._factors = splu(
            conductance[self._free][:, self._free].tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )

    def matrix(self) -> Array:
        """A row for each source, with the rise that it gives to each body."""
        means = self._sources[: self._bodies]
        starts = range(0, self._sources.shape[0], _AT_ONCE)
        blocks = (self._sources[at : at + _AT_ONCE].toarray().T for at in starts)
        return np.vstack([(means @ self._factors.solve(each)).T for each in blocks])

    def rises(self, heat: Sequence[float]) -> Array:
        """At each of its places."""
        found = np.zeros(len(self.places))
        found[self._free] = self._factors.solve(self._sources.T @ np.array(heat))
        return found


def _bodies(ground: Ground, mesh: Mesh, basis: Basis) -> tuple[sparse.spmatrix, sparse.spmatrix]:
    """The conductance through them all, and a row for each that takes its mean temperature."""
    count, facets = len(mesh.points), basis.mesh.facets
    numbers = sparse.csr_matrix((np.arange(facets.shape[1]), tuple(facets)), (count, count))
    rows, columns, values, means = [], [], [], []
    for body, rim in zip(ground.bodies, mesh.rims, strict=True):
        middles = basis.facet_dofs[0, np.ravel(numbers[rim.min(axis=1), rim.max(axis=1)])]
        unknowns = np.column_stack([basis.nodal_dofs[0, rim], middles])
        own, shares, conductance = coupling(body, mesh.points[rim], unknowns)
        rows.append(np.repeat(own, len(own)))
        columns.append(np.tile(own, len(own)))
        values.append(conductance.ravel())
        means.append(sparse.csr_matrix((shares, own, [0, len(own)]), (1, basis.N)))
    entries = np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_matrix(entries, (basis.N, basis.N)), sparse.vstack(means)


def _line(basis: Basis, place: tuple[float, float]) -> sparse.spmatrix:
    try:
        return basis.probes(np.array(place, float)[:, None])
    except ValueError:
        raise UnsolvableError("a source of heat lies on the very surface of another") from None


@lru_cache(maxsize=1)
def _solved(ground: Ground) -> tuple[Field, Resistances]:
    """On finer and finer meshes. The last change is several times the error that is left."""
    # Both are made first, so that a mesh that is too large is refused at once.
    mesh, coarse = mesh_of(ground, _FINENESS[1]), mesh_of(ground, _FINENESS[0])
    earlier = Field(ground, coarse).matrix()
    for finer in (*_FINENESS[2:], None):
        field = Field(ground, mesh)
        matrix = field.matrix()
        error = float((np.abs(matrix - earlier).sum(axis=0) / matrix.sum(axis=0)).max())
        if error <= _CLOSE_ENOUGH or finer is None:
            break
        try:
            earlier, mesh = matrix, mesh_of(ground, finer)
        except UnsolvableError:
            break
    if not error <= _MOST_ERROR:
        raise UnsolvableError(
            f"its solution still changes by {error:.1%} on the finest mesh, and the limit is "
            f"{_MOST_ERROR:.0%}"
        )
    return field, Resistances(tuple(map(tuple, matrix.T.tolist())), len(mesh.triangles), error)


def field_of(ground: Ground) -> Field:
    return _solved(ground)[0]


@lru_cache(maxsize=256)
def resistances(ground: Ground) -> Resistances:
    return _solved(ground)[1]
