"""A fat over temperature: its states along a curve, its clear point and its slip point."""

from collections.abc import Iterable
from operator import mul

from tpc.core.progress import Work
from tpc.fats.equilibrium import State, equilibrium
from tpc.fats.linear import Vector, dot
from tpc.fats.solution import Solution, saturation_k
from tpc.fats.stability import new_solids
from tpc.fats.system import System

# A fat slips in a capillary at about this solid fat content.
SLIP_SFC_PERCENT = 5.0
_SLIP_TOLERANCE_K = 0.01
_SLIP_STRIDE_K = 8.0


class MeltingRange:
    """The equilibria of one system. Each is kept, and starts the search for its neighbours."""

    def __init__(self, system: System) -> None:
        self._system = system
        self.clear_point_k = clear_point_k(system.solution, system.overall)
        self._melt = State(1.0, system.overall, ())
        self._states = {self.clear_point_k: self._melt}

    def state(self, t_k: float) -> State:
        if t_k > self.clear_point_k:
            return self._melt
        if t_k not in self._states:
            nearest = self._states[min(self._states, key=lambda known: abs(known - t_k))]
            self._states[t_k] = equilibrium(
                self._system.solution, self._system.overall, t_k, nearest
            )
        return self._states[t_k]

    def solid_percent(self, t_k: float) -> float:
        return self._system.solid_percent(self.state(t_k), self._system.overall)

    def heat_to_melt_j_g(self, t_k: float) -> float:
        return self._system.heat_to_melt_j_g(self.state(t_k))

    def cool_through(self, temperatures_k: Iterable[float]) -> Work[None]:
        """Find the state at each temperature, from the warmest down."""
        below = sorted((t for t in temperatures_k if t < self.clear_point_k), reverse=True)
        for done, t_k in enumerate(below):
            yield done / len(below)
            self.state(t_k)

    def slip_point_k(self) -> Work[float]:
        """Where the solid fat content falls to 5 %, by false position with bisection."""
        while not (firm := [t for t in self._states if self._above_slip(t) >= 0]):
            yield 0
            coldest = min(self._states)
            self.state(max(coldest - _SLIP_STRIDE_K, coldest / 2))
        cold = max(firm)
        warm = min(t for t in self._states if t > cold)
        bisect = False
        while warm - cold > _SLIP_TOLERANCE_K:
            yield _SLIP_TOLERANCE_K / (warm - cold)
            width, over, under = warm - cold, self._above_slip(cold), self._above_slip(warm)
            t_k = cold + width * (0.5 if bisect else over / (over - under))
            # A trial at least half the tolerance from either end lets the far end close in.
            t_k = min(max(t_k, cold + _SLIP_TOLERANCE_K / 2), warm - _SLIP_TOLERANCE_K / 2)
            cold, warm = (t_k, warm) if self._above_slip(t_k) >= 0 else (cold, t_k)
            bisect = not bisect and warm - cold > 0.7 * width
        return (cold + warm) / 2

    def _above_slip(self, t_k: float) -> float:
        return self.solid_percent(t_k) - SLIP_SFC_PERCENT


def clear_point_k(solution: Solution, overall: Vector) -> float:
    """The highest temperature at which any solid can stand in the melt.

    The drive of a solid of fixed make-up is linear in 1/T, so each solid that could form gives
    a temperature at which it just could. That is a lower bound, from which the search goes on.
    """
    t_k = max(map(saturation_k, solution.tm_k, solution.dh_kj_mol, overall))
    while solids := new_solids(solution, list(map(mul, solution.ideal_ratios(t_k), overall)), ()):
        t_k = max(1 / (1 / t_k - drive / dot(x, solution.dh_over_r)) for drive, x in solids)
    return t_k
