"""The symbol of a step, with the marks of the members that it is for."""

import re
from collections.abc import Iterable

from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.indices import CIRCUIT, TIME

_AMOUNT = re.compile(r"\d\S* \w+")


def is_amount(member: Member) -> bool:
    """Whether its mark says how much it is, as "6 h" does."""
    return bool(member.index.measure and _AMOUNT.fullmatch(member.mark))


def named_members(trace: Trace, step: Step) -> list[Member]:
    """Those that the reader cannot take for granted. One that another implies is left out."""
    named = [m for m in step.members if m.index is TIME or trace.focus.get(m.index) is not m]
    implied = {member.parent for member in named if member.index is CIRCUIT}
    return [member for member in named if member not in implied]


def printed_symbol(symbol: Symbol, members: Iterable[Member]) -> str:
    """As `Symbol.printed` is written. A time is the argument, and a star joins the letter."""
    name, bracket, rest = symbol.printed.partition("(")
    base, _, own = name.partition("_")
    subscript, argument = [own], bracket + rest
    for member in members:
        if member.mark == "*":
            base += "*"
        elif member.index is TIME and symbol.name != TIME.measure and argument in ("", "(t)"):
            argument = f"({member.mark})" if is_amount(member) else f"(t_{member.mark})"
        else:
            subscript.append(member.mark)
    joined = ",".join(filter(None, subscript))
    return f"{base}_{joined}{argument}" if joined else base + argument


def symbol_of(trace: Trace, step: Step) -> str:
    return printed_symbol(step.symbol, named_members(trace, step))


def any_of(symbol: Symbol) -> str:
    """For several members at once."""
    name, bracket, rest = symbol.printed.partition("(")
    return f"{name}{',' if '_' in name else '_'}…{bracket}{rest}"
