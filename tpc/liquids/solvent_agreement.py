"""How far the Hansen distance and the default verdicts agree with measurement."""

from dataclasses import dataclass
from typing import Annotated

from tpc.core.quantities import Quantity
from tpc.core.resources import load_rows
from tpc.liquids.process.method import fits
from tpc.liquids.registry import BEST
from tpc.liquids.solvents import known_solvents
from tpc.liquids.species import species_of
from tpc.liquids.sphere import DEFAULT_RADIUS_MPA05, RED, Sphere
from tpc.molecules.acid_names import parse_acid


@dataclass(frozen=True, slots=True)
class ActivityAgreement:
    """Spearman's correlation of the distance Ra with solvents' measured ln γ∞ in a triglyceride."""

    tag: Annotated[str, Quantity("Triglyceride")]
    solvents: str
    count: Annotated[int, Quantity("n", "", 0)]
    rank_correlation: Annotated[float, Quantity("Rank correlation", "", 2)]


@dataclass(frozen=True, slots=True)
class SolubilityAgreement:
    """The default verdict for triolein, beside the one that a measured ``finding`` calls for."""

    solvent: str
    red: Annotated[float, RED]
    verdict: str
    measured: str
    finding: str
    source: str


def activity_agreement() -> tuple[ActivityAgreement, ...]:
    return tuple(ActivityAgreement(**row) for row in fits()["activities"])


def solubility_agreement() -> tuple[SolubilityAgreement, ...]:
    triolein = BEST.hansen_mpa05(species_of(parse_acid("oleic").acid, "triglycerides"))
    sphere = Sphere(triolein, DEFAULT_RADIUS_MPA05)
    places = {solvent.name: solvent.hansen_mpa05 for solvent in known_solvents()}
    return tuple(
        SolubilityAgreement(
            row["solvent"],
            sphere.red(places[row["solvent"]]),
            sphere.verdict(places[row["solvent"]]),
            row["verdict"],
            row["finding"],
            row["source"],
        )
        for row in load_rows("oil-solubility.csv")
    )
