"""The engine on small problems that have nothing to do with cables. Answers are by hand."""

import dataclasses
import math

import pytest

from tracecalc.engine.catalogue import Catalogue, Row
from tracecalc.engine.citations import DEFINITION, Source
from tracecalc.engine.conditions import Choice, compare, present
from tracecalc.engine.faults import Cause, RefusalError
from tracecalc.engine.functions import cos, greatest, least, product, sqrt, total
from tracecalc.engine.indices import Index
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, Range, Relation, Topic
from tracecalc.engine.tracing import work_out
from tracecalc.engine.verdicts import questions
from tracecalc.engine.writers.digits import Digits

TOPIC = Topic(1, "Algebra")
a, b, x, y, z = (TOPIC.symbol(name, name, "", f"number {name}", ANY) for name in "abxyz")
size = TOPIC.symbol("size", "s", "mm", "size", usual=Range(1, 10))
shape = Choice("shape", {"round": "it is round", "square": "it is square"})
ITEM, RUN = Index("item"), Index("run")
items, previous = Relation("items", ITEM), Relation("previous", ITEM)
BOOK = Source("Book", "1")


@pytest.fixture
def catalogue():
    catalogue = Catalogue()
    catalogue.register(TOPIC.symbols)
    return catalogue


def declare(catalogue, target, build, **details):
    return catalogue.equation(target, BOOK.clause("1.1"), **details)(build)


def problem_with(**values):
    problem = Problem()
    for symbol in TOPIC.symbols:
        if symbol.name in values:
            problem.supply(symbol, Input(values[symbol.name], f"key.{symbol.name}"))
    return problem


def answer(catalogue, problem, target=y):
    return work_out(catalogue, problem, [(target, {})])


def faults(catalogue, problem, *targets):
    with pytest.raises(RefusalError) as caught:
        work_out(catalogue, problem, [(target, {}) for target in targets or [y]])
    return caught.value.faults


def with_items(problem, values):
    members = [problem.add_member(ITEM, str(n), f"item {n}") for n in range(1, len(values) + 1)]
    problem.relate(items, members)
    for place, (member, value) in enumerate(zip(members, values, strict=True)):
        problem.supply(a, Input(value), member)
        problem.relate(previous, members[:place][-1:], member)
    return members


def test_only_what_the_target_needs_is_traced(catalogue):
    declare(catalogue, x, lambda: a + 1)
    declare(catalogue, y, lambda: 2 * x)
    declare(catalogue, z, lambda: 3 * b)
    trace = answer(catalogue, problem_with(a=4, b=1))
    assert [(trace.name(step), step.value) for step in trace] == [("a", 4), ("x", 5), ("y", 10)]


def test_a_choice_picks_the_equation_and_gives_the_reason(catalogue):
    declare(catalogue, y, lambda: 3 * a, when=shape.is_("round"))
    declare(catalogue, y, lambda: 4 * a, when=shape.is_("square"))
    problem = problem_with(a=2)
    problem.choose(shape, "square")
    step = answer(catalogue, problem).get(y)
    assert (step.value, step.branch.reasons) == (8, ("it is square",))


def test_a_branch_that_is_not_taken_may_lack_its_inputs(catalogue):
    declare(catalogue, y, lambda: 2 * a, when=compare(a, "≤", 1))
    declare(catalogue, y, lambda: a * b, when=compare(a, ">", 1))
    assert answer(catalogue, problem_with(a=1)).get(y).value == 2
    problem = problem_with(a=3)
    problem.name_key(b, "key.b")
    assert [str(fault) for fault in faults(catalogue, problem)] == [
        "key.b: missing; give the number b"
    ]


def test_no_equation_or_two_is_refused(catalogue):
    declare(catalogue, y, lambda: a + 1, when=compare(a, ">", 0))
    declare(catalogue, y, lambda: a + 2, when=compare(a, ">", 5))
    assert (
        "no equation gives y (number y) where key.a = -1"
        in faults(catalogue, problem_with(a=-1))[0].message
    )
    assert "more than one equation gives y" in faults(catalogue, problem_with(a=6))[0].message


