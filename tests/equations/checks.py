"""The checks that every declaration must pass. Each raises AssertionError if it does not."""

import math
import random

import pint
import sympy

from tests import html_maths
from tests.support import evaluate
from tracecalc.engine import functions
from tracecalc.engine.citations import Confidence
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import Constant, Related, Symbol
from tracecalc.engine.writers.python_text import python_text
from tracecalc.note.maths.boxes import Box, stacked
from tracecalc.note.maths.typesetting import Operand, Typesetter

UNITS = pint.UnitRegistry()
UNITS.define("cu = [money]")
MEMBERS = 3  # of each sum or product


def check_cited(rule):
    citation = rule.citation
    if citation.source.edition:
        assert citation.clause, "a standard is cited without a clause"
        assert citation.confidence is not Confidence.OURS
    else:
        assert not citation.clause, "geometry or an assumption must cite no clause"
    assert len(rule.explanation.split()) >= 3, "no explanation"
    assert rule.explanation.endswith(".")
    assert rule.row or rule.kind is not Kind.TABLE


def with_unit(size, unit):
    # Only degC is a point on the temperature scale; every K is a difference.
    return UNITS.Quantity(size, unit.replace("K", "delta_degC"))


def _pure(quantity):
    return quantity.to("").magnitude if hasattr(quantity, "units") else quantity


def _combine(name, parts):
    if name == "add":
        return sum(parts[1:], parts[0])
    return (
        math.prod(parts[1:], start=parts[0])
        if name == "mul"
        else {"min": min, "max": max}[name](parts)
    )


def _is_negated(term):
    return term.is_Mul and term.args[0] == -1


def _series(body, count, look_up):
    """Units are slow, and the same in every term, so only the first is worked with them."""
    atoms = {atom: look_up(atom, None) for atom in body.free_symbols - {functions.counter}}
    bare = {atom: getattr(each, "magnitude", each) for atom, each in atoms.items()}

    def term(v, values):
        return by_sympy(body, lambda atom, _: values.get(atom, v))

    terms = [term(v, bare) for v in range(1, int(count) + 1)]
    return term(1, atoms) / terms[0] * math.fsum(terms)


def by_sympy(expression, look_up, member=None):
    """Evaluate the declared sympy expression itself, with none of the engine's code."""

    def walk(part):
        return by_sympy(part, look_up, member)

    if isinstance(expression, int | float) or expression.is_number:
        return float(expression)
    if isinstance(expression, Constant | Symbol | Related):
        return look_up(expression, member)
    arguments = expression.args
    if isinstance(expression, functions.Repeated):
        body, over = arguments
        parts = [by_sympy(body, look_up, (over.relation, n)) for n in range(MEMBERS)]
        return _combine(over.operation, parts)
    if isinstance(expression, functions.series):
        return _series(*arguments, look_up)
    if isinstance(expression, functions.InUnit):
        taken = walk(arguments[0])
        if not hasattr(taken, "units"):
            return taken
        unit, _, counted_as = arguments[1].unit.partition(" as ")
        return with_unit(taken.to(unit).magnitude, counted_as)
    if expression.is_Add:
        result = walk(arguments[0])
        for term in arguments[1:]:  # a temperature can be subtracted, but not negated
            if _is_negated(term):
                result = result - _combine("mul", [walk(factor) for factor in term.args[1:]])
            else:
                result = result + walk(term)
        return result
    if expression.is_Pow:
        base, exponent = walk(arguments[0]), _pure(walk(arguments[1]))
        return (base if arguments[1].is_number else _pure(base)) ** exponent
    combined = {sympy.Mul: "mul", functions.smaller: "min", functions.larger: "max"}
    if expression.func in combined:
        return _combine(combined[expression.func], [walk(each) for each in arguments])
    if expression.func is functions.tenths:
        inner = walk(arguments[0])
        size = evaluate("round")(inner.m_as("mm") if hasattr(inner, "units") else inner)
        return with_unit(size, "mm") if hasattr(inner, "units") else size
    if expression.func is sympy.Abs:
        return abs(walk(arguments[0]))
    name = {sympy.log: "ln"}.get(expression.func, expression.func.__name__)
    return float(evaluate(name)(_pure(walk(arguments[0]))))


class Sample:
    """Arbitrary values for a formula's operands, at which it has a real result."""

    def __init__(self, formula):
        self.formula = formula
        self.slots = [(r.symbol, r.relation, None) for r in formula.references]
        for over, references in formula.repetitions.items():
            for n in range(MEMBERS):
                self.slots += [(r.symbol, r.relation, (over.relation, n)) for r in references]
        self.expansion = formula.expand((MEMBERS,) * len(formula.repetitions))
        chance = random.Random(1)
        for _ in range(5000):
            self.values = {slot: math.exp(chance.uniform(-2.5, 2.5)) for slot in self.slots}
            try:
                self.expected = float(by_sympy(formula.expression, self.plain))
            except (ArithmeticError, ValueError, TypeError):
                continue
            return
        raise AssertionError("found no values at which the formula is real")

    def _slot(self, atom, member):
        return (
            (atom.symbol, atom.relation, member)
            if isinstance(atom, Related)
            else (atom, None, member)
        )

    def plain(self, atom, member):
        return (
            float(atom.digits)
            if isinstance(atom, Constant)
            else self.values[self._slot(atom, member)]
        )

    def dimensioned(self, atom, member):
        unit = atom.symbol.unit if isinstance(atom, Related) else atom.unit
        return with_unit(self.plain(atom, member), unit)

    def operands(self):
        return [self.values[slot] for slot in self.slots]


def check_units(formula, unit):
    """Worked with units, the formula must give `unit` and the number that bare floats give."""
    if not formula.references and not formula.repetitions:
        return  # a plain number is in the unit of what it gives
    sample = Sample(formula)
    try:
        result = by_sympy(formula.expression, sample.dimensioned)
        result = result if hasattr(result, "units") else with_unit(result, "")
        size = result.to(with_unit(1, unit).units).magnitude
    except pint.PintError as error:
        raise AssertionError(f"wrong dimension: {error}") from None
    assert math.isclose(size, sample.expected, rel_tol=1e-9), "wrong scale"


def check_printed(formula, typesetter=Typesetter):
    """The code, the text and the typeset formula must each equal the declared expression."""
    sample = Sample(formula)
    term, operands = sample.expansion.term, sample.operands()
    names = [f"x{place}" for place in range(len(operands))]
    boxes = [Operand(Box(f'<a href="#{name}">x</a>', 3)) for name in names]
    forms = {"text": python_text(term, names)}
    for limit in (200, 14):  # on one line, and broken
        row = typesetter(boxes, ".", is_substitution=False).row(term, limit)
        forms[f"HTML {limit} em wide"] = html_maths.read_back(
            html_maths.parse(stacked(row, limit).html)
        )

    assert math.isclose(sample.expansion.function(*operands), sample.expected, rel_tol=1e-9)
    for form, text in forms.items():
        printed = evaluate(text, cbrt=math.cbrt, **dict(zip(names, operands, strict=True)))
        assert math.isclose(printed, sample.expected, rel_tol=1e-9), f"the {form} differs: {text}"


def check_line_is_true(substitution, printed):
    """Redone from its printed digits, a line gives its result to one unit in the last place."""
    mantissa, _, exponent = printed.partition("e")
    unit = 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))
    assert abs(evaluate(substitution, cbrt=math.cbrt) - float(printed)) <= unit, (
        f"{substitution} is not {printed}"
    )
