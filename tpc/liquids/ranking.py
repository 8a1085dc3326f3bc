"""Solvents and blends for an oil, nearest first."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Self

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.quantities import Quantity
from tpc.core.results import Result
from tpc.core.tabular import (
    Column,
    Joined,
    Table,
    columns,
    tabulate,
)
from tpc.liquids.blends import Pair, best_pairs
from tpc.liquids.hansen import Hansen
from tpc.liquids.method_words import method_text
from tpc.liquids.model import ROOM_C
from tpc.liquids.properties import HANSEN, OilProperties
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.solvents import (
    CHEM21_RANKS,
    HEXANE,
    Chem21,
    Solvent,
    SolventFilter,
    known_solvents,
)
from tpc.liquids.species import Basis

DEFAULT_BLENDS = 10

_DISTANCE = Quantity("Ra", "MPa½", 1)
_RED = Quantity("RED", "", 2)
_CHEM21 = Quantity("CHEM21")
_ICH_CLASS = Quantity("ICH", "", 0)

_SCREENING = Note(
    "screening",
    "This is screening, not regulatory advice. Check the current rules of your market before "
    "using a solvent on food, feed or medicines.",
)
_MEANING = Note(
    "distance",
    "Distance ranks likeness, not yield: hexane, the industry's solvent, dissolves oils fully "
    "from mid-list. Differences of under about 1.5 MPa½ mean little.",
)
_GAS = Note("gas", "A gas at 25 °C: the values are for the liquid, under pressure.")
# Its solvent power changes too much with pressure and temperature for one point to describe.
_CARBON_DIOXIDE = Note(
    "gas",
    "Used as a dense gas, whose solvent power depends on pressure; oils dissolve only a little.",
)


@dataclass(frozen=True, slots=True)
class RankedSolvent:
    """A solvent and its distance Ra from the oil. ``red`` is Ra over the radius, if given."""

    name: Annotated[str, Quantity("Solvent")]
    distance_mpa05: Annotated[float, _DISTANCE]
    red: Annotated[float | None, _RED]
    hansen_mpa05: Annotated[Hansen, HANSEN]
    bp_c: Annotated[float | None, Quantity("Bp", "°C", 0)]
    chem21: Annotated[Chem21 | None, _CHEM21]
    ich_class: Annotated[int | None, _ICH_CLASS]
    food: Annotated[bool | None, Quantity("Food", words={True: "listed", False: "not listed"})]
    food_use: str | None
    cas: Annotated[str | None, Quantity("CAS")]
    source: str
    notes: tuple[Note, ...]


@dataclass(frozen=True, slots=True)
class SolventBlend:
    """Two solvents, the larger part first. Its classes are those of the worse part."""

    name: Annotated[str, Quantity("Blend")]
    solvents: tuple[str, str]
    volume_percent: tuple[float, float]
    distance_mpa05: Annotated[float, _DISTANCE]
    red: Annotated[float | None, _RED]
    distance_from_hexane_mpa05: Annotated[float, Quantity("From hexane", "MPa½", 1)]
    hansen_mpa05: Annotated[Hansen, HANSEN]
    bp_c: tuple[float | None, float | None]
    chem21: Annotated[Chem21 | None, _CHEM21]
    ich_class: Annotated[int | None, _ICH_CLASS]


@dataclass(frozen=True, slots=True)
class SolventRanking(Result):
    """``blends`` are those nearest to the oil; ``hexane_substitutes`` those nearest to hexane."""

    TITLE = "Solvents"
    BRIEF = "sample model basis solvents blends hexane_substitutes"

    sample: str
    model: str
    basis: Basis
    hansen_mpa05: Annotated[Hansen, HANSEN]
    methods: tuple[MethodUsed, ...]
    radius_mpa05: float | None
    solvents: tuple[RankedSolvent, ...]
    blends: tuple[SolventBlend, ...]
    hexane_substitutes: tuple[SolventBlend, ...]
    notes: tuple[Note, ...]

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        """Each sample opens with the oil itself."""
        (bp,) = columns(RankedSolvent, "bp_c")
        shown = columns(
            RankedSolvent,
            *columns(cls, "sample", Column("kind", "Kind")),
            "name distance_mpa05 red",
            *columns(SolventBlend, "distance_from_hexane_mpa05"),
            "hansen_mpa05 bp_c",
            replace(bp, key="second_bp_c", label="Second bp"),
            "*",
            *columns(cls, "model basis"),
            "notes",
        )
        return tabulate(cls.TITLE, shown, (row for result in results for row in result._rows()))

    def overview(self) -> Table:
        shown = columns(RankedSolvent, "* -food_use -cas -source -notes")
        return tabulate(f"Solvents for {self.sample}, model {self.model}", shown, self.solvents)

    def _rows(self) -> Iterator[Joined]:
        source = method_text("hansen_mpa05", self.methods)
        yield Joined(self, kind="oil", name=self.sample, source=source)
        context = Joined(sample=self.sample, model=self.model, basis=self.basis)
        yield from (Joined(solvent, context, kind="solvent") for solvent in self.solvents)
        for kind, blends in (
            ("blend", self.blends),
            ("hexane substitute", self.hexane_substitutes),
        ):
            for blend in blends:
                first, second = blend.bp_c
                yield Joined(blend, context, kind=kind, bp_c=first, second_bp_c=second)


def rank(
    oil: OilProperties,
    only: SolventFilter,
    own: Sequence[Solvent] = (),
    radius_mpa05: float | None = None,
    blends: int = DEFAULT_BLENDS,
) -> SolventRanking:
    """The known solvents that pass ``only``, and all of the user's ``own``."""
    target = oil.hansen_mpa05
    if target is None:
        raise TpcError(f"The model {oil.model} gives no Hansen parameters to rank solvents by.")
    _check(own, radius_mpa05, blends)
    kept = [*(solvent for solvent in known_solvents() if only.verdict(solvent)), *own]
    nearest = sorted(kept, key=lambda solvent: solvent.hansen_mpa05.distance(target))
    others = tuple(solvent for solvent in kept if solvent.name != HEXANE)
    near_oil = best_pairs(tuple(kept), target, for_food=only.food)
    near_hexane = best_pairs(others, _hexane())
    notes = [_SCREENING, *(note for note in oil.notes if _bears_on_solvents(note))]
    notes += [*_selection_notes(only, own, kept), _MEANING]
    if blends and kept and not near_hexane:
        notes.append(_no_substitute(others))
    return SolventRanking(
        oil.sample,
        oil.model,
        oil.basis,
        target,
        tuple(used for used in oil.methods if used.property == "hansen_mpa05"),
        radius_mpa05,
        tuple(_ranked(solvent, target, radius_mpa05) for solvent in nearest),
        tuple(_blend(pair, target, radius_mpa05) for pair in near_oil[:blends]),
        tuple(_blend(pair, target, radius_mpa05) for pair in near_hexane[:blends]),
        tuple(notes),
    )


