"""The one reader of CSV and xlsx files."""

from tracecalc.reading.tables.grid import LARGEST_TABLE, Row
from tracecalc.reading.tables.headings import Column
from tracecalc.reading.tables.sheet import Sheet, read_sheet

__all__ = ["LARGEST_TABLE", "Column", "Row", "Sheet", "read_sheet"]
