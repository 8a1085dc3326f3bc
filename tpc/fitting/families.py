"""Families of TAGs to leave out whole, so that a fit has to predict TAGs of a new kind."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from tpc.fitting.folds import Split
from tpc.melting.measurement import Measurement
from tpc.molecules.triglyceride import Triglyceride

Membership: TypeAlias = Callable[[Triglyceride], bool]


def _lengths(tag: Triglyceride) -> list[int]:
    return [acid.carbons for acid in tag.acids]


def _cis_chains(tag: Triglyceride) -> int:
    return sum(acid.cis_bonds > 0 for acid in tag.acids)


def _saturated(shape: Callable[[int, int, int], bool]) -> Membership:
    """``shape`` takes the lengths of the shorter outer, the middle and the longer outer chain."""
    return lambda tag: tag.is_saturated and shape(*_lengths(tag.canonical()))


# They overlap, and every TAG is in at least one.
BY_ACID_AND_SHAPE: dict[str, Membership] = {
    "a chain of 8 carbons or fewer": lambda tag: min(_lengths(tag)) <= 8,
    "a chain of 20 carbons or more": lambda tag: max(_lengths(tag)) >= 20,
    "an odd chain": lambda tag: any(length % 2 for length in _lengths(tag)),
    "chains 8 or more carbons apart": lambda tag: max(_lengths(tag)) - min(_lengths(tag)) >= 8,
    "a trans chain": lambda tag: any(acid.trans_bonds for acid in tag.acids),
    "a chain with two cis bonds": lambda tag: any(acid.cis_bonds == 2 for acid in tag.acids),
    "a chain with more cis bonds": lambda tag: any(acid.cis_bonds > 2 for acid in tag.acids),
    "one acid": lambda tag: tag.is_single_acid,
    "saturated, like PSP": _saturated(lambda p, q, r: p == r < q),
    "saturated, like SPS": _saturated(lambda p, q, r: p == r > q),
    "saturated, like PPS or PSS": _saturated(lambda p, q, r: p != r and q in (p, r)),
    "saturated, of three acids": _saturated(lambda p, q, r: len({p, q, r}) == 3),
    "one cis chain, like POP": lambda tag: _cis_chains(tag) == 1 and tag.sn2.cis_bonds > 0,
    "one cis chain, like PPO": lambda tag: _cis_chains(tag) == 1 and not tag.sn2.cis_bonds,
    "two cis chains": lambda tag: _cis_chains(tag) == 2,
    "three cis chains": lambda tag: _cis_chains(tag) == 3,
}


def family_splits(
    measurements: Sequence[Measurement], families: Mapping[str, Membership] = BY_ACID_AND_SHAPE
) -> dict[str, Split]:
    """A split for each family that holds some of the measurements, but not all."""
    splits = {
        name: Split(
            [m for m in measurements if not belongs(m.tag)],
            [m for m in measurements if belongs(m.tag)],
        )
        for name, belongs in families.items()
    }
    return {name: split for name, split in splits.items() if all(split)}
