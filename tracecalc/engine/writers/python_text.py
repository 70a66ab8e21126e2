"""A term as a Python expression: the code that is evaluated, and the JSON's formulae."""

import math
from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any

from tracecalc.engine.terms import Number, Operation, Slot, Term, has_series


def _exponential_integral(x: float) -> float:
    from scipy.special import exp1  # slow to import, and seldom needed

    return float(exp1(x))


NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    "pi": math.pi,
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "sin": math.sin,
    "cos": math.cos,
    "E1": _exponential_integral,
    "abs": abs,
    "min": min,
    "max": max,
}


class _Binding(IntEnum):
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


def python_text(term: Term, operands: Sequence[str]) -> str:
    """Write `term` with the text of each operand in its slot."""
    return _write(term, operands)[0]


def compile_term(term: Term, operand_count: int) -> Callable[..., float]:
    names = [f"x{position}" for position in range(operand_count)]
    source = f"lambda {', '.join(names)}: {python_text(term, names)}"
    if has_series(term):
        from tracecalc.engine.writers.series import compile_series  # numpy is slow to import

        return compile_series(source)
    # The source is written from our own declarations; no user text reaches it.
    function: Callable[..., float] = eval(source, NAMESPACE)
    return function


def _write(term: Term, operands: Sequence[str]) -> tuple[str, _Binding]:
    def tight(part: Term, at_least: _Binding) -> str:
        text, binding = _write(part, operands)
        return text if binding >= at_least else f"({text})"

    def signed(part: Term) -> str:
        if isinstance(part, Operation) and part.name == "neg":
            return f" - {tight(part.arguments[0], _Binding.PRODUCT)}"
        return f" + {tight(part, _Binding.PRODUCT)}"

    match term:
        case Number(digits):
            return digits, _Binding.ATOM
        case Slot(position):
            text = operands[position]
            return text, _Binding.SUM if text.startswith("-") else _Binding.ATOM
        case Operation("add", (first, *others)):
            return tight(first, _Binding.SUM) + "".join(map(signed, others)), _Binding.SUM
        case Operation("neg", (part,)):
            return f"-{tight(part, _Binding.PRODUCT)}", _Binding.SUM
        case Operation("mul", factors):
            return "*".join(tight(f, _Binding.PRODUCT) for f in factors), _Binding.PRODUCT
        case Operation("div", (top, bottom)):
            text = f"{tight(top, _Binding.PRODUCT)}/{tight(bottom, _Binding.POWER)}"
            return text, _Binding.PRODUCT
        case Operation("pow", (base, exponent)):
            return f"{tight(base, _Binding.ATOM)}**{tight(exponent, _Binding.ATOM)}", _Binding.POWER
        case Operation("cbrt", (part,)):
            return f"{tight(part, _Binding.ATOM)}**(1/3)", _Binding.POWER
        case Operation("round", (part,)):  # Python's own takes 2.05, as it is stored, down to 2
            return f"(10*{tight(part, _Binding.POWER)} + 0.500000001)//1/10", _Binding.SUM
        case Operation("number", (part, _)):
            return _write(part, operands)
        case Operation("series", (body, Number(count))):
            return f"series(lambda v: {python_text(body, operands)}, {count})", _Binding.ATOM
        case Operation(name, arguments):
            return (
                f"{name}({', '.join(python_text(a, operands) for a in arguments)})",
                _Binding.ATOM,
            )
    raise TypeError(f"{term} has not been bound to operands")
