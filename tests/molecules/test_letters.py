from itertools import product

import pytest

from tpc.core.errors import AmbiguousInputError
from tpc.molecules.letter_schemes import SCHEMES
from tpc.molecules.letters import settle_letters, short_name
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride


@pytest.mark.parametrize(
    ("names", "scheme"),
    [
        (["OOL", "beta POSt"], "common"),
        (["LLL", "PJP"], "tpc"),
        (["POP", "16:0/18:2/16:0", "not a name"], None),
        (["POSt", "PJP"], None),
    ],
)
def test_one_letter_of_one_scheme_settles_a_file(names, scheme):
    assert settle_letters(names) == scheme


@pytest.mark.parametrize(
    "names",
    [
        ["OOL", "LLO"],
        ["OLLn", "OOLi"],
        ["OOL", "POOO"],
        ["OOL", "SUS", "UUU", "Sum", "TAG"],
        ["OOL", "POSt", "PJP"],
    ],
)
def test_a_file_that_stays_open_is_a_question(names):
    with pytest.raises(AmbiguousInputError, match=r'lauric or linoleic.*letters="common"'):
        settle_letters(names)
    assert settle_letters(names, "common") == "common"


def test_short_names_read_back_with_no_scheme_chosen():
    acids = {acid for scheme in SCHEMES.values() for acid in scheme.values()}
    for chains in product(acids, repeat=3):
        reading = parse_tag(short_name(Triglyceride(*chains)))
        assert (reading.tag.acids, reading.other_reading) == (chains, None)
