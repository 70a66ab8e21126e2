"""Settles how the ground is worked, by formula or by field solution, and adds its regions."""

from collections.abc import Mapping
from enum import Enum

from tracecalc.case.binding import Binder
from tracecalc.case.sections import Section
from tracecalc.engine.conditions import present
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Member
from tracecalc.engine.plan import Target
from tracecalc.engine.problem import Problem
from tracecalc.engine.tracing import work_out
from tracecalc.equations import CATALOGUE, indices
from tracecalc.equations.choices import method as choices
from tracecalc.equations.choices.installation import in_bank, in_soil, placed
from tracecalc.equations.geometry.positions import s_clear
from tracecalc.equations.iec60287_2_1.groups import u_b
from tracecalc.equations.symbols.installation import z_b
from tracecalc.equations.symbols.thermal import T_4, T_4_outside

NOT_CHECKED = (
    "The bank formula was not checked by a field solution, as it is not in a sweep or with "
    "method.field_check = false. In a shallow or a resistive backfill it can be over 5 % too high."
)
_BEYOND_FORMULA = (
    "The ground is worked by a field solution, since the standard's formulae do not cover it: a "
    "cable lies outside the bank, the bank is too shallow, or cables with positions touch. Check "
    "the drawing."
)
_FIELD_REPLACED = (
    "A given value stands in place of the ground's resistance, so the regions and the field "
    "solution have no effect on it."
)
_GROUND_GIVEN = choices.rating_given | present(T_4) | present(T_4_outside)


class Bank(Enum):
    """How a bank is taken, where the case leaves it open."""

    CHECKED = "by the formula, with a field solution as a check"
    UNCHECKED = "by the formula alone"
    SOLVED = "by a field solution, since the formula cannot describe it"


def add_ground(binder: Binder, case: Section, bank: Bank) -> None:
    problem, installation, method = binder.problem, *map(case.section, ("installation", "method"))
    regions = []
    for number, section in enumerate(installation.sections("regions"), 1):
        name = section.value("name")
        label = f"region R{number}" + (f" ({name})" if name else "")
        regions.append(problem.add_member(indices.REGION, f"R{number}", label))
        binder.group = label[0].upper() + label[1:]
        binder.bind(section, regions[-1])
    problem.relate(indices.regions, regions)

    ground = method.value("ground") or ("field" if regions or bank is Bank.SOLVED else "formula")
    if not problem.allows(in_soil, {}):
        ground = "formula"
    elif regions and ground == "formula":
        binder.refuse(
            method.key("ground"),
            "the standard's formulae know uniform soil and one [installation.bank], but no "
            'regions; give "field", or leave this out',
        )
    problem.choose(choices.ground, ground)
    binder.group = "Method"
    if "ground" not in method:
        binder.take_default(method.key("ground"), "ground", ground, in_bank | choices.by_field)
    if bank is Bank.SOLVED:
        binder.notices.append(_BEYOND_FORMULA)
    if bank is Bank.UNCHECKED:
        problem.choose(choices.field_check, False)


def is_beyond_formula(problem: Problem) -> bool:
    """Whether the limits of the formulae refuse its bank, or cables that are placed to touch."""
    if problem.allows(choices.by_field | _GROUND_GIVEN, {}):
        return False
    circuits = [each.binding() for each in problem.members.get(indices.CIRCUIT, ())]
    sizes = [each.binding() for each in problem.fact(indices.sizes, {}) or ()] or [{}]
    places = [circuit | size for circuit in circuits for size in sizes]
    targets: list[Target] = [(s_clear, at) for at in places if problem.allows(placed, at)]
    if problem.allows(in_bank, {}):
        targets += [(u_b, {}), *((z_b, at) for at in places)]
    try:
        if targets:
            work_out(CATALOGUE, problem, targets, must_use_given=False)
    except RefusalError as refusal:  # those limits name the cure
        return bool(refusal.faults) and all("method.ground" in f.message for f in refusal.faults)
    return False


def add_field_check(binder: Binder, states: Mapping[str, Member]) -> None:
    """A further state, which differs from the normal one only in its ground."""
    problem = binder.problem
    if problem.allows(choices.by_field & _GROUND_GIVEN, {}):
        binder.notices.append(_FIELD_REPLACED)
    if not problem.allows(in_bank & ~choices.by_field, {}) or problem.allows(_GROUND_GIVEN, {}):
        return
    if not problem.fact(choices.field_check, {}):
        binder.notices.append(NOT_CHECKED)
        return
    state = problem.add_member(indices.STATE, "field", "by the field solution", mark="F")
    problem.choose(choices.state, problem.fact(choices.state, states["normal"].binding()), state)
    problem.choose(choices.ground, "field", state)
    problem.relate(indices.field_state, [state])
