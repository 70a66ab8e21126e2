"""A body as the ground feels it. Its inside is solved exactly, and so needs no mesh.

A temperature that varies round its surface as cos(nθ) draws heat through it as a solid cylinder of
some conductivity would. That conductivity follows from its rings, for each n.
"""

import math

import numpy as np

from tracecalc.field.ground import Body
from tracecalc.field.outlines import Array

_ISOTHERMAL = 1e4  # W/(K·m)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(5)
# A quadratic edge's three shapes at those nodes: for its start, its end and its middle.
_SHAPES = np.array([_NODES * (_NODES - 1) / 2, _NODES * (_NODES + 1) / 2, 1 - _NODES**2])


def _conductivities(body: Body, orders: Array) -> Array:
    inside = np.full(len(orders), _ISOTHERMAL)
    for ring in body.rings:
        own, depth = 1 / ring.resistivity, np.tanh(orders * math.log(ring.ratio))
        inside = own * (inside + own * depth) / (own + inside * depth)
    return inside


def coupling(body: Body, ends: Array, unknowns: Array) -> tuple[Array, Array, Array]:
    """The unknowns round it, their shares of its mean temperature, and its conductance among them.

    `ends` has the two points of each edge, and `unknowns` those at its start, end and middle.
    """
    around = (ends[..., 0] - body.x) + 1j * (ends[..., 1] - body.depth)
    spans = np.angle(around[:, 1] / around[:, 0])
    angles = np.angle(around[:, :1]) + spans[:, None] * (_NODES + 1) / 2
    orders = np.arange(len(ends) + 1)
    waves = np.exp(1j * orders * angles[..., None])
    pieces = np.einsum("e,q,sq,eqn->esn", np.abs(spans) / 2, _WEIGHTS, _SHAPES, waves)

    own, places = np.unique(unknowns, return_inverse=True)
    series = np.zeros((len(own), len(orders)), complex)
    np.add.at(series, places.reshape(unknowns.shape), pieces)
    shares = series[:, 0].real / series[:, 0].real.sum()
    # An even temperature must draw no heat, whatever the error of the quadrature.
    series = series[:, 1:] - np.outer(shares, series[:, 1:].sum(axis=0))
    weighted = series * (orders[1:] * _conductivities(body, orders[1:]) / math.pi)
    return own, shares, (weighted @ series.conj().T).real
