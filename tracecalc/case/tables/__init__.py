"""The one reader of CSV and xlsx files."""

from tracecalc.case.tables.grid import LARGEST_TABLE, Row
from tracecalc.case.tables.headings import Column
from tracecalc.case.tables.sheet import Sheet, read_sheet

__all__ = ["LARGEST_TABLE", "Column", "Row", "Sheet", "read_sheet"]
