import pytest

from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import TagMixture, acid_profile
from tpc.molecules.tag_names import parse_tag


@pytest.mark.parametrize(
    ("name", "formula", "handbook_g_mol"),
    [
        ("triacetin", "C9H14O6", 218.20),
        ("tristearin", "C57H110O6", 891.48),
        ("triolein", "C57H104O6", 885.43),
    ],
)
def test_formula_and_molar_mass(name, formula, handbook_g_mol):
    tag = parse_tag(name).tag
    assert tag.formula == formula
    assert tag.molar_mass_g_mol == pytest.approx(handbook_g_mol, abs=0.03)


def test_the_acids_of_a_tag_mixture():
    profile = acid_profile(TagMixture("pure", {parse_tag("PSP").tag: 100.0}))
    palmitic_percent = 100 * 2 * 256.43 / (2 * 256.43 + 284.48)
    assert profile.mass_percent[FattyAcid(16)] == pytest.approx(palmitic_percent, abs=0.01)
