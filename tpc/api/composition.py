"""The triglycerides of a fat, as it is or blended, hydrogenated or interesterified."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Self, TypeAlias

from tpc.api.samples import OneSource, load_samples
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.plain import NOT_IN_JSON
from tpc.core.quantities import MASS_PERCENT, MOLE_PERCENT, Quantity
from tpc.core.results import Result, Results
from tpc.core.tabular import (
    Joined,
    Table,
    columns,
    tabulate,
)
from tpc.fats.fat import Fat, Origin
from tpc.fats.formulating import blended, hydrogenated, interesterified
from tpc.fats.placing import already_placed, fat_of
from tpc.molecules.letters import short_name
from tpc.molecules.mixtures import Rule, mole_fractions
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.options import ReadOptions


@dataclass(frozen=True, slots=True)
class TagShare:
    """One TAG, with its mirror image, as a share of a fat or of one of its fractions."""

    name: Annotated[str, Quantity("TAG")]
    short_name: str
    mass_percent: Annotated[float, MASS_PERCENT]
    mole_percent: Annotated[float, MOLE_PERCENT]


@dataclass(frozen=True, slots=True)
class Composition(Result):
    """A fat's TAGs, largest first. ``rule`` says how they were arrived at."""

    TITLE = "Triglycerides"

    sample: str
    rule: Origin
    triglycerides: tuple[TagShare, ...]
    notes: tuple[Note, ...]
    fat: Fat = field(repr=False, metadata=NOT_IN_JSON)

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        # Thousands of rows would each repeat the notes, so a sample's first row holds them.
        rows = (
            Joined(tag, fat, notes=None if place else fat.notes)
            for fat in results
            for place, tag in enumerate(fat.triglycerides)
        )
        return tabulate(cls.TITLE, columns(cls, "sample", *columns(TagShare), "* notes"), rows)


_OneFat: TypeAlias = OneSource | Composition | Fat
# A file, a preset's name, amounts by name or an earlier result; or a list of these.
FatSource: TypeAlias = _OneFat | Sequence[_OneFat]


def tag_composition(
    source: FatSource,
    *,
    rule: Rule | None = None,
    blend: Sequence[float] | None = None,
    hydrogenate: bool = False,
    interesterify: bool = False,
    options: ReadOptions | None = None,
) -> Results[Composition]:
    """The TAGs of each sample in ``source``, or of their ``blend`` in those parts by mass.

    ``rule`` places the acids of a profile that has no sn-2 data. A result may be given as the
    source of this function, of ``solid_fat_content`` or of ``best_blend``.

    >>> (fat,) = tag_composition({"16:0": 50, "18:1": 50}, rule="vegetable")
    >>> [(tag.short_name, round(tag.mass_percent)) for tag in fat.triglycerides]
    [('POP', 61), ('POO', 34), ('OOO', 5)]
    """
    fats = load_fats(source, rule, options)
    fats = treated(list(map(hydrogenated, fats)) if hydrogenate else fats, blend, interesterify)
    return Results(
        Composition(fat.name, fat.rule, tag_shares(fat.mass_percent), fat.notes, fat)
        for fat in fats
    )


def load_fats(source: FatSource, rule: Rule | None, options: ReadOptions | None) -> list[Fat]:
    """Every sample in ``source``, as TAGs."""
    if isinstance(source, Fat | Composition):
        return [already_placed(source if isinstance(source, Fat) else source.fat, rule)]
    if isinstance(source, Sequence) and not isinstance(source, str | bytes):
        if not source:
            raise TpcError("The list of fats is empty.")
        return [fat for item in source for fat in load_fats(item, rule, options)]
    return [fat_of(sample, rule) for sample in load_samples(source, options).samples]


def treated(fats: list[Fat], blend: Sequence[float] | None, interesterify: bool) -> list[Fat]:
    """The fats, blended in those parts if there are any, and then interesterified if asked."""
    if blend is not None:
        fats = [blended(fats, blend)]
    return [interesterified(fat) for fat in fats] if interesterify else fats


def tag_shares(mass_percent: Mapping[Triglyceride, float]) -> tuple[TagShare, ...]:
    """The TAGs as records, largest first."""
    moles = mole_fractions(mass_percent)
    shares = (
        TagShare(tag.name, short_name(tag), percent, 100 * moles[tag])
        for tag, percent in mass_percent.items()
    )
    return tuple(sorted(shares, key=lambda share: (-round(share.mass_percent, 10), share.name)))
