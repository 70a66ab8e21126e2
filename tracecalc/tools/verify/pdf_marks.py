"""Finds whether the comments, stamps and fields of a PDF page lie over anything that it prints."""

import ctypes
import io
import itertools
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import numpy as np
import pypdf
import pypdfium2 as pdfium  # type: ignore[import-untyped]
from numpy.typing import NDArray
from pypdf.generic import DictionaryObject, NameObject, RectangleObject, StreamObject

Box = Sequence[float]  # left, bottom, right, top
Mask = NDArray[np.bool_]

_HIDDEN, _PRINTED, _NOT_ON_SCREEN, _TOGGLED = 2, 4, 32, 256
_PIXELS = 1700  # along a page
_ICON = 20  # points
_MOST_PICTURES = 6


@dataclass(frozen=True)
class Mark:
    kind: str
    text: str
    covers_print: bool


def annotations_of(page: pypdf.PageObject) -> list[Any]:
    """Without links and the windows of comments, unless those draw something."""
    found = (each.get_object() for each in page.annotations or ())
    return [each for each in found if isinstance(each, dict) and not _is_bare(each)]


def marks_of(page: Any, annotations: Sequence[Any]) -> list[Mark]:
    if not annotations:
        return []
    frame = page.get_bbox()
    printed = _mask(frame, [*_characters(page), *_drawings(page)])
    return [
        Mark(
            _kind(each),
            str(_entry(each, "/Contents") or _value(each)),
            _is_shown(each) and _covers(each, frame, printed),
        )
        for each in annotations
    ]


def _entry(holder: Any, key: str, default: Any = None) -> Any:
    """Unlike `get`, it follows a reference."""
    return holder[key] if isinstance(holder, dict) and key in holder else default


def _numbers(array: Any) -> list[float]:
    found = (each.get_object() for each in array)
    return [n for each in found for n in (_numbers(each) if isinstance(each, list) else [each])]


def _border(mark: Any) -> float:
    width = _entry(_entry(mark, "/BS"), "/W", 0)
    return float(max([width, *_numbers(_entry(mark, "/Border", [])[2:3])]))


def _is_bare(mark: Any) -> bool:
    return _kind(mark) in ("Link", "Popup") and "/AP" not in mark and _border(mark) <= 1


def _kind(mark: Any) -> str:
    kind = str(_entry(mark, "/Subtype", "")).removeprefix("/")
    if kind == "Widget":
        return "signature field" if mark.get_inherited("/FT") == "/Sig" else "form field"
    return kind


def _value(mark: Any) -> str:
    return value if isinstance(value := _entry(mark, "/V"), str) else ""


def _is_shown(mark: Any) -> bool:
    """On the screen or on paper."""
    flags = int(_entry(mark, "/F", 0))
    return not flags & _HIDDEN and flags & (_NOT_ON_SCREEN | _PRINTED | _TOGGLED) != _NOT_ON_SCREEN


def _covers(mark: Any, frame: Box, printed: Mask) -> bool:
    kind, appearances = _kind(mark), _entry(mark, "/AP")
    pictures = [each for key in ("/N", "/R", "/D") for each in _states(_entry(appearances, key))]
    if kind == "signature field" and not pictures and not _entry(mark, "/MK"):
        return False  # it is invisible, or not yet signed
    # Without a picture a viewer makes up its own, and it may always redraw a form field.
    is_made_up = kind == "form field" or not _states(_entry(appearances, "/N"))
    if is_made_up or len(pictures) > _MOST_PICTURES:
        return bool((_mask(frame, [_reach(mark)]) & printed).any())
    return any((_painted(mark, each, frame, printed) & printed).any() for each in pictures)


def _states(appearance: Any) -> list[StreamObject]:
    if isinstance(appearance, StreamObject) or not isinstance(appearance, dict):
        return [appearance] * isinstance(appearance, StreamObject)
    return [each for key in appearance if isinstance(each := appearance[key], StreamObject)]


