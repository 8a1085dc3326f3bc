"""TPC, the Triglyceride Property Calculator.

The names in ``__all__`` are the public interface. Each is imported when first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from tpc.core.version import __version__

_HOMES = {"melting_properties": "api.tag"}

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'tpc' has no attribute '{name}'")
        return getattr(import_module(f"tpc.{_HOMES[name]}"), name)


__all__ = ["__version__"]
