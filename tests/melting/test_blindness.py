"""Where the ordered model gives no number, and which isomers a model cannot tell apart."""

import pytest

import tpc
from tpc.api.tag import melting_properties
from tpc.api.validate import validate
from tpc.core.resources import load_rows
from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.registry import get_model
from tpc.melting.space import tags_of
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letter_schemes import SCHEMES
from tpc.molecules.triglyceride import Triglyceride

PALMITIC = FattyAcid(16)


@pytest.mark.parametrize(
    "name",
    [
        *("2:0", "3:0", "petroselinic", "18:1(6E)", "18:1(12Z)", "18:1(17Z)", "vaccenic"),
        *("sapienic", "20:1(5Z)", "caproleic", "11:1(10Z)", "4:1(2E)", "6:2(2E,4E)"),
        *("α-eleostearic", "punicic", "pinolenic", "18:2(10E,12Z)", "22:2(5Z,13Z)"),
    ],
)
def test_one_chain_unlike_any_measured_leaves_no_number_and_says_why(name):
    acid = parse_acid(name).acid
    for acids in ((acid,) * 3, (PALMITIC, PALMITIC, acid), (PALMITIC, acid, PALMITIC)):
        result = melting_properties(Triglyceride(*acids), explain=True)
        assert {(f.tm_c, f.dh_j_g, f.tm_interval_c) for _, f in result.forms.items()} == {
            (None,) * 3
        }
        assert result.working == ()
        (note,) = result.notes
        assert (note.code, note.level) == ("outside_model", "warning")
        assert acid.shorthand in note.text


def test_the_acids_of_table_1_and_of_the_presets_keep_their_numbers():
    acids = {*SCHEMES["tpc"].values(), *map(FattyAcid, range(5, 27, 2))}
    acids |= {parse_acid(row["acid"]).acid for row in load_rows("usda-fats.csv")}
    assert len(acids) > 45
    for acid in acids:
        assert melting_properties(Triglyceride(acid, acid, acid)).forms.beta.tm_c, acid


def test_each_value_beyond_the_collection_is_withheld_or_within_its_interval(shared):
    """The rule for blindness was written with these in view. The interval of PPO was not."""
    compared = validate(shared / "data/tag-beyond.csv").comparisons
    (ppo,) = (each for each in compared if each.tm_c is not None or each.dh_kj_mol is not None)
    assert ppo.tm_interval_c[0] < ppo.measured_tm_c < ppo.tm_interval_c[1]


def test_a_fat_with_a_few_percent_of_blind_tags_gets_its_curve():
    (result,) = tpc.solid_fat_content({"POP": 60, "POO": 36, "16:0/18:1(6Z)/16:0": 4})
    assert result.curve[0].sfc_percent > 50


@pytest.mark.parametrize("name", ["ordered", "wesdorp-a", "wesdorp-b", "seilert-1"])
def test_isomers_are_said_to_be_alike_exactly_where_their_values_are(name):
    model = get_model(name)

    def values(tag):
        return [value for form in model.evaluate(chains_of(tag), SCALAR_MATHS) for value in form]

    names = ("12:0", "16:0", "18:0", "16:1", "18:1", "18:1t", "18:2", "22:1")
    for tag in tags_of(parse_acid(name).acid for name in names):
        same = model.same_isomers(tag)
        assert len(set(same)) == len(same)
        assert set(same) <= set(tag.other_isomers())
        for isomer in tag.other_isomers():
            if isomer in same:
                assert values(isomer) == pytest.approx(values(tag), abs=0.1), tag.name
            else:
                assert values(isomer) != pytest.approx(values(tag), abs=1e-9), tag.name


@pytest.mark.parametrize(("name", "twin"), [("POO", "OPO"), ("PSO", "SPO"), ("POP", None)])
def test_a_result_names_the_isomer_that_it_cannot_be_told_from(name, twin):
    result = melting_properties(name)
    assert result.same_isomers == ((melting_properties(twin).name,) if twin else ())
    assert ("isomers_alike" in [note.code for note in result.notes]) == bool(twin)
