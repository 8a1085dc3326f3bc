import numpy as np
import pytest

from tpc.api.arrays import melting_arrays
from tpc.api.tag import melting_properties
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.melting.registry import MODEL_NAMES
from tpc.melting.space import tags_of
from tpc.molecules.acid_names import parse_acid

ACIDS = ["2:0", "4:0", "12:0", "16:0", "17:0", "30:0", "18:1", "18:1t", "18:3", "22:1", "DHA"]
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
