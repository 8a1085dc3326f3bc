"""The curves of blends of some fats, anchored and perhaps interesterified, roughly or exactly."""

from collections.abc import Sequence
from typing import NamedTuple

from tpc.core.progress import Work
from tpc.fats.anchoring import all_anchored
from tpc.fats.curves import Blends, Curve, Method, curve_of
from tpc.fats.fat import Fat
from tpc.fats.formulating import blended, interesterified
from tpc.fats.lumping import COARSE
from tpc.melting.model import MeltingModel
from tpc.molecules.forms import Form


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
        self._exact: dict[tuple[float, ...], Curve] = {}

    def fat(self, shares: Sequence[float]) -> Fat:
        blend = blended(self.fats, shares)
        return interesterified(blend) if self.interesterify else blend

    def rough(self, shares: Sequence[float]) -> Curve:
        if self._blends is None:
            return curve_of(self.fat(shares), *self.melting, COARSE)
        return self._blends.curve(shares)

    def exact(self, shares: Sequence[float]) -> Curve:
        """The curve that ``solid_fat_content`` gives for this blend."""
        if (key := tuple(shares)) not in self._exact:
            self._exact[key] = curve_of(self.fat(shares), *self.melting)
        return self._exact[key]


def blend_curves(fats: Sequence[Fat], melting: Melting, interesterify: bool) -> Work[BlendCurves]:
    """Fits each measured fat first, unless interesterification is to undo that."""
    if not interesterify:
        fats = yield from all_anchored(fats, *melting)
    return BlendCurves(fats, melting, interesterify)


def solid_percents(curve: Curve, temperatures_c: Sequence[float]) -> Work[list[float]]:
    """The SFC at each temperature. They are solved from the warmest down, which is quickest."""
    solved = {}
    for done, t_c in enumerate(sorted(temperatures_c, reverse=True)):
        yield done / len(temperatures_c)
        solved[t_c] = curve.solid_percent(t_c)
    return [solved[t_c] for t_c in temperatures_c]
