"""Alhanif et al.'s comparison of methods as printed: nine acids, references and deviations."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tpc.core.resources import load_json
from tpc.liquids.hansen import Hansen
from tpc.liquids.model import Temperature
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid

TABLES = load_json("alhanif-2022-comparison.json")

# The span of the nine acids.
PAPER_CARBONS = range(14, 21)
PAPER_DOUBLE_BONDS = 3


@dataclass(frozen=True, slots=True)
class Panel:
    """One property at one temperature. A deviation is RD in %, or a Hansen distance."""

    name: str
    title: str
    key: str
    temperature: Temperature
    reference: Mapping[FattyAcid, float | Hansen]
    deviations: Mapping[str, Mapping[FattyAcid, float]]

    def printed_values(self, model: str) -> dict[FattyAcid, float]:
        """What the paper's deviations say that this method gave."""
        return {
            acid: reference * (1 + self.deviations[model][acid] / 100)
            for acid, reference in self.reference.items()
            if not isinstance(reference, Hansen)
        }


def within_paper(acid: FattyAcid) -> bool:
    return acid.carbons in PAPER_CARBONS and len(acid.double_bonds) <= PAPER_DOUBLE_BONDS


def panel(name: str) -> Panel:
    table = next(table for table in TABLES["panels"] if table["name"] == name)
    acids = [parse_acid(text).acid for text in TABLES["acids"]]

    def by_acid(column: list[Any]) -> dict[FattyAcid, Any]:
        cells = zip(acids, column, strict=True)
        return {a: Hansen(*v) if isinstance(v, list) else v for a, v in cells if v is not None}

    deviations = {model: by_acid(column) for model, column in table["deviations"].items()}
    reference = by_acid(table["reference"])
    return Panel(
        name, table["title"], table["property"], table["temperature"], reference, deviations
    )


def panels() -> list[Panel]:
    return [panel(table["name"]) for table in TABLES["panels"]]
