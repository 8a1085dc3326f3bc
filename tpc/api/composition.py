"""The triglycerides of a fat, as it is or blended, fractionated or otherwise treated."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Annotated, Any, Self, TypeAlias

from tpc.api.failures import each_alone
from tpc.api.measured import Measured, MeasuredCurves
from tpc.api.samples import LoadedSamples, OneSource, load_samples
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
from tpc.fats.fractions import Treatment, treatment_named, treatment_of
from tpc.fats.kinds import KIND_LABELS, Kind, leading_kinds
from tpc.fats.placing import already_placed, fat_of
from tpc.molecules.display import display_name
from tpc.molecules.letters import short_name
from tpc.molecules.mixtures import Rule, mole_fractions
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.options import ReadOptions


@dataclass(frozen=True, slots=True)
class TagShare(Result):
    """One TAG, with its mirror image, as a share of a fat or of one of its fractions.

    Attributes:
        name: In LIPID MAPS shorthand.
        short_name: In the letters of Moorthy's scheme, where J is linoleic acid.
        mass_percent: Its share by mass, in %.
        mole_percent: Its share by moles, in %.
        display_name: As the screens spell it, such as ``PLiP``.
    """

    TITLE = "Triglycerides"

    name: Annotated[str, Quantity("TAG")]
    short_name: str
    mass_percent: Annotated[float, MASS_PERCENT]
    mole_percent: Annotated[float, MOLE_PERCENT]
    display_name: str = ""


@dataclass(frozen=True, slots=True)
class KindShare(Result):
    """A kind of fat that a sample was taken for, judging by its acids.

    Attributes:
        kind: Stable, and meant for programs, such as ``palmitic`` or ``milk_fat``.
        label: The same in words.
        percent: How much of the sample was taken for that kind, in %.
    """

    TITLE = "Taken for"

    kind: Kind
    label: str
    percent: Annotated[float, Quantity("Share", "%", 0)]


@dataclass(frozen=True, slots=True)
class Composition(Result):
    """A fat's TAGs, largest first.

    Attributes:
        sample: The fat's name.
        rule: How the TAGs were arrived at: ``auto``, ``vegetable`` or ``random``, by ``sn2`` data,
            as ``measured``, or in ``mixed`` ways.
        triglycerides: The TAGs.
        notes: Caveats and sources.
        fat: What lets the result serve as a source for other functions.
        taken_for: The kinds of fat that its acids point to, largest first.
    """

    TITLE = "Triglycerides"

    sample: str
    rule: Origin
    triglycerides: tuple[TagShare, ...]
    notes: tuple[Note, ...]
    fat: Fat = field(repr=False, metadata=NOT_IN_JSON)
    taken_for: tuple[KindShare, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        # Thousands of rows would each repeat the notes, so a sample's first row holds them.
        rows = (
            Joined(tag, fat, notes=None if place else fat.notes)
            for fat in results
            for place, tag in enumerate(fat.triglycerides)
        )
        tags = columns(TagShare)
        return tabulate(cls.TITLE, columns(cls, "sample", *tags, "* -taken_for notes"), rows)


_OneFat: TypeAlias = OneSource | Composition | Fat
# A file, a preset's name, amounts by name or an earlier result; or a list of these.
FatSource: TypeAlias = _OneFat | Sequence[_OneFat | Sequence[_OneFat]]


def tag_composition(
    source: FatSource,
    *,
    rule: Rule | None = None,
    blend: Sequence[float] | None = None,
    hydrogenate: bool = False,
    interesterify: bool = False,
    fraction: str | None = None,
    measured: Measured | None = None,
    options: ReadOptions | None = None,
) -> Results[Composition]:
    """The TAGs of each sample in ``source``, or of their blend.

    The steps run in the order hydrogenate, blend, interesterify, fractionate. A result may be given
    as the source of this function, of ``solid_fat_content`` or of ``best_blend``.

    Args:
        source: A preset's name, a file, amounts by name, a DataFrame or Series, an earlier result,
            or a list of these. A name or path may follow a treatment, as in ``hydrogenated:palm``
            or ``olein@20:palm``.
        rule: How the acids of a profile without sn-2 data are placed on glycerol: ``"auto"`` (the
            default) as that kind of fat places them, ``"vegetable"`` or ``"random"``.
        blend: Parts by mass, one for each sample, in which to mix them.
        hydrogenate: Saturate every chain.
        interesterify: Place all acids at random.
        fraction: The fraction to keep. ``"olein@20"`` is cut at 20 °C, ``"stearin@iv35"`` to that
            iodine value, and ``"stearin@20/oil30"`` holds 30 % of oil in place of the usual 45 %.
        measured: Curves of SFC in % by temperature in °C, by the name of the fat that each anchors,
            or a file of them. The result carries them on to ``solid_fat_content``.
        options: How to read a file.

    Returns:
        One composition for each sample, or one for the blend.

    Example:
        >>> (fat,) = tag_composition({"16:0": 50, "18:1": 50}, rule="vegetable")
        >>> [(tag.display_name, round(tag.mass_percent)) for tag in fat.triglycerides]
        [('POP', 61), ('POO', 34), ('OOO', 5)]

    Reference:
        The positional analyses behind ``auto`` are those of Ong and Goh, Food Nutr. Bull. 23(1),
        and of cyberlipid.org. The manual's page on the fat model has the rules.
    """
    if blend is not None and options:
        options = replace(options, keep_going=False)
    fats = load_fats(source, rule, options, MeasuredCurves(measured, options))
    fats = treated(list(map(hydrogenated, fats)) if hydrogenate else fats, blend, interesterify)
    if fraction is not None:
        fats = list(map(treatment_of(fraction), fats))
    return Results(
        Composition(
            fat.name, fat.rule, tag_shares(fat.mass_percent), fat.notes, fat, taken_for(fat)
        )
        for fat in fats
    )


def load_fats(
    source: FatSource,
    rule: Rule | None,
    options: ReadOptions | None,
    curves: MeasuredCurves | None = None,
    read: Callable[[Any, ReadOptions | None], LoadedSamples] = load_samples,
) -> list[Fat]:
    """Every sample in ``source``, as TAGs, with any of ``curves`` that bears its name.

    A fat takes its curve before it is treated, so that the result can say what became of that.
    """
    measured = curves or MeasuredCurves(None)

    def fats_in(part: FatSource) -> list[Fat]:
        if isinstance(part, Fat | Composition):
            return [already_placed(part if isinstance(part, Fat) else part.fat, rule)]
        if isinstance(part, Sequence) and not isinstance(part, str | bytes):
            if not part:
                raise TpcError("The list of fats is empty.")
            return [fat for item in part for fat in fats_in(item)]
        if isinstance(part, str) and (prefixed := split_treatment(part)):
            treatment, rest = prefixed
            return [treatment(measured.attached(fat)) for fat in fats_in(rest)]
        return each_alone(read(part, options).samples, partial(fat_of, rule=rule), options)

    return measured.applied(fats_in(source))


def split_treatment(text: str) -> tuple[Treatment, str] | None:
    """The treatment and the source in a text such as ``olein@20:palm``, unless it names a file."""
    prefix, _, rest = text.partition(":")
    if not rest or "\n" in text or os.path.exists(text):  # noqa: PTH110, never raises
        return None
    treatment = treatment_named(prefix)
    return (treatment, rest) if treatment else None


def taken_for(fat: Fat) -> tuple[KindShare, ...]:
    """Nothing, where the user has said how the acids are placed and no kind was needed."""
    if fat.rule in ("measured", "random", "vegetable"):
        return ()
    return tuple(
        KindShare(kind, KIND_LABELS[kind], 100 * x) for kind, x in leading_kinds(fat.kinds)
    )


def treated(fats: list[Fat], blend: Sequence[float] | None, interesterify: bool) -> list[Fat]:
    """The fats, blended in those parts if there are any, and then interesterified if asked."""
    if blend is not None:
        fats = [blended(fats, blend)]
    return [interesterified(fat) for fat in fats] if interesterify else fats


def tag_shares(mass_percent: Mapping[Triglyceride, float]) -> tuple[TagShare, ...]:
    """The TAGs as records, largest first."""
    moles = mole_fractions(mass_percent)
    shares = (
        TagShare(tag.name, short_name(tag), percent, 100 * moles[tag], display_name(tag))
        for tag, percent in mass_percent.items()
    )
    return Results(sorted(shares, key=lambda share: (-round(share.mass_percent, 10), share.name)))
