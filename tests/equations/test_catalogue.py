"""Checks over every declaration, so that a new one is tested as soon as it is written."""

import pytest

from tests.equations import checks
from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.citations import GEOMETRY, Citation
from tracecalc.engine.conditions import Comparison
from tracecalc.engine.formulae import Formula
from tracecalc.engine.functions import ln, sqrt
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import constant
from tracecalc.equations import CATALOGUE
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import D_e, d_c
from tracecalc.equations.symbols.electrical import R_0, R_dc, X, alpha_20, d, omega
from tracecalc.equations.symbols.installation import D_star, s
from tracecalc.equations.symbols.thermal import theta
from tracecalc.note.maths.typesetting import Typesetter

EQUATIONS = [rule for rule in CATALOGUE if rule.kind is Kind.EQUATION]
each_equation = pytest.mark.parametrize("rule", EQUATIONS, ids=lambda rule: rule.name)


def test_every_value_has_a_citation_and_an_explanation():
    for rule in CATALOGUE:
        if rule.kind in (Kind.EQUATION, Kind.TABLE, Kind.DEFAULT):
            checks.check_cited(rule)


@each_equation
def test_dimension_and_scale(rule):
    checks.check_units(rule.formula, rule.target.unit)


@each_equation
def test_printed_formula_equals_the_expression(rule):
    checks.check_printed(rule.formula)


def test_another_name_for_a_quantity_has_its_unit():
    for rule in CATALOGUE:
        if rule.kind is Kind.SAME:
            assert rule.formula.references[0].symbol.unit == rule.target.unit, rule.target.name
        for adopted in CATALOGUE.rules_for(rule.target):
            assert adopted.target.unit == rule.target.unit, adopted.name


def test_both_sides_of_every_comparison_are_in_its_unit():
    conditions = (
        c for rule in CATALOGUE for c in (rule.when, *(limit.when for limit in rule.limits))
    )
    comparisons = {
        p for c in conditions for case in c.cases for p in case if isinstance(p, Comparison)
    }
    assert len(comparisons) > 100
    for comparison in comparisons:
        checks.check_units(comparison.left, comparison.unit)
        checks.check_units(comparison.right, comparison.unit)


def test_first_guesses_are_in_their_quantity_s_unit():
    for name, guess in CATALOGUE.first_guesses.items():
        checks.check_units(guess, CATALOGUE.symbols[name].unit)


def test_messages_quote_only_declared_quantities():
    quoted = {name for rule in CATALOGUE for limit in rule.limits for name in limit.quoted}
    assert quoted <= set(CATALOGUE.symbols)


class TestTheChecksCanFail:
    def test_missing_explanation(self):
        rule = Catalogue().equation(D_e, GEOMETRY)(lambda: 2 * d_c)
        with pytest.raises(AssertionError, match="no explanation"):
            checks.check_cited(rule)

    def test_missing_clause(self):
        @Catalogue().equation(D_e, Citation(IEC_60287_1_1))
        def uncited():
            """It has an explanation."""
            return 2 * d_c

        with pytest.raises(AssertionError, match="without a clause"):
            checks.check_cited(uncited)

    def test_constant_without_its_unit(self):
        with pytest.raises(AssertionError, match="wrong dimension"):
            checks.check_units(Formula(lambda: 2 * omega * 1e-7 * ln(2 * s / d)), X.unit)

    def test_millimetres_taken_for_metres(self):
        with pytest.raises(AssertionError, match="wrong scale"):
            checks.check_units(Formula(lambda: 1 * D_e), D_star.unit)

    def test_mixed_units_inside_a_logarithm(self):
        with pytest.raises(AssertionError, match="wrong scale"):
            checks.check_units(Formula(lambda: ln(s / D_star)), "")

    def test_temperature_taken_for_a_difference(self):
        wrong = Formula(lambda: R_0 * (1 + alpha_20 * (theta - constant("20", "K"))))
        with pytest.raises(AssertionError, match="wrong dimension"):
            checks.check_units(wrong, R_dc.unit)

    def test_dropped_bracket(self):
        class Careless(Typesetter):
            def _bracketed(self, term, limit):
                return self.row(term, limit)

        formula = Formula(lambda: R_0 * sqrt(s) * (d + s))
        checks.check_printed(formula)
        with pytest.raises(AssertionError, match=r"HTML .* differs"):
            checks.check_printed(formula, Careless)

    def test_untrue_line(self):
        checks.check_line_is_true("1000*(1.0004 - 1)", "0.4000")
        with pytest.raises(AssertionError, match="is not"):
            checks.check_line_is_true("1000*(1.000 - 1)", "0.4000")
        with pytest.raises(AssertionError, match="is not"):
            checks.check_line_is_true("2*1.976e-5", "3.954e-5")
