"""A term as LaTeX, in the subset that MathJax, KaTeX and matplotlib all read."""

import itertools
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from tracecalc.engine.rules import Kind
from tracecalc.engine.terms import Number, Operation, Slot, Term
from tracecalc.engine.trace import Step
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.digits import Digits

_PRIMES = {"′": r"\prime", "″": r"\prime\prime", "‴": r"\prime\prime\prime", "*": "*"}
_CHARACTERS = {
    "°": r"{}^{\circ}",
    "·": r"{\cdot}",
    "²": "^{2}",
    "³": "^{3}",
    "½": "1/2",
    "−": "-",
    "–": "{-}",
    "∞": r"{\infty}",
    "ε": r"{\varepsilon}",
    "λ": r"{\lambda}",  # Unicode spells it "lamda"
    " ": r"\,",
    **{char: f"\\{char}" for char in "%#$_{}"},
}
_FUNCTIONS = {"E1": r"\mathrm{E}_{1}", "round": r"\mathrm{round}"}  # the others are LaTeX's own


def symbol_latex(printed: str) -> str:
    name, bracket, argument = printed.partition("(")
    base, _, subscript = name.partition("_")
    function, _, base = base.rpartition(" ")
    letters = base.rstrip("".join(_PRIMES))
    text = _characters(letters)
    if len(letters) > 1 and letters.isascii():
        text = rf"\mathit{{{text}}}"
    if marks := "".join(_PRIMES[mark] for mark in base[len(letters) :]):
        text += f"^{{{marks}}}"
    if subscript:
        text += rf"_{{\mathrm{{{_characters(subscript)}}}}}"
    if argument.startswith("t"):
        text += f"({symbol_latex(argument.removesuffix(')'))})"
    elif argument:
        text += rf"\mathrm{{{_characters(bracket + argument)}}}"
    return f"\\{function} {text}" if function else text


def number_latex(digits: str, decimal: str = ".", *, is_constant: bool = False) -> str:
    if digits == "pi":
        return r"\pi"
    mantissa, _, exponent = digits.partition("e")
    text = mantissa.replace(".", "{,}") if decimal == "," else mantissa
    if not exponent:
        return text
    power = f"10^{{{int(exponent)}}}"
    return power if is_constant and mantissa == "1" else rf"{text} \times {power}"


def unit_latex(unit: str) -> str:
    text = re.sub(r"\^([\d.]+)", r"^{\1}", _characters(display_unit(unit)))
    return rf"\mathrm{{{text}}}" if unit else ""


def _characters(text: str) -> str:
    return "".join(map(_character, text))


def _character(char: str) -> str:
    if char in _CHARACTERS or char.isascii():
        return _CHARACTERS.get(char, char)
    name = unicodedata.name(char, "").split()
    if name[:1] == ["GREEK"]:
        return f"{{\\{name[-1].title() if char.isupper() else name[-1].lower()}}}"
    if name[-1:] == ["MACRON"]:
        return rf"\bar{{{unicodedata.normalize('NFD', char)[0]}}}"
    return char


@dataclass(frozen=True)
class LatexWriter:
    operands: Sequence[str]
    decimal: str
    is_substitution: bool

    def write(self, term: Term) -> str:
        match term:
            case Number(digits):
                return number_latex(digits, self.decimal, is_constant=True)
            case Slot(position):
                return self.operands[position]
            case Operation("add", (first, *others)):
                return " ".join((self.write(first), *map(self.signed, others)))
            case Operation("neg", (part,)):
                return f"-{self._factor(part)}"
            case Operation("mul", factors):
                return self._product(list(map(self._factor, factors)))
            case Operation("div", (top, bottom)):
                return rf"\frac{{{self.write(top)}}}{{{self.write(bottom)}}}"
            case Operation("pow", (base, exponent)):
                return f"{self._base(base)}^{{{self.write(exponent)}}}"
            case Operation("sqrt", (part,)):
                return rf"\sqrt{{{self.write(part)}}}"
            case Operation("cbrt", (part,)):
                return rf"\sqrt[3]{{{self.write(part)}}}"
            case Operation("number", (part, _)):
                return self.write(part)
            case Operation("abs", (part,)):
                return rf"\left|{self.write(part)}\right|"
            case Operation("series", (body, Number(count))):
                return rf"\sum_{{v=1}}^{{{count}}}{_bracketed(self.write(body))}"
            case Operation(name, arguments):
                separator = r",\ " if self.decimal == "." else r";\ "
                function = _FUNCTIONS.get(name, f"\\{name}")
                return function + _bracketed(separator.join(map(self.write, arguments)))
        raise TypeError(f"{term} has not been bound to operands")

    def signed(self, term: Term) -> str:
        """A later term of a sum, with its operator."""
        if isinstance(term, Operation) and term.name == "neg":
            return f"- {self._factor(term.arguments[0])}"
        return f"+ {self._factor(term)}"

    def _factor(self, term: Term) -> str:
        if isinstance(term, Operation) and term.name == "number":
            return self._factor(term.arguments[0])
        text = self.write(term)
        is_sum = isinstance(term, Operation) and term.name == "add"
        return _bracketed(text) if is_sum or text.startswith("-") else text

    def _product(self, factors: Sequence[str]) -> str:
        text = factors[0]
        for before, factor in itertools.pairwise(factors):
            # A number or a fraction set beside a number would read as part of it.
            runs_on = factor[0].isdigit() or (factor.startswith(r"\frac") and before[-1].isdigit())
            text += (r" \times " if self.is_substitution or runs_on else r" \, ") + factor
        return text

    def _base(self, term: Term) -> str:
        if isinstance(term, Operation) and term.name == "number":
            return self._base(term.arguments[0])
        text = self.write(term)
        is_atom = isinstance(term, Slot | Number) and not re.search(r"^-|^10\^| ", text)
        return f"{{{text}}}" if is_atom else _bracketed(text)


def sides(
    step: Step, symbol: Callable[[int], str], digits: Digits, decimal: str
) -> Iterator[tuple[LatexWriter, Term]]:
    """The formula of a step and its substitution, if it has them. `symbol` takes a step number."""
    if not step.branch or step.branch.rule.kind is not Kind.EQUATION:
        return
    term, numbers = step.branch.formula.expansion.term, step.branch.formula.operands
    if not isinstance(term, Number):
        yield LatexWriter(list(map(symbol, numbers)), decimal, is_substitution=False), term
    if numbers and not isinstance(term, Slot):
        values = [number_latex(digits[number], decimal) for number in numbers]
        yield LatexWriter(values, decimal, is_substitution=True), term


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"
