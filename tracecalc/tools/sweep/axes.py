"""Finds each key that varies, which may be named as in a schedule, and reads its values."""

import json
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tracecalc.case.binding import Statement
from tracecalc.case.case import Case
from tracecalc.case.key_names import MEDIUM_KEYS, KeyNames
from tracecalc.case.overrides import plain_copy
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.prose import unit_of
from tracecalc.errors import CaseError
from tracecalc.reading.gauges import is_gauge
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.unit_spellings import in_known_units
from tracecalc.reading.unreadable import UnreadableError, printable, quoted
from tracecalc.reading.words import folded
from tracecalc.studies.inquiry import Inquiry
from tracecalc.tools.sweep.cases import Cases
from tracecalc.tools.sweep.scales import Scale

MOST_VARIANTS = 100_000_000
AMOUNT = object()  # among an axis's settings, it stands for all of the numbers
# A larger array is read where it lies, so that a sweep needs little memory of its own.
_LARGEST_COPY = 100_000


@dataclass(frozen=True, eq=False)
class Axis:
    """Amounts share one plan. Any other setting, such as a choice, needs a plan of its own."""

    key: str
    meaning: str
    settings: tuple[Any, ...]
    codes: NDArray[np.intp] | None  # places in `settings`; None if all the values are amounts
    sizes: NDArray[Any] | None = None  # of the amounts, in the unit of `scale`
    scale: Scale | None = None

    @property
    def unit(self) -> str:
        return display_unit(self.scale.unit) if self.scale else ""

    def word(self, code: int) -> str:
        """A setting that is not an amount, for a table."""
        setting = self.settings[code]
        if setting is None or setting is AMOUNT:
            return "not stated" if setting is None else ""
        return (
            setting
            if isinstance(setting, str)
            else json.dumps(setting, default=str, ensure_ascii=False)
        )

    def setting(self, code: int, size: float) -> Any:
        """One value, as `tracecalc.run` would be given it."""
        chosen = self.settings[code]
        return self.scale.typed(size) if self.scale and chosen is AMOUNT else chosen


def check_count(count: int, origin: str) -> None:
    if count > MOST_VARIANTS:
        many, most = (f"{n:_}".replace("_", " ") for n in (count, MOST_VARIANTS))
        raise CaseError(origin, [f"there are {many} variants, and the limit is {most}"])


def read_axes(vary: Mapping[str, Any], cases: Cases) -> tuple[list[Axis], tuple[int, ...], Inquiry]:
    """The axes, the shape that they broadcast to, and the case with the first values."""
    origin = cases.origin
    if not isinstance(vary, Mapping) or not vary:
        raise CaseError(
            origin, ['nothing varies; give values as in {"installation.depth": depths}']
        )
    arrays = {str(key).strip(): _as_array(values, origin) for key, values in vary.items()}
    shape = _broadcast_shape({key: array.shape for key, (array, _) in arrays.items()}, origin)
    named = ((name, isinstance(_sample(*each), dict | None)) for name, each in arrays.items())
    arrays = dict(zip(full_keys(cases, named), arrays.values(), strict=True))
    if len({_identity(key) for key in arrays}) < len(vary):
        raise CaseError(origin, ["a key is varied twice, spelt in two ways; keep one"])

    # The case itself says what each key is, once it has been set.
    sample = cases.kept({key: _sample(*each) for key, each in arrays.items()})
    unknown = (_identity(key) for key in arrays if not statement_of(sample, key))
    places = {key[:depth] for key in unknown for depth in range(1, len(key) + 1)}
    if any(_identity(fault.key) in places for fault in sample.faults):
        raise CaseError(origin, sample.faults)
    axes, faults = [], []
    for key, (array, unit) in arrays.items():
        try:
            axes.append(_axis(key, array, unit, statement_of(sample, key), sample.currency))
        except UnreadableError as error:
            faults.append(f"{printable(key)}: {error}")
    if faults:
        raise CaseError(origin, faults)
    return axes, shape, sample


def statement_of(case: Case, key: str) -> Statement | None:
    exact = (each for each in case.statements if each.key == key)
    alike = (each for each in case.statements if _identity(each.key) == _identity(key))
    return next(exact, None) or next(alike, None)


def _identity(key: str) -> tuple[str, ...]:
    first, *others = key.split(".")
    is_exact = folded(first) == "given"  # R and r are different quantities
    return folded(first), *(others if is_exact else map(folded, others))


@dataclass(frozen=True)
class Sizes:
    """Numbers that share a unit, written as in a case file."""

    magnitudes: NDArray[Any]
    unit: str


