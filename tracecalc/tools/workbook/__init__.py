"""A calculation as a workbook of live formulae."""

from tracecalc.tools.workbook.calculation import render_workbook

__all__ = ["render_workbook"]
