"""Where the cables lie: their circuits, their surroundings and who heats whom."""
