"""The fitted constants of ``auto`` and ``nmr``, with the errors that were measured for them."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from tpc.core.resources import load_json

NMR_FILE = "nmr-model.json"


@cache
def shipped_fit() -> Mapping[str, Any]:
    """What ``build/fit_fats.py`` wrote."""
    content: dict[str, Any] = load_json(NMR_FILE)
    return content
