"""The layout of a table as a value: stored, fitted to a file, shown and changed."""
