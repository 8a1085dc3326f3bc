"""The package's version, read by the build and written into every export."""

__version__ = "1.1.0"
VERSION_KEY = "tpc_version"
