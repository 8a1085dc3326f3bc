"""Snapshots of the default models. They detect a change, and prove nothing else."""

import json

import pytest

from snapshot import MODELS, snapshot_file


@pytest.mark.parametrize("model", MODELS)
def test_predictions_equal_the_snapshot(model):
    now = MODELS[model]()
    before = json.loads(snapshot_file(model).read_text(encoding="utf-8"))
    moved = {
        key: (value, now.get(key))
        for key, value in before.items()
        if now.get(key) != pytest.approx(value, rel=1e-4, abs=1e-3 if model == "fats" else 1e-12)
    }
    assert moved == {}, f"If this change is meant, run: python build/snapshot.py {model}"
