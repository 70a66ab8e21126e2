"""Has LibreOffice recalculate workbooks, many in one start."""

import csv
import io
import re
import subprocess
import zipfile
from functools import cache

import openpyxl

MAIN = "xl/worksheets/sheet1.xml"
# The first sheet in UTF-8, with all the digits of each value.
AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false"


def _by_name(rows):
    """Headings are known by their numbers."""
    named = {}
    for number, row in enumerate(rows, 1):
        named[row[0] if number > 4 and row[1] is not None else number] = row
    return named


@cache
def saved_rows(content):
    """The first sheet as a viewer that does not calculate would show it."""
    page = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets[0]
    return _by_name(page.iter_rows(values_only=True))


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text or None


def edited(content, edits=None):
    """Without its saved results, so that it is recalculated, and with inputs retyped by key."""
    keys = {
        str(row[-1]).partition(";")[0]: number
        for number, row in enumerate(saved_rows(content).values(), 1)
    }
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            part = re.sub(rb"</f><v>[^<]*</v>", b"</f>", source.read(name))
            for key, value in (edits or {}).items() if name == MAIN else ():
                cell = f'<c r="C{keys[key]}"'
                typed = f"{cell}><v>{value}</v></c>"
                if isinstance(value, str):
                    typed = f'{cell} t="inlineStr"><is><t>{value}</t></is></c>'
                part, count = re.subn(f"{cell}.*?</c>".encode(), typed.encode(), part, count=1)
                assert count == 1
            target.writestr(name, part)
    return result.getvalue()


def recalculated(workbooks, folder):
    paths = {key: folder / f"{place}.xlsx" for place, key in enumerate(workbooks)}
    for key, path in paths.items():
        path.write_bytes(workbooks[key])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = ["--headless", "--convert-to", AS_CSV, "--outdir", folder / "out"]
    subprocess.run(
        ["soffice", profile, *convert, *paths.values()],
        check=True,
        capture_output=True,
        timeout=500,
    )
    return {key: _read(folder / "out" / f"{path.stem}.csv") for key, path in paths.items()}


def _read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return _by_name(tuple(map(_cell, row)) for row in csv.reader(file))
