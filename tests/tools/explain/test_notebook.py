"""The LaTeX of a step is parsed by matplotlib, and read back to the value that it stands for."""

import re

import pytest
from matplotlib.mathtext import MathTextParser

from tests.html_maths import with_series
from tests.support import EXAMPLES, evaluate, run, shipped
from tracecalc.engine.rules import Kind
from tracecalc.engine.writers.digits import last_digit
from tracecalc.equations import CATALOGUE
from tracecalc.note.maths.latex import symbol_latex, unit_latex
from tracecalc.studies.names import named_quantities
from tracecalc.tools.explain.notebook import StepView

PARSER = MathTextParser("path")


def view(result, name):
    return StepView(result._outcome, named_quantities(result._outcome.trace)[name])


def sides(step_view):
    """The symbol, each side of the equation, and the caption."""
    body = re.fullmatch(r"\$\$\\begin{aligned}(.*)\\end{aligned}\$\$", step_view._repr_latex_())[1]
    equation, _, caption = body.rpartition(r"\\ & \quad")
    return *equation.replace(r"\\ & \quad", "").replace(r"\\", "").split("&="), caption


def read_back(latex):
    """Python, with only the brackets that a reader sees, and those of fractions and roots."""
    text = latex.replace(r"\mathrm{E}_{1}", "E1").replace(r"\mathrm{round}", "round")
    text = re.sub(r"\\sum_{v=1}\^{(\d+)}", r"series\1", text)
    for printed, python in {
        r"\left|": "abs(",
        r"\right|": ")",
        r"\left": "",
        r"\right": "",
        r"\times": "*",
        "\\ ": " ",
    }.items():
        text = text.replace(printed, python)
    rules = [
        (r"\\frac{([^{}]*)}{([^{}]*)}", r"((\1)/(\2))"),
        (r"\\sqrt\[3\]{([^{}]*)}", r"((\1)**(1/3))"),
        (r"\\sqrt{([^{}]*)}", r"sqrt(\1)"),
        (r"{([^{}]*)}\^", r"\1^"),
        (r"\^{([^{}]*)}", r"**(\1)"),
    ]
    for _ in range(text.count("{")):
        for pattern, python in rules:
            text = re.sub(pattern, python, text)
    return with_series(text.replace("\\", ""))


def test_a_step_is_symbol_formula_substitution_and_result():
    symbol, formula, substitution, result, caption = sides(view(shipped("trefoil"), "u"))
    assert (symbol.strip(), formula.strip()) == ("u", r"\frac{2 \, L}{D_{\mathrm{e}}}")
    assert substitution.strip() == r"\frac{2 \times 1000}{75.50}"
    assert result.strip() == "26.49"
    assert "IEC 60287-2-1:2015, 4.2.2; two secondary sources" in caption
    assert "= 2 * 1000 / 75.50" in str(view(shipped("trefoil"), "u"))


def test_an_input_has_its_unit_and_none_of_the_user_s_text():
    given = {"value": "0.04 ohm/km", "source": r"}\href{x}{$"}
    step = view(run("trefoil", {"given.R": given, "note.decimal": "comma"}), "R")
    assert sides(step)[1].strip() == r"4 \times 10^{-5} \; \mathrm{{\Omega}/m}"
    assert "href" not in step._repr_latex_()
    assert repr(step) == "<tracecalc step: R = 4e-5 Ω/m>"


def test_every_substitution_reads_back_to_its_printed_result():
    done = set()
    for name in EXAMPLES:
        outcome = shipped(name)._outcome
        for step in outcome.trace:
            rule = step.branch and step.branch.rule
            if rule and rule.kind is Kind.EQUATION and rule.formula not in done:
                found = sides(StepView(outcome, step))
                if len(found) == 5:
                    done.add(rule.formula)
                    printed = outcome.digits[step.number]
                    redone = evaluate(read_back(found[2]).strip())
                    assert redone == pytest.approx(float(printed), abs=last_digit(printed)), (
                        rule.name
                    )
    assert len(done) > 150


@pytest.mark.parametrize("name", ["T_4", "lambda_1_circ", "x_s"])
def test_a_latex_parser_accepts_the_step(name):
    for side in sides(view(shipped("trefoil"), name)):
        assert PARSER.parse(f"${side}$").width > 0


def test_a_latex_parser_accepts_every_symbol_and_unit():
    symbols = CATALOGUE.symbols.values()
    texts = sorted(
        {symbol_latex(s.printed) for s in symbols} | {unit_latex(s.unit) for s in symbols}
    )
    assert [text for text in texts if not text.isascii()] == []
    # The parser is slow, so it is given one of each shape.
    shapes = {re.sub(r"(?<![\\a-zA-Z])[a-zA-Z0-9,.]+", "x", text): text for text in texts}
    assert PARSER.parse(f"${' + '.join(shapes.values())}$").width > 0
