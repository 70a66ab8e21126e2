"""Compares a sweep with the traced run of each of its variants."""

import math
import random

import numpy as np
import pytest

import tracecalc
from tracecalc.case.file import CaseFile
from tracecalc.case.site.ground import Bank
from tracecalc.engine.units import MONEY, TEMPERATURE, display_unit
from tracecalc.studies.inquiry import assemble, load_case
from tracecalc.studies.outcome import NO_STEADY_STATE, run_studies
from tracecalc.tools.sweep import sweep

PROMISED = 1e-8
# A difference of nearly equal values, such as a margin of 0 K, keeps the loops' own error.
NEARLY_ZERO = {"K": 1e-8, TEMPERATURE: 1e-8}


def assert_agreement(case, vary, settings=None):
    """`vary` has lists of one length. Returns the traced results, None for those refused."""
    swept = sweep(case, vary, set=settings)
    traced = []
    for values in zip(*vary.values(), strict=True):
        try:
            kept = {key: value for key, value in (settings or {}).items() if key not in vary}
            file = CaseFile.read(case, kept | dict(zip(vary, values, strict=True)))
            # As in a sweep, a bank has no check by field solution.
            traced.append(tracecalc.Result(run_studies(assemble(file, Bank.UNCHECKED))))
        except tracecalc.CaseError as error:
            traced.append(error)
    names = list(swept)
    columns = dict(zip(names, swept._columns.values(names), strict=True))
    for place, result in enumerate(traced):
        variant = {key: values[place] for key, values in vary.items()}
        reason = swept.reasons[place]
        if isinstance(result, tracecalc.CaseError):
            assert swept.refused[place], (variant, result)
            assert reason, variant
            assert all(math.isnan(column[place]) for column in columns.values()), variant
            continue
        assert not swept.refused[place], (variant, reason)
        assert swept.passed[place] == result.passed, variant
        assert swept.warned[place] == bool(result.warnings), (variant, result.warnings)
        assert bool(swept.warnings[place]) == bool(result.warnings), variant
        known = {name for name, column in columns.items() if not np.isnan(column[place])}
        has_charts = len(result._outcome.case.studies) > 1 or "use_least" in result
        if str(NO_STEADY_STATE) in result.warnings or has_charts:
            # The run drops the design current, or plans transients for the limiting cable alone,
            # and so lacks some second names for steps that it has.
            for name in known - set(result):
                second = pytest.approx(columns[name][place], rel=PROMISED)
                assert any(step.value == second for step in result._outcome.trace), (variant, name)
                known.remove(name)
        # A sweep leaves out what only the charts of a note need.
        charted = set(result) - known if has_charts else set()
        assert known == set(result) - charted, (variant, known ^ set(result))
        assert not charted & {"I", "M", "I_2", "theta_peak", "S_best", "CT", "S_smallest"}, variant
        if "I" in result and "I_R" not in (
            step.symbol.name for step in result._outcome.trace if step.supplied
        ):
            # The outputs head the column I as the continuous rating.
            assert columns["I"][place] == pytest.approx(columns["I_R"][place], rel=PROMISED)
        for name in known:
            step = result._named[name]
            floor = NEARLY_ZERO.get(step.symbol.unit, 1e-20 if step.value else 1e-14)
            expected = pytest.approx(step.value, rel=PROMISED, abs=floor)
            assert columns[name][place] == expected, (variant, name)
    return [None if isinstance(each, tracecalc.CaseError) else each for each in traced]


def scattered(case, settings, seed, count, keys=4):
    """Values for a few of the case's amounts: first as stated, then near to that or far."""
    chance = random.Random(seed)
    loaded = load_case(case, settings)
    stated = {s.key: s for s in loaded.statements if s.supplied and s.symbol}
    stated.pop("cable.designation", None)  # which implies amounts, and is not one
    vary = {}
    for key in chance.sample(sorted(stated), min(keys, len(stated))):
        symbol, value = stated[key].symbol, stated[key].supplied.value
        widths = (chance.choice((0, 0.05, 0.3, 0.3, 1.5)) for _ in range(count - 1))
        values = [value, *(value * math.exp(chance.gauss(0, width)) for width in widths)]
        digits = ".0f" if symbol.whole else ".10g"
        unit = display_unit(symbol.unit).replace(MONEY, loaded.currency)
        vary[key] = [f"{each:{digits}} {unit}".strip() for each in values]
    return vary
