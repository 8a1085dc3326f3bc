"""A fat over temperature: its states along a curve, its clear point and its slip point."""

from collections.abc import Iterable
from operator import mul

from tpc.core.progress import Work
from tpc.fats.equilibrium import State, equilibrium
from tpc.fats.linear import Vector, dot
from tpc.fats.solution import Solution
from tpc.fats.stability import new_solids
from tpc.fats.system import System

_TOLERANCE_K = 0.01
_STRIDE_K = 8.0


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

    def solid_shares(self, t_k: float) -> list[float]:
        return self.state(t_k).solid_shares()

    def cool_through(self, temperatures_k: Iterable[float]) -> Work[None]:
        """Find the state at each temperature, from the warmest down."""
        below = sorted((t for t in temperatures_k if t < self.clear_point_k), reverse=True)
        for done, t_k in enumerate(below):
            yield done / len(below)
            self.state(t_k)

    def temperature_k(self, percent: float) -> Work[float]:
        """Where the solid fat content falls to ``percent``, by false position with bisection."""
        if percent <= 0:
            return self.clear_point_k

        def excess(t_k: float) -> float:
            return self.solid_percent(t_k) - percent

        while not (firm := [t for t in self._states if excess(t) >= 0]):
            yield 0
            coldest = min(self._states)
            self.state(max(coldest - _STRIDE_K, coldest / 2))
        cold = max(firm)
        warm = min(t for t in self._states if t > cold)
        bisect = False
        while warm - cold > _TOLERANCE_K:
            yield _TOLERANCE_K / (warm - cold)
            width, over, under = warm - cold, excess(cold), excess(warm)
            t_k = cold + width * (0.5 if bisect else over / (over - under))
            # A trial at least half the tolerance from either end lets the far end close in.
            t_k = min(max(t_k, cold + _TOLERANCE_K / 2), warm - _TOLERANCE_K / 2)
            cold, warm = (t_k, warm) if excess(t_k) >= 0 else (cold, t_k)
            bisect = not bisect and warm - cold > 0.7 * width
        return (cold + warm) / 2


def clear_point_k(solution: Solution, overall: Vector) -> float:
    """The highest temperature at which any solid can stand in the melt.

    The tangent-plane distance of a solid of fixed make-up is linear in 1/T, so each solid that
    could form gives a temperature at which it just could: a lower bound, from which to go on.
    """
    t_k = solution.first_alone_k(overall)
    while solids := new_solids(solution, list(map(mul, solution.ideal_ratios(t_k), overall)), ()):
        t_k = max(1 / (1 / t_k + tpd / dot(x, solution.dh_over_r)) for tpd, x in solids)
    return t_k
