"""The one catalogue, and the verbs with which the other modules add to it."""

from tracecalc.engine.catalogue import Catalogue

CATALOGUE = Catalogue()

equation = CATALOGUE.equation
table = CATALOGUE.table
default = CATALOGUE.default
same = CATALOGUE.same
adopt = CATALOGUE.adopt
uncovered = CATALOGUE.uncovered
first_guess = CATALOGUE.first_guess
choice = CATALOGUE.choice
check = CATALOGUE.check
