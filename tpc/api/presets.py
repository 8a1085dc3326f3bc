"""The list of presets."""

from dataclasses import dataclass

from tpc.core.notes import Note
from tpc.fats.presets import PRESETS, preset
from tpc.molecules.mixtures import Rule


@dataclass(frozen=True, slots=True)
class Preset:
    """A ready-made profile. ``name`` is what the commands take in place of a file.

    ``kind`` is vegetable, animal or hydrogenated. ``rule`` places its acids on glycerol, unless
    it ``has_sn2`` data.
    """

    name: str
    title: str
    kind: str
    rule: Rule
    has_sn2: bool
    source: str
    notes: tuple[Note, ...]


def list_presets() -> tuple[Preset, ...]:
    """Every preset, by name.

    >>> [entry.name for entry in list_presets() if entry.has_sn2]
    ['cocoa-butter', 'lard', 'palm']
    """
    found = []
    for name, entry in PRESETS.items():
        profile = preset(name)
        has_sn2 = profile.sn2_mass_percent is not None
        found.append(
            Preset(name, entry.title, entry.kind, entry.rule, has_sn2, entry.source, profile.notes)
        )
    return tuple(found)
