"""Melting points whose crystal form may be mislabelled, and how a fit allows for that."""

from collections import Counter

import numpy as np

from tpc.fitting.observations import Array, Observations
from tpc.melting.ordered_range import family_of
from tpc.molecules.forms import FORMS


def is_doubtful(data: Observations) -> Array:
    """Whether each value is the only one of a polyunsaturated TAG.

    Nothing checks such a label, and many an α of this kind lies above its neighbours' β′.
    """
    counts = Counter(data.tags)
    lone = [counts[tag] == 1 and family_of(tag) == "polyunsaturated" for tag in data.tags]
    return np.array(lone, dtype=bool)


def with_doubted_labels(
    data: Observations, weights: Array, more_stable: float, less_stable: float
) -> tuple[Observations, Array]:
    """The values, each doubtful one repeated under the other forms, and their weights.

    Each form more or less stable than the label takes that share of the value's squared weight.
    The label keeps the rest, so the value counts no more in all than it did.
    """
    distance = np.arange(len(FORMS)) - data.forms[:, None]
    shares = is_doubtful(data)[:, None] * (
        more_stable * (distance > 0) + less_stable * (distance < 0)
    )
    shares = shares + (distance == 0) * (1 - shares.sum(axis=1, keepdims=True))
    rows, forms = np.nonzero(shares)
    tags = [data.tags[row] for row in rows.tolist()]
    repeated = Observations(data.quantity, tags, forms, data.values[rows], data.merits[rows])
    return repeated, weights[rows] * np.sqrt(shares[rows, forms])
