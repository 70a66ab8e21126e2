"""What every changing load adds to the problem: kinds of loss, circuits and further states."""

from collections.abc import Sequence

from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.engine.symbols import Relation
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.studies.study import Draft


def add_response(draft: Draft) -> None:
    problem, sections = draft.binder.problem, draft.sections
    _add_sources(problem, energised=bool(sections.section("transient").value("energise")))
    brief = (
        "emergency" in sections or "transient" in sections or "load" in sections.section("cyclic")
    )
    _add_spans(problem, draft.circuits, with_short_form=brief)
    _add_lone_state(problem, draft.circuits)


def _add_sources(problem: Problem, *, energised: bool) -> None:
    for relation, tag in [(indices.joule, "J"), (indices.dielectric, "d")][: 1 + energised]:
        member = problem.add_member(indices.SOURCE, tag, f"{relation.name} loss")
        problem.choose(choices.source, relation.name, member)
        problem.relate(relation, [member])


def _add_spans(problem: Problem, circuits: Sequence[Circuit], *, with_short_form: bool) -> None:
    for name, relation in [("long", indices.long_span), ("short", indices.short_span)][
        : 1 + with_short_form
    ]:
        span = problem.add_member(
            indices.SPAN, name, f"for {name} durations", mark="*" * (name == "short")
        )
        problem.choose(choices.span, name, span)
        problem.relate(relation, [span])
        parts = ["insulation"] * (name == "short") + ["bedding", "covering"]
        parts += ["duct"] * any(circuit.ducting != "none" for circuit in circuits)
        rungs = [
            problem.add_member(indices.RUNG, f"m{n}", f"section {n}, {part}", span, str(n))
            for n, part in enumerate(parts, 2)
        ]
        problem.relate(indices.rungs, rungs, span)
        for place, rung in enumerate(rungs):
            problem.choose(choices.rung, parts[place], rung)
            problem.relate(indices.rungs_outward, rungs[place:], rung)
        for bare in (
            each.member for each in circuits if "duct" in parts and each.ducting == "none"
        ):
            problem.relate(indices.rungs, rungs[:-1], bare, span)
            for place, rung in enumerate(rungs[:-1]):
                problem.relate(indices.rungs_outward, rungs[place:-1], bare, rung)


def add_state(
    problem: Problem, relation: Relation, name: str, tag: str, label: str, mark: str = ""
) -> Member:
    member = problem.add_member(indices.STATE, tag, label, mark=mark)
    problem.choose(method_choices.state, name, member)
    problem.relate(relation, [member])
    return member


def _add_lone_state(problem: Problem, circuits: Sequence[Circuit]) -> None:
    if len(circuits) == 1 and not problem.fact(indices.heat_sources, {}):
        problem.relate(indices.lone_state, problem.fact(indices.normal_state, {}))
        return
    label = "with the circuit on its own"
    lone = add_state(problem, indices.lone_state, "lone", "lone", label, "alone")
    problem.relate(indices.heat_sources, [], lone)
    for circuit in circuits:
        peers = problem.fact(indices.peers, circuit.member.binding())
        for relation in (indices.peers, indices.strangers):
            problem.relate(relation, [], circuit.member, lone)
        for cable in circuit.cables:
            companions = problem.fact(indices.companions, cable.binding())
            problem.relate(indices.companions, companions[: -len(peers) or None], cable, lone)
