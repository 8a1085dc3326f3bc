"""The families of TAGs, and the caveats of the ``ordered`` model."""

from functools import cache
from typing import Literal, TypeAlias

from tpc.core.notes import Note
from tpc.melting.blindness import acid_label
from tpc.melting.wesdorp_range import range_notes
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.triglyceride import Triglyceride

# By the most double bonds in any one chain.
Family: TypeAlias = Literal["saturated", "monounsaturated", "polyunsaturated"]
FAMILIES: tuple[Family, Family, Family] = ("saturated", "monounsaturated", "polyunsaturated")

_MEASURED = {
    NAMED_ACIDS[name].shorthand for name in ("oleic", "elaidic", "linoleic", "α-linolenic")
}

_DOUBTFUL_FORMS = Note(
    "doubtful_forms",
    "Trust the β melting point most. Mixed TAGs of linoleic or linolenic acid were mostly measured "
    "once, in a doubtful crystal form, so α and β′ come out close to β. α may be up to 15 K lower.",
    ("alpha", "beta_prime"),
)
_BETA_PRIME_STABLE = Note(
    "beta_prime_stable",
    "β may never form: TAGs of this shape, such as PSP, are most stable in β′. "
    "Take the β′ value as the melting point.",
    ("beta",),
)


def family_of(tag: Triglyceride) -> Family:
    bonds = max(len(tag.sn1.double_bonds), len(tag.sn2.double_bonds), len(tag.sn3.double_bonds))
    return FAMILIES[min(bonds, 2)]


def is_unmeasured(acid: FattyAcid) -> bool:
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
        if is_unmeasured(acid) and (note := _unmeasured_note(acid)) not in notes:
            notes.append(note)
    if family_of(tag) == "polyunsaturated" and not tag.is_single_acid:
        notes.append(_DOUBTFUL_FORMS)
    return notes


@cache
def _unmeasured_note(acid: FattyAcid) -> Note:
    return Note(
        "unmeasured_acid",
        f"The measurements hold no TAG of {acid_label(acid)}. Its effect is estimated from its "
        "length and its numbers of cis and trans bonds.",
    )