def _as_array(values: Any, origin: str) -> tuple[NDArray[Any], str]:
    if isinstance(values, Sizes):
        return values.magnitudes, values.unit
    if hasattr(values, "magnitude") and hasattr(values, "units"):
        values = in_known_units(values)
        return _unmasked(values.magnitude), plain_copy(type(values)(1, values.units))[2:]
    if hasattr(values, "__array__"):
        return _unmasked(values), ""
    if isinstance(values, range):
        check_count(max((values.stop - values.start) // values.step, 0), origin)
        return np.arange(values.start, values.stop, values.step), ""
    return np.array(_listed(values), dtype=object), ""


def _unmasked(values: Any) -> NDArray[Any]:
    if isinstance(values, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(values), math.nan, values.data)
    return np.asarray(values)


def _listed(values: Any) -> Any:
    """numpy would strip the units from pint quantities in a list."""
    if isinstance(values, list | tuple) or (np.ndim(getattr(values, "magnitude", 0)) > 0):
        return [_listed(each) for each in values]
    if hasattr(values, "__next__") or isinstance(values, type({}.keys()) | type({}.values())):
        return _listed(list(values))
    return plain_copy(values)


def _broadcast_shape(shapes: Mapping[str, tuple[int, ...]], origin: str) -> tuple[int, ...]:
    if empty := [key for key, shape in shapes.items() if 0 in shape]:
        raise CaseError(origin, [f"{printable(key)}: has no values" for key in empty])
    rank = max(map(len, shapes.values()))
    padded = [(1,) * (rank - len(shape)) + shape for shape in shapes.values()]
    lengths = [set(each) - {1} or {1} for each in zip(*padded, strict=True)]
    if any(len(each) > 1 for each in lengths):
        listed = ", ".join(f"{printable(key)} {shape}" for key, shape in shapes.items())
        cure = "for every combination, give each its own dimension, as in depths[:, None]"
        raise CaseError(origin, [f"the shapes do not broadcast together: {listed}; {cure}"])
    shape = tuple(each.pop() for each in lengths)
    check_count(math.prod(shape), origin)
    return shape


def _sample(array: NDArray[Any], unit: str) -> Any:
    first = next((each for each in array.flat if each is not None), None)
    first = first.item() if isinstance(first, np.generic) else first
    return f"{first:.15g} {unit}" if unit else first


def _axis(
    key: str, array: NDArray[Any], unit: str, statement: Statement | None, currency: str
) -> Axis:
    key, meaning = (
        (statement.key, statement.title or statement.meaning) if statement else (key, key)
    )
    symbol = statement.symbol if statement else None
    if symbol and array.dtype.kind in "fiu":
        sizes = array.copy() if array.size <= _LARGEST_COPY else array
        return Axis(key, meaning, (AMOUNT,), None, sizes, Scale(symbol, unit, currency))

    items = [f"{each} {unit}" if unit else plain_copy(each) for each in array.ravel().tolist()]
    # A gauge is no number on a scale, so each is a case of its own.
    has_gauges = any(isinstance(each, str) and is_gauge(each) for each in items)
    amounts = [_amount(each) if symbol and not has_gauges else None for each in items]
    settings: dict[str, tuple[int, Any]] = {}
    codes = np.empty(len(items), dtype=np.intp)
    for place, (item, amount) in enumerate(zip(items, amounts, strict=True)):
        setting = AMOUNT if amount else item
        codes[place] = settings.setdefault(repr(setting), (len(settings), setting))[0]
    distinct = tuple(setting for _, setting in settings.values())
    if not symbol or not any(amounts):
        return Axis(key, meaning, distinct, codes.reshape(array.shape))

    units = dict.fromkeys(each[1] for each in amounts if each and not math.isnan(each[0]))
    scales = {each: Scale(symbol, each, currency) for each in units or [unit_of(symbol, currency)]}
    scale = next(iter(scales.values()))
    numbers = np.array([each[0] if each else math.nan for each in amounts])
    for other in list(units)[1:]:
        typed_so = np.array([each is not None and each[1] == other for each in amounts])
        numbers[typed_so] = scale.sizes_of(scales[other].values_of(numbers[typed_so]))
    mixed = codes.reshape(array.shape) if len(distinct) > 1 else None
    return Axis(key, meaning, distinct, mixed, numbers.reshape(array.shape), scale)


def _amount(item: Any) -> tuple[float, str] | None:
    """None for what the case reader must judge, such as the word "touching"."""
    if isinstance(item, dict):  # a value with its source
        return next((_amount(v) for name, v in item.items() if folded(name) == "value"), None)
    if isinstance(item, Real) and not isinstance(item, bool):
        try:
            return float(item), ""
        except OverflowError:
            raise UnreadableError(f"{quoted(item)} is out of all proportion") from None
    if not isinstance(item, str):
        return None
    if item.lstrip().casefold().partition(" ")[0] == "nan":
        return math.nan, ""
    if not any(character.isdigit() for character in item):
        return None
    return split_amount(item)


def full_keys(cases: Cases, typed: Iterable[tuple[str, bool]]) -> list[str]:
    """Each name comes with whether its values are tables, as `bonding` may mean either."""
    names, keys, faults = cases.key_names(), [], []
    by_medium = []
    for name, takes_tables in typed:
        is_section = folded(name) in names.schema.by_folded_name
        try:
            keys.append(name if is_section and takes_tables else _full_key(name, names))
            if not is_section and (key := names.find(name)) and key.medium:
                by_medium.append((name, key))
        except UnreadableError as error:
            faults.append(error)
    for name, key in by_medium:
        try:
            if varied := next((each for each in keys if each in MEDIUM_KEYS), None):
                raise UnreadableError(
                    f"{quoted(name)} is the ambient temperature only of cables in {key.medium}, "
                    f'but {varied} varies; name it "ambient" if that is meant'
                )
            names.require_medium(name, key, {})
        except UnreadableError as error:
            faults.append(error)
    if faults:
        raise CaseError(cases.origin, faults)
    return keys


def _full_key(name: str, names: KeyNames) -> str:
    # The source beside a value is not that of the values that take its place.
    name = re.sub(r"(?i)\.value$", "", name)
    if key := names.find(name):
        return key.path
    is_short = "." not in name and folded(name) not in names.schema.by_folded_name
    if is_short and (near := names.nearest(name)):
        raise UnreadableError(f"{quoted(name)} is not a key of this case; did you mean {near}?")
    return name  # the case reader judges it
