"""A melting model evaluated for many TAGs at once, through the equations of the single call."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from tpc.core.notes import Note
from tpc.core.results import Result
from tpc.core.tabular import Cell, Column, Table
from tpc.core.units import ZERO_CELSIUS_K
from tpc.melting.blindness import is_blind_to_usual_isomer
from tpc.melting.chains import Chain, array_maths
from tpc.melting.consistency import is_ordered
from tpc.melting.model import MeltingModel
from tpc.melting.properties import melting_columns
from tpc.molecules.acid import MAX_CARBONS, MAX_DOUBLE_BONDS
from tpc.molecules.elements import CARBON, HYDROGEN, molar_mass
from tpc.molecules.forms import FORMS

Floats: TypeAlias = NDArray[np.float64]
Counts: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]

# A block's intermediate arrays stay in the processor's cache, and memory stays small.
_BLOCK = 8192
_BY_FORM = ("tm_c", "dh_kj_mol", "dh_j_g", "ds_j_mol_k")

_NO_CAVEATS = Note(
    "no_caveats",
    "Arrays carry no intervals and no notes on single TAGs, such as a chain outside the fitted "
    "range. Check those that you use with melting_properties.",
)


@dataclass(frozen=True, slots=True, eq=False)
class MeltingArrays(Result):
    """Melting properties of n TAGs. A value that the model lacks, or that is impossible, is NaN.

    Attributes:
        model: The model's name.
        molar_mass_g_mol: Of each TAG, in g/mol; shape (n,).
        tm_c: Melting points in °C; shape (n, 3), with columns for α, β′ and β.
        dh_kj_mol: Enthalpies of fusion in kJ/mol, in the same shape.
        dh_j_g: The same in J/g.
        ds_j_mol_k: Entropies of fusion in J/(mol·K).
        ordered: Whether the TAG has values, and its Tm and ΔH both rise α < β′ < β; shape (n,).
        notes: Caveats on the whole array.
    """

    TITLE = "Melting properties"
    BRIEF = "model tm_c dh_kj_mol"

    model: str
    molar_mass_g_mol: Floats
    tm_c: Floats
    dh_kj_mol: Floats
    dh_j_g: Floats
    ds_j_mol_k: Floats
    ordered: Flags
    notes: tuple[Note, ...]

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        known = {column.key: column for column in melting_columns()}
        keys = ["molar_mass_g_mol", *(f"{form}_{key}" for form in FORMS for key in _BY_FORM)]
        shown = [*(known[key] for key in keys), Column("ordered", "Ordered"), known["model"]]
        return Table(cls.TITLE, shown, (row for result in results for row in result._rows()))

    def _rows(self) -> Iterator[list[Cell]]:
        values = [getattr(self, key)[:, form] for form in range(len(FORMS)) for key in _BY_FORM]
        for mass, ordered, *numbers in zip(
            self.molar_mass_g_mol, self.ordered, *values, strict=True
        ):
            known = (None if math.isnan(number) else float(number) for number in numbers)
            yield [float(mass), *known, bool(ordered), self.model]


def predict_arrays(
    carbons: Counts,
    cis: Counts,
    trans: Counts,
    model: MeltingModel,
    blind: Flags,
    notes: tuple[Note, ...] = (),
) -> MeltingArrays:
    """All three forms of n TAGs, but for the ``blind`` ones.

    Each array of counts has the shape (n, 3): sn-1, sn-2 and sn-3.
    """
    count, maths = len(carbons), array_maths()
    tm_k, dh = np.empty((3, count)), np.empty((3, count))
    ordered = np.empty(count, dtype=np.bool_)
    # Like the single call, an equation may pass through values that the end result discards.
    with np.errstate(all="ignore"):
        for start in range(0, count, _BLOCK):
            block = slice(start, start + _BLOCK)
            columns = (np.ascontiguousarray(counts[block].T) for counts in (carbons, cis, trans))
            first, middle, third = map(Chain, *columns)
            fusions = model.evaluate((first, middle, third), maths)
            ordered[block] = is_ordered(fusions)
            for form, fusion in enumerate(fusions):
                tm_k[form, block], dh[form, block] = fusion
    tm_k[tm_k <= 0] = dh[dh <= 0] = np.nan
    if withheld := np.count_nonzero(blind):
        tm_k[:, blind] = dh[:, blind] = np.nan
        ordered[blind] = False
        text = (
            f"No values are given for {withheld:,} of the TAGs, the first in row {blind.argmax()}: "
            "no measured TAG has chains like theirs."
        )
        notes = (*notes, Note("outside_model", text))
    mass = _molar_masses(carbons, cis + trans)
    return MeltingArrays(
        model=model.name,
        molar_mass_g_mol=mass,
        tm_c=(tm_k - ZERO_CELSIUS_K).T,
        dh_kj_mol=dh.T,
        dh_j_g=(1000 * dh / mass).T,
        ds_j_mol_k=(1000 * dh / tm_k).T,
        ordered=ordered,
        notes=(*notes, _NO_CAVEATS),
    )


def blind_rows(carbons: Counts, double_bonds: Counts, model: MeltingModel) -> Flags:
    """The TAGs to which the model is blind, where each chain is its usual isomer."""
    if not model.has_blind_spots:
        return np.zeros(len(carbons), dtype=np.bool_)
    chains = _blind_chains()[carbons, double_bonds]
    return np.asarray(chains[:, 0] | chains[:, 1] | chains[:, 2])


@cache
def _blind_chains() -> Flags:
    counts = range(MAX_DOUBLE_BONDS + 1)
    lengths = range(MAX_CARBONS + 1)
    return np.array([[is_blind_to_usual_isomer(n, bonds) for bonds in counts] for n in lengths])


def _molar_masses(carbons: Counts, double_bonds: Counts) -> Floats:
    """Glycerol's C₃H₂ and six oxygens, with CH₂ for each acyl carbon, less H₂ for each bond."""
    chains = carbons * (CARBON + 2 * HYDROGEN) - double_bonds * (2 * HYDROGEN)
    return np.asarray(chains[:, 0] + chains[:, 1] + chains[:, 2] + molar_mass(3, 2, 6))
