"""Sets of TAGs to search: all that some acids can form, or a series by chain length."""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations_with_replacement
from typing import Literal, TypeAlias

from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.triglyceride import Triglyceride

Saturation: TypeAlias = Literal["any", "saturated", "mixed", "unsaturated"]

# The even saturated acids and the four unsaturated ones that the measurements cover.
USUAL_ACIDS = (
    *(FattyAcid(carbons) for carbons in range(8, 23, 2)),
    *(NAMED_ACIDS[name] for name in ("oleic", "elaidic", "linoleic", "α-linolenic")),
)
SERIES_CARBONS = range(4, 27)

# Each takes the number of unsaturated chains.
SATURATIONS: dict[Saturation, Callable[[int], bool]] = {
    "any": lambda unsaturated: True,
    "saturated": lambda unsaturated: unsaturated == 0,
    "mixed": lambda unsaturated: 0 < unsaturated < 3,
    "unsaturated": lambda unsaturated: unsaturated > 0,
}


def tags_of(acids: Iterable[FattyAcid]) -> Iterator[Triglyceride]:
    """Every TAG of these acids, mirror images counted once: n²(n + 1)/2 of them."""
    distinct = sorted(set(acids))
    for first, third in combinations_with_replacement(distinct, 2):
        yield from (Triglyceride(first, middle, third) for middle in distinct)


def series_of(pattern: Iterable[FattyAcid | None]) -> Iterator[Triglyceride]:
    """The TAGs with a saturated chain of each length in the places that ``pattern`` leaves open."""
    places = tuple(pattern)
    for carbons in SERIES_CARBONS:
        yield Triglyceride(*(acid or FattyAcid(carbons) for acid in places))


def has_saturation(tag: Triglyceride, saturation: Saturation) -> bool:
    return SATURATIONS[saturation](sum(bool(acid.double_bonds) for acid in tag.acids))
