"""Builds small workbooks in memory."""

import io
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any

import openpyxl  # type: ignore[import-untyped, unused-ignore]


def book_of(rows: Iterable[Sequence[object]], **formats: str) -> Any:
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in formats.items():
        book.active[cell].number_format = number_format
    return book


def saved(book: Any) -> bytes:
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def edited(content: bytes, old: bytes, new: bytes) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file, "w") as target:
        assert any(old in source.read(part) for part in source.namelist())
        for part in source.namelist():
            target.writestr(part, source.read(part).replace(old, new))
    return file.getvalue()
