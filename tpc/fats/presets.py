"""Ready-made fatty-acid profiles: USDA's fats, the palm fractions of the trade, and papaya."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from tpc.core.errors import unknown_choice
from tpc.core.notes import Note
from tpc.core.resources import load_rows
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.mixtures import (
    AcidProfile,
    LeftOut,
    mass_percents,
    scaled_to,
)

_USDA_FILE = "usda-fats.csv"
_UNNAMED = "other"

# A pure fat yields 94 to 96 g of acids per 100 g. Below this, USDA's list has a real gap.
_COMPLETE_LIST_G = 90


@dataclass(frozen=True, slots=True)
class PresetEntry:
    """What a preset is and where it comes from. ``kind``: vegetable, animal or hydrogenated.

    ``other_names`` are parted by spaces.
    """

    name: str
    title: str
    kind: str
    file: str
    source: str
    other_names: str


PRESETS = {row["name"]: PresetEntry(**row) for row in load_rows("presets.csv")}
PRESET_NAMES = tuple(PRESETS)
_ANSWERS_TO = {
    spelling: name for name, e in PRESETS.items() for spelling in (name, *e.other_names.split())
}

_rows = cache(load_rows)


def preset_name(text: str) -> str | None:
    """The preset that ``text`` spells, in any case and with or without a closing "oil".

    >>> preset_name("Palm kernel oil"), preset_name("Milk fat"), preset_name("palm.csv")
    ('palm-kernel', 'butter', None)
    """
    name = "-".join(text.lower().replace("_", " ").split()).removesuffix("-oil")
    return _ANSWERS_TO.get(name)


def preset(name: str) -> AcidProfile:
    """A preset's profile, with its sn-2 profile where that is known.

    >>> round(preset("cocoa-butter").mass_percent[FattyAcid(18)], 1)
    35.2
    """
    known = preset_name(name)
    if known is None:
        raise unknown_choice("preset", name, PRESET_NAMES)
    return _profile(PRESETS[known])


def sn2_source(name: str) -> str | None:
    """Where a preset's sn-2 profile comes from, if it has one."""
    return next((row["source"] for row in _rows_of("sn2-profiles.csv", name)), None)


def _profile(entry: PresetEntry) -> AcidProfile:
    amounts = {row["acid"]: float(row["amount"]) for row in _rows_of(entry.file, entry.name)}
    total = sum(amounts.values())
    left_out: tuple[LeftOut, ...] = ()
    if _UNNAMED in amounts:
        share = 100 * amounts.pop(_UNNAMED) / total
        left_out = (LeftOut("Other fatty acids", share, "The source does not name them."),)
    masses = scaled_to(100, {parse_acid(name).acid: grams for name, grams in amounts.items()})
    sn2 = {
        parse_acid(row["acid"]).acid: float(row["mole_percent"])
        for row in _rows_of("sn2-profiles.csv", entry.name)
    }
    return AcidProfile(
        entry.name,
        masses,
        mass_percents(sn2) if sn2 else None,
        "auto",
        left_out,
        tuple(_notes(entry, masses, total, left_out)),
    )


def _rows_of(file: str, name: str) -> Iterator[dict[str, str]]:
    return (row for row in _rows(file) if row["preset"] == name)


def _notes(
    entry: PresetEntry,
    masses: Mapping[FattyAcid, float],
    listed_g: float,
    left_out: tuple[LeftOut, ...],
) -> Iterator[Note]:
    sn2 = sn2_source(entry.name)
    source = f"{entry.source}; sn-2 from another sample, {sn2}" if sn2 else entry.source
    yield Note("preset", f"A typical composition; real samples vary. Source: {source}.")
    for part in left_out:
        text = f"{part.percent:.2f} % of the sample is left out: acids the source does not name."
        yield Note("left_out", text)
    if entry.file == _USDA_FILE and listed_g < _COMPLETE_LIST_G:
        text = (
            f"USDA names {listed_g:.1f} g of acids in 100 g of this fat, where a pure fat yields "
            "about 95 g. The rest is unknown, and the named acids are scaled to 100 %."
        )
        yield Note("incomplete_source", text)
    trans = sum(percent for acid, percent in masses.items() if acid.trans_bonds)
    if trans >= 1:
        text = f"{trans:.0f} % of the acids are trans, in positions that USDA does not give."
        yield Note("isomer_assumed", f"{text} Trans 18:1 is taken as elaidic acid.")
