"""Write the snapshot of a default model's predictions, after a change that was meant to move them.

python build/snapshot.py melting|fats|liquids

A snapshot only detects change. It is no evidence that a number is right.
"""

import json
import sys
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

import tpc  # noqa: E402
from recording.results import leaves, melting_numbers, rounded  # noqa: E402

Snapshot = dict[str, Any]


def melting() -> Snapshot:
    tags = "CCC MMM PPP SSS PSP PPS MPS BuPP POP POS SOS PPO SOO OSO OOO PJP JJJ SNS EEE SES"
    return {
        f"{tag} {key}": value
        for tag in (*tags.split(), "17:0/17:0/17:0", "22:1/22:1/22:1")
        for key, value in melting_numbers(tag).items()
    }


def fats() -> Snapshot:
    samples: dict[str, Any] = {name: name for name in ("palm", "cocoa-butter", "coconut", "lard")}
    samples["five TAGs"] = {"PPP": 10, "SSS": 5, "POP": 30, "PPO": 15, "OOO": 40}
    snapshot = {}
    for name, source in samples.items():
        for form in ("alpha", "beta_prime", "beta"):
            (fat,) = tpc.solid_fat_content(source, form=form, temperatures_c=(0, 10, 20, 30, 40))
            snapshot[f"{name} {form} sfc_percent"] = rounded([p.sfc_percent for p in fat.curve])
            snapshot[f"{name} {form} clear_point_c"] = rounded(fat.clear_point_c)
    return snapshot


def liquids() -> Snapshot:
    results: dict[str, object] = {
        "oleic acid": tpc.acid_properties("oleic"),
        "lauric acid at 60 °C": tpc.acid_properties("lauric", temperature_c=60),
        "olive": tpc.oil_properties("olive")[0],
        "coconut at 80 °C": tpc.oil_properties("coconut", temperature_c=80)[0],
    }
    return {
        f"{name} {path[1:]}": rounded(value)
        for name, result in results.items()
        for path, value in leaves(result)
        if isinstance(value, float) and "[]" not in path
    }


MODELS: dict[str, Callable[[], Snapshot]] = {"melting": melting, "fats": fats, "liquids": liquids}


def snapshot_file(model: str) -> Path:
    return ROOT / "tests" / "snapshots" / f"{model}.snapshot.json"


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("model", choices=MODELS)
    model = parser.parse_args().model
    lines = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in MODELS[model]().items())
    snapshot_file(model).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