def test_a_last_resort_yields_to_a_table_row(catalogue):
    catalogue.table(
        "t", (y,), BOOK.clause("Table 1"), "Why.", [Row("two", compare(a, "=", 2), (7,))]
    )
    declare(catalogue, y, lambda: 10 * a, last_resort=True)
    row = answer(catalogue, problem_with(a=2)).get(y)
    assert (row.value, row.branch.rule.row, str(row.citation)) == (7, "two", "Book:1, Table 1")
    assert answer(catalogue, problem_with(a=3)).get(y).value == 30


def test_limits_warn_with_a_citation_or_refuse_with_a_key(catalogue):
    limits = [
        warn(compare(y, ">", 10), "y is {y}"),
        refuse(compare(a, "<", 0), "{a} is negative", a),
    ]
    declare(catalogue, y, lambda: sqrt(a), limits=limits)
    assert not answer(catalogue, problem_with(a=100)).cautions
    assert [str(c) for c in answer(catalogue, problem_with(a=121)).cautions] == [
        "y is 11 (Book:1, 1.1)"
    ]
    assert [str(f) for f in faults(catalogue, problem_with(a=-4))] == ["key.a: -4 is negative"]


def test_an_implausible_input_draws_a_warning(catalogue):
    (caution,) = answer(catalogue, problem_with(size=50), size).cautions
    assert caution.message.startswith("key.size: 50 mm is implausible")


def test_independent_faults_are_all_reported_and_their_consequences_are_not(catalogue):
    declare(catalogue, x, lambda: sqrt(a))
    declare(catalogue, z, lambda: 1 / b)
    declare(catalogue, y, lambda: x + z)
    assert [fault.message[0] for fault in faults(catalogue, problem_with(a=-1, b=0))] == ["x", "z"]


def test_an_unknown_value_is_not_dropped_by_an_extreme(catalogue):
    declare(catalogue, x, lambda: sqrt(a))
    declare(catalogue, y, lambda: least(x, over=items))
    problem = Problem()
    with_items(problem, [4, -1, 9])
    assert "x (number x) (item 2) has no real value" in faults(catalogue, problem)[0].message


def test_a_given_value_replaces_its_equation_and_must_be_used(catalogue):
    declare(catalogue, x, lambda: a + 1)
    declare(catalogue, y, lambda: 2 * x)
    problem = Problem()
    problem.supply(x, Input(7, "given.x", given=True))
    assert answer(catalogue, problem).get(y).value == 14
    problem.supply(a, Input(1, "given.a", given=True))
    assert [fault.key for fault in faults(catalogue, problem)] == ["given.a"]


@pytest.mark.parametrize(
    ("combine", "expected"), [(total, 18), (product, 192), (least, 4), (greatest, 8)]
)
def test_repetition(catalogue, combine, expected):
    declare(catalogue, x, lambda: a * b)
    declare(catalogue, y, lambda: combine(x, over=items))
    problem = problem_with(b=2)
    with_items(problem, [2, 3, 4])
    assert answer(catalogue, problem).get(y).value == expected


def test_a_quantity_is_repeated_only_over_what_it_depends_on(catalogue):
    declare(catalogue, z, lambda: total(a, over=items))
    declare(catalogue, y, lambda: z * b)
    problem = Problem()
    with_items(problem, [1, 2])
    runs = [problem.add_member(RUN, tag, tag) for tag in "pq"]
    for member, value in zip(runs, (10, 100), strict=True):
        problem.supply(b, Input(value), member)
    trace = work_out(catalogue, problem, [(y, member.binding()) for member in runs])
    worked = {trace.name(step): step.value for step in trace if step.branch}
    assert worked == {"z": 3, "y[p]": 30, "y[q]": 300}
    assert trace.focused_on(runs[1].binding()).get(y).value == 300


