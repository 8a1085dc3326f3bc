"""Measured values of one quantity, as arrays."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from tpc.core.units import ZERO_CELSIUS_K
from tpc.melting.chains import Chain, Chains, array_maths, chains_of
from tpc.melting.measurement import Measurement
from tpc.melting.model import MeltingModel
from tpc.molecules.forms import FORMS
from tpc.molecules.triglyceride import Triglyceride

Array: TypeAlias = NDArray[Any]
# The fields of ``Fusion``.
Quantity: TypeAlias = Literal["tm_k", "dh_kj_mol"]

# The scatter assumed for a measurement, which puts the two quantities on one scale.
NOISE: dict[Quantity, float] = {"tm_k": 3.0, "dh_kj_mol": 8.0}


def stacked_chains(tags: Iterable[Triglyceride]) -> Chains:
    """The chains of many TAGs, as one array for each attribute of each position."""
    table = np.array([chains_of(tag) for tag in tags], dtype=float).reshape(-1, 3, 3)
    first, middle, last = (Chain(*position) for position in table.transpose(1, 2, 0).copy())
    return first, middle, last


@dataclass(frozen=True)
class Observations:
    """``tags`` are canonical, so that mirror images are one molecule. ``forms`` count from α."""

    quantity: Quantity
    tags: Sequence[Triglyceride]
    forms: Array
    values: Array
    merits: Array

    @classmethod
    def of(cls, quantity: Quantity, measurements: Iterable[Measurement]) -> Self:
        """The values of that quantity whose form is stated."""
        tags, rows = [], []
        for m in measurements:
            value, merit, offset = (
                (m.tm_c, m.tm_merit, ZERO_CELSIUS_K)
                if quantity == "tm_k"
                else (m.dh_kj_mol, m.dh_merit, 0)
            )
            if m.form and value is not None:
                tags.append(m.tag.canonical())
                rows.append((FORMS.index(m.form), value + offset, merit or 0))
        forms, values, merits = np.array(rows, dtype=float).reshape(-1, 3).T
        return cls(quantity, tags, forms.astype(int), values, merits)

    def __len__(self) -> int:
        return len(self.tags)

    @cached_property
    def chains(self) -> Chains:
        return stacked_chains(self.tags)

    def predicted(self, model: MeltingModel) -> Array:
        """The model's value for each row. Parameters that are columns give a row for each."""
        fusions = model.evaluate(self.chains, array_maths())
        return np.choose(self.forms, [getattr(fusion, self.quantity) for fusion in fusions])

    def errors(self, model: MeltingModel) -> Array:
        errors: Array = self.predicted(model) - self.values
        return errors