def _check(own: Sequence[Solvent], radius_mpa05: float | None, blends: int) -> None:
    if radius_mpa05 is not None and not 0 < radius_mpa05 < math.inf:
        raise TpcError(f"A radius is a positive number of MPa½, not {radius_mpa05:g}.")
    if blends < 0:
        raise TpcError(f"The number of blends cannot be {blends}.")
    taken = {solvent.name.casefold() for solvent in known_solvents()}
    for solvent in own:
        if solvent.name.casefold() in taken:
            raise TpcError(f'There is already a solvent "{solvent.name}". Give yours another name.')
        taken.add(solvent.name.casefold())


def _hexane() -> Hansen:
    return next(solvent for solvent in known_solvents() if solvent.name == HEXANE).hansen_mpa05


def _bears_on_solvents(note: Note) -> bool:
    if note.about:
        return "hansen_mpa05" in note.about
    return note.code != "supercooled"


def _ranked(solvent: Solvent, oil: Hansen, radius: float | None) -> RankedSolvent:
    distance = solvent.hansen_mpa05.distance(oil)
    notes: tuple[Note, ...] = ()
    if solvent.name == "carbon dioxide":
        notes = (_CARBON_DIOXIDE,)
    elif solvent.bp_c is not None and solvent.bp_c < ROOM_C:
        notes = (_GAS,)
    return RankedSolvent(
        name=solvent.name,
        distance_mpa05=distance,
        red=radius and distance / radius,
        hansen_mpa05=solvent.hansen_mpa05,
        bp_c=solvent.bp_c,
        chem21=solvent.chem21,
        ich_class=solvent.ich_class,
        food=solvent.food,
        food_use=solvent.food_use,
        cas=solvent.cas,
        source=solvent.source,
        notes=notes,
    )


def _blend(pair: Pair, oil: Hansen, radius: float | None) -> SolventBlend:
    a, b, percent = pair.first, pair.second, 100 * pair.fraction
    distance = pair.hansen.distance(oil)
    return SolventBlend(
        name=f"{round(percent)} % {a.name} + {100 - round(percent)} % {b.name}",
        solvents=(a.name, b.name),
        volume_percent=(percent, 100 - percent),
        distance_mpa05=distance,
        red=radius and distance / radius,
        distance_from_hexane_mpa05=pair.hansen.distance(_hexane()),
        hansen_mpa05=pair.hansen,
        bp_c=(a.bp_c, b.bp_c),
        chem21=max(a.chem21, b.chem21, key=CHEM21_RANKS.index) if a.chem21 and b.chem21 else None,
        ich_class=min(a.ich_class, b.ich_class) if a.ich_class and b.ich_class else None,
    )


def _selection_notes(
    only: SolventFilter, own: Sequence[Solvent], kept: Sequence[Solvent]
) -> Iterator[Note]:
    if not kept:
        yield Note("no_solvent", "No solvent passes these filters.")
    if unknown := [s for s in known_solvents() if only.verdict(s) is None]:
        text = (
            f"The filters hide {len(unknown)} of the solvents only because TPC does not know "
            "their status: unknown is not forbidden."
        )
        if pending := [s.name for s in unknown if only.food and s.food is None and s.food_use]:
            text += f" Food law has entries worth checking for {' and '.join(pending)}."
        yield Note("status_unknown", text)
    if own and only != SolventFilter():
        yield Note("own_unfiltered", "Your own solvents are listed whatever the filters say.")
    if unblended := [solvent.name for solvent in own if solvent.mixing is None]:
        text = f"Not offered in blends, for want of a mixing class: {', '.join(unblended)}."
        yield Note("own_unblended", text)


def _no_substitute(solvents: Sequence[Solvent]) -> Note:
    text = "No blend of these solvents is nearer to hexane than its better part alone."
    liquids = [solvent for solvent in solvents if solvent.mixing]
    if liquids:
        nearest = min(liquids, key=lambda solvent: solvent.hansen_mpa05.distance(_hexane()))
        distance = nearest.hansen_mpa05.distance(_hexane())
        text += f" The nearest liquid is {nearest.name}, at {distance:.1f} MPa½."
    return Note("no_substitute", text, ("hexane_substitutes",))
