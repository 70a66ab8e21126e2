"""What datasheets leave out. Each value is marked in the note as an assumption."""
