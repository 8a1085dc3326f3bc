"""The crystals that form in a quick cooling: each is built on the lattice of one host TAG.

Any TAG may enter a lattice, at a cost A for its misfit, and within one lattice the TAGs mix
ideally: x_i(solid)/x_i(liquid) = K_i · exp(−A_host,i). Since no γ depends on the make-up of a
solid, the Gibbs energy is convex, and a flash over the lattices finds its one minimum.
"""

import math
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from tpc.fats.flash import flash
from tpc.fats.linear import Vector, dot
from tpc.fats.solution import ConvergenceError, PureMelting

# A lattice joins when its mole fractions would sum to this much over 1.
_SUPERSATURATED = 1e-5
_MAX_ROUNDS = 200


class Polymorph(NamedTuple):
    """One crystal form: how the components melt in it, and exp(−A) of each in each lattice."""

    melting: PureMelting
    lattices: Sequence[Vector]


class Crystals(NamedTuple):
    """The fat at one temperature.

    ``amounts`` holds the moles of each lattice present, by its form's index and its own.
    ``solid_shares`` is the share of each component that is solid.
    """

    liquid: float
    amounts: dict[tuple[int, int], float]
    solid_shares: Vector
    heat_kj_mol: float


def melt(count: int) -> Crystals:
    return Crystals(1.0, {}, [0.0] * count, 0.0)


def first_crystals_k(forms: Sequence[Polymorph], overall: Vector) -> float:
    """The highest temperature at which any lattice can stand in the melt: Newton's method."""
    t_k = max(form.melting.first_alone_k(overall) for form in forms)
    for form in forms:
        for _ in range(_MAX_ROUNDS):
            saturation = list(map(mul, form.melting.ideal_ratios(t_k), overall))
            lattice = max(form.lattices, key=lambda row: dot(row, saturation))
            fractions = list(map(mul, lattice, saturation))
            if (total := sum(fractions)) < 1 + 1e-9:
                break
            t_k = 1 / (1 / t_k - total * math.log(total) / dot(fractions, form.melting.dh_over_r))
    return t_k


def crystals_at(
    forms: Sequence[Polymorph], overall: Vector, t_k: float, start: Crystals
) -> Crystals:
    """The crystals of least Gibbs energy. ``start``, from a nearby temperature, only saves time."""
    ideal = [form.melting.ideal_ratios(t_k) for form in forms]
    liquid, amounts, ones = start.liquid, dict(start.amounts), [1.0] * len(overall)
    for _ in range(_MAX_ROUNDS):
        rows = [list(map(mul, forms[f].lattices[host], ideal[f])) for f, host in amounts]
        (liquid, *solids), activities = flash(overall, [ones, *rows], [liquid, *amounts.values()])
        present = {key: amount for key, amount in zip(amounts, solids, strict=True) if amount}
        joining = {}
        for f, form in enumerate(forms):
            saturation = list(map(mul, ideal[f], activities))
            sums = [sum(map(mul, row, saturation)) for row in form.lattices]
            if max(sums) > 1 + _SUPERSATURATED:
                joining[f, sums.index(max(sums))] = 0.0
        if not joining:
            heat = sum(
                amount * dot(map(mul, row, activities), forms[f].melting.dh_kj_mol)
                for (f, _), amount, row in zip(amounts, solids, rows, strict=True)
            )
            shares = [max(1 - liquid * a / z, 0) for a, z in zip(activities, overall, strict=True)]
            return Crystals(liquid, present, shares, heat)
        amounts = joining | present
    raise ConvergenceError("new crystals kept appearing")
