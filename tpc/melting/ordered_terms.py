"""The terms by which the ``ordered`` model describes a TAG.

Each is bounded, smooth in chain length, and the same for mirror images. Each function takes
floats or arrays; see ``chains``.
"""

import math
from typing import NamedTuple

from tpc.melting.chains import Chain, Chains, Maths, Number

# No measurement in the fit bears on a fourth double bond. This value is an assumption, made
# because arachidonic acid melts far below linolenic.
_FOURTH_BOND_SHORTENING = 0.5
# The part of a chain beside the glycerol that does not pack. The data hardly tell one value from
# another, so this was chosen with tributyrin in view.
_HEAD_CARBONS = 1.5


class Shortening(NamedTuple):
    """What double bonds take from the logarithm of a chain's effective length."""

    first_cis: Number
    first_trans: Number
    second_and_third: Number


class Terms(NamedTuple):
    """``MEANINGS`` says what each is."""

    constant: Number
    length: Number
    uniform: Number
    uniform_length: Number
    odd: Number
    middle_mismatch: Number
    outer_mismatch: Number
    outer_mismatch_far: Number
    middle_shortest: Number
    middle_two_longer: Number
    middle_three_longer: Number
    one_outer_long: Number
    one_chain_long: Number
    trans: Number
    trans_mixed: Number
    trans_mismatch: Number
    cis: Number
    one_cis: Number
    two_cis: Number
    three_cis: Number
    cis_in_middle: Number
    cis_in_middle_mismatch: Number
    cis_mismatch: Number
    cis_length: Number
    polyenes: Number
    polyene_mixed: Number
    several_polyenes: Number


MEANINGS = Terms(
    constant="1",
    length="ln of the mean effective length over 14",
    uniform="three chains alike, or nearly",
    uniform_length="uniform times length",
    odd="an odd chain, and no cis chain",
    middle_mismatch="the middle and the shorter outer chain differ",
    outer_mismatch="the outer chains differ",
    outer_mismatch_far="the outer chains differ by much of their length",
    middle_shortest="the middle chain is the shortest",
    middle_two_longer="the middle chain is two longer than both others, as in PSP",
    middle_three_longer="the middle chain is about three longer than both others",
    one_outer_long="one outer chain is longer than two like chains",
    one_chain_long="one chain is far longer than the other two",
    trans="share of trans chains",
    trans_mixed="trans beside saturated chains",
    trans_mismatch="trans beside saturated chains of another length",
    cis="share of cis chains",
    one_cis="one cis chain",
    two_cis="two cis chains",
    three_cis="three cis chains",
    cis_in_middle="the only cis chain is in the middle, as in POP",
    cis_in_middle_mismatch="the same, with unlike outer chains, as in POS",
    cis_mismatch="cis beside other chains of another length",
    cis_length="length, if there is a cis chain",
    polyenes="share of chains with several double bonds",
    polyene_mixed="such a chain beside a different one",
    several_polyenes="two or three such chains",
)


def effective_length(chain: Chain, shortening: Shortening, maths: Maths) -> Number:
    """The length, less its head, of the saturated chain that would melt like this one."""
    carbons, cis, trans = chain
    bonds = cis + trans
    is_cis = 1 * (cis > 0)
    loss = (
        shortening.first_cis * is_cis
        + shortening.first_trans * (1 - is_cis) * (trans > 0)
        + shortening.second_and_third * (1 * (bonds > 1) + (bonds > 2))
        + _FOURTH_BOND_SHORTENING * (bonds > 3)
    )
    # A kink costs a long chain less of its length than a short one. Every cis chain in the fit
    # has 18 carbons, so the square root is an assumption, chosen with trierucin in view.
    return (carbons - _HEAD_CARBONS) * maths.exp(-loss) * (carbons / 18) ** (is_cis / 2)


