"""Evaluates a plan for many values of its inputs at once, to the rules of `engine.evaluation`."""
