"""Reading the data files that ship in ``tpc/data``."""

import csv
import json
from pathlib import Path
from typing import Any

DATA_FOLDER = Path(__file__).parent.parent / "data"


def load_json(name: str) -> Any:
    """The content of a packaged JSON file."""
    return json.loads((DATA_FOLDER / name).read_text(encoding="utf-8"))


def load_rows(name: str) -> list[dict[str, str]]:
    """The rows of a packaged CSV file. Lines that start with ``#`` give its source."""
    lines = (DATA_FOLDER / name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
