"""What a melting model sees of a TAG, as plain numbers or as NumPy arrays of many TAGs.

Equations use only arithmetic, comparisons and the functions of ``Maths``, never ``if`` on a
value. That is what lets one written equation serve both a single call and an array.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import Triglyceride

# A float, or an array of them. NumPy's types stay out of code that runs without NumPy.
Number: TypeAlias = Any


class Chain(NamedTuple):
    """A chain's length and its counts of cis and trans double bonds."""

    carbons: Number
    cis: Number
    trans: Number


Chains: TypeAlias = tuple[Chain, Chain, Chain]


class Maths(NamedTuple):
    """The functions that differ between floats and arrays, under NumPy's names."""

    exp: Callable[[Number], Number]
    log1p: Callable[[Number], Number]
    sqrt: Callable[[Number], Number]
    tanh: Callable[[Number], Number]
    minimum: Callable[[Number, Number], Number]
    maximum: Callable[[Number, Number], Number]
    take: Callable[[Any, Number], Number]


SCALAR_MATHS = Maths(
    math.exp, math.log1p, math.sqrt, math.tanh, min, max, lambda values, index: values[index]
)


def array_maths() -> Maths:
    """``Maths`` for arrays. Imports NumPy."""
    import numpy as np

    return Maths(np.exp, np.log1p, np.sqrt, np.tanh, np.minimum, np.maximum, np.take)


def chain_of(acid: FattyAcid) -> Chain:
    return Chain(acid.carbons, acid.cis_bonds, acid.trans_bonds)


def chains_of(tag: Triglyceride) -> Chains:
    return chain_of(tag.sn1), chain_of(tag.sn2), chain_of(tag.sn3)
