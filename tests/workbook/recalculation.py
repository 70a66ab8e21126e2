"""Has LibreOffice recalculate workbooks, many in one start."""

import io
import re
import subprocess
import zipfile

import openpyxl

MAIN = "xl/worksheets/sheet1.xml"


def rows_of(content, sheet="Calculation"):
    """The saved values of a sheet, by the name in its first column."""
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    rows = enumerate(book[sheet].iter_rows(values_only=True), 1)
    return {row[0] if number > 5 or sheet != "Calculation" else number: row for number, row in rows}


def edited(content, edits=None):
    """Without its saved results, so that it must be recalculated, and with inputs retyped by key."""
    page = openpyxl.load_workbook(io.BytesIO(content), read_only=True).worksheets[0]
    keys = {
        str(row[-1]).partition(";")[0]: number
        for number, row in enumerate(page.iter_rows(values_only=True) if edits else (), 1)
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
    convert = ["--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run(
        ["soffice", profile, *convert, *paths.values()], check=True, capture_output=True, timeout=500
    )
    return {key: (folder / "out" / path.name).read_bytes() for key, path in paths.items()}
