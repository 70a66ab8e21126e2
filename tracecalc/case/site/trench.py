"""States the site as the field solver knows it: rectangles, cylinders and lines."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.conditions import present
from tracecalc.engine.faults import Fault, RefusalError
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.ordering import reached
from tracecalc.engine.plan import Target
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.tracing import work_out
from tracecalc.equations import CATALOGUE, indices
from tracecalc.equations.choices.cable import single_core, surface
from tracecalc.equations.choices.installation import (
    TOUCHING_TOLERANCE,
    in_bank,
    in_duct,
    metal_duct,
    pipe_type,
    spacing_stated,
)
from tracecalc.equations.field.ground import INSIDE, z_G, z_r
from tracecalc.equations.iec60287_2_1.surfaces import LEAST_COVER
from tracecalc.equations.symbols import installation as site
from tracecalc.equations.symbols.cable import D, t
from tracecalc.equations.symbols.field import L_r, h_r, rho_r, w_r, x_r
from tracecalc.equations.symbols.thermal import T_3, T_4_wall, cover, rho_T
from tracecalc.field.ground import Body, Ground, Rectangle, Ring


@dataclass(frozen=True)
class Trench:
    ground: Ground
    cables: Sequence[Sequence[Member]]  # in each of its bodies
    rests_on: frozenset[Input]


def ground_targets(problem: Problem) -> Iterator[Target]:
    """The soil, the bank and the regions."""
    yield site.rho_e, {}
    if problem.allows(in_bank, {}):
        yield from ((each, {}) for each in (site.w_b, site.h_b, site.L_G, site.rho_c))
    for region in problem.fact(indices.regions, {}):
        at = region.binding()
        across = (x_r, w_r) if problem.allows(present(w_r), at) else ()
        yield from ((each, at) for each in (*across, L_r, h_r, rho_r))
    for source in problem.fact(indices.heat_sources, {}):
        yield from ((each, source.binding()) for each in (site.x_h, site.L_h))


def top_targets(problem: Problem) -> Iterator[Target]:
    yield from [(z_G, {})] * problem.allows(in_bank, {})
    yield from ((z_r, each.binding()) for each in problem.fact(indices.regions, {}))


class Survey:
    """The geometry alone, worked by its declared equations before anything else is."""

    def __init__(self, problem: Problem, circuits: Sequence[Circuit], context: Context) -> None:
        self._problem, self._circuits = problem, circuits
        targets = [*ground_targets(problem), *top_targets(problem)]
        targets += [target for circuit in circuits for target in self._targets(circuit)]
        wanted = [(symbol, {**context, **at}) for symbol, at in targets]
        trace = work_out(CATALOGUE, problem, wanted, must_use_given=False)
        self._trace = trace.focused_on(context)
        # Not what only a condition or a limit needs.
        used = reached([self._trace.get(*each) for each in wanted], trace.operands)
        self._rests_on = frozenset(step.supplied for step in used if step.supplied)

    def trench(self) -> Trench:
        groups = list(_bodies(self._circuits))
        bodies = [self._body(circuit, cables[0]) for circuit, cables in groups]
        sources = self._problem.fact(indices.heat_sources, {})
        lines = [(self._of(site.x_h, each), self._of(site.L_h, each)) for each in sources]
        placed = [(each, body) for (each, _), body in zip(groups, bodies, strict=True)]
        if faults := list(self._overlaps(placed, dict(zip(sources, lines, strict=True)))):
            raise RefusalError(faults)
        ground = Ground(
            self._of(site.rho_e), tuple(self._rectangles()), tuple(bodies), tuple(lines)
        )
        return Trench(ground, [cables for _, cables in groups], self._rests_on)

    def _of(self, symbol: Symbol, member: Member | None = None) -> float:
        """To ten figures, so that neither the units typed nor a machine's rounding tell."""
        return float(f"{self._trace.get(symbol, member.binding() if member else {}).value:.10g}")

    def _targets(self, circuit: Circuit) -> Iterator[Target]:
        at = circuit.member.binding()
        for condition, symbols in (
            (spacing_stated.is_(True), [site.s_r]),
            (pipe_type, [site.D_o, site.rho_p]),
            (in_duct, [site.D_d, site.D_o]),
            (_WALL, [site.rho_duct]),
            (_WIRES, [cover]),
        ):
            yield from ((each, at) for each in symbols if self._problem.allows(condition, at))
        yield from ((each, at) for each in (site.z, site.D_b, site.D_fit))
        for cable in circuit.cables:
            yield from ((each, cable.binding()) for each in (site.x_c, site.L_c))
        for layer in self._coverings(circuit):
            yield from ((each, layer.binding()) for each in (D, t, rho_T))

    def _coverings(self, circuit: Circuit) -> Sequence[Member]:
        at = circuit.member.binding()
        is_bare = self._problem.allows(~in_duct & ~pipe_type & ~present(T_3), at)
        return (self._problem.fact(indices.within_T3, at) or ()) if is_bare else ()

    def _body(self, circuit: Circuit, cable: Member) -> Body:
        x, depth, diameter = (self._of(each, cable) for each in (site.x_c, site.L_c, site.D_b))
        return Body(x, depth, diameter / 2, tuple(self._rings(circuit)))

    def _rings(self, circuit: Circuit) -> Iterator[Ring]:
        """What lies outside its outermost metal."""
        member, allows = circuit.member, self._problem.allows
        at = member.binding()
        if allows(pipe_type, at):
            ratio = self._of(site.D_b, member) / self._of(site.D_o, member)
            yield Ring(ratio, self._of(site.rho_p, member))
        elif allows(in_duct, at):
            yield from [Ring(*INSIDE)] * (not allows(metal_duct, at))
            if allows(_WALL, at):
                ratio = self._of(site.D_o, member) / self._of(site.D_d, member)
                yield Ring(ratio, self._of(site.rho_duct, member))
        elif not self._has_metal_all_round(circuit):
            yield Ring(*INSIDE)
        for layer in self._coverings(circuit):
            outer = self._of(D, layer)
            yield Ring(outer / (outer - 2 * self._of(t, layer)), self._of(rho_T, layer))

    def _has_metal_all_round(self, circuit: Circuit) -> bool:
        if self._problem.allows(_WIRES, circuit.member.binding()):
            # As in the standard: only in trefoil, where T1 has a factor for the gaps between them.
            return circuit.layout == "trefoil" and self._of(cover, circuit.member) >= LEAST_COVER
        design = circuit.design
        return any(
            each.is_metal and (design.cores == 1 or not each.on_core) for each in design.layers
        )

    def _rectangles(self) -> Iterator[Rectangle]:
        if self._problem.allows(in_bank, {}):
            yield _rectangle(0, *map(self._of, (site.w_b, site.L_G, site.h_b, site.rho_c)))
        for region in self._problem.fact(indices.regions, {}):
            has_sides = self._problem.allows(present(w_r), region.binding())
            x, width = (
                (self._of(x_r, region), self._of(w_r, region)) if has_sides else (0, math.inf)
            )
            yield _rectangle(x, width, *(self._of(each, region) for each in (L_r, h_r, rho_r)))

    def _overlaps(
        self, placed: Sequence[tuple[Circuit, Body]], lines: dict[Member, tuple[float, float]]
    ) -> Iterator[Fault]:
        """As the method of images refuses them."""
        radii = {each.member: self._of(site.D_fit, each.member) / 2 for each in self._circuits}
        key = self._problem.key
        for (one, first), (other, second) in combinations(placed, 2):
            least = (1 - TOUCHING_TOLERANCE) * (radii[one.member] + radii[other.member])
            if one is not other and math.dist(first[:2], second[:2]) < least:
                for each in (one, other):
                    where = key(site.x_0, each.member.binding())
                    yield Fault(where, "this circuit overlaps another; move them apart")
        for source, line in lines.items():
            if any(math.dist(line, body[:2]) < radii[each.member] for each, body in placed):
                where = key(site.x_h, source.binding())
                yield Fault(where, "the heat source lies inside a cable or duct; move it")


_WALL = in_duct & ~metal_duct & ~present(T_4_wall)
_WIRES = single_core & surface.is_("wires") & ~in_duct & ~pipe_type


def _bodies(circuits: Sequence[Circuit]) -> Iterator[tuple[Circuit, list[Member]]]:
    """Each cable or duct, by its first circuit and all its cables."""
    for circuit in (each for each in circuits if each.host is each.member):
        if circuit.layout == "single":
            together = (each for each in circuits if each.host is circuit.member)
            yield circuit, [cable for each in together for cable in each.cables]
        else:
            yield from ((circuit, [each]) for each in circuit.cables)


def _rectangle(x: float, width: float, depth: float, height: float, rho: float) -> Rectangle:
    return Rectangle(x - width / 2, x + width / 2, depth - height / 2, depth + height / 2, rho)
