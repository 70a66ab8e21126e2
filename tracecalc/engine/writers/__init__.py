"""Writes terms and values as text: code, spreadsheet formulae and printed digits."""