def _reach(mark: Any) -> Box:
    """All that a viewer may draw on, which the rectangle need not hold."""
    keys = "/Rect", "/QuadPoints", "/InkList", "/Vertices", "/L", "/CL"
    points = [number for key in keys for number in _numbers(_entry(mark, key, []))] or [0, 0]
    left, bottom, right, top = (pick(points[at::2]) for pick in (min, max) for at in (0, 1))
    if _kind(mark) in ("Text", "FileAttachment", "Sound"):
        bottom, right = min(bottom, top - _ICON), max(right, left + _ICON)
    edge = _border(mark) / 2
    return left - edge, bottom - edge, right + edge, top + edge


def _painted(mark: Any, picture: StreamObject, frame: Box, like: Mask) -> Mask:
    """The picture alone on a clear sheet, turned and fitted to its rectangle as a viewer does."""
    writer = pypdf.PdfWriter()
    writer.add_blank_page(1, 1).mediabox = RectangleObject(tuple(frame))
    stamp = {
        "/Subtype": NameObject("/Stamp"),
        "/Rect": RectangleObject(_numbers(_entry(mark, "/Rect", [])) or (0, 0, 0, 0)),
        "/AP": DictionaryObject({NameObject("/N"): picture.clone(writer).indirect_reference}),
    }
    writer.add_annotation(0, DictionaryObject({NameObject(k): v for k, v in stamp.items()}))
    writer.write(sheet := io.BytesIO())
    with closing(pdfium.PdfDocument(sheet.getvalue())) as document:
        bitmap = document[0].render(_scale(frame), fill_color=(0, 0, 0, 0))
        opacity = bitmap.to_numpy()[: like.shape[0], : like.shape[1], 3]
        return np.asarray(opacity > 0)


def _scale(frame: Box) -> float:
    return _PIXELS / max(frame[2] - frame[0], frame[3] - frame[1])


def _mask(frame: Box, boxes: Sequence[Box]) -> Mask:
    scale = _scale(frame)

    def span(start: float, end: float) -> slice:
        return slice(max(math.floor(start * scale), 0), max(math.ceil(end * scale), 0))

    mask = np.zeros([int((frame[at + 2] - frame[at]) * scale) for at in (1, 0)], np.bool_)
    for left, bottom, right, top in boxes:
        if left < right and bottom < top:
            rows = span(frame[3] - top, frame[3] - bottom)
            mask[rows, span(left - frame[0], right - frame[0])] = True
    return mask


def _characters(page: Any) -> Iterator[Box]:
    """But for the captions of the blanks in a signature box, which are there to be signed over."""
    text = page.get_textpage()
    codes = (pdfium.raw.FPDFText_GetUnicode(text, at) for at in range(text.count_chars()))
    letters = "".join(chr(min(code, 0xFFFD)) for code in codes)
    blanks = re.sub(r"Signature\s+Date\b", lambda found: " " * len(found[0]), letters)
    return (text.get_charbox(at) for at, letter in enumerate(blanks) if not letter.isspace())


def _drawings(page: Any) -> Iterator[Box]:
    for thing in page.get_objects():
        is_path = thing.type == pdfium.raw.FPDF_PAGEOBJ_PATH
        if thing.type == pdfium.raw.FPDF_PAGEOBJ_IMAGE or (is_path and not _is_ruling(thing)):
            box, holder = thing.get_bounds(), thing.container
            while holder:  # a form has coordinates of its own
                box, holder = holder.get_matrix().on_rect(*box), holder.container
            yield box


def _is_ruling(path: Any) -> bool:
    """A level or upright line, or a tinted panel: what tables are made of, and no drawing."""
    raw, points = pdfium.raw, []
    x, y, fill, stroked = ctypes.c_float(), ctypes.c_float(), ctypes.c_int(), ctypes.c_int()
    for at in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, at)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        points.append((x.value, y.value, raw.FPDFPathSegment_GetType(segment)))
    raw.FPDFPath_GetDrawMode(path, fill, stroked)
    return not (stroked.value and len(points) > 2) and all(
        end[2] == raw.FPDF_SEGMENT_MOVETO or start[0] == end[0] or start[1] == end[1]
        for start, end in itertools.pairwise(points)
    )
