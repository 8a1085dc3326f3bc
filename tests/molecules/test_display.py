import re
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import acids
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.display import display_name, symbol_key
from tpc.molecules.letter_schemes import SCHEMES
from tpc.molecules.letters import settle_letters
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride

any_acid = acids | st.sampled_from(list(NAMED_ACIDS.values()))


def assert_reads_back(tag):
    name = display_name(tag)
    assert not re.search(r"(?<!\d)[LE](?![a-z])", name)
    assert settle_letters([name]) in (None, "common")
    for letters in (None, *SCHEMES):
        reading = parse_tag(name, letters)
        assert (reading.tag, reading.form, reading.notes) == (tag, None, ()), (name, letters)


@given(st.builds(Triglyceride, any_acid, any_acid, any_acid))
def test_any_tag_reads_back_in_either_scheme(tag):
    assert_reads_back(tag)


def test_every_tag_of_lettered_acids_reads_back_in_either_scheme():
    for chains in product(set(SCHEMES["common"].values()), repeat=3):
        assert_reads_back(Triglyceride(*chains))


@pytest.mark.parametrize(
    ("chains", "shown"),
    [
        ("16:0/18:2/16:0", "PLiP"),
        ("18:3/18:2/12:0", "LnLiLa"),
        ("4:0/6:0/8:0", "BuCoCy"),
        ("elaidic, erucic, lignoceric", "ElErLg"),
        ("18:1/20:1/18:2", "O/20:1(11Z)/Li"),
    ],
)
def test_spelling(chains, shown):
    assert display_name(parse_tag(chains).tag) == shown


def test_the_key_is_empty_where_every_reader_knows_the_symbols():
    assert symbol_key([parse_tag("POS").tag]) == ""


@pytest.mark.parametrize("word", ["olio", "OLIO", "Cocoa", "COCOA"])
def test_two_letter_symbols_make_no_tags_of_words(word):
    with pytest.raises(BadNameError):
        parse_tag(word)


@pytest.mark.parametrize("letters", [None, "common"])
def test_li_beside_l_is_not_taken_for_linoleic(letters):
    # Papers on peanut oil write Li for lignoceric acid.
    with pytest.raises(BadNameError, match="Lg for lignoceric"):
        parse_tag("OLLi", letters)
