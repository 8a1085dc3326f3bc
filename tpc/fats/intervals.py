"""The 90 % interval around a curve, sized by the errors on fats that were left out of the fit."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from tpc.fats.fitted import shipped_fit
from tpc.fats.kinds import Kind
from tpc.melting.model import MeltingModel
from tpc.melting.registry import DEFAULT_MODEL
from tpc.molecules.forms import Form

# How far a curve may sit to either side. Equilibrium has steps, which NMR curves lack.
SIDEWAYS_K = {"nmr": 1.5, "equilibrium": 2.5}
# What was never compared with a measured curve gets intervals this much wider: an assumption.
UNCOMPARED_WIDENING = 2.0


class Band(NamedTuple):
    """A curve may be off by ``sideways_k``, and then by up to ``points``, less if little is solid.

    ``widening`` is the factor, already in both, for what was never compared.
    """

    sideways_k: float
    points: float
    widening: float = 1.0

    def around(self, solid_percent: Callable[[float], float], t_c: float) -> tuple[float, float]:
        """The interval at ``t_c``.

        >>> Band(1, 4).around(lambda t_c: 25.25 - t_c, 20)
        (2.25, 8.25)
        """
        low, high = (solid_percent(t_c + side * self.sideways_k) for side in (1, -1))
        margin = self.points * (high / 100) ** 0.25
        return max(low - margin, 0.0), min(high + margin, 100.0)


def compared_share(kinds: Mapping[Kind, float]) -> float:
    """How far the fat is like those that were measured: palm fats or lauric ones, not blends."""
    return max(kinds.get("lauric", 0), kinds.get("palmitic", 0) + kinds.get("hydrogenated", 0))


def band_of(
    method: str, kinds: Mapping[Kind, float], form: Form | None, model: MeltingModel
) -> Band:
    as_compared = form in (None, "beta_prime") and model.name == DEFAULT_MODEL
    widening = 1 + (UNCOMPARED_WIDENING - 1) * (1 - as_compared * compared_share(kinds))
    # Each further temperature costs the equilibrium a solve, so only its margin widens.
    sideways_k = SIDEWAYS_K[method] * (widening if method == "nmr" else 1)
    return Band(sideways_k, widening * shipped_fit()["interval_points"][method], widening)
