"""Reads the values of `--vary KEY=VALUES`. What could be read in two ways is refused."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from tracecalc.case.overrides import parse_setting
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import MONEY
from tracecalc.reading.gauges import is_gauge
from tracecalc.reading.money import PER
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.tools.sweep.axes import Sizes
from tracecalc.tools.sweep.scales import Scale

_LONGEST_LISTED_RANGE = 100_000
_RANGE = re.compile(
    r"(?P<start>.+?)\s*(?:\.{2,3}|…|(?<![a-z])to(?![a-z])|(?<=\d)\s*[-–](?=.*(?:step|by|count)))"
    r"\s*(?P<stop>.+?)(?:\s*(?P<how>step|by|count)\s*=?\s*(?P<step>.+))?",
    re.IGNORECASE,
)
# The digit that ends a unit, as in mm2, is not part of a number.
_TIGHT_COMMA = r"(?<=\d)(?<!m[23]),(?=\d)"
_LOOSE_COMMA = r"(?<!\d),|,(?!\d)|(?<=m[23]),"


@dataclass(frozen=True)
class Range:
    """Not yet made into an array, so that it can be counted first."""

    start: float
    step: float
    count: int
    unit: str

    def __len__(self) -> int:
        return self.count

    def sizes(self) -> Sizes:
        sizes = np.arange(self.count, dtype=float)
        sizes *= self.step
        sizes += self.start
        largest = max(abs(sizes[0]), abs(sizes[-1])) or 1.0
        # 0.8 + 2 × 0.2 is to be 1.2, and not a rounding error more.
        return Sizes(sizes.round(12 - math.floor(math.log10(largest)), out=sizes), self.unit)


def read_values(text: str, symbol: Symbol | None) -> Range | list[Any]:
    """`symbol` is that of the key, if it takes an amount."""
    text = text.strip()
    if listed := re.fullmatch(r"(\[.*\])([^\]]*)", text, re.DOTALL):
        items = parse_setting(listed[1])
        if isinstance(items, list):
            if (
                symbol
                and not symbol.whole
                and _hides_decimal_commas(listed[1][1:-1], is_array=True)
            ):
                raise _ambiguous(text)
            unit = listed[2].strip()
            return [f"{each} {unit}" for each in items] if unit else items
        text = listed[1][1:-1] + listed[2]
    if symbol is None:
        return _pieces(text, ";" if ";" in text else ",")

    text = re.sub(r"[,;]\s*(?=step|by|count)", " ", text, flags=re.IGNORECASE)
    parts = [_range(piece, symbol) or piece for piece in _amounts(text, symbol)]
    if len(parts) == 1 and isinstance(parts[0], Range):
        return parts[0]
    return _with_shared_unit([item for part in parts for item in _listed(part)], text)


def _pieces(text: str, separator: str) -> list[str]:
    text = text.removesuffix(",").removesuffix(";")
    pieces = [_unquoted(piece.strip()) for piece in re.split(separator, text)]
    if not all(pieces):
        raise UnreadableError(f'{quoted(text)} lacks a value; list them as in "0.8, 1, 1.2 m"')
    return pieces


def _unquoted(text: str) -> str:
    return text[1:-1] if re.fullmatch(r"""(["']).+\1""", text) else text


def _amounts(text: str, symbol: Symbol) -> list[str]:
    """A comma between digits may separate values, or be a decimal comma."""
    if ";" in text:
        return _pieces(text, ";")
    pieces = _pieces(text, _LOOSE_COMMA)
    doubtful = [piece for piece in pieces if re.search(_TIGHT_COMMA, piece)]
    has_point = re.search(r"\d\.\d", text)
    if not doubtful:
        if len(pieces) == 1 and re.search(r"\d\s+\d+(?![\d/])", text) and not symbol.whole:
            raise UnreadableError(f"{quoted(text)} could be one value or several; add commas")
        return pieces
    if re.fullmatch(r"(?:[-+−]?[\d.]+,)+[-+−]?[\d.]+\s*(?:[^\d.,][^,]*)?", text) and not _is_range(
        text
    ):
        doubtful = pieces = [text]  # the comma before a minus sign is no looser than the others
    if not has_point and all(
        _has_decimal_commas(each, is_alone=len(pieces) == 1) for each in doubtful
    ):
        return pieces
    split = _pieces(text, ",")
    is_list = has_point or symbol.whole or (len(split) > 2 and not _hides_decimal_commas(text))
    if len(pieces) == 1 and is_list and not re.search(r",0\d", text):
        return split
    raise _ambiguous(text)


def _hides_decimal_commas(text: str, *, is_array: bool = False) -> bool:
    """In `1,5, 2,5` the spaces betray them, and in `1,5,2,5` numbers that do not run one way."""
    if re.search(r"""["'\[{]""", text) or not re.search(_TIGHT_COMMA, text):
        return False
    if re.search(r",\s+\S", text) or re.search(r"(?<![\d.])[1-9],\d{3}(?!\d)", text):
        return True
    if re.search(r"\d\.\d", text):
        return False
    numbers = [float(each) for each in re.findall(r"(?:^|,)\s*([-+]?\d+)", text.replace("−", "-"))]
    rising = sorted(set(numbers))
    if numbers in (rising, rising[::-1]):
        return False
    # Decimals are mostly short or alike, as in `12,5,15` and `10,50,12,50`.
    if len(rising) < len(numbers) or any(abs(each) < 10 for each in numbers):
        return bool(re.search(rf"{_TIGHT_COMMA}\d{{1,3}}(?!\d)", text))
    return not is_array and bool(re.search(rf"{_TIGHT_COMMA}\d\d(?!\d)", text))


def _ambiguous(text: str) -> UnreadableError:
    return UnreadableError(
        f"{quoted(text)} is ambiguous: a comma between digits could be part of a number. Put a "
        'space after each comma that separates values, as in "10, 20 °C", or use semicolons'
    )


def _has_decimal_commas(piece: str, *, is_alone: bool) -> bool:
    """In a range, or in one of several values that each have their unit, it separates nothing."""
    if re.search(r"\d,\d+,\d", piece):
        return False
    if _is_range(piece):
        return True
    return not is_alone and bool(re.fullmatch(r"[-+−]?\d+,\d+\s*[^\d\s,][^,]*", piece))


def _is_range(text: str) -> bool:
    return bool(_RANGE.fullmatch(text)) or ":" in text


def _range(text: str, symbol: Symbol) -> Range | None:
    how = "step"
    if ":" in text:
        typed = text.split(":")
    elif (found := _RANGE.fullmatch(text)) and re.search(r"\d", found["start"]):
        typed = [each for each in found.group("start", "stop", "step") if each]
        how = (found["how"] or how).lower()
    else:
        return None
    if len(typed) != 3:
        raise UnreadableError(f'{quoted(text)} needs one step, as in "0.8..1.6 m step 0.2"')
    amounts = [split_amount(each) for each in typed]
    if not all(math.isfinite(size) for size, _ in amounts):
        raise UnreadableError(f"{quoted(text)} has a number that is not finite")
    if how == "count":
        (start, stop), unit = _in_one_unit(amounts[:2], symbol, text)
        count, count_unit = amounts[2]
        if count_unit or not count.is_integer() or count < 2:
            raise UnreadableError(f"the count of {quoted(text)} must be a whole number from 2")
        return Range(start, (stop - start) / (count - 1), min(int(count), 10**18), unit)

    (start, stop, step), unit = _in_one_unit(amounts, symbol, text)
    if ":" in text and step != stop and _lands(start, step, stop):
        raise UnreadableError(
            f"{quoted(text)} reads as start:step:stop, but colons take start:stop:step; "
            f'write "{typed[0].strip()}..{typed[2].strip()} step {typed[1].strip()}" or the like'
        )
    steps = abs(stop - start) / abs(step) + 1e-9 if step else 0
    if (steps < 1 and (start != stop or not step)) or (step < 0 and stop > start):
        raise UnreadableError(f"the step of {quoted(text)} does not lead from start to stop")
    return Range(start, math.copysign(step, stop - start), int(min(steps, 1e18)) + 1, unit)


def _lands(start: float, stop: float, step: float) -> bool:
    steps = (stop - start) / step if step else 0
    return 1 - 1e-9 < steps < 1e15 and math.isclose(steps, round(steps))


def _in_one_unit(
    amounts: list[tuple[float, str]], symbol: Symbol, text: str
) -> tuple[list[float], str]:
    """A start, a stop and perhaps a step, which is a difference."""
    units = list(dict.fromkeys(unit for _, unit in amounts if unit))
    sizes = [size for size, _ in amounts]
    if len(units) < 2:
        return sizes, units[0] if units else ""
    ends = {unit for _, unit in amounts[:2]} - {""}
    if len(ends) > 1 and not all(unit for _, unit in amounts):
        raise UnreadableError(f"{quoted(text)} has several units; give every number its own")
    currency = PER.split(units[0])[0].strip() if symbol.unit.startswith(MONEY) else ""
    common = Scale(symbol, units[0], currency)
    for place, (size, unit) in enumerate(amounts):
        convert = Scale(symbol, unit or units[0], currency).values_of
        value = convert(size) - (convert(0) - common.values_of(0) if place == 2 else 0)
        sizes[place] = float(common.sizes_of(value))
    return sizes, units[0]


def _listed(part: Range | str) -> list[str]:
    if isinstance(part, str):
        return [part]
    if part.count > _LONGEST_LISTED_RANGE:
        raise UnreadableError("a range this long must stand alone, not in a list")
    return [f"{size:.15g} {part.unit}".strip() for size in part.sizes().magnitudes]


def _with_shared_unit(items: list[str], text: str) -> list[str]:
    units = {
        item: "AWG" if is_gauge(item) else split_amount(item)[1]
        for item in items
        if re.search(r"\d", item)
    }
    stated = set(units.values()) - {""}
    if len(stated) > 1 and "" in units.values():
        raise UnreadableError(f"{quoted(text)} has several units; give every number its own")
    unit = stated.pop() if stated else ""
    return [f"{item} {unit}".strip() if units.get(item) == "" else item for item in items]
