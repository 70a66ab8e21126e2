"""What the template of a rating table is given."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from tracecalc.case.assembling import Case
from tracecalc.engine.arrays.masks import without
from tracecalc.equations.symbols.dynamics import I_overload, I_peak, theta_allowed
from tracecalc.equations.symbols.thermal import I_load, I_stated
from tracecalc.errors import CaseError, OutputError
from tracecalc.note.basis import basis_of
from tracecalc.note.descriptions import Description, plain
from tracecalc.note.printer import Printer, capitalised
from tracecalc.studies.outcome import Outcome, run_studies
from tracecalc.sweeping.axes import Axis, meaning_of, statement_of
from tracecalc.sweeping.columns import Columns, places_of, reasons_of, warnings_of
from tracecalc.sweeping.dimensions import NotAGridError, dimensions_of, label_of, title_of
from tracecalc.sweeping.tables import Layout, measures_of
from tracecalc.sweeping.variants import Variants
from tracecalc.version import VERSION

_MOST_LISTED = 12
_DEMANDS = (I_load, I_stated, I_overload, theta_allowed)


@dataclass(frozen=True)
class Footnote:
    mark: str
    text: str
    variant: str  # the one whose figures the text has; empty if it holds for all alike
    count: int


def page_contents(columns: Columns, names: Sequence[str], path: Path) -> dict[str, Any]:
    variants = columns.variants
    base, is_stated = _base_case(columns)
    assert base.rating
    base_rating = base.rating.current.value
    decimal = "," if base.case.title_block.decimal == "comma" else "."
    try:
        dimensions = dimensions_of(variants, decimal)
    except NotAGridError as error:
        raise OutputError(
            f"{path}: a rating table needs a grid, but {error} changes along several dimensions; "
            "write a .csv or .xlsx file"
        ) from None
    footnotes, marks = _footnotes(columns, decimal)
    measures = measures_of(columns, names, base_rating)
    at_base = np.isclose(measures[1].values, 1, rtol=1e-9, atol=0)
    for axis in variants.axes:
        at_base &= _is_as_in(base.case, axis, variants.shape).ravel()
    layout = Layout(columns, dimensions, marks, at_base, decimal)
    traced = [run_studies(variants.case_at(place)) for place in _representatives(columns)]
    return {
        "version": VERSION,
        "note": base.case.title_block,
        "words": Description(base.rating, decimal),
        "printer": Printer(base.trace, base.digits, decimal),
        "unrounded": plain(base_rating, decimal),
        "several_durations": _has_several_durations(traced[0].case),
        "base_is_stated": is_stated,
        "base_is_shown": at_base.any(),
        "base_warnings": [str(each) for each in base.cautions],
        "varied": [_varied(variants, axis, base.case, decimal) for axis in variants.axes],
        "count": variants.count,
        "refused": int(columns.refused.sum()),
        "warned": int(columns.warned.sum()),
        "failed": int(columns.failed.sum()),
        "has_verdict": columns.has_verdict,
        "demands": "; ".join(_demands(traced[0], variants, decimal)),
        "down": layout.down.title,
        "sheets": list(layout.sheets(measures)),
        "footnotes": footnotes,
        "basis": _basis(traced, {axis.key for axis in variants.axes}),
        "inputs": _fixed_inputs(traced[0].case, variants),
    }


def _base_case(columns: Columns) -> tuple[Outcome, bool]:
    """The case as it is stated or, if that needs a varied key, the first variant that is rated."""
    try:
        return run_studies(columns.variants.cases.fresh({})), True
    except CaseError:
        return run_studies(columns.variants.case_at(int(columns.refused.argmin()))), False


def _is_as_in(case: Case, axis: Axis, shape: tuple[int, ...]) -> Any:
    statement = statement_of(case, axis.key)
    stated = statement.typed if statement else "touching" if axis.scale else ""
    words = [axis.word(code).casefold() == stated.casefold() for code in range(len(axis.settings))]
    same = np.array(words)[0 if axis.codes is None else axis.codes]
    if axis.scale and statement and statement.supplied:
        same = same | np.isclose(
            axis.scale.values_of(axis.sizes), statement.supplied.value, 1e-9, 0
        )
    return np.broadcast_to(same, shape)


def _varied(variants: Variants, axis: Axis, base: Case, decimal: str) -> tuple[str, str, str, str]:
    """The title, the key, the values, and the value in the base case."""
    read = (variants.at(axis, place) for place in range(variants.count))
    phrases = list(dict.fromkeys(label_of(axis, *each, decimal)[1] for each in read))
    if len(phrases) > _MOST_LISTED:
        phrases[3:] = ["…", f"{phrases[-1]} ({len(phrases)} values)"]
    statement = statement_of(base, axis.key)
    stated = statement.typed.replace("_", " ") if statement else "not stated"
    return title_of(axis, ()), axis.key, "; ".join(phrases), stated


def _footnotes(columns: Columns, decimal: str) -> tuple[list[Footnote], dict[int, list[str]]]:
    """One for each kind of refusal or warning, and the marks that each variant carries."""
    variants = columns.variants
    found: dict[tuple[str, Hashable], dict[int, str]] = {}
    for chunk in columns.again():
        for places, answers in chunk.parts:
            numbers = chunk.start + np.arange(chunk.size)[places]
            for letter, findings in (("R", reasons_of(answers)), ("W", warnings_of(answers))):
                for each in findings:
                    texts = found.setdefault((letter, each.kind), {})
                    for place in places_of(each.where, answers.size):
                        texts[int(numbers[place])] = each.text(place)
    footnotes: list[Footnote] = []
    marks: dict[int, list[str]] = {}
    counts: Counter[str] = Counter()
    for (letter, _), texts in sorted(found.items(), key=lambda each: (each[0][0], min(each[1]))):
        counts[letter] += 1
        mark, first = f"{letter}{counts[letter]}", min(texts)
        phrases = (label_of(axis, *variants.at(axis, first), decimal)[1] for axis in variants.axes)
        variant = "; ".join(phrases) if len(set(texts.values())) > 1 else ""
        footnotes.append(Footnote(mark, texts[first], variant, len(texts)))
        for place in texts:
            marks.setdefault(place, []).append(mark)
    return footnotes, marks


def _representatives(columns: Columns) -> list[int]:
    """For each rule, a rated variant that uses it and, if there is one, a variant that does not."""
    firsts: dict[tuple[object, ...], int] = {}
    for chunk in columns.again():
        for places, answers in chunk.parts:
            numbers = chunk.start + np.arange(chunk.size)[places]
            rules = list(answers.rules())
            for rule, where in rules:
                for is_used, among in ((True, where), (False, without(True, where))):
                    for place in places_of(without(among, answers.refused), answers.size)[:1]:
                        firsts.setdefault((id(answers.names), rule, is_used), int(numbers[place]))
    return sorted(set(firsts.values()))


def _basis(traced: Sequence[Outcome], varied: set[str]) -> dict[str, list[tuple[str, bool]]]:
    """Under each heading, what any of the variants rests on, and whether all do."""
    counts = Counter(line for each in traced for line in dict.fromkeys(_basis_lines(each, varied)))
    basis: dict[str, list[tuple[str, bool]]] = {}
    for (_, heading, text), count in sorted(counts.items(), key=lambda each: each[0][0]):
        basis.setdefault(heading, []).append((text, count == len(traced)))
    return basis


def _basis_lines(outcome: Outcome, varied: set[str]) -> Iterator[tuple[int, str, str]]:
    basis = basis_of(outcome)
    choices = (each for each in basis.default_choices if each.key not in varied)
    headed = {
        "Standards": [f"{each}. {each.subject}. {each.caveat}".strip() for each in basis.standards],
        "Assumptions": [each.text for each in basis.assumptions],
        "Defaults taken": [
            *(f"{capitalised(each.meaning)}: {each.typed.replace('_', ' ')}." for each in choices),
            *(each.text for each in basis.defaults),
        ],
        "Departures from the printed text": [each.text for each in basis.departures],
        "Unconfirmed formulae: check them before approval": [e.text for e in basis.unconfirmed],
    }
    for rank, (heading, texts) in enumerate(headed.items()):
        yield from ((rank, heading, text) for text in texts)


def _demands(outcome: Outcome, variants: Variants, decimal: str) -> Iterator[str]:
    """What the verdicts rest on."""
    varied = [axis.key for axis in variants.axes]
    for each in outcome.case.statements:
        if each.symbol in _DEMANDS:
            yield f"{each.meaning} {'as varied' if each.key in varied else each.typed}"
    if peak := outcome.trace.find(I_peak):
        is_varied = any(key.startswith("cyclic.load") for key in varied)
        yield f"{I_peak.meaning} {'as varied' if is_varied else plain(peak.value, decimal) + ' A'}"


def _has_several_durations(case: Case) -> bool:
    emergency = case.dynamics.emergency if case.dynamics else None
    return emergency is not None and len(emergency.stated) > 1


def _fixed_inputs(case: Case, variants: Variants) -> dict[str, list[Any]]:
    varied = {axis.key for axis in variants.axes}
    groups: dict[str, list[Any]] = {}
    for each in case.statements:
        if not (each.is_default or each.key in varied or each.key.endswith(".role")):
            groups.setdefault(each.group, []).append(replace(each, meaning=meaning_of(each)))
    return groups
