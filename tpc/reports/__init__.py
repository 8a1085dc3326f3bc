"""Records laid out as tables, for the terminal and for downloads alike."""
