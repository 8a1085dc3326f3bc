import pytest

from tpc.fats.miscibility import Miscibility, miscibility_of
from tpc.melting.chains import chains_of
from tpc.molecules.tag_names import parse_tag

LINE = Miscibility(slope=20, ideal_above=0.95, cis_carbons=6)


def margules(first, second, line=LINE):
    return line.margules(*(chains_of(parse_tag(name).tag) for name in (first, second)))


@pytest.mark.parametrize(
    ("first", "second", "mismatch"),
    [
        ("PPP", "SSS", 6 / 48),
        ("PPS", "PSP", 4 / 48),
        ("POP", "PSP", 6 / 50),
        ("POP", "PPO", (4 + 12) / 48),
        ("MPS", "SSP", 4 / 48),
    ],
)
def test_margules_follows_the_isomorphism_in_the_better_orientation(first, second, mismatch):
    expected = pytest.approx(20 * (mismatch - 0.05))
    assert (margules(first, second), margules(second, first)) == (expected, expected)


def test_a_close_match_is_ideal_and_a_far_one_is_capped():
    assert margules("PPP", "PPS") == margules("SSS", "trielaidin") == 0
    assert margules("tributyrin", "OOO") == 8


@pytest.mark.parametrize("pair", [("PPP", "SSS"), ("PPS", "PSP"), ("POP", "PPP")])
def test_miscibility_falls_from_alpha_to_beta(pair):
    alpha, prime, beta = (
        margules(*pair, miscibility_of(f)) for f in ("alpha", "beta_prime", "beta")
    )
    assert 0 == alpha < prime < beta
