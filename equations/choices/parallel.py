"""Choices of cables in parallel, and of the conductors and sheaths that are solved together."""

from tracecalc.engine.conditions import Choice, present
from tracecalc.equations.indices import filaments, parallel_cables, rated_group

# Of a circuit.
phases_stated = Choice.of("phases_stated", True)
other_fields = Choice.of("other_fields", "counted")
# Of a cable.
phase_letter = Choice.of("phase_letter", "R", "S", "T")
# Of a filament. Of several with one voltage drop, the last carries what the others leave.
filament = Choice.of("filament", "conductor", "sheath")
filament_current = Choice.of("filament_current", "whole", "unknown", "remainder")
# Of two filaments.
kinship = Choice.of("kinship", "itself", "same_cable")
same_drop = Choice.of("same_drop", True)

in_parallel = present(parallel_cables)
rated_in_parallel = present(rated_group)
as_filaments = present(filaments)  # of a circuit whose cables are solved by IEC 60287-1-3
is_conductor, is_sheath = filament.is_("conductor"), filament.is_("sheath")
