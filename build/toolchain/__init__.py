"""Finding, installing and running the tools that the build and the checks need."""

import io
import sys

OLDEST_PYTHON = (3, 11)

# Here, because an older Python would fail on importing the rest, with a traceback.
if sys.version_info < OLDEST_PYTHON:
    sys.exit(f"error: Python 3.11 or later is needed; this is {sys.version.split()[0]}.")

# Redirected output on Windows is in a code page that lacks β and much else.
if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors == "strict":
    sys.stdout.reconfigure(errors="replace")
