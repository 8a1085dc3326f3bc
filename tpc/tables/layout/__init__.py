"""What holds for a whole table: where its names, header and values are, and its letters."""
