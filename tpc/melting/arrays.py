"""A melting model evaluated for many TAGs at once, through the equations of the single call."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from tpc.core.notes import Note
from tpc.core.units import ZERO_CELSIUS_K
from tpc.melting.chains import Chain, array_maths
from tpc.melting.consistency import is_ordered
from tpc.melting.model import MeltingModel
from tpc.molecules.elements import CARBON, HYDROGEN, molar_mass

Floats: TypeAlias = NDArray[np.float64]
Counts: TypeAlias = NDArray[np.int64]

# A block's intermediate arrays stay in the processor's cache, and memory stays small.
_BLOCK = 8192

_NO_CAVEATS = Note(
    "no_caveats",
    "Arrays carry no intervals and no notes on single TAGs, such as a chain outside the fitted "
    "range. Check those that you use with melting_properties.",
)


@dataclass(frozen=True, slots=True, eq=False)
class MeltingArrays:
    """A row for each TAG and, in the tables of values, columns for α, β′ and β.

    A value that the model lacks, or that is impossible, is NaN. ``ordered`` says whether Tm and ΔH
    both rise α < β′ < β.
    """

    model: str
    molar_mass_g_mol: Floats
    tm_c: Floats
    dh_kj_mol: Floats
    dh_j_g: Floats
    ds_j_mol_k: Floats
    ordered: NDArray[np.bool_]
    notes: tuple[Note, ...]


def predict_arrays(
    carbons: Counts, cis: Counts, trans: Counts, model: MeltingModel, notes: tuple[Note, ...] = ()
) -> MeltingArrays:
    """All three forms of n TAGs. Each array has the shape (n, 3): sn-1, sn-2 and sn-3."""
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


def _molar_masses(carbons: Counts, double_bonds: Counts) -> Floats:
    """Glycerol's C₃H₂ and six oxygens, with CH₂ for each acyl carbon, less H₂ for each bond."""
    chains = carbons * (CARBON + 2 * HYDROGEN) - double_bonds * (2 * HYDROGEN)
    return np.asarray(chains[:, 0] + chains[:, 1] + chains[:, 2] + molar_mass(3, 2, 6))
