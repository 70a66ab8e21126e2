import re

import pytest

from tracecalc.reading.tables import Sheet, read_sheet
from tracecalc.reading.unreadable import UnreadableError


def sheet_of(text: str) -> Sheet:
    return read_sheet(text.encode(), "t.csv")


def last_column(text: str) -> list[str]:
    sheet = sheet_of(text)
    return [sheet.amount(row, sheet.columns[-1]) for row in sheet.rows]


@pytest.mark.parametrize(
    "text",
    [
        "Name,Depth (m)\nA,1.20\nB,0.8",
        "Name;Depth [m]\r\nA;1,20\r\nB;0,8\r\n",
        "Name\tDepth, m\rA\t1,20\rB\t0,8\r",
        "Name | Depth / m\nA | 1.20\nB | 0.8",
        'sep=;\n"Name";"Depth (m)";\n"A";"1,20";\n"B";"0,8";\n',
        'Name,"Depth\n(m)"\nA,"1,20"\nB,"0,8"',
        "Schedule, rev. 2\n\nName,Depth\n,m\nA,1.20\nB,0.8",
        "# by hand, twice, in ink\nName,Depth (m)\nA,1.20\n# checked, twice\nB,0.8",
        ",,,\n,Name,,Depth (m)\n,A,,1.20\n,,,\n,Name,,Depth (m)\n,B,,0.8",
        'Name,Depth\u00a0(m)\nA,\'1.20\n\u00a0B,="0.8"',
        "Name,Depth （m）\n-,-\nA,１．２０\nB,0.8",
        "Name,Depth (mm)\nA,1.20 m\nB,0.8m",
    ],
)
def test_one_table_however_it_is_laid_out(text: str) -> None:
    sheet = sheet_of(text)
    assert [column.name for column in sheet.columns] == ["Name", "Depth"]
    assert [row.cells[0] for row in sheet.rows] == ["A", "B"]
    assert last_column(text) == ["1.20 m", "0.8 m"]


@pytest.mark.filterwarnings("ignore:.*its encoding was guessed")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(encoding: str) -> None:
    sheet = read_sheet("Câble;Size (mm²)\nA;95\n".encode(encoding), "t.csv")
    assert sheet.amount(sheet.rows[0], sheet.column("size")) == "95 mm²"


@pytest.mark.parametrize(
    ("heading", "name", "unit"),
    [
        ("I/A", "I", "A"),
        ("R, Ω/km", "R", "Ω/km"),
        ("Soil (K·m/W)", "Soil", "K·m/W"),
        ("Capacity (J/(K m))", "Capacity", "J/(K m)"),
        ("Depth (to axis) [m]", "Depth (to axis)", "m"),
        ("Current (A) L1", "Current L1", "A"),
        ("Depth (fathoms)", "Depth", "fathoms"),
        ("depth_mm", "depth", "mm"),
        ("Price EUR/m", "Price", "EUR/m"),
        ("Price / m", "Price / m", ""),
        ("Phase A", "Phase A", ""),
        ("theta_a", "theta_a", ""),
        ("Load (avg)", "Load (avg)", ""),
    ],
)
def test_unit_in_heading(heading: str, name: str, unit: str) -> None:
    column = sheet_of(f"x\t{heading}\n1\t2").columns[1]
    assert (column.heading, column.name, column.unit) == (heading, name, unit)


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        ("n;v\na;1,000\nb;2,5", ["1.000", "2.5"]),
        ('n,v\na,"1,000"\nb,2.5', ["1000", "2.5"]),
        ("n,v\na,1.000\nb,0.420", ["1.000", "0.420"]),
        ("n;v\na;1.000,50\nb;1 200\nc;1'200.5", ["1000.50", "1200", "1200.5"]),
        ("n;v\na;−1,20E-03\nb;1 1/2 in", ["-1.20E-03", "1 1/2 in"]),
        ("n;v (EUR/m)\na;€12,50\nb;3 €\nc;$4", ["12.50 EUR/m", "3 EUR/m", "4 $"]),
        ("Load\n0,85\n1\n0,5", ["0.85", "1", "0.5"]),
        ("Load, A\n450,5\n430,2\n470,1", ["450.5 A", "430.2 A", "470.1 A"]),
        ("0,450\n1,430\n2,470", ["450", "430", "470"]),
        ("n,v\n#2 AWG,5\n#1,6", ["5", "6"]),
    ],
)
def test_amounts(text: str, amounts: list[str]) -> None:
    assert last_column(text) == amounts


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('n,v\na,"1,000"', 't.csv, row 2, column "v": "1,000" is ambiguous'),
        ("n;v\na;1.000\nb;2,5", "Write 1000 or 1.0000"),
        ("n;v\n1.1;1,250", "ambiguous"),
        ("n;v\n1.2;700\n0.85;1.050", "ambiguous"),
        ("n\tv\na\t980\nb\t1.250", "ambiguous"),
        ("n,v\na,1,250", "row 2: it has more cells than the heading"),
        ("450,5\n430,2\n470,1", "one number or two"),
        ("Hour Load\n1 450\n2 430", "not spaces"),
        ('n,v\na,"5\nb,6', "row 2 has a quotation mark"),
        ('n,m,v\na,",5\nb,",6', "row 2 has a quotation mark"),
        ("n,v\na,1\nb,#DIV/0!", 'row 3, column "v": "#DIV/0!" is a spreadsheet error'),
        ("n,v\na,1\nb,", "blank"),
        ("n,v\na,1\nb,12-15", "not one number"),
        ("n,v (100 m)\na,5", "correct the unit"),
        ("n,v (m)\n,mm\na,5", "keep one of the two units"),
        ("", "no rows of data"),
        ("n,v\n", "no rows of data"),
    ],
)
def test_refusals(text: str, message: str) -> None:
    with pytest.raises(UnreadableError, match=re.escape(message)):
        last_column(text)


def test_rows_are_numbered_as_a_spreadsheet_shows_them() -> None:
    sheet = sheet_of('sep=,\nTitle\n\nn,v\n"two\nlines",1\n\nb,2')
    assert [row.number for row in sheet.rows] == [4, 6]
    assert (sheet.heading_row, sheet.blank_rows) == (3, (5,))


def test_caller_recognises_its_heading() -> None:
    sheet = read_sheet(b"1,2,3\nsize,2024\n95,12", "t", is_heading=lambda cells: "size" in cells)
    assert [column.heading for column in sheet.columns] == ["size", "2024"]


def test_a_first_row_of_words_is_data() -> None:
    assert len(sheet_of("n,size,depth\nA,tbd,tbd\nB,95,1").rows) == 2


def test_decimals_as_typed() -> None:
    sheet = sheet_of("n,v\na,0.420\nb,12\nc,1.20e-3 m\nd,1/2 in")
    assert [sheet.decimals(row, sheet.columns[1]) for row in sheet.rows] == [3, 0, 5, None]


def test_a_name_that_two_columns_share_is_refused() -> None:
    with pytest.raises(UnreadableError, match="both column A and column B"):
        sheet_of("Depth,depth (m)\n1,2").column("depth")


def test_mixed_encodings_are_refused() -> None:
    with pytest.raises(UnreadableError, match="line 2 has a character in another encoding"):
        read_sheet("n,Size (mm²)\n".encode() + b"C\xe2ble,95", "t")


def test_limits() -> None:
    for text, message in [
        ("v\n" + "1\n" * 100_001, "100 000 rows"),
        ("1," * 501, "500 columns"),
        ("1" * 20_000_001, "20 MB"),
    ]:
        with pytest.raises(UnreadableError, match=message):
            sheet_of(text)
