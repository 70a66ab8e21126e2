"""Turns a case file into a problem for the engine. It sorts and names, and calculates nothing."""
