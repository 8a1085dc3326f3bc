"""Reading the data files that ship in ``tpc/data``."""

import csv
import json
import pkgutil
from pathlib import Path
from typing import Any

# For the scripts that write these files. The page imports from a zip, so it has no such folder.
DATA_FOLDER = Path(__file__).parent.parent / "data"


def load_bytes(name: str) -> bytes:
    """The content of a packaged file."""
    content = pkgutil.get_data("tpc", f"data/{name}")
    if content is None:
        raise FileNotFoundError(name)
    return content


def load_json(name: str) -> Any:
    """The content of a packaged JSON file."""
    return json.loads(load_bytes(name))


def load_rows(name: str) -> list[dict[str, str]]:
    """The rows of a packaged CSV file. Lines that start with ``#`` give its source."""
    lines = load_bytes(name).decode().splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
