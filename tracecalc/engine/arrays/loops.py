"""Solves a loop for every element of a frame."""

from collections.abc import Sequence

import numpy as np

from tracecalc.engine.arrays.frame import Failure, Frame
from tracecalc.engine.arrays.masks import Mask, Value, both, mask_of, union, without
from tracecalc.engine.arrays.program import Iteration
from tracecalc.engine.arrays.values import SomeValues
from tracecalc.engine.evaluation import MOST_PASSES, SETTLED, SMALLEST_STRIDE, least_progress
from tracecalc.engine.faults import Cause

_MOST_SECANT_STEPS = 10
_LONGEST_STRIDE = 20.0
# A value is within one stride times its last change of the answer, and so still good to 1e-9.
_SECANT_SETTLED = 2e-11


def solve_loop(frame: Frame, loop: Iteration) -> None:
    for expression, slot in loop.hoisted.items():
        frame.values[slot] = frame.calculate(expression)
    guesses = [frame.calculate(guess) for guess in loop.guesses]
    if len(guesses) == 1 and loop.is_smooth and _quickly(frame, loop, guesses[0]):
        return
    if (unsettled := _by_damped_passes(frame, loop, guesses)) is not False:
        _blame_loop(frame, loop, unsettled)


def _run_pass(
    frame: Frame, loop: Iteration, assumed: Sequence[Value], *, screened: bool = True
) -> list[Value]:
    values, guessed = frame.values, dict(zip(loop.cycle.guessed, assumed, strict=True))
    for number, value in guessed.items():
        values[number] = value
    # What the pass finds is held back, so that the whole pass works from one set of guesses.
    found = {}
    for task in loop.tasks:
        frame.work_out(task)
        if screened:
            frame.screen(task)
        if task.number in guessed:
            found[task.number], values[task.number] = values[task.number], guessed[task.number]
    for number, value in found.items():
        values[number] = value
    return [found[number] for number in guessed]


def _quickly(frame: Frame, loop: Iteration, guess: Value) -> bool:
    """The short way with one unknown. False if any element needs more care than it gives."""
    (unknown,) = loop.cycle.guessed
    (found,) = _run_pass(frame, loop, [guess])
    never_started = frame.unknown.get(unknown, False)
    if never_started is True:
        return True
    if never_started is False:
        if _by_secants(frame, loop, guess, found) is None:
            return False
        for task in loop.tasks:
            frame.screen(task)
        return unknown not in frame.unknown

    (final,), started = _stacked([guess], frame.size), ~never_started
    answer = _by_secants(_narrowed(frame, started), loop, final[started], found[started])
    if answer is None:
        return False
    final[started] = answer
    _run_pass(frame, loop, [final])
    return both(frame.unknown[unknown], started) is False


def _by_secants(frame: Frame, loop: Iteration, guess: Value, found: Value) -> Value | None:
    """The guess that settles. Each step goes the way of a plain pass, so it is a stable one."""
    step = earlier = found - guess
    tolerance = _SECANT_SETTLED * max(np.atleast_1d(found).min(), 1.0)
    assumed = found
    for _ in range(_MOST_SECANT_STEPS):
        (found,) = _run_pass(frame, loop, [assumed], screened=False)
        change = np.atleast_1d(found - assumed)
        highest = change[change.argmax()]
        if highest < tolerance and -change[change.argmin()] < tolerance:
            return assumed
        if np.isnan(highest):
            break
        stride = earlier - change
        with np.errstate(all="ignore"):
            np.divide(step, stride, out=stride)
        if not (stride[stride.argmin()] > 0 and stride[stride.argmax()] < _LONGEST_STRIDE):
            stride[~((stride > 0) & (stride < _LONGEST_STRIDE))] = 1
        step, earlier = np.multiply(stride, change, out=stride), change
        assumed = (assumed + step) if np.ndim(found) else float(assumed + step[0])
    return None


def _by_damped_passes(frame: Frame, loop: Iteration, guesses: Sequence[Value]) -> Mask:
    """The very passes that each element would get on its own. Returns those that do not settle.

    An element that has finished keeps its guesses, so that a further pass changes nothing in it.
    """
    part, places = frame, np.arange(frame.size)
    assumed = _stacked(guesses, frame.size)
    final, unsettled = assumed.copy(), np.zeros(frame.size, dtype=bool)
    stride = np.ones(frame.size)
    # Of the last pass that did not fail.
    start = step = earlier = np.zeros_like(assumed)
    for count in range(1, MOST_PASSES + 1):
        found = _stacked(_run_pass(part, loop, list(assumed)), part.size)
        difference = found - assumed
        change = difference / np.maximum(np.maximum(abs(assumed), abs(found)), 1.0)
        largest = abs(change).max(axis=0)
        failed, settled = np.isnan(largest), largest < SETTLED
        if count == 1:
            never_started = failed
            stride[failed] = SMALLEST_STRIDE
        done = settled | (failed & (stride <= SMALLEST_STRIDE)) | (count == MOST_PASSES)
        overshot = _dot(earlier, change) < least_progress(count) * _dot(earlier, earlier)
        stride = np.where(failed | overshot, np.maximum(stride / 2, SMALLEST_STRIDE), stride)
        latest = assumed, difference, change
        if failed.any():
            start, step, earlier = np.where(failed, (start, step, earlier), latest)
        else:
            start, step, earlier = latest

        if done.sum() > 0.75 * part.size:
            final[:, places], unsettled[places] = assumed, ~settled
            if done.all():
                break
            part, places, stride = _narrowed(part, ~done), places[~done], stride[~done]
            start, step, earlier = start[:, ~done], step[:, ~done], earlier[:, ~done]
            assumed = start + stride * step
        else:
            assumed = np.where(done, assumed, start + stride * step)
    if part is not frame:
        _run_pass(frame, loop, list(final))
    if never_started.any():  # one guess failed at once, so the others were not iterated
        for number in loop.cycle.guessed:
            frame.lose(number, mask_of(never_started))
    return mask_of(unsettled & ~never_started)


def _stacked(values: Sequence[Value], size: int) -> Value:
    rows = np.empty((len(values), size))
    for row, value in zip(rows, values, strict=True):
        row[:] = value
    return rows


def _dot(first: Value, second: Value) -> Value:
    return np.einsum("ij,ij->j", first, second)


def _narrowed(frame: Frame, kept: Value) -> Frame:
    places = np.flatnonzero(kept)
    return Frame(frame.program, SomeValues(frame.values, places), len(places), frame.calculator)


def _blame_loop(frame: Frame, loop: Iteration, unsettled: Mask) -> None:
    """A declared refusal explains a failed loop best; anything else is its divergence."""
    failures = (each for n in loop.cycle.order for each in frame.failures.get(n, ()))
    declared = union(
        each.where
        for each in failures
        if (fault := each.fault(0)).key and fault.cause is Cause.LIMIT
    )
    diverged = without(unsettled, declared)
    if diverged is not False:
        reason = frame.program.fixed.messages.no_convergence(loop.cycle)
        failure = Failure(reason, diverged, lambda _: reason)
        for number in loop.cycle.order:
            frame.failures[number] = [failure, *frame.failures.get(number, ())]
            frame.lose(number, diverged)
