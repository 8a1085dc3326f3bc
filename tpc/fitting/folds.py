"""Splitting measurements for cross-validation, with each molecule wholly on one side."""

import hashlib
from collections.abc import Sequence
from typing import NamedTuple

from tpc.melting.measurement import Measurement


class Split(NamedTuple):
    training: list[Measurement]
    held_out: list[Measurement]


def grouped_folds(measurements: Sequence[Measurement], count: int, seed: int) -> list[Split]:
    """``count`` splits, or one for each molecule if there are fewer.

    Mirror images are one molecule. Shuffling by a hash gives the same folds whatever the order
    of the rows or the version of any library.
    """
    names = [m.tag.canonical().name for m in measurements]
    shuffled = sorted(set(names), key=lambda n: hashlib.sha256(f"{seed} {n}".encode()).digest())
    fold_of = {name: index % count for index, name in enumerate(shuffled)}
    splits = [Split([], []) for _ in range(min(count, len(shuffled)))]
    for name, measurement in zip(names, measurements, strict=True):
        for fold, split in enumerate(splits):
            (split.held_out if fold == fold_of[name] else split.training).append(measurement)
    return splits
