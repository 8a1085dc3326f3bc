"""Where, among the common TAGs, a model keeps the order α < β′ < β."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import combinations_with_replacement
from typing import Literal, TypeAlias

from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.consistency import is_ordered
from tpc.melting.model import MeltingModel
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.triglyceride import Triglyceride

# The acids that the published models have parameters for.
COMMON_ACIDS = (
    *(FattyAcid(carbons) for carbons in range(4, 27, 2)),
    *(NAMED_ACIDS[name] for name in ("elaidic", "oleic", "linoleic", "α-linolenic")),
)

Verdict: TypeAlias = Literal["ordered", "out_of_order", "incomplete"]


@dataclass(frozen=True, slots=True)
class OrderedShare:
    """How many of the common TAGs have Tm and ΔH that are positive and rise α < β′ < β.

    Attributes:
        total: The TAGs of the even saturated acids from 4:0 to 26:0, and of oleic, elaidic,
            linoleic and linolenic acid.
        ordered: Those in order.
        incomplete: Those for which the model lacks a value. They count as not in order.
        percent: ``ordered`` as a share of ``total``.
    """

    total: int
    ordered: int
    incomplete: int
    percent: float


@cache
def common_tags() -> tuple[Triglyceride, ...]:
    """Every TAG of ``COMMON_ACIDS``, mirror images counted once.

    >>> len(common_tags())
    2176
    """
    return tuple(
        Triglyceride(first, middle, last)
        for middle in COMMON_ACIDS
        for first, last in combinations_with_replacement(COMMON_ACIDS, 2)
    )


def verdict_of(tag: Triglyceride, model: MeltingModel) -> Verdict:
    fusions = model.evaluate(chains_of(tag), SCALAR_MATHS)
    if is_ordered(fusions):
        return "ordered"
    return "incomplete" if math.isnan(sum(map(sum, fusions))) else "out_of_order"


def ordered_share(model: MeltingModel) -> OrderedShare:
    counts = Counter(verdict_of(tag, model) for tag in common_tags())
    total, ordered = counts.total(), counts["ordered"]
    return OrderedShare(total, ordered, counts["incomplete"], 100 * ordered / total)
