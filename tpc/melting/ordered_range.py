"""How far a TAG lies from the data behind the ``ordered`` model, and what to say of it."""

import math
from functools import cache
from typing import Literal, TypeAlias

from tpc.core.notes import Note
from tpc.melting.wesdorp_range import range_notes
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import NAMED_ACIDS, common_name
from tpc.molecules.triglyceride import Triglyceride

# By the most double bonds in any one chain.
Family: TypeAlias = Literal["saturated", "monounsaturated", "polyunsaturated"]
FAMILIES: tuple[Family, Family, Family] = ("saturated", "monounsaturated", "polyunsaturated")

_MEASURED = {
    NAMED_ACIDS[name].shorthand for name in ("oleic", "elaidic", "linoleic", "α-linolenic")
}
_MOST_ADDED_WIDTH = 7

_DOUBTFUL_FORMS = Note(
    "doubtful_forms",
    "Mixed polyunsaturated TAGs were mostly measured in one form only, often a doubtful one. "
    "The three forms come out close together, and α is probably too high.",
    ("alpha", "beta_prime"),
)
_BETA_PRIME_STABLE = Note(
    "beta_prime_stable",
    "TAGs of this shape, such as PSP, are most stable in β′, and β may not form. "
    "The model puts β just above β′.",
    ("beta",),
)


def family_of(tag: Triglyceride) -> Family:
    bonds = max(len(tag.sn1.double_bonds), len(tag.sn2.double_bonds), len(tag.sn3.double_bonds))
    return FAMILIES[min(bonds, 2)]


def widening(tag: Triglyceride) -> float:
    """The factor on an interval's width: 1 among the data, and up to 8 far from them.

    The rates are assumptions, since few measurements lie out there to fit them to.
    """
    first, middle, last = tag.acids
    shortest, median, longest = sorted((first.carbons, middle.carbons, last.carbons))
    total = shortest + median + longest
    distance = (
        (shortest < 8) * (8 - shortest) ** 2 / 6
        + (longest > 22) * (longest - 22) / 8
        + (longest - shortest > 8) * (longest - shortest - 8) / 12
    )
    if tag.is_saturated:
        distance += (total < 27) * (27 - total) / 2.5
    else:
        distance += (total < 36) * (36 - total) / 6 + (total > 60) * (total - 60) / 12
        distance += max(_novelty(first), _novelty(middle), _novelty(last))
    return 1 + _MOST_ADDED_WIDTH * math.tanh(distance / _MOST_ADDED_WIDTH)


def _novelty(acid: FattyAcid) -> float:
    if not _is_unmeasured(acid):
        return 0
    return 0.5 + abs(acid.carbons - 18) / 8 + 0.5 * (len(acid.double_bonds) > 3)


def _is_unmeasured(acid: FattyAcid) -> bool:
    return bool(acid.double_bonds) and acid.shorthand not in _MEASURED


def ordered_notes(tag: Triglyceride) -> list[Note]:
    """The model's caveats for this TAG."""
    notes = range_notes(tag)
    first, middle, last = tag.acids
    if tag.is_saturated:
        if first.carbons == last.carbons == middle.carbons - 2 and middle.carbons % 2 == 0:
            notes.append(_BETA_PRIME_STABLE)
        return notes
    for acid in tag.acids:
        if _is_unmeasured(acid) and (note := _unmeasured_note(acid)) not in notes:
            notes.append(note)
    if family_of(tag) == "polyunsaturated" and not tag.is_single_acid:
        notes.append(_DOUBTFUL_FORMS)
    return notes


@cache
def _unmeasured_note(acid: FattyAcid) -> Note:
    label = f"{acid.shorthand} ({name})" if (name := common_name(acid)) else acid.shorthand
    return Note(
        "unmeasured_acid",
        f"The model was fitted to no TAG of {label}. It is estimated from its length and its "
        "number of cis and trans bonds, whatever their positions.",
    )