def test_a_recurrence_follows_a_relation(catalogue):
    catalogue.same(x, a, when=~present(previous))
    declare(catalogue, x, lambda: x.at(previous) + a, when=present(previous))
    problem = Problem()
    last = with_items(problem, [1] * 3000)[-1]
    assert work_out(catalogue, problem, [(x, last.binding())]).get(x, last.binding()).value == 3000


def test_an_adopted_rule_gives_the_adopting_quantity(catalogue):
    catalogue.adopt(y, x, when=shape.is_("round"))
    declare(catalogue, x, lambda: a + 1)
    problem = problem_with(a=1)
    problem.choose(shape, "round")
    trace = answer(catalogue, problem)
    assert [trace.name(step) for step in trace] == ["a", "y"]


def test_a_loop_is_found_and_solved(catalogue):
    declare(catalogue, x, lambda: cos(y))
    declare(catalogue, y, lambda: 1 * x)
    catalogue.first_guess(y, 1)
    trace = answer(catalogue, Problem())
    assert trace.get(y).value == pytest.approx(0.7390851332151607, rel=1e-11)  # the Dottie number
    (loop,) = trace.loops
    assert loop.found[trace.get(x).number][0] == math.cos(1)


def test_a_loop_that_overshoots_is_damped(catalogue):
    declare(catalogue, y, lambda: 12 - 5 * y)
    catalogue.first_guess(y, 0)
    assert answer(catalogue, Problem()).get(y).value == pytest.approx(2, rel=1e-11)


@pytest.mark.parametrize("build", [lambda: y + 1, lambda: 2 * y + 1, lambda: sqrt(y - 0.9)])
def test_no_convergence_is_an_error(catalogue, build):
    declare(catalogue, y, build)
    catalogue.first_guess(y, 1)
    assert [fault.cause for fault in faults(catalogue, Problem())] == [Cause.NO_CONVERGENCE]


def test_hunting_between_two_branches_is_an_error(catalogue):
    declare(catalogue, x, lambda: 1 * y)
    declare(catalogue, y, lambda: 2, when=compare(x, "≤", 1))
    declare(catalogue, y, lambda: 0, when=compare(x, ">", 1))
    catalogue.first_guess(y, 0)
    assert [fault.cause for fault in faults(catalogue, Problem())] == [Cause.NO_CONVERGENCE]


def test_the_trace_cannot_be_changed(catalogue):
    trace = answer(catalogue, problem_with(y=1))
    with pytest.raises(dataclasses.FrozenInstanceError):
        trace.get(y).value = 2
    with pytest.raises(TypeError):
        trace.steps[0] = None


def test_digits_are_added_where_a_line_cancels(catalogue):
    declare(catalogue, x, lambda: sqrt(a))
    declare(catalogue, z, lambda: sqrt(b))
    declare(catalogue, y, lambda: (x - 1.414) * z)
    trace = answer(catalogue, problem_with(a=2, b=3))
    digits = Digits(trace)
    assert digits[trace.get(y).number] == "3.699e-4"
    assert digits[trace.get(z).number] == "1.732"
    assert digits[trace.get(x).number].startswith("1.414213")


def test_a_printed_comparison_is_true(catalogue):
    declare(catalogue, x, lambda: a / 3)
    catalogue.equation(y, DEFINITION, when=compare(x, ">", 2.8))(lambda: 1)
    trace = answer(catalogue, problem_with(a=8.40003))
    assert Digits(trace)[trace.get(x).number] == "2.80001"


def test_a_member_can_be_picked_by_a_comparison(catalogue):
    declare(catalogue, x, lambda: (a - 5) ** 2)
    declare(catalogue, z, lambda: least(x, over=items))
    declare(catalogue, y, lambda: 1 * a, among=items, when=compare(x, "≤", z))
    problem = Problem()
    with_items(problem, [1, 6, 4, 9])
    trace = answer(catalogue, problem)
    assert (trace.name(trace.get(y)), trace.get(y).value) == ("y", 6)


