"""Works out the tables of docs/coverage.md. `python -m tests.docs.coverage_table` rewrites them.

Only the clause and its subject are written by hand. An equation counts as checked if a figure that
the tests compare depends on it, in the case in which they compare it.
"""

import re
from collections import defaultdict
from functools import cache
from pathlib import Path

from tests.cases import result_of, variants
from tests.equations import test_against_reference as steady
from tests.equations import test_reference_economics as economics
from tests.equations import test_reference_transients as transients
from tests.published import test_air_groups as air_groups
from tests.published import (
    test_iec60287_3_2,
    test_iec60287_3_3,
    test_iec60853_1_and_3,
    test_iec60853_2,
    test_iec60949,
    test_tb880,
)
from tests.published.test_iec60949 import METALS, TABLE_III
from tests.studies.crossings import test_crossings as crossings
from tests.studies.rating import test_parallel as parallel
from tests.studies.short_circuit import test_faults as faults
from tests.support import EXAMPLES, run
from tracecalc.engine.rules import Kind
from tracecalc.equations import CATALOGUE
from tracecalc.equations.sources import IEC_60949

PAGE = Path(__file__).parents[2] / "docs" / "coverage.md"
_ROW = re.compile(r"\| (?P<clause>[^|]+) \| (?P<subject>[^|]+) \|([^|]*\|){4}")


def declared():
    return [rule for rule in CATALOGUE if rule.kind in (Kind.EQUATION, Kind.DEFAULT, Kind.TABLE)]


@cache
def by_clause():
    found = defaultdict(list)
    for rule in declared():
        if rule.citation.clause:
            found[rule.citation.source.name, rule.citation.clause].append(rule)
    return found


@cache
def reached():
    traces = (result_of(name)._outcome.trace for name in [*EXAMPLES, *variants()])
    return {step.branch.rule.formula for trace in traces for step in trace if step.branch}


def behind(result, names):
    """The formulae on which the quantities with these names, tagged or not, depend."""
    steps = result._outcome.trace.steps
    waiting = [step.number for name, step in result._named.items() if name.split("[")[0] in names]
    seen = set()
    while waiting:
        number = waiting.pop()
        if number not in seen and (branch := steps[number].branch):
            seen.add(number)
            waiting += [*branch.formula.operands, *(n for t in branch.tests for n in t.operands)]
    return {steps[number].branch.rule.formula for number in seen}


@cache
def published():
    compared = [(run(name, settings), {"I"}) for name, settings, *_ in test_tb880.CASES.values()]
    groups = (each for layout in air_groups.NBR_14039 for each in air_groups.grouped(*layout))
    compared += [(each, {"q_air"}) for each in groups]
    compared += [
        *((test_iec60949.conductor(*each[0]), {"X_fault", "Y_fault"}) for each in TABLE_III),
        *((test_iec60949.k_factor(70, 160, m), {"I_AD", "I_AD_layer"}) for m in METALS),
        (result_of("cyclic"), {"I", "M", "I_cyclic", "Q_total"}),
        (test_iec60853_2.appendix(), {"theta_form", "u_cycle"}),
        (parallel.one_circuit("RST"), {"lambda_1"}),
        (test_iec60853_1_and_3.single_cable(), {"M"}),
        (test_iec60853_1_and_3.group(), {"M"}),
        (test_iec60853_1_and_3.annex_a(), {"I", "I_cyclic", "theta_surface_peak"}),
        (test_iec60287_3_3.annex(), {"Delta_theta_X", "DF"}),
        (result_of("price-list"), {"CT", "CT_single", "CT_thermal", "I_upper", "CT_below"}),
        (test_iec60287_3_2.example_2(), {"CT_route", "energy"}),
        (test_iec60287_3_2.annex_b(), {"CT_each", "I_upper_refined", "S_ec_section"}),
    ]
    return set().union(*(behind(*each) for each in compared))


@cache
def separate():
    changing = {"I_2", "time_allowed", "theta_t", "theta_mean", "theta_interval", "M", "I_cyclic"}
    costs = {"CT", "CT_each", "S_single", "energy", "A_s", "A_L"}
    compared = [
        *((result_of(n), {"I", "theta_layer", *steady.UNITS}) for n in steady.CASES),
        *((result_of(name), changing) for name in transients.OF_LIKE_CABLES),
        *((parallel.separate(name), {"I", "I_sheath"}) for name in parallel.SEPARATE),
        (result_of("cyclic"), {"I_2"}),
        *((result_of(f"loads-{n}"), {"M"}) for n in ("in-kilowatts", "of-one-pole")),
        (result_of("drying-spike-and-plateau"), {"I_cyclic"}),
        *((crossings.rated(name), {"I"}) for name in ("square", "hottest between two")),
        (economics.from_geometry("economic-size", economics.TERMS)[0], costs),
        *((economics.with_capacitances(*each)[0], costs) for each in economics.CHARGING),
    ]
    # The calculation of faults takes the cable and its steady state as they are found.
    in_faults = set().union(*(behind(result_of(name), faults.COMPARED) for name in faults.CASES))
    in_faults &= {rule.formula for rule in declared() if rule.citation.source is IEC_60949}
    return in_faults.union(*(behind(*each) for each in compared))


def _row(standard, clause, subject):
    rules = by_clause().get((standard, clause), [])
    numbers = sorted({rule.citation.formula for rule in rules} - {""}, key=_natural)
    names = dict.fromkeys(f"`{rule.target.name}`" for rule in rules)
    counts = [sum(rule.formula in each for rule in rules) for each in (published(), separate())]
    given = " ".join([*(f"({number})" for number in numbers), *names])
    return f"| {clause} | {subject} | {given} | {len(rules)} | {counts[0]} | {counts[1]} |"


def _natural(text):
    return [int(part) if part.isdigit() else part for part in re.split(r"(\d+)", text)]


def rows(text):
    """Each line of the page, with its standard, clause and subject if it is a row of clauses."""
    standard = ""
    for line in text.splitlines():
        standard = line.removeprefix("## ") if line.startswith("## ") else standard
        found = _ROW.fullmatch(line)
        is_row = found and found["clause"] != "Clause"
        yield line, (standard, found["clause"], found["subject"]) if is_row else None


def brought_up_to_date(text):
    return "".join((_row(*row) if row else line) + "\n" for line, row in rows(text))


if __name__ == "__main__":
    PAGE.write_text(brought_up_to_date(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
