"""Solvents and blends for an oil, each with its verdict: the records and their table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Self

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
from tpc.liquids.hansen import Hansen
from tpc.liquids.method_words import method_text
from tpc.liquids.properties import HANSEN
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.solvents import (
    Chem21,
)
from tpc.liquids.species import Basis
from tpc.liquids.sphere import DISTANCE, RED, Verdict
from tpc.liquids.sphere_fit import SphereFit

_CHEM21 = Quantity("CHEM21")
_ICH_CLASS = Quantity("ICH", "", 0)


@dataclass(frozen=True, slots=True)
class RankedSolvent:
    """A solvent, and whether it should dissolve the oil at about 25 °C.

    Attributes:
        verdict: ``"mixes"``, ``"borderline"`` or ``"poor"``.
        distance_mpa05: The Hansen distance Ra from the oil, in MPa½.
        red: Ra over the radius of the oil's sphere. Below 1, the oil should dissolve.
        gas: Whether it needs pressure to be liquid.
        notes: Why the verdict departs from RED, where it does. The other fields are as in
            ``Solvent``.
    """

    name: Annotated[str, Quantity("Solvent")]
    distance_mpa05: Annotated[float, DISTANCE]
    red: Annotated[float | None, RED]
    hansen_mpa05: Annotated[Hansen, HANSEN]
    bp_c: Annotated[float | None, Quantity("Bp", "°C", 0)]
    chem21: Annotated[Chem21 | None, _CHEM21]
    ich_class: Annotated[int | None, _ICH_CLASS]
    food: Annotated[
        bool | None, Quantity("EU food list", words={True: "listed", False: "not listed"})
    ]
    food_use: str | None
    cas: Annotated[str | None, Quantity("CAS")]
    source: str
    notes: tuple[Note, ...]
    verdict: Verdict | None = None
    gas: bool = False


@dataclass(frozen=True, slots=True)
class SolventBlend:
    """Two solvents that mix, in the ratio that comes nearest to the oil, or to hexane.

    Attributes:
        solvents: Their names, the larger part first.
        volume_percent: Their shares by volume.
        verdict: ``"mixes"``, ``"borderline"`` or ``"poor"``, for the oil.
        distance_mpa05: The Hansen distance Ra from the oil, in MPa½.
        red: Ra over the radius of the oil's sphere.
        distance_from_hexane_mpa05: The Hansen distance from hexane, in MPa½.
        bp_c: The boiling point of each part, in °C.
        chem21: The CHEM21 rank of the worse part; None if either has none.
        ich_class: The ICH Q3C class of the worse part; None if either has none.
    """

    name: Annotated[str, Quantity("Blend")]
    solvents: tuple[str, str]
    volume_percent: tuple[float, float]
    distance_mpa05: Annotated[float, DISTANCE]
    red: Annotated[float | None, RED]
    distance_from_hexane_mpa05: Annotated[float, Quantity("From hexane", "MPa½", 1)]
    hansen_mpa05: Annotated[Hansen, HANSEN]
    bp_c: tuple[float | None, float | None]
    chem21: Annotated[Chem21 | None, _CHEM21]
    ich_class: Annotated[int | None, _ICH_CLASS]
    verdict: Verdict | None = None


@dataclass(frozen=True, slots=True)
class SolventRanking(Result):
    """Solvents and blends for one oil.

    Attributes:
        hansen_mpa05: The centre of the oil's sphere of solubility, in MPa½.
        methods: How that was found, and its tested error.
        radius_mpa05: The sphere's radius, in MPa½.
        solvents: The liquids and then the gases, by verdict, then safety, then boiling point.
        blends: In the same order.
        hexane_substitutes: Blends without hexane, the nearest to hexane first.
        margin_mpa05: A solvent this near to the sphere's surface is borderline.
        sphere_fit: The fit, where the sphere comes from the user's solubility tests.
    """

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
    margin_mpa05: float | None = None
    sphere_fit: SphereFit | None = None

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        """Each sample opens with the oil itself."""
        (bp,) = columns(RankedSolvent, "bp_c")
        shown = columns(
            RankedSolvent,
            *columns(cls, "sample", Column("kind", "Kind")),
            "name verdict distance_mpa05 red",
            *columns(SolventBlend, "distance_from_hexane_mpa05"),
            "hansen_mpa05 bp_c",
            replace(bp, key="second_bp_c", label="Second bp"),
            "*",
            *columns(cls, "radius_mpa05 model basis"),
            "notes",
        )
        return tabulate(cls.TITLE, shown, (row for result in results for row in result._rows()))

    def overview(self) -> Table:
        shown = columns(RankedSolvent, "name verdict red chem21 ich_class food bp_c gas")
        return tabulate(f"Solvents for {self.sample}, model {self.model}", shown, self.solvents)

    def _rows(self) -> Iterator[Joined]:
        source = method_text("hansen_mpa05", self.methods)
        yield Joined(self, kind="oil", name=self.sample, source=source)
        context = Joined(
            sample=self.sample, model=self.model, basis=self.basis, radius_mpa05=self.radius_mpa05
        )
        yield from (Joined(solvent, context, kind="solvent") for solvent in self.solvents)
        for kind, blends in (
            ("blend", self.blends),
            ("hexane substitute", self.hexane_substitutes),
        ):
            for blend in blends:
                first, second = blend.bp_c
                yield Joined(blend, context, kind=kind, bp_c=first, second_bp_c=second)
