"""The curves of blends of some fats, anchored and perhaps interesterified, roughly or exactly."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from tpc.core.progress import Work
from tpc.fats.anchoring import all_anchored
from tpc.fats.curves import Blends, Curve, Method, curve_of
from tpc.fats.fat import Fat
from tpc.fats.formulating import blended, interesterified
from tpc.fats.linear import dot
from tpc.fats.lumping import COARSE
from tpc.fats.placing import fat_of
from tpc.melting.model import MeltingModel
from tpc.molecules.acid import FattyAcid
from tpc.molecules.forms import Form
from tpc.molecules.mixtures import AcidProfile, TagMixture, acid_profile

# These make 405 TAGs at random, where the acids of a few real fats make thousands.
_ROUGH_ACIDS = 9


class Melting(NamedTuple):
    """How a curve is calculated. With no ``form``, the fat and the method decide it."""

    form: Form | None
    method: Method
    model: MeltingModel


class BlendCurves:
    """Made by ``blend_curves``. Shares are by mass, and some may be 0."""

    def __init__(self, fats: Sequence[Fat], melting: Melting, interesterify: bool) -> None:
        self.fats, self.melting, self.interesterify = fats, melting, interesterify
        self._blends = None if interesterify else Blends(fats, *melting, COARSE)
        self._acids = _leading_acids(fats) if interesterify else {}
        self._exact: dict[tuple[float, ...], Curve] = {}

    def fat(self, shares: Sequence[float]) -> Fat:
        blend = blended(self.fats, shares)
        return interesterified(blend) if self.interesterify else blend

    def rough(self, shares: Sequence[float]) -> Curve:
        if self._blends is None:
            masses = {acid: dot(each, shares) for acid, each in self._acids.items()}
            return curve_of(fat_of(AcidProfile("", masses), "random"), *self.melting, COARSE)
        return self._blends.curve(shares)

    def exact(self, shares: Sequence[float]) -> Curve:
        """The curve that ``solid_fat_content`` gives for this blend."""
        if (key := tuple(shares)) not in self._exact:
            self._exact[key] = curve_of(self.fat(shares), *self.melting)
        return self._exact[key]


def _leading_acids(fats: Sequence[Fat]) -> dict[FattyAcid, list[float]]:
    """Each fat's percent of a few acids, with every other counted as the one most like it."""
    profiles = [acid_profile(TagMixture("", fat.mass_percent)).mass_percent for fat in fats]
    acids = sorted({acid for profile in profiles for acid in profile})
    acids.sort(key=lambda acid: -max(profile.get(acid, 0) for profile in profiles))
    leading = {acid: [0.0] * len(fats) for acid in acids[:_ROUGH_ACIDS]}
    for index, profile in enumerate(profiles):
        for acid, percent in profile.items():
            leading[min(leading, key=partial(_unlikeness, acid))][index] += percent
    return leading


def _unlikeness(first: FattyAcid, second: FattyAcid) -> float:
    """Roughly in carbons' worth of melting point."""
    bonds = 8 * abs(first.cis_bonds - second.cis_bonds) + 3 * abs(
        first.trans_bonds - second.trans_bonds
    )
    return abs(first.carbons - second.carbons) + bonds


def blend_curves(fats: Sequence[Fat], melting: Melting, interesterify: bool) -> Work[BlendCurves]:
    """Fits each measured fat first, unless interesterification is to undo that."""
    if not interesterify:
        fats = yield from all_anchored(fats, *melting)
    return BlendCurves(fats, melting, interesterify)


def solid_percents(curve: Curve, temperatures_c: Sequence[float]) -> Work[list[float]]:
    """The SFC at each temperature."""
    yield from curve.cool_through(temperatures_c)
    return [curve.solid_percent(t_c) for t_c in temperatures_c]
