"""The list of presets."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from tpc.core.notes import Note
from tpc.core.quantities import Quantity
from tpc.core.results import Result, Results
from tpc.core.tabular import (
    Column,
    Joined,
    Table,
    columns,
    tabulate,
)
from tpc.fats.presets import PRESETS, preset
from tpc.molecules.mixtures import Rule


@dataclass(frozen=True, slots=True)
class Preset(Result):
    """A ready-made fatty-acid profile.

    Attributes:
        name: What the commands take in place of a file.
        title: The fat in words.
        kind: ``vegetable``, ``animal`` or ``hydrogenated``.
        rule: What places its acids on glycerol, unless it has sn-2 data.
        has_sn2: Whether it has an sn-2 profile.
        source: Where the profile comes from.
        notes: Caveats and sources.
        other_names: Other names that it answers to, parted by commas.
    """

    TITLE = "Presets"
    BRIEF = "name title kind"

    name: str
    title: Annotated[str, Quantity("Fat")]
    kind: str
    rule: Rule
    has_sn2: bool
    source: str
    notes: tuple[Note, ...]
    other_names: Annotated[str, Quantity("Also")] = ""

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        shown = columns(cls, "name title", Column("placing", "Placing"), "* -rule -has_sn2 -notes")
        rows = (Joined(each, placing="sn-2" if each.has_sn2 else each.rule) for each in results)
        return tabulate(cls.TITLE, shown, rows)


def list_presets() -> Results[Preset]:
    """Every preset, by name.

    Returns:
        The presets. Any function that takes a file also takes the name of one.

    Example:
        >>> [entry.name for entry in list_presets() if entry.has_sn2]
        ['cocoa-butter', 'lard']

    Reference:
        Most are from the USDA National Nutrient Database, release 28; each names its ``source``.
    """
    found = []
    for name, entry in PRESETS.items():
        profile = preset(name)
        has_sn2 = profile.sn2_mass_percent is not None
        also = ", ".join(entry.other_names.split())
        found.append(
            Preset(
                name, entry.title, entry.kind, "auto", has_sn2, entry.source, profile.notes, also
            )
        )
    return Results(found)