def terms_of(chains: Chains, shortening: Shortening, maths: Maths) -> Terms:
    """x and y are Wesdorp's: the middle and the longer outer chain, less the shorter outer."""
    exp, tanh = maths.exp, maths.tanh
    first, middle, last = chains
    (n1, c1, t1), (n2, c2, t2), (n3, c3, t3) = chains
    outer_lengths = effective_length(first, shortening, maths)
    outer_lengths = outer_lengths + effective_length(last, shortening, maths)
    length = maths.log1p((outer_lengths + effective_length(middle, shortening, maths)) / 42 - 1)

    y = abs(n1 - n3)
    shorter = (n1 + n3 - y) / 2
    x = n2 - shorter
    longest, shortest = maths.maximum(shorter + y, n2), maths.minimum(shorter, n2)
    median = n1 + n2 + n3 - longest - shortest
    span = longest - shortest
    outer_alike = exp(-y * y / 2.25)
    outer_mismatch = 1 - exp(-y * y / 16)

    cis = 1 * (c1 > 0) + (c2 > 0) + (c3 > 0)
    unsaturated = 1 * (c1 + t1 > 0) + (c2 + t2 > 0) + (c3 + t3 > 0)
    polyenes = 1 * (c1 + t1 > 1) + (c2 + t2 > 1) + (c3 + t3 > 1)
    same_bonds = 1 * ((c1 == c2) & (c2 == c3) & (t1 == t2) & (t2 == t3))
    # A cis chain is bent, so the terms for straight chains lying side by side do not apply.
    straight = 1 * (cis == 0)
    uniform = same_bonds * outer_alike * exp(-x * x / 2.25)
    trans_mixed = 1 * ((unsaturated > cis) & (unsaturated < 3))
    one_cis, two_cis = 1 * (cis == 1), 1 * (cis == 2)
    cis_in_middle = one_cis * (c2 > 0)
    return Terms(
        constant=1,
        length=length,
        uniform=uniform,
        uniform_length=uniform * length,
        odd=straight * (n1 % 2 + n2 % 2 + n3 % 2 > 0),
        middle_mismatch=straight * (1 - exp(-x * x / 16)),
        outer_mismatch=straight * outer_mismatch,
        outer_mismatch_far=straight * 2 * (y / longest) ** 2,
        middle_shortest=straight * tanh((shorter - shortest) / 4),
        middle_two_longer=(unsaturated == 0) * outer_alike * exp(-((x - 2) ** 2) / 2.25),
        middle_three_longer=straight * outer_alike * exp(-((x - 3) ** 2) / 4),
        one_outer_long=straight * outer_mismatch * exp(-x * x / 4),
        one_chain_long=straight * ((longest - median) / longest) ** 2,
        trans=(unsaturated - cis) / 3,
        trans_mixed=trans_mixed,
        trans_mismatch=trans_mixed * 2 * span / longest,
        cis=cis / 3,
        one_cis=one_cis,
        two_cis=two_cis,
        three_cis=1 * (cis == 3),
        cis_in_middle=cis_in_middle,
        cis_in_middle_mismatch=cis_in_middle * tanh(y / 4),
        cis_mismatch=(one_cis + two_cis) * tanh(span / 6),
        cis_length=(1 - straight) * length,
        polyenes=polyenes / 3,
        polyene_mixed=(polyenes > 0) * (1 - same_bonds),
        several_polyenes=1 * (polyenes > 1),
    )


def placing_seen(first: Chain, middle: Chain, last: Chain) -> object:
    """All that the terms see of which of three chains is in the middle. For one TAG only."""
    if not (first.cis or middle.cis or last.cis):
        return middle.carbons
    if first[1:] == middle[1:] == last[1:]:
        # Only ``uniform`` differs, and below its second decimal no printed value does.
        y, x = first.carbons - last.carbons, middle.carbons - min(first.carbons, last.carbons)
        return round(math.exp(-(x * x + y * y) / 2.25), 2)
    return not (first.cis or last.cis)
