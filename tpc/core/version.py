"""The package's version, read by the build and written into every export."""

__version__ = "1.0.0"
VERSION_KEY = "tpc_version"
