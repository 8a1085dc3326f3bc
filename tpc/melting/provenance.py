"""What a parameter file records of the fit that made it."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Self

from tpc.melting.accuracy import Errors
from tpc.melting.measurement import Measurement
from tpc.melting.order import OrderedShare


@dataclass(frozen=True, slots=True)
class DataFile:
    """A table of measurements: the checksum of its bytes, and its values of stated form."""

    name: str
    sha256: str
    molecules: int
    tm_count: int
    dh_count: int

    @classmethod
    def of(cls, name: str, data: bytes | str, measurements: Sequence[Measurement]) -> Self:
        stated = [m for m in measurements if m.form]
        return cls(
            name,
            hashlib.sha256(data.encode() if isinstance(data, str) else data).hexdigest(),
            molecules=len({m.tag.canonical() for m in stated}),
            tm_count=sum(m.tm_c is not None for m in stated),
            dh_count=sum(m.dh_kj_mol is not None for m in stated),
        )


@dataclass(frozen=True, slots=True)
class Method:
    """The choices made for the fit, and in ``tuned`` those that it made itself."""

    prior: str
    constrained: bool
    consistent_only: bool
    seed: int
    folds: int | None
    tuned: Mapping[str, float]


@dataclass(frozen=True, slots=True)
class Provenance:
    """``errors`` are over every value, those of TAGs left out as contradictory included."""

    data: tuple[DataFile, ...]
    method: Method
    held_at_prior: tuple[str, ...]
    errors: tuple[Errors, ...]
    cross_validated_errors: tuple[Errors, ...] | None
    order: OrderedShare
