"""A fat as its triglycerides, with how they were arrived at."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from tpc.core.notes import Note
from tpc.molecules.forms import Form
from tpc.molecules.triglyceride import Triglyceride

# Where a fat's TAGs come from: a rule, an sn-2 profile, a list of TAGs, or fats of several kinds.
Origin: TypeAlias = Literal["random", "vegetable", "sn2", "measured", "mixed"]


@dataclass(frozen=True, slots=True)
class Fat:
    """TAGs in mass percent, summing to 100, with mirror images merged.

    ``form`` is the crystal form that the fat's source names, if it names one. ``tm_shift_k`` is
    added to a TAG's melting point in every form, where the fat was adjusted to a measured curve.
    """

    name: str
    mass_percent: Mapping[Triglyceride, float]
    rule: Origin
    form: Form | None = None
    notes: tuple[Note, ...] = ()
    tm_shift_k: Mapping[Triglyceride, float] = field(default_factory=dict)
