"""The field solution against exact solutions and physical laws."""

import math
import random

import numpy as np
import pytest

from tracecalc.field import mesh as meshing
from tracecalc.field.ground import Body, Ground, Rectangle, Ring, UnsolvableError
from tracecalc.field.isotherms import Isotherms
from tracecalc.field.solver import Field, resistances

PROMISED = 2e-3  # against exact solutions, in docs/ground.md
INF = math.inf


def matrix(*ground):
    return np.array(resistances(Ground(*ground)).rows)


def invisible(resistivity):
    """Rings that make a body conduct as the ground does, so that it acts as a line source."""
    return (Ring(1e6, resistivity),)


def images(p, k):
    return math.log(math.hypot(p[0] - k[0], p[1] + k[1]) / math.dist(p[:2], k[:2])) / (2 * math.pi)


@pytest.mark.parametrize(("depth", "radius"), [(1000, 37), (60, 40), (30_000, 5)])
def test_one_cylinder(depth, radius):
    """Kennelly's solution for an isothermal cylinder."""
    found = resistances(Ground(1.5, (), (Body(0, depth, radius),)))
    exact = 1.5 * math.acosh(depth / radius) / (2 * math.pi)
    assert found.rows[0][0] == pytest.approx(exact, rel=PROMISED)
    assert abs(found.rows[0][0] / exact - 1) < found.error


def by_charges(bodies):
    """Isothermal cylinders by a ring of line sources and images in each, good to 1e-5."""
    turns = np.exp(2j * np.pi * np.arange(80) / 80)
    rims, rings = (
        np.concatenate([b.x + 1j * b.depth + share * b.radius * turns for b in bodies])
        for share in (1, 0.85)
    )
    rise = np.log(abs(rims[:, None] - rings.conj()) / abs(rims[:, None] - rings)) / (2 * np.pi)
    whose = np.repeat(np.eye(len(bodies)), len(turns), axis=0)
    return np.linalg.inv(whose.T @ np.linalg.solve(rise, whose))


@pytest.mark.parametrize("other", [Body(100, 1000, 40), Body(300, 700, 80)])
def test_two_cylinders(other):
    bodies = (Body(0, 1000, 40), other)
    assert matrix(1, (), bodies) == pytest.approx(by_charges(bodies), rel=PROMISED)


def test_two_cylinders_that_touch():
    """The limit for a deep pair is (ln(2u) − ln(π/2))/π, which IEC 60287-2-1 rounds to 0.451."""
    found = matrix(1, (), (Body(-20, 2000, 20), Body(20, 2000, 20))).sum(axis=1)
    assert found == pytest.approx((math.log(200) - math.log(math.pi / 2)) / math.pi, rel=PROMISED)


@pytest.mark.parametrize(("upper", "lower"), [(1, 3), (2.5, 0.5)])
def test_two_strata(upper, lower):
    """A line source in the upper stratum has a series of images in both faces."""
    depth, face, radius, reflected = 800, 1200, 20, (lower - upper) / (lower + upper)
    series = sum(
        (-reflected) ** n * math.log(abs((n * face) ** 2 - depth**2) / (n * face) ** 2)
        for n in range(1, 200)
    )
    exact = upper * (math.log(2 * depth / radius) + series) / (2 * math.pi)
    body = Body(0, depth, radius, invisible(upper))
    found = matrix(lower, (Rectangle(-INF, INF, 0, face, upper),), (body,))
    assert found[0, 0] == pytest.approx(exact, rel=PROMISED)


@pytest.mark.parametrize("thickness", [0.06, 0.2, 3])
def test_slivers_of_strata_lie_in_series(thickness):
    """Heat crosses them, so they act as one stratum of their mean resistivity."""
    body, faces = Body(0, 1000, 40), [500 + thickness * n for n in range(11)]
    slivers = [Rectangle(-INF, INF, faces[n], faces[n + 1], 2 + n % 2 * 2) for n in range(10)]
    expected = matrix(1, (Rectangle(-INF, INF, faces[0], faces[-1], 3),), (body,))
    assert matrix(1, tuple(slivers), (body,)) == pytest.approx(expected, rel=PROMISED)


def test_a_cylinder_astride_a_face():
    """By symmetry no heat crosses an upright face through its axis, so the halves are parallel."""
    found = matrix(1, (Rectangle(0, INF, 0, INF, 3),), (Body(0, 900, 50),))
    assert found[0, 0] == pytest.approx(1.5 * math.acosh(18) / (2 * math.pi), rel=PROMISED)


