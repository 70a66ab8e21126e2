"""Says which cables must each be worked, and which are known to be like another."""

from collections.abc import Mapping, Sequence

from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import method as choices
from tracecalc.equations.choices.cable import magnetic, own_sheaths
from tracecalc.equations.choices.installation import ac, in_air, in_soil, spacing_stated
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.iec60287_1_1.positions import flat_singles
from tracecalc.equations.symbols.thermal import T_4

_LOSS_DEPENDS_ON_PHASE = flat_singles & ac & own_sheaths & ~magnetic
_ALL_GIVEN = choices.losses_given & present(T_4)
_ONE_RESISTANCE = in_air | present(T_4)
_TOUCHING = spacing_stated.is_(False)
_MIDDLE_DIFFERS = (
    in_soil
    & ~choices.by_field
    & spacing_stated.is_(True)
    & ~choices.equal_losses
    & ~choices.rating_given
)


def relate_conductors(
    problem: Problem, circuits: Sequence[Circuit], states: Mapping[str, Member]
) -> None:
    """Called last, since given values can make cables alike or tell them apart."""
    first, sources = circuits[0], problem.fact(indices.heat_sources, {})
    is_one = (
        len(circuits) == 1
        and _is_symmetrical(problem, first)
        and (not sources or first.layout == "single")
        and not _is_crossed_unevenly(problem, first)
    )
    problem.choose(choices.cables_compared, not is_one)
    for circuit in circuits:
        shared = "temperatures" if is_one else _shared_among_others(problem, circuit)
        problem.choose(choices.likeness, shared, circuit.member)
    for relation, group in (
        (indices.conductors, circuits),
        (indices.rated_cables, [each for each in circuits if each.is_rated]),
        (indices.loaded_cables, [each for each in circuits if not each.is_rated]),
    ):
        cables = [cable for each in group for cable in _likeliest_first(each)]
        problem.relate(relation, cables[:1] if is_one else cables)

    lone = problem.fact(indices.lone_state, {})
    for circuit in circuits if lone and lone[0] is not states["normal"] else ():
        if _is_symmetrical(problem, circuit):
            problem.choose(choices.likeness, "temperatures", circuit.member, *lone)
    if len(circuits) == 1 and first.is_rated and _has_middle_cable(problem, first):
        _add_middle_rule(problem, first, states)


def _likeliest_first(circuit: Circuit) -> Sequence[Member]:
    """The first wins a tie: the middle cable of three, or a lower one of a trefoil."""
    cables = circuit.cables
    return [cables[1], cables[0], cables[2]] if len(cables) == 3 else cables


def _is_crossed_unevenly(problem: Problem, circuit: Circuit) -> bool:
    """One source heats level cables alike, and a trefoil is taken where it comes nearest."""
    count = len(problem.fact(indices.crossings, {}) or ())
    return circuit.layout != "single" and count > (0 if circuit.is_vertical else 1)


def _is_told_apart(problem: Problem, circuit: Circuit) -> bool:
    if problem.allows(as_filaments, circuit.member.binding()):
        return True
    scopes = (members for scoped in problem.inputs.values() for members in scoped.entries)
    return any(member in circuit.cables for members in scopes for member in members)


def _is_symmetrical(problem: Problem, circuit: Circuit) -> bool:
    """Whether, with nothing near them, its cables all have one temperature."""
    context = circuit.member.binding()
    if len(circuit.cables) == 1:
        return True
    if _is_told_apart(problem, circuit):
        return False
    if problem.allows(_LOSS_DEPENDS_ON_PHASE, context):
        return problem.allows(_ALL_GIVEN, context)
    return (
        problem.allows(_ONE_RESISTANCE, context)
        or circuit.layout == "single"
        or (circuit.layout == "pair" and not circuit.is_vertical)
        or (circuit.layout == "trefoil" and problem.allows(_TOUCHING, context))
    )


def _shared_among_others(problem: Problem, circuit: Circuit) -> str:
    in_one_place = circuit.layout == "single" and _is_symmetrical(problem, circuit)
    given = problem.allows(choices.losses_given, circuit.member.binding())
    is_equal = in_one_place or (given and not _is_told_apart(problem, circuit))
    return "losses" if is_equal else "nothing"


def _has_middle_cable(problem: Problem, circuit: Circuit) -> bool:
    """Whether the standard's rule for a flat circuit could give another rating than ours."""
    return (
        circuit.layout == "flat"
        and not (circuit.is_vertical or circuit.is_uneven or _is_told_apart(problem, circuit))
        and problem.allows(_MIDDLE_DIFFERS, circuit.member.binding())
    )


def _add_middle_rule(problem: Problem, circuit: Circuit, states: Mapping[str, Member]) -> None:
    members = []
    for name, state in states.items():
        if name != "load":
            tag, label = "middle", "by the standard's rule of the middle cable"
            if name != "normal":
                tag, label = f"{tag}_{state.tag}", f"{label}, {state.label}"
            members.append(
                problem.add_member(indices.STATE, tag, label, mark=tag.replace("_", ","))
            )
            problem.choose(choices.state, name, members[-1])
            problem.choose(choices.middle_rule, True, members[-1])
            problem.choose(choices.likeness, "temperatures", circuit.member, members[-1])
    problem.relate(indices.middle_states, members)
    problem.relate(indices.middle_cable, circuit.cables[1:2])
