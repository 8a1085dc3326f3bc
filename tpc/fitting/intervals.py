"""Half-widths of 90 % intervals, from errors on molecules that a fit had not seen."""

import math

import numpy as np

from tpc.fitting.observations import Array, Observations
from tpc.melting.ordered import HalfWidths
from tpc.melting.ordered_range import FAMILIES, family_of, widening
from tpc.molecules.forms import FORMS

_COVERAGE = 0.9
# With fewer errors than this, the 90 % point is little more than the largest of them.
FEWEST_ERRORS = 20
_LARGEST_SHARE = 0.95


def half_widths(data: Observations, errors: Array, prior: HalfWidths) -> HalfWidths:
    """By family and form: in K for Tm, and as a share of the prediction for ΔH.

    Each error is first narrowed by its TAG's widening. A form with too few errors takes those of
    its family. A family with too few keeps its ``prior``, or its worst error if that is larger.
    """
    factors = np.array([widening(tag) for tag in data.tags])
    if data.quantity == "tm_k":
        sizes = np.abs(errors) / factors
    else:
        shares = np.minimum(np.abs(errors) / (data.values + errors), _LARGEST_SHARE)
        sizes = 1 - (1 - shares) ** (1 / factors)
    families = np.array([family_of(tag) for tag in data.tags], dtype=str)
    return {
        family: [
            _half_width(sizes[families == family], data.forms[families == family] == form, kept)
            for form, kept in zip(range(len(FORMS)), prior[family], strict=True)
        ]
        for family in FAMILIES
    }


def _half_width(family: Array, of_form: Array, prior: float) -> float:
    for sizes in (family[of_form], family):
        if len(sizes) >= FEWEST_ERRORS:
            # The conformal rank: a new error of the same kind falls within it 9 times in 10.
            return float(np.sort(sizes)[math.ceil(_COVERAGE * (len(sizes) + 1)) - 1])
    return float(family.max(initial=prior))
