"""The choices that select equations, and the conditions that several modules share.

An option's phrase is what the note prints as the reason for a formula; an empty one is not
worth saying.
"""
