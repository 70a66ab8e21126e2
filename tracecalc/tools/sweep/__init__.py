"""Rates many variants of a case at once, and writes them as rows or as a rating table."""

from tracecalc.tools.sweep.result import Sweep, sweep

__all__ = ["Sweep", "sweep"]
