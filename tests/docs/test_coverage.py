"""docs/coverage.md is true, and no declaration is dead."""

import re

import pytest

from tests.cases import result_of, variants
from tests.docs import coverage_table
from tracecalc.engine.rules import Kind

TEXT = coverage_table.PAGE.read_text(encoding="utf-8")
_LAST = {4: 74, 5: 6, 6: 1, 7: 12, 8: 2, "A": 4, "B": 4, "C": 2, "D": 1}
NUMBERED = {
    "IEC 60853-2": {f"{part}-{n + 1}" for part, last in _LAST.items() for n in range(last)},
    "IEC 60287-3-2": {str(n) for n in range(1, 34)},
}


def test_every_equation_and_default_is_reached_by_a_case_file():
    rules = [rule for rule in coverage_table.declared() if rule.kind is not Kind.TABLE]
    assert [rule.name for rule in rules if rule.formula not in coverage_table.reached()] == []


def test_every_cited_clause_has_a_row_and_every_row_a_declaration():
    listed = {row[:2] for _, row in coverage_table.rows(TEXT) if row}
    assert listed == set(coverage_table.by_clause())


def test_the_tables_are_up_to_date():
    assert coverage_table.brought_up_to_date(TEXT).splitlines() == TEXT.splitlines()


@pytest.mark.parametrize("standard", NUMBERED)
def test_every_numbered_formula_is_accounted_for(standard):
    section = TEXT.split(f"## {standard}\n")[1].split("\n## ")[0]
    assert NUMBERED[standard] <= set(re.findall(r"\(([\w-]+)\)", section))


def test_no_key_that_a_calculation_uses_is_said_to_have_no_effect():
    for name in variants():
        result = result_of(name)
        idle = {each.split()[0] for each in result.warnings if "has no effect" in each}
        used = {step.supplied.key for step in result._outcome.trace if step.supplied}
        assert not idle & used, name
