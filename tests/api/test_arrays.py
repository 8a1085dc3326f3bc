import numpy as np
import pytest

from tpc.api.arrays import melting_arrays
from tpc.api.tag import melting_properties
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.melting.registry import MODEL_NAMES
from tpc.melting.space import tags_of
from tpc.molecules.acid_names import parse_acid

ACIDS = ["2:0", "4:0", "12:0", "16:0", "17:0", "30:0", "18:1", "18:1t", "18:3", "22:1", "DHA"]
ACIDS += ["petroselinic"]
TAGS = list(tags_of(parse_acid(name).acid for name in ACIDS))


@pytest.mark.parametrize("model", MODEL_NAMES)
def test_arrays_equal_single_calls_with_nan_for_none(model):
    found = melting_arrays(TAGS, model=model)
    singles = [melting_properties(tag, model=model) for tag in TAGS]
    for key in ("tm_c", "dh_kj_mol", "dh_j_g", "ds_j_mol_k"):
        expected = [[getattr(form, key) for _, form in s.forms.items()] for s in singles]
        np.testing.assert_allclose(getattr(found, key), np.array(expected, float), 1e-9, 1e-9)
    np.testing.assert_allclose(found.molar_mass_g_mol, [s.molar_mass_g_mol for s in singles])


def test_counts_and_names_agree_across_blocks():
    carbons = np.tile(np.array([[16, 18, 18], [12, 18, 12]], np.uint8), (5000, 1))
    from_counts = melting_arrays(carbons, cis=[0, 1, 0], model="wesdorp-b")
    from_names = melting_arrays(["POS", "LaOLa"] * 5000, model="wesdorp-b")
    np.testing.assert_array_equal(from_counts.tm_c, from_names.tm_c)
    # Wesdorp's parameters put β′ POS above β.
    assert not from_counts.ordered[-2]
    assert melting_arrays(["POS"]).ordered[0]


def test_counts_are_blind_where_the_names_of_their_usual_isomers_are():
    chains = [
        (n, bonds) for n in range(2, 31) for bonds in range(4) if n >= 8 + 2 * bonds or not bonds
    ]
    found = melting_arrays([[16, n, 16] for n, _ in chains], cis=[[0, b, 0] for _, b in chains])
    singles = [melting_properties(f"16:0/{n}:{bonds}/16:0").forms.beta.tm_c for n, bonds in chains]
    np.testing.assert_allclose(found.tm_c[:, 2], np.array(singles, float))
    assert found.ordered.tolist() == [tm_c is not None for tm_c in singles]
    assert f"for {singles.count(None)} of the TAGs, the first in row 0" in found.notes[0].text


def test_the_table_has_a_row_for_each_tag():
    found = melting_arrays(["POS", "triacetin"])
    table = found.flat_table([found])
    pos, triacetin = (dict(zip((c.key for c in table.columns), r, strict=True)) for r in table.rows)
    assert pos["beta_prime_tm_c"] == pytest.approx(melting_properties("POS").forms.beta_prime.tm_c)
    assert (triacetin["beta_tm_c"], triacetin["ordered"]) == (None, False)


def test_no_tags_give_empty_arrays():
    assert melting_arrays([]).tm_c.shape == (0, 3)


def test_open_letters_are_refused():
    with pytest.raises(AmbiguousInputError):
        melting_arrays(["LLL", "OOL"])


@pytest.mark.parametrize(
    ("tags", "bonds", "message"),
    [
        ([16, 16, 16], {}, "shape"),
        ([[16, 16.5, 16]], {}, "whole numbers"),
        ([[16, np.nan, 16]], {}, "whole numbers"),
        ([[16, 16, 16], [16]], {}, "whole numbers"),
        ([[16, 16, 31]], {}, "to 30"),
        ([[16, 1, 16]], {}, "TAG 0, sn-2: A chain needs 2 to 30"),
        ([[4, 16, 16]], {"cis": 2}, "room for 1"),
        ([[16, 16, 16]], {"trans": -1}, "whole numbers"),
        ([[16, 16, 16]], {"cis": [0, 1]}, "do not fit"),
        (["POP"], {"cis": 1}, "not with names"),
        ("POP", {}, "not one name"),
    ],
)
def test_bad_arrays(tags, bonds, message):
    with pytest.raises(TpcError, match=message):
        melting_arrays(tags, **bonds)
