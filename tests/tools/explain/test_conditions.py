"""Conditions in their short form and in words."""

import itertools
import random

import pytest

from tracecalc.engine.analyses.factoring import Either, factored
from tracecalc.engine.conditions import ALWAYS, Among, Choice, Comparison, compare, present
from tracecalc.equations import CATALOGUE
from tracecalc.equations.choices.cable import armour, conductor_metal
from tracecalc.equations.choices.installation import bonding, formation
from tracecalc.equations.symbols.cable import S
from tracecalc.tools.explain.plain import WORDS


def subject(part):
    if isinstance(part, Among):
        return part.choice.name
    return part.left, part.right, frozenset((part.sign, (~part).sign))


def holds(part, world):
    if isinstance(part, Either):
        return any(all(holds(each, world) for each in way) for way in part.ways)
    outcome = world[subject(part)]
    return part.sign == outcome if isinstance(part, Comparison) else part.holds(outcome)


def worlds(condition, chance):
    """One that meets each case, and each of those with one subject changed in every way."""
    outcomes = {
        subject(part): [*part.choice.options, None]
        if isinstance(part, Among)
        else sorted(subject(part)[2])
        for case in condition.cases
        for part in case
    }
    for case in condition.cases:
        world = {}
        for name, possible in outcomes.items():
            own = [part for part in case if subject(part) == name]
            meeting = [each for each in possible if all(holds(p, {name: each}) for p in own)]
            world[name] = chance.choice(meeting or possible)
        yield world
        for name, possible in outcomes.items():
            yield from (world | {name: each} for each in possible)


def test_the_short_form_of_every_declared_condition_means_the_same():
    chance = random.Random(1)
    rules = {(rule.name, rule.row): rule for rule in CATALOGUE}.values()
    conditions = {c for rule in rules for c in (rule.when, *(each.when for each in rule.limits))}
    seen = set()
    for condition in sorted(conditions, key=lambda each: WORDS.phrases(each)):
        short = Either((factored(condition),))
        for world in worlds(condition, chance):
            expected = holds(Either(condition.cases), world)
            assert holds(short, world) == expected, WORDS.phrases(condition)
            seen.add(expected)
    assert seen == {True, False}


def test_the_short_form_of_random_conditions_means_the_same():
    chance = random.Random(2)
    choices = [Choice(name, dict.fromkeys("xy", "")) for name in "abc"]

    def made(depth):
        if not depth:
            atom = chance.choice(choices).is_(*chance.sample("xy", chance.choice((1, 2))))
            return chance.choice((atom, ~atom))
        return chance.choice((made(depth - 1).__or__, made(depth - 1).__and__))(made(depth - 1))

    for condition in (made(3) for _ in range(200)):
        short = Either((factored(condition),))
        for options in itertools.product(("x", "y", None), repeat=3):
            world = dict(zip("abc", options, strict=True))
            assert holds(short, world) == holds(Either(condition.cases), world)


FLAT, BOTH_ENDS, LARGE = formation.is_("flat"), bonding.is_("both_ends"), compare(S, ">", 95)


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        (ALWAYS, []),
        (FLAT & ~FLAT, ["never"]),
        (FLAT & LARGE | FLAT & ~LARGE, ["flat formation"]),
        (~armour.is_("none"), ["with armour"]),
        (~present(S), ["S is not stated"]),
        (conductor_metal.is_("copper"), ["the conductor metal is copper"]),
        (
            FLAT & (BOTH_ENDS | LARGE),
            ["flat formation", "either bonded at both ends or S > 95 mm²"],
        ),
        (
            ~(FLAT & BOTH_ENDS & present(S)),
            ["not all of (flat formation; bonded at both ends; S is stated)"],
        ),
    ],
)
def test_a_condition_in_words(condition, words):
    assert WORDS.phrases(condition) == words
