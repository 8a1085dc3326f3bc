"""The library: one function per command, from names, files or presets to records."""
