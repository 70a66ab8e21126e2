"""The questions that a case can ask, each in its folder. `listed.py` names them all."""
