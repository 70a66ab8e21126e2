"""Puts a condition, which is held multiplied out, back into the short form that a reader needs."""

import itertools
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from tracecalc.engine.conditions import Among, Comparison, Condition, Conjunction


@dataclass(frozen=True)
class Either:
    """Holds if all the parts of any one way do. With no ways it never holds."""

    ways: tuple[tuple["Part", ...], ...]


Part = Among | Comparison | Either


@dataclass(frozen=True)
class _Fact:
    """A choice or a comparison, with the outcomes of it that are accepted."""

    subject: Hashable
    accepted: frozenset[Hashable]
    possible: frozenset[Hashable] = field(compare=False)
    origin: Among | Comparison = field(compare=False)

    def part(self) -> Among | Comparison:
        if isinstance(self.origin, Comparison):
            return self.origin
        negated = None in self.accepted
        named = self.possible - self.accepted if negated else self.accepted
        return Among(self.origin.choice, named, negated)


_Case = dict[Hashable, _Fact]


@cache
def factored(condition: Condition) -> tuple[Part, ...]:
    """The same condition, as parts that must all hold."""
    cases = [case for case in map(_case, condition.cases) if case is not None]
    return _factor(_merged(cases))


@cache
def _fact(part: Among | Comparison) -> _Fact:
    if isinstance(part, Comparison):
        signs = frozenset((part.sign, (~part).sign))
        return _Fact((part.left, part.right, signs), frozenset((part.sign,)), signs, part)
    possible = frozenset((*part.choice.options, None))  # a choice may not arise at all
    return _Fact(part.choice.name, frozenset(filter(part.holds, possible)), possible, part)


def _case(parts: Conjunction) -> _Case | None:
    """One fact for each subject, or None if the parts contradict each other."""
    case: _Case = {}
    for fact in map(_fact, parts):
        accepted = fact.accepted & case.get(fact.subject, fact).accepted
        if not accepted:
            return None
        case[fact.subject] = replace(fact, accepted=accepted)
    return case


def _merged(cases: list[_Case]) -> list[_Case]:
    while True:
        for kept, other in itertools.permutations(range(len(cases)), 2):
            if (union := _union(cases[kept], cases[other])) is not None:
                cases[kept] = union
                del cases[other]
                break
            if spare := _spare(cases[kept], cases[other]):
                del cases[kept][spare.subject]
                break
        else:
            return cases


def _spare(ours: _Case, theirs: _Case) -> _Fact | None:
    """A fact that we need not ask for, because the other case holds wherever it alone fails."""
    unmet = [f for s, f in theirs.items() if s not in ours or ours[s].accepted - f.accepted]
    if len(unmet) != 1 or not (fact := ours.get(unmet[0].subject)):
        return None
    return fact if fact.accepted | unmet[0].accepted == fact.possible else None


def _union(ours: _Case, theirs: _Case) -> _Case | None:
    """One case that holds exactly where either does, if there is one."""
    if all(s in theirs and theirs[s].accepted <= fact.accepted for s, fact in ours.items()):
        return ours
    differing = [subject for subject in ours if ours[subject] != theirs.get(subject)]
    if ours.keys() != theirs.keys() or len(differing) != 1:
        return None
    fact = ours[differing[0]]
    wider = replace(fact, accepted=fact.accepted | theirs[fact.subject].accepted)
    return {s: f for s, f in (ours | {fact.subject: wider}).items() if f.accepted != f.possible}


def _factor(cases: Sequence[_Case]) -> tuple[Part, ...]:
    if not cases:
        return (Either(()),)
    if not all(cases):
        return ()
    if len(cases) == 1:
        return tuple(fact.part() for fact in cases[0].values())
    subjects = list(dict.fromkeys(subject for case in cases for subject in case))
    for group in _groups(cases, subjects):
        rest = [subject for subject in subjects if subject not in group]
        ours, others = _seen(cases, group), _seen(cases, rest)
        if rest and len(ours) * len(others) == len(cases):
            parts = (*_factor(ours), *_factor(others))
            return tuple(sorted(parts, key=lambda part: isinstance(part, Either)))
    ((commonest, _),) = Counter(fact for case in cases for fact in case.values()).most_common(1)
    having = [case for case in cases if commonest in case.values()]
    lacking = [case for case in cases if commonest not in case.values()]
    return (Either((*_ways(_factor(having)), *_ways(_factor(lacking)))),)


def _ways(parts: tuple[Part, ...]) -> tuple[tuple[Part, ...], ...]:
    return parts[0].ways if len(parts) == 1 and isinstance(parts[0], Either) else (parts,)


def _seen(cases: Iterable[_Case], subjects: Sequence[Hashable]) -> list[_Case]:
    """The distinct cases that remain when only these subjects are looked at."""
    views = ({s: case[s] for s in subjects if s in case} for case in cases)
    return list({frozenset(view.values()): view for view in views}.values())


def _groups(cases: Sequence[_Case], subjects: Sequence[Hashable]) -> Iterator[list[Hashable]]:
    """For each subject, those that vary with it, and so belong in its bracket."""

    def count(*some: Hashable) -> int:
        return len(_seen(cases, some))

    for subject in subjects:
        group = [subject]
        for member in group:
            others = (each for each in subjects if each not in group)
            group += [s for s in others if count(member, s) != count(member) * count(s)]
        yield group
