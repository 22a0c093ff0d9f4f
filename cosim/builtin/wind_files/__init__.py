"""The formats in which other programs keep wind fields."""