def test_bodies_like_the_ground_and_lines_follow_the_images():
    bodies = tuple(Body(x, y, 60, invisible(1)) for x, y in ((0, 900), (150, 950)))
    found = matrix(1, (), bodies, ((-700, 400),))
    expected = [math.log(30) / (2 * math.pi), images(*bodies), images(bodies[0], (-700, 400))]
    assert found[0] == pytest.approx(expected, rel=PROMISED)


def test_isotherms_are_the_circles_of_a_line_source():
    found = Isotherms(Ground(1, (), (Body(0, 1000, 30, invisible(1)),)), [50]).pieces(15)
    rises = [50 * images(point, (0, 1000)) for point in found.reshape(-1, 2)]
    assert rises == pytest.approx(
        [15] * len(rises), rel=0.005
    )  # they are drawn with straight lines


def awkward(seed):
    """Faces that coincide, nearly coincide, reach the surface, or graze and cut the bodies."""
    draw = random.Random(seed)
    radius, depth = draw.choice([8, 37.75, 80]), draw.choice([300, 1000, 2500])
    rings = draw.choice([(), (Ring(1.1, 3.5),), (Ring(2, 3.5), Ring(1.07, 6))])
    spacing = radius * draw.choice([2, 2, 2.001, 2.1, 5])
    places = [(0, depth), (spacing, depth), (spacing / 2, depth - spacing * 0.75**0.5)]
    bodies = tuple(Body(x, y, radius, rings) for x, y in places if y > 1.5 * radius)

    def span(middle):
        usual = [0, radius, -radius, 0.707 * radius, -0.99 * radius, spacing, 300, -300, -depth]
        ends = [
            middle + draw.choice(usual) + draw.choice([0, 0, 1e-9, 0.06, -0.3, 2]) for _ in "ab"
        ]
        return min(ends), max(ends)

    regions = []
    for _ in range(draw.randint(1, 6)):
        sides, (top, bottom) = draw.choice([span(0), span(0), (-INF, INF)]), span(depth)
        regions.append(Rectangle(*sides, max(top, 0), max(bottom, 0), draw.choice([0.5, 1.3, 4])))
    return Ground(1, tuple(regions), bodies)


def check_awkward(seed):
    ground = awkward(seed)
    found = np.array(resistances(ground).rows)
    assert found == pytest.approx(found.T, rel=1e-7)  # reciprocity, to the rounding of the solution
    assert (found > 0).all()
    # A more resistive ground is nowhere cooler (Rayleigh's law), so two uniform ones bound it.
    best, worst = (matrix(each, (), ground.bodies).diagonal() for each in (0.5, 4))
    assert (best * (1 - PROMISED) < found.diagonal()).all()
    assert (found.diagonal() < worst * (1 + 3 * PROMISED)).all()  # with a body shrunk by 1 %


@pytest.mark.parametrize("seed", range(3))
def test_awkward_grounds(seed):
    check_awkward(seed)


@pytest.mark.exhaustive
@pytest.mark.parametrize("seed", range(3, 150))
def test_more_awkward_grounds(seed):
    check_awkward(seed)


@pytest.mark.parametrize("seed", range(4))
def test_the_mesh_does_not_rest_on_the_order_or_rounding_of_a_machine(seed, monkeypatch):
    ground, hull, noise = awkward(seed), meshing.ConvexHull, np.random.default_rng(seed)
    ours = Field(ground, meshing.mesh_of(ground, 1.6)).matrix()

    def other_hull(points):
        order = noise.permutation(len(points))
        found = hull(points[order] + noise.normal(0, 2e-16, points.shape))
        found.simplices = order[found.simplices]
        return found

    monkeypatch.setattr(meshing, "ConvexHull", other_hull)
    assert Field(ground, meshing.mesh_of(ground, 1.6)).matrix() == pytest.approx(ours, abs=1e-9)


def test_too_large_a_mesh_is_refused_before_any_solution(monkeypatch):
    monkeypatch.setattr("tracecalc.field.solver.Field", None)
    bodies = tuple(Body(3000 * n, 9000, 5) for n in range(200))
    with pytest.raises(UnsolvableError, match="limit of 60000 nodes"):
        resistances(Ground(1, (), bodies))
