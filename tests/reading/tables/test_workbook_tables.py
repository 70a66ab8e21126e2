from datetime import date, datetime, time, timedelta

import pytest

from tests.reading.tables.workbooks import book_of, edited, saved
from tracecalc.reading.tables import read_sheet, workbook
from tracecalc.reading.unreadable import UnreadableError


@pytest.mark.parametrize(
    ("value", "number_format", "amount", "decimals"),
    [
        (0.42, "0.000", "0.42 m", 3),
        (1.125, "General", "1.125 m", None),
        (1234.56, "#,##0", "1234.56 m", 0),
        (0.1 + 0.2, "0.0#", "0.3 m", None),
        (0.5, "0%", "50 %", 0),
        (50, '0"%"', "50 %", 0),
        (800, '0.0 "mm"', "800 mm", 1),
        (0.000123, "0.00E+00", "0.000123 m", 6),
        ("0,420", "@", "0.420 m", 3),
    ],
)
def test_numbers(value: object, number_format: str, amount: str, decimals: int | None) -> None:
    sheet = read_sheet(saved(book_of([[None, "v (m)"], [None, value]], B2=number_format)), "t")
    row, column = sheet.rows[0], sheet.column("v")
    assert (sheet.amount(row, column), sheet.decimals(row, column)) == (amount, decimals)


def test_dates_and_times() -> None:
    cells = [datetime(2025, 3, 1, 0, 14, 59, 990000), date(2025, 3, 1), time(6), timedelta(1), 1]
    sheet = read_sheet(saved(book_of([cells], E1="h:mm")), "t")
    assert sheet.rows[0].cells == (
        *("2025-03-01 00:15:00", "2025-03-01"),
        *("06:00:00", "24:00:00", "24:00:00"),
    )


def test_formulas_need_a_saved_result() -> None:
    content = saved(book_of([["v"], ["=1+1"]]))
    for uncalculated in (content, edited(content, b"<v></v>", b"<v>0</v>")):
        with pytest.raises(UnreadableError, match=r"row 2: cell A2.*no saved result"):
            read_sheet(uncalculated, "t")
    assert read_sheet(edited(content, b"<v></v>", b"<v>2</v>"), "t").rows[0].cells == ("2",)


def test_first_visible_sheet_with_data_unless_named() -> None:
    book = book_of([["Read me first"]])
    for size, title in enumerate(["Old", "New", "Other"]):
        book.create_sheet(title).append([size])
    book["Old"].sheet_state = "hidden"
    content = saved(book)
    assert read_sheet(content, "t").rows[0].cells == ("1",)
    assert read_sheet(content, "t", sheet="other").rows[0].cells == ("2",)
    with pytest.raises(UnreadableError, match='no sheet "x"; name one of "Sheet", "Old"'):
        read_sheet(content, "t", sheet="x")


def test_a_cell_merged_down_a_column_holds_for_each_row() -> None:
    book = book_of([["n", "depth"], ["a", 1.125], ["b"], ["c"]])
    book.active.merge_cells("B2:B3")
    assert [row.cells[1] for row in read_sheet(saved(book), "t").rows] == ["1.125", "1.125", ""]


def test_a_wrong_stated_size_loses_no_rows() -> None:
    content = edited(saved(book_of([["v"], [1], [2]])), b'ref="A1:A3"', b'ref="A1:A2"')
    assert len(read_sheet(content, "t").rows) == 2


def test_other_formats_and_damage() -> None:
    good = saved(book_of([["v"], [1]]))
    ods_like = good.replace(b"xl/workbook.xml", b"xl/contents.xml")
    for content in (
        b"\xd0\xcf\x11\xe0\xa1\xb1",
        ods_like,
        good[:900],
        edited(good, b"</row>", b""),
    ):
        with pytest.raises(UnreadableError, match="save it as xlsx or CSV"):
            read_sheet(content, "t")


def test_unpacked_size_is_limited(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(workbook, "_LARGEST_UNPACKED", 1000)
    with pytest.raises(UnreadableError, match="unpacks to more than"):
        read_sheet(saved(book_of([[1]])), "t")
