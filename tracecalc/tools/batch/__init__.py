"""Rates a schedule: one case, changed by each row of a spreadsheet."""
