"""Small fats for tests, written by name."""

from tpc.fats.placing import fat_of
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letters import short_name
from tpc.molecules.mixtures import AcidProfile, TagMixture, mass_percents, mole_fractions, scaled_to
from tpc.molecules.tag_names import parse_tag


def by_mole(total, sn2=None):
    """An acid profile of these amounts by mole."""

    def masses(moles):
        return mass_percents({parse_acid(name).acid: amount for name, amount in moles.items()})

    return AcidProfile("test", masses(total), sn2 and masses(sn2))


def tag_fat(name, **masses):
    tags = {parse_tag(tag).tag.canonical(): mass for tag, mass in masses.items()}
    return fat_of(TagMixture(name, scaled_to(100, tags)))


def moles_of(fat):
    return {short_name(tag): x for tag, x in mole_fractions(fat.mass_percent).items()}


def codes(result):
    return [note.code for note in result.notes]
