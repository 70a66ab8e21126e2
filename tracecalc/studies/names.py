"""The names by which programs and people ask for a quantity."""

from collections.abc import Iterator

from tracecalc.engine.indices import Member
from tracecalc.engine.rules import Kind
from tracecalc.engine.trace import Step, Trace, tagged_name
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import CABLE, CIRCUIT, STATE

_OF_A_CABLE = frozenset(CABLE.lineage())
# With a cable's tag, the name of the result over all the cables means that cable's own.
_OF_EACH_CABLE = {
    "M_own",
    "I_cyclic_own",
    "I_2_own",
    "time_allowed_own",
    "theta_t_own",
    "theta_interval_own",
    "theta_peak_own",
}


def named_quantities(trace: Trace) -> dict[str, Step]:
    """Every quantity under its full name and, for the limiting cable, under its bare one too."""
    named = {trace.name(step): step for step in trace}
    for (name, members), number in trace.quantities.items():
        step = trace.steps[number]
        if step.symbol.name == name:
            members = step.members
        elif all(rule.kind is Kind.SAME for rule in CATALOGUE.rules_for(CATALOGUE.symbols[name])):
            continue  # only ever another name for something else
        for tags in _ways_to_tag(trace, members):
            named.setdefault(tagged_name(name, tags), step)
            if name in _OF_EACH_CABLE and any(m.index is CABLE and m.tag in tags for m in members):
                named.setdefault(tagged_name(name.removesuffix("_own"), tags), step)
        # A circuit's own T_4 is that of its cable b.
        if name == "T_4" and any(m.index is CABLE and m.tag == "b" for m in members):
            of_circuit = tuple(m for m in members if m.index is not CABLE)
            tags = tuple(m.tag for m in of_circuit if m.index is not STATE or trace.tags((m,)))
            if any(m.index is CIRCUIT for m in of_circuit):
                named.setdefault(tagged_name(name, tags), step)
    return named


def _ways_to_tag(trace: Trace, members: tuple[Member, ...]) -> Iterator[tuple[str, ...]]:
    """The limiting cable's tags may be left out, and so may the others that are meant anyway."""
    unsaid = {member for member in members if not trace.tags((member,))}
    of_cable = {member for member in unsaid if member.index in _OF_A_CABLE}
    for left_out in (unsaid, set(), of_cable, unsaid - of_cable) if unsaid else (unsaid,):
        yield tuple(member.tag for member in members if member not in left_out)


def results_by_name(trace: Trace) -> dict[str, Step]:
    """The named quantities that a program may rely on."""
    void = trace.void()
    return {n: step for n, step in named_quantities(trace).items() if step.number not in void}
