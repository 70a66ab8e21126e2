"""A term as a spreadsheet formula, in functions that Excel and LibreOffice both have."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tracecalc.engine.terms import Number, Operation, Slot, Term

# Excel allows 8192 characters and 255 arguments, and LibreOffice 8192 tokens.
_LONGEST = 4000
_MOST_ARGUMENTS = 100

_COUNTER = "{v}"
_SUM, _NEGATIVE, _PRODUCT, _POWER, _ATOM = range(5)
_Written = tuple[str, int]  # a formula, and how tightly it binds
_FUNCTIONS = ("sqrt", "ln", "exp", "sin", "cos", "abs", "min", "max")

# With these, both forms of E1 are good to 1e-11 where they meet, and better elsewhere.
_SERIES_UP_TO, _SERIES_TERMS, _FRACTION_DEPTH = 3, 26, 18
_EULER = "0.577215664901533"


def exponential_integral(x: str) -> str:
    """E1 of a cell: its power series for a small argument, else its continued fraction."""
    series = "1"
    for k in range(_SERIES_TERMS, 0, -1):
        series = f"(1-{x}*{k}/{(k + 1) ** 2}*{series})"
    fraction = f"({x}+{2 * _FRACTION_DEPTH + 1})"
    for k in range(_FRACTION_DEPTH, 0, -1):
        fraction = f"({x}+{2 * k - 1}-{k * k}/{fraction})"
    return f"IF({x}<={_SERIES_UP_TO},{x}*{series}-{_EULER}-LN({x}),EXP(-{x})/{fraction})"


@dataclass(frozen=True)
class FormulaWriter:
    """`set_aside` puts a part and its formula in a cell of their own, and gives its address."""

    operands: Sequence[str]
    set_aside: Callable[[Term, str], str]

    def text(self, term: Term) -> str:
        return self._write(term)[0]

    def _write(self, term: Term) -> _Written:
        match term:
            case Operation("series", (body, Number(count))):
                counted = self.text(body).replace(_COUNTER, f'ROW(INDIRECT("1:{count}"))')
                return f"SUMPRODUCT({counted})", _ATOM
            case Number("v"):
                return _COUNTER, _ATOM
            case Number(digits):
                return "PI()" if digits == "pi" else digits.upper(), _ATOM
            case Slot(position):
                return self.operands[position], _ATOM
            case Operation("number", (part, _)):
                return self._write(part)
            case Operation("E1", (part,)):
                argument = self.set_aside(part, self.text(part))
                return self.set_aside(term, exponential_integral(argument)), _ATOM
            case Operation(name, arguments) if len(arguments) > _MOST_ARGUMENTS:
                starts = range(0, len(arguments), _MOST_ARGUMENTS)
                groups = [Operation(name, arguments[at : at + _MOST_ARGUMENTS]) for at in starts]
                return _combined(name, [(self.set_aside(g, self.text(g)), _ATOM) for g in groups])
            case Operation(name, arguments):
                parts = [self._write(argument) for argument in arguments]
                if sum(len(text) for text, _ in parts) > _LONGEST:
                    parts = [
                        part if part[0] in self.operands else (self.set_aside(each, part[0]), _ATOM)
                        for each, part in zip(arguments, parts, strict=True)
                    ]
                return _combined(name, parts)
        raise TypeError(f"{term} has not been bound to operands")


def _tight(part: _Written, at_least: int) -> str:
    return part[0] if part[1] >= at_least else f"({part[0]})"


def _combined(name: str, parts: Sequence[_Written]) -> _Written:
    match name, parts:
        case "add", (first, *others):
            signed = (p[0] if p[1] == _NEGATIVE else f"+{_tight(p, _PRODUCT)}" for p in others)
            return first[0] + "".join(signed), _SUM
        case "neg", (part,):
            # In a spreadsheet a leading minus binds tighter than a power: -x^2 is positive.
            return f"-{_tight(part, _ATOM if '^' in part[0] else _PRODUCT)}", _NEGATIVE
        case "mul", _:
            return "*".join(_tight(part, _PRODUCT) for part in parts), _PRODUCT
        case "div", (top, bottom):
            return f"{_tight(top, _PRODUCT)}/{_tight(bottom, _POWER)}", _PRODUCT
        case "pow", (base, exponent):
            return f"{_tight(base, _ATOM)}^{_tight(exponent, _ATOM)}", _POWER
        case "cbrt", (part,):
            return f"{_tight(part, _ATOM)}^(1/3)", _POWER
        case "round", (part,):
            return f"ROUND({part[0]}+1E-10,1)", _ATOM
        case _ if name in _FUNCTIONS:
            return f"{name.upper()}({','.join(text for text, _ in parts)})", _ATOM
    raise NotImplementedError(f"a spreadsheet has no form for {name}")
