"""A fat as its triglycerides, with how they were arrived at."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeAlias

from tpc.core.notes import Note
from tpc.fats.kinds import Kind, Lean
from tpc.fats.measured import Corrections, checked_points
from tpc.molecules.forms import Form
from tpc.molecules.mixtures import Points
from tpc.molecules.triglyceride import Triglyceride

# Where a fat's TAGs come from: a rule, an sn-2 profile, a list of TAGs, or fats of several kinds.
Origin: TypeAlias = Literal["auto", "random", "vegetable", "sn2", "measured", "mixed"]

# The notes that describe an anchor, and go when it does.
ANCHOR_CODES = ("anchored", "anchor_implausible", "anchor_range")


@dataclass(frozen=True, slots=True)
class Fat:
    """TAGs in mass percent, summing to 100, with mirror images merged.

    ``form`` is the crystal form that the fat's source names, if it names one. ``price`` is per
    unit of mass. ``measured`` holds the parts of the fat that have a measured curve, from which
    ``anchoring.anchored`` sets ``tm_shift_k``, added to a TAG's melting point in every form, and
    ``corrections``, applied to the calculated SFC. ``kinds`` holds the share of the fat, up to 1,
    that was taken for each kind. ``rivals`` are the softest and the hardest fat of the same acids,
    where those could as well be another kind of fat.
    """

    name: str
    mass_percent: Mapping[Triglyceride, float]
    rule: Origin
    form: Form | None = None
    notes: tuple[Note, ...] = ()
    tm_shift_k: Mapping[Triglyceride, float] = field(default_factory=dict)
    corrections: Corrections = ()
    measured: tuple["MeasuredPart", ...] = ()
    price: float | None = None
    kinds: Mapping[Kind, float] = field(default_factory=dict)
    rivals: Mapping[Lean, "Fat"] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Fat {self.name!r}: {len(self.mass_percent):,} TAGs, rule {self.rule}>"


@dataclass(frozen=True, slots=True)
class MeasuredPart:
    """A fat, its measured curve, and its ``share`` by mass, up to 1, of the fat that holds it.

    The curve is carried rather than an adjustment, so that the adjustment always suits the form,
    method and model in use. ``fits`` keeps those made so far, and every blend shares it.
    """

    fat: Fat
    points: Points
    share: float = 1.0
    fits: dict[Any, Any] = field(default_factory=dict, compare=False, repr=False)


def blended_kinds(used: Iterable[tuple[Fat, float]]) -> dict[Kind, float]:
    """The kinds in a blend of these fats and shares."""
    kinds: dict[Kind, float] = {}
    for fat, share in used:
        for kind, part in fat.kinds.items():
            kinds[kind] = kinds.get(kind, 0.0) + share * part
    return kinds


def with_measured(fat: Fat, points: Iterable[tuple[float, float]]) -> Fat:
    """The fat with this curve as its own, in place of any that it or its parts had."""
    if not (checked := checked_points(fat.name, points)):
        return fat
    settled = (*ANCHOR_CODES, "anchor_lost", "kind_in_doubt")
    kept = tuple(note for note in fat.notes if note.code not in settled)
    bare = replace(fat, notes=kept, tm_shift_k={}, corrections=(), measured=(), rivals={})
    return replace(bare, measured=(MeasuredPart(bare, checked),))
