"""A known composition in random shapes among decoys: the right numbers or a question."""

from collections import Counter

import pytest

from tests.tables.helpers import shares
from tests.tables.random_tables import random_case
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.samples import read_samples


def outcome(seed):
    source, truth = random_case(seed)
    try:
        samples = read_samples(source).samples
    except AmbiguousInputError:
        return "asked"
    except TpcError:
        return "refused"
    found = [shares(sample.mass_percent) for sample in samples]
    return "right" if found == [pytest.approx(each, abs=1e-6) for each in truth] else "wrong"


def test_never_other_numbers_and_mostly_no_question():
    outcomes = {seed: outcome(seed) for seed in range(1000)}
    assert {seed: o for seed, o in outcomes.items() if o in ("wrong", "refused")} == {}
    assert Counter(outcomes.values())["right"] > 0.8 * len(outcomes)
