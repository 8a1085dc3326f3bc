"""The records of every release, which build/record_release.py made. They are never edited."""

import json
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/library.json"))


def record(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


def each(name):
    """Runs a test on each entry of that record, in each release."""
    cases = [
        pytest.param(release, key, recorded, id=f"{release.name} {key}")
        for release in RELEASES
        for key, recorded in record(release, name).items()
    ]
    return pytest.mark.parametrize(("release", "key", "recorded"), cases)
