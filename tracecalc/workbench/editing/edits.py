"""What the form can do to a case. Each is done to its keys and to its text, which must agree."""

import json
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Array, InlineTable

from tracecalc.note.carried.toml_writer import toml_key, toml_value
from tracecalc.reading import toml_text
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.workbench.editing.blocks import Block, Blocks, Place

_BEYOND_THE_FORM = (
    "the form cannot make this change to the text as it is laid out; use the Text tab"
)


def with_value(text: str, place: Place, value: Any) -> str:
    """None removes a key, a table or a row. An empty table adds one."""

    def change(document: dict[str, Any], blocks: Blocks) -> None:
        _put(document, place, value)
        blocks.remove(place)
        owner = blocks.owner(place)
        if value == {} and not _is_in_body(owner, place):
            blocks.add(place)
        elif value is not None and owner.place != place[:-1] and not _is_in_body(owner, place):
            _rewrite(blocks.add(place[:-1]), place, document)
        elif value is not None or _is_in_body(owner, place):
            _rewrite(owner, place, document)

    return _changed(text, change)


def with_row_moved(text: str, place: Place, by: int) -> str:
    def change(document: dict[str, Any], blocks: Blocks) -> None:
        rows, at = _found(document, place[:-1]), int(place[-1])
        if 0 <= at + by < len(rows):
            rows[at], rows[at + by] = rows[at + by], rows[at]
            if blocks.under(place):
                blocks.swap(place, (*place[:-1], at + by))
            else:
                _rewrite(blocks.owner(place), place, document)

    return _changed(text, change)


def with_row_added(text: str, place: Place) -> str:
    rows = _found(toml_text.parse(text), place)
    if not isinstance(rows, list):
        text, rows = with_value(text, place, None), []
    return with_value(text, (*place, len(rows)), {})


def _changed(text: str, change: Callable[[dict[str, Any], Blocks], None]) -> str:
    document = toml_text.parse(text)
    with _or_refused():
        change(document, blocks := Blocks(toml_text.straightened(text)))
        if _gist(tomllib.loads(changed := str(blocks))) != _gist(document):
            raise UnreadableError(_BEYOND_THE_FORM)
    return changed


@contextmanager
def _or_refused() -> Iterator[None]:
    try:
        yield
    except (TOMLKitError, ValueError, LookupError, TypeError, AttributeError):
        raise UnreadableError(_BEYOND_THE_FORM) from None


def _found(holder: Any, place: Place) -> Any:
    for part in place:
        holder = holder[int(part)] if isinstance(holder, list) else (holder or {}).get(part)
    return holder


def _put(holder: Any, place: Place, value: Any) -> None:
    part, *rest = place
    if rest:
        if isinstance(holder, dict) and part not in holder:
            if value is None:
                return
            holder[part] = [] if isinstance(rest[0], int) else {}
        _put(holder[part], tuple(rest), value)
        if holder[part] == []:
            del holder[part]
    elif isinstance(part, int):
        holder[part : part + 1] = [] if value is None else [deepcopy(value)]
    elif value is None:
        holder.pop(part, None)
    else:
        holder[part] = deepcopy(value)


def _gist(value: Any) -> str:
    """For comparing. A table that only held others has no heading, and so goes with them."""

    def pruned(each: Any) -> Any:
        if isinstance(each, dict):
            return {name: kept for name, v in each.items() if (kept := pruned(v)) != {}}
        return list(map(pruned, each)) if isinstance(each, list) else each

    return json.dumps(pruned(value), sort_keys=True, default=str)


def _is_in_body(block: Block, place: Place) -> bool:
    return place[len(block.place)] in tomllib.loads(block.body)


def _rewrite(block: Block, place: Place, document: dict[str, Any]) -> None:
    """The key of this block that holds the place."""
    body = tomlkit.parse(block.body)
    _update(body, place[len(block.place) :], _found(document, block.place))
    block.body = body.as_string()


def _update(table: Any, place: Place, keys: Any) -> None:
    name = place[0]
    item, value = table.get(name), keys.get(name)
    if value is None:
        del table[name]
    elif isinstance(item, Array) and isinstance(value, list):
        _update_list(item, value)
    elif isinstance(item, dict) and not isinstance(item, InlineTable):  # of dotted keys
        if not place[1:]:
            del table[name]
            table[name] = _item(value)
        elif place[1] in item or place[1] in value:
            _update(item, place[1:], value)
    else:
        table[name] = new = _item(value)
        if hasattr(item, "trivia") and item.trivia.comment:  # which stays in its column
            column = len(item.as_string() + item.trivia.comment_ws)
            new.trivia.comment_ws = " " * max(column - len(new.as_string()), 1)


def _update_list(array: Array, values: list[Any]) -> None:
    """Only what differs is touched, so that the lines and their comments stay."""
    old, new = [_gist(each) for each in array.unwrap()], [_gist(each) for each in values]
    alike = (n for n, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1])
    first = next(alike, min(len(old), len(new)))
    for _ in range(len(old) - len(new)):
        del array[first], old[first]
    for at in range(first, first + len(new) - len(old)):
        array.insert(at, _item(values[at]))
        old.insert(at, new[at])
    for at, value in enumerate(values):
        if old[at] != new[at]:
            array[at] = _item(value)


def _item(value: Any) -> Any:
    return tomlkit.value(_written(value))


def _written(value: Any) -> str:
    if isinstance(value, dict) and value:
        return f"{{ {', '.join(f'{toml_key(k)} = {_written(v)}' for k, v in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    return toml_value(value)
