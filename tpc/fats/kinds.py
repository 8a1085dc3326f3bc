"""The kinds of fat that a profile may be taken for, and their names."""

from collections.abc import Mapping
from typing import Literal, TypeAlias, get_args

Kind: TypeAlias = Literal[
    "palmitic",
    "mid_fraction",
    "stearic_butter",
    "lauric",
    "liquid_oil",
    "milk_fat",
    "lard",
    "animal",
    "hydrogenated",
    "part_hydrogenated",
    "hardened_blend",
]

# Where acids fit two kinds of fat, the reading with fewer trisaturated TAGs, or that with more.
Lean: TypeAlias = Literal["softer", "harder"]
LEANS: tuple[Lean, ...] = get_args(Lean)

KIND_LABELS: dict[Kind, str] = {
    "palmitic": "a palmitic fat like palm oil",
    "mid_fraction": "a palm mid-fraction",
    "stearic_butter": "a stearic butter like cocoa butter or shea",
    "lauric": "a lauric fat like coconut or palm kernel oil",
    "liquid_oil": "a liquid oil",
    "milk_fat": "milk fat",
    "lard": "lard",
    "animal": "an animal fat",
    "hydrogenated": "a fully hydrogenated fat",
    "part_hydrogenated": "a partly hydrogenated oil",
    "hardened_blend": "a liquid oil blended with a harder fat",
}


def leading_kinds(kinds: Mapping[Kind, float]) -> list[tuple[Kind, float]]:
    """The kinds that make up at least a twentieth of the fat, largest first."""
    return sorted((item for item in kinds.items() if item[1] >= 0.05), key=lambda item: -item[1])


def kinds_in_words(kinds: Mapping[Kind, float]) -> str:
    """What a fat was taken for.

    >>> kinds_in_words({"lard": 0.3, "liquid_oil": 0.69, "animal": 0.01})
    'a liquid oil (69 %) and lard (30 %)'
    """
    leading = leading_kinds(kinds)
    if len(leading) == 1:
        return KIND_LABELS[leading[0][0]]
    return " and ".join(f"{KIND_LABELS[kind]} ({100 * x:.0f} %)" for kind, x in leading)
