"""The [transient] section."""

from tracecalc.case.binding import Binder
from tracecalc.case.fields import Amount, Table, Tables, pick_of
from tracecalc.case.sections import Section
from tracecalc.case.spellings import YES_OR_NO
from tracecalc.engine.indices import Member
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.reading.named_files import Files
from tracecalc.studies.response.loads import LOAD_KEYS, notice_idle_load_keys
from tracecalc.studies.response.members import add_state
from tracecalc.studies.response.times import CURVE, Times, add_times, times_key
from tracecalc.studies.transient.histories import MOST_STEPS, add_even_history, add_stepped_history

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
        "times": times_key(),
        "energise": pick_of(
            "voltage applied together with the load", choices.energised, also=YES_OR_NO
        ),
        "history": Tables(_STEP, MOST_STEPS),
        **LOAD_KEYS,
        "interval": Amount(symbols.duration),
        "max_temperature": Amount(symbols.theta_allowed),
    }
)
_HEATING_CURVE = (*CURVE, 2700, 5400, 14400, 28800, 64800, 1080000, 3600000)


def add_transient(binder: Binder, section: Section, files: Files) -> tuple[Times, list[Member]]:
    binder.group = "Transient"
    binder.bind(section)
    notice_idle_load_keys(binder, section)
    add_state(binder.problem, indices.start_state, "start", "start", "before the transient")
    add_state(binder.problem, indices.sample_state, "sample", "held", "with the load held steady")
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
        times = add_times(binder, section, "times", "t", _HEATING_CURVE, whole_curve=False)
        binder.problem.relate(indices.stated_times, times.stated)
        return times, []
    elif forms == ["load"]:
        return Times(), add_even_history(binder, section, files)
    elif section.sections("history"):
        return Times(), add_stepped_history(binder, section.sections("history"))
    else:
        binder.refuse(section.key("history"), "is empty; list each step's current and duration")
    return Times(), []