@pytest.mark.parametrize(("extreme", "expected", "place"), [("least", 1, 1), ("greatest", 16, 0)])
def test_a_choice_names_its_winner_and_the_first_wins_a_tie(catalogue, extreme, expected, place):
    declare(catalogue, x, lambda: (a - 5) ** 2)
    catalogue.choice(y, DEFINITION, "best", "", among=items, **{extreme: x})
    problem = Problem()
    with_items(problem, [1, 6, 4, 9])
    step = answer(catalogue, problem).get(y)
    assert (step.value, step.winner) == (expected, problem.members[ITEM][place])


def test_only_members_that_qualify_compete_in_a_choice(catalogue):
    declare(catalogue, x, lambda: (a - 5) ** 2)
    when = compare(a, ">", 6)
    catalogue.choice(y, DEFINITION, "best", "", among=items, least=x, gives=a, when=when)
    problem = Problem()
    with_items(problem, [9, 5, 7, 8])
    step = answer(catalogue, problem).get(y)
    assert (step.value, step.winner) == (7, problem.members[ITEM][2])


def test_a_check_is_asked_of_each_member_if_the_choices_call_for_it(catalogue):
    catalogue.check(a, b, passes="", fails="", when=shape.is_("round"), over=[items])
    problem = problem_with(b=6)
    with_items(problem, [1, 6, 9])
    problem.choose(shape, "square")
    assert not list(questions(catalogue, problem, {}))

    problem.choose(shape, "round")
    asked = list(questions(catalogue, problem, {}))
    trace = work_out(catalogue, problem, [t for each in asked for t in each.targets(catalogue)])
    assert [each.verdict(trace).passed for each in asked] == [True, True, False]


def test_a_given_value_that_may_be_idle_draws_a_warning_and_any_other_a_refusal(catalogue):
    declare(catalogue, y, lambda: 2 * a)
    problem = problem_with(a=1)
    problem.supply(x, Input(3, "given.x", given=True, may_be_idle=True))
    (caution,) = answer(catalogue, problem).cautions
    assert caution.message.startswith("given.x is no longer part")
    problem.supply(x, Input(3, "given.x", given=True))
    with pytest.raises(RefusalError):
        answer(catalogue, problem)


def test_a_plan_that_is_used_again_takes_the_new_values_and_branches(catalogue):
    declare(catalogue, y, lambda: a + b, when=compare(a, "<", 5))
    declare(catalogue, y, lambda: a * b, when=compare(a, "≥", 5))
    traces = [answer(catalogue, problem_with(a=value, b=3)) for value in (2, 7, 2)]
    assert [(t.get(a).supplied.value, t.get(y).value) for t in traces] == [(2, 5), (7, 21), (2, 5)]


def test_a_plan_is_not_used_again_if_inputs_relations_or_rules_differ(catalogue):
    def summed(related, shared=False):
        problem = Problem()
        members = with_items(problem, [1, 10, 100])
        problem.relate(items, [members[place] for place in related])
        if shared:
            problem.supply(a, problem.inputs["a"].entries[(members[0],)], members[1])
        return answer(catalogue, problem).get(y).value

    declare(catalogue, y, lambda: total(a, over=items), last_resort=True)
    assert [summed([0, 1], shared=True), summed([0, 1]), summed([0, 2])] == [2, 11, 101]
    declare(catalogue, y, lambda: greatest(a, over=items))
    assert summed([0, 2]) == 100


def test_a_loop_that_an_unused_guess_stops_gives_no_first_pass_as_a_result(catalogue):
    declare(catalogue, y, lambda: 1 + y / 2, when=compare(a, "<", 5))
    declare(catalogue, y, lambda: x, when=compare(a, "≥", 5))
    declare(catalogue, x, lambda: sqrt(-1 - x * y))
    catalogue.first_guess(x, 1)
    catalogue.first_guess(y, 1)
    assert faults(catalogue, problem_with(a=1))
