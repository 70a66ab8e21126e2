"""The [given] section: values that stand in place of calculated ones."""

import re
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.retired import NARROWED, ONE_FOR_ALL_SIZES, RETIRED
from tracecalc.engine.indices import Member, context_of
from tracecalc.engine.messages import idle
from tracecalc.engine.problem import Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.variation import Variation
from tracecalc.equations import CATALOGUE, indices
from tracecalc.equations.choices.method import resistance_given, unrated
from tracecalc.equations.indices import CAN_BE_NAMED, MUST_BE_NAMED
from tracecalc.equations.symbols.electrical import R
from tracecalc.reading.unreadable import UnreadableError, printable, quoted
from tracecalc.reading.words import folded, nearest


def add_given_values(binder: Binder, given: Any) -> None:
    if not isinstance(given, dict):
        binder.refuse(
            "given", f"expected a table of quantities, not {quoted(given)}", structural=False
        )
        return
    binder.group = "Given values"
    found = []
    for typed, raw in given.items():
        key = f"given.{printable(str(typed)[:60])}"
        if _is_retired(str(typed).partition("[")[0].strip()):
            binder.notices.append(idle(key))
            continue
        try:
            symbol, members = _identify(str(typed), binder.problem)
        except UnreadableError as error:
            binder.refuse(key, str(error))
        else:
            found.append((symbol, members, binder.amount(raw, symbol, key)))
    for symbol, members, entry in found:
        earlier = binder.problem.inputs.get(symbol.name)
        context = {**binder.problem.only_members(), **context_of(members)}
        if (
            earlier
            and (clash := earlier.get(context))
            and (not clash.given or earlier.find(context) == members)
        ):
            binder.refuse(entry.key, f"{clash.key} states this too; keep one", structural=False)
        elif symbol is R and all(member.index is not indices.STATE for member in members):
            # It is the value at the temperature limit, from which the other states scale theirs.
            binder.problem.choose(resistance_given, True, *members)
            binder.supply(R, entry, *members, _limit_state(binder.problem), given=True)
        else:
            may_be_idle = symbol.name in NARROWED
            binder.supply(symbol, entry, *members, given=True, may_be_idle=may_be_idle)


def _limit_state(problem: Problem) -> Member:
    """With every load stated no state is at the limit, so one is added to hold the value."""
    if not problem.fact(indices.limit_state, {}):
        (state,) = problem.fact(indices.normal_state, {})
        if problem.allows(unrated, {}):
            state = problem.add_member(indices.STATE, "limit", "at the temperature limit")
        problem.relate(indices.limit_state, [state])
    found: Member = problem.fact(indices.limit_state, {})[0]
    return found


def _is_retired(name: str) -> bool:
    return name not in CATALOGUE.symbols and folded(name) in map(folded, RETIRED)


def _identify(typed: str, problem: Problem) -> tuple[Symbol, tuple[Member, ...]]:
    name, _, tags = typed.strip().removesuffix("]").partition("[")
    symbol = _symbol(name.strip())
    members: tuple[Member, ...] = ()
    for tag in filter(None, re.split(r"[,\s]+", tags)):
        context = {**problem.only_members(), **context_of(members)}
        fitting = [
            member
            for index in CAN_BE_NAMED
            for member in problem.members.get(index, ())
            if member.tag == tag and (not member.parent or member.parent in context.values())
        ]
        if len(fitting) != 1:
            raise UnreadableError(
                f"{quoted(tag)} is not the tag of a design, circuit, cable, layer or state here"
            )
        members += (fitting[0],)
    varies = Variation(CATALOGUE, problem, [symbol]).indices[symbol.name]
    named = context_of(members)
    for index in varies:
        if (
            index in MUST_BE_NAMED
            and index not in named
            and not (index is indices.DESIGN and indices.CIRCUIT in named)
            and not (index is indices.SIZE and symbol.name in ONE_FOR_ALL_SIZES)
        ):
            # The first size is the cable as described, which is only a pattern for the others.
            member = problem.members[index][-1 if index is indices.SIZE else 0]
            example = f'"{symbol.name}[{member.tag}]"'
            cure = f"name one, as in {example}" if index in CAN_BE_NAMED else "it cannot be given"
            raise UnreadableError(f"there is one for each {index.name}; {cure}")
    return symbol, members


def _symbol(name: str) -> Symbol:
    if name in CATALOGUE.symbols:
        return CATALOGUE.symbols[name]
    alike = [each for each in CATALOGUE.symbols if folded(each) == folded(name)]
    if len(alike) == 1:
        return CATALOGUE.symbols[alike[0]]
    near = " or ".join(alike) or nearest(name, CATALOGUE.symbols)
    cure = (
        f"did you mean {near}?"
        if near
        else "the JSON output lists the names, such as R, T_4 and lambda_1"
    )
    raise UnreadableError(f"no quantity has this name; {cure}")
