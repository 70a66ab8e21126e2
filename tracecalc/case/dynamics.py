"""The [emergency] and [transient] sections, and the thermal circuit that they share with
[cyclic].
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.circuits import Circuit
from tracecalc.case.cycles import Cycle, add_cycle
from tracecalc.case.fields import Amount, Table, Tables, Unchecked, pick_of
from tracecalc.case.files import Files
from tracecalc.case.histories import MOST_STEPS, add_even_history, add_stepped_history
from tracecalc.case.loads import LOAD_KEYS, notice_idle_load_keys
from tracecalc.case.sections import Section
from tracecalc.case.spellings import YES_OR_NO
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Relation
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.equations.symbols import dynamics as symbols

EMERGENCY_KEYS = Table(
    {
        "preload": Amount(symbols.I_1, required=True),
        "duration": Unchecked(),
        "current": Amount(symbols.I_overload),
        "max_temperature": Amount(symbols.theta_emergency),
    }
)
_STEP = Table(
    {
        "current": Amount(symbols.I_interval, required=True),
        "duration": Amount(symbols.duration, required=True),
    }
)
TRANSIENT_KEYS = Table(
    {
        "preload": Amount(symbols.I_before),
        "current": Amount(symbols.I_step),
        "times": Unchecked(),
        "energise": pick_of(
            "voltage applied together with the load", choices.energised, also=YES_OR_NO
        ),
        "history": Tables(_STEP, MOST_STEPS),
        **LOAD_KEYS,
        "interval": Amount(symbols.duration),
        "max_temperature": Amount(symbols.theta_allowed),
    }
)
_MOST_TIMES = 100
# In seconds: the points that the charts need.
_EMERGENCY_CURVE = (600, 1200, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 172800, 360000)
_HEATING_CURVE = (*_EMERGENCY_CURVE, 2700, 5400, 14400, 28800, 64800, 1080000, 3600000)
_YEAR = 31_536_000


@dataclass(frozen=True)
class Times:
    stated: Sequence[Member] = ()
    plotted: Sequence[Member] = ()


@dataclass(frozen=True)
class Dynamics:
    sources: Sequence[Member]
    spans: Sequence[Member]
    cycle: Cycle | None
    emergency: Times | None
    transient: Times | None
    intervals: Sequence[Member]


def add_dynamics(
    binder: Binder, case: Section, circuits: Sequence[Circuit], files: Files
) -> Dynamics | None:
    if not any(name in case for name in ("cyclic", "emergency", "transient")):
        return None
    problem = binder.problem
    sources = _add_sources(problem, energised=bool(case.section("transient").value("energise")))
    brief = "emergency" in case or "transient" in case or "load" in case.section("cyclic")
    spans = _add_spans(problem, circuits, with_short_form=brief)
    _add_lone_state(problem, circuits)
    cycle = add_cycle(binder, case.section("cyclic"), files) if "cyclic" in case else None
    emergency = _add_emergency(binder, case.section("emergency")) if "emergency" in case else None
    transient, intervals = (
        _add_transient(binder, case.section("transient"), files)
        if "transient" in case
        else (None, [])
    )
    if brief:
        for relation, label in (
            (indices.core_limit, "end of short times"),
            (indices.cable_limit, "start of long times"),
        ):
            problem.relate(
                relation, [_add_time(problem, f"x{relation.name[:2]}", label, relation.name)]
            )
    return Dynamics(sources, spans, cycle, emergency, transient, intervals)


def _add_sources(problem: Problem, *, energised: bool) -> list[Member]:
    members = []
    for relation, tag in [(indices.joule, "J"), (indices.dielectric, "d")][: 1 + energised]:
        members.append(problem.add_member(indices.SOURCE, tag, f"{relation.name} loss"))
        problem.choose(choices.source, relation.name, members[-1])
        problem.relate(relation, members[-1:])
    return members


def _add_spans(
    problem: Problem, circuits: Sequence[Circuit], *, with_short_form: bool
) -> list[Member]:
    spans = []
    for name, relation in [("long", indices.long_span), ("short", indices.short_span)][
        : 1 + with_short_form
    ]:
        span = problem.add_member(indices.SPAN, name, f"for {name} durations")
        spans.append(span)
        problem.choose(choices.span, name, span)
        problem.relate(relation, [span])
        parts = ["insulation"] * (name == "short") + ["bedding", "covering"]
        parts += ["duct"] * any(circuit.ducting != "none" for circuit in circuits)
        rungs = [
            problem.add_member(indices.RUNG, f"m{n}", f"section {n}, {part}", span)
            for n, part in enumerate(parts, 2)
        ]
        problem.relate(indices.rungs, rungs, span)
        for place, rung in enumerate(rungs):
            problem.choose(choices.rung, parts[place], rung)
            problem.relate(indices.rungs_outward, rungs[place:], rung)
    return spans


def _add_state(problem: Problem, relation: Relation, name: str, tag: str, label: str) -> Member:
    member = problem.add_member(indices.STATE, tag, label)
    problem.choose(method_choices.state, name, member)
    problem.relate(relation, [member])
    return member


def _add_lone_state(problem: Problem, circuits: Sequence[Circuit]) -> None:
    if len(circuits) == 1 and not problem.fact(indices.heat_sources, {}):
        problem.relate(indices.lone_state, problem.fact(indices.normal_state, {}))
        return
    lone = _add_state(problem, indices.lone_state, "lone", "lone", "with the circuit on its own")
    problem.relate(indices.heat_sources, [], lone)
    for circuit in circuits:
        peers = problem.fact(indices.peers, circuit.member.binding())
        for relation in (indices.peers, indices.strangers):
            problem.relate(relation, [], circuit.member, lone)
        for cable in circuit.cables:
            companions = problem.fact(indices.companions, cable.binding())
            problem.relate(indices.companions, companions[: -len(peers) or None], cable, lone)


def _add_time(
    problem: Problem, tag: str, label: str, moment: str, seconds: float | None = None
) -> Member:
    member = problem.add_member(indices.TIME, tag, label)
    problem.choose(choices.moment, moment, member)
    if seconds:
        problem.supply(symbols.time, Input(seconds), member)
    return member


def _add_times(
    binder: Binder,
    section: Section,
    name: str,
    prefix: str,
    curve: Sequence[float],
    *,
    whole_curve: bool,
) -> Times:
    raw, key = section.value(name), section.key(name)
    listed = isinstance(raw, list)
    if listed and not 0 < len(raw) <= _MOST_TIMES:
        binder.refuse(key, f"expected from 1 to {_MOST_TIMES} times")
        return Times()
    stated, seconds = [], []
    for place, each in enumerate(raw if listed else [raw]):
        entry = binder.amount(each, symbols.time, f"{key}.{place}" if listed else key)
        stated.append(_add_time(binder.problem, f"{prefix}{place + 1}", entry.typed, "stated"))
        binder.supply(symbols.time, entry, stated[-1])
        seconds.append(entry.value)
    extra = [each for each in curve if each not in seconds and (whole_curve or each < max(seconds))]
    plotted = [
        _add_time(
            binder.problem,
            f"{prefix}{n}",
            f"{each / 60:g} min" if each < 3600 else f"{each / 3600:g} h",
            "plotted",
            each,
        )
        for n, each in enumerate(extra, len(stated) + 1)
    ]
    return Times(stated, plotted)


def _add_emergency(binder: Binder, section: Section) -> Times:
    problem = binder.problem
    binder.group = "Emergency"
    binder.bind(section)
    _add_state(problem, indices.preload_state, "preload", "pre", "before the emergency")
    label = "resistance at the emergency limit"
    _add_state(problem, indices.emergency_state, "emergency_limit", "max", label)
    if "current" in section:
        problem.relate(indices.time_sought, [_add_time(problem, "eo", "overload's end", "sought")])
        problem.relate(indices.a_year, [_add_time(problem, "ey", "1 year", "plotted", _YEAR)])
    if "duration" in section:
        times = _add_times(binder, section, "duration", "e", _EMERGENCY_CURVE, whole_curve=True)
        problem.relate(indices.durations, times.stated)
        return times
    if "current" not in section:
        binder.refuse(
            section.key("duration"), "missing; give one or a list of them, or else a current"
        )
    return Times()


def _add_transient(binder: Binder, section: Section, files: Files) -> tuple[Times, list[Member]]:
    binder.group = "Transient"
    binder.bind(section)
    notice_idle_load_keys(binder, section)
    _add_state(binder.problem, indices.start_state, "start", "start", "before the transient")
    _add_state(binder.problem, indices.sample_state, "sample", "held", "with the load held steady")
    forms = [name for name in ("current", "history", "load") if name in section]
    if len(forms) != 1 or ("times" in section) != (forms == ["current"]):
        binder.refuse(
            section.path, "give a current with its times, or a history, or a load with its interval"
        )
    elif "interval" in section and forms != ["load"]:
        binder.refuse(section.key("interval"), "goes with load only; remove it")
    elif section.value("energise") and (forms != ["current"] or section.value("preload")):
        binder.refuse(
            section.key("energise"),
            "is for one step of current from cold, with no preload or history",
        )
    elif forms == ["current"]:
        times = _add_times(binder, section, "times", "t", _HEATING_CURVE, whole_curve=False)
        binder.problem.relate(indices.stated_times, times.stated)
        return times, []
    elif forms == ["load"]:
        return Times(), add_even_history(binder, section, files)
    elif section.sections("history"):
        return Times(), add_stepped_history(binder, section.sections("history"))
    else:
        binder.refuse(section.key("history"), "is empty; list each step's current and duration")
    return Times(), []
