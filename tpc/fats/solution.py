"""The thermodynamics of a set of components: an ideal liquid and Margules solid solutions.

x_i(solid) · γ_i / x_i(liquid) = K_i = exp[(ΔH_i/R) · (1/T − 1/Tm_i)]
ln γ_i = Σ_k A_ik · x_k − gE/RT,    gE/RT = ½ Σ_i Σ_k A_ik · x_i · x_k
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.core.units import GAS_CONSTANT_J_MOL_K, ZERO_CELSIUS_K
from tpc.fats.linear import PackedMatrix, Vector, dot

# Beyond e^±150 a component is wholly in one phase, and squares of K must still fit a float.
_MAX_LN_K = 150.0


class ConvergenceError(TpcError):
    """The equilibrium was not found. No estimate is given in its place."""


class Solid(NamedTuple):
    """One solid phase: its moles per mole of fat, and its mole fractions."""

    amount: float
    fractions: Vector


@contextmanager
def converging_at(t_k: float) -> Iterator[None]:
    """Words a solver's failure for the user."""
    try:
        yield
    except ConvergenceError as error:
        raise ConvergenceError(
            f"The equilibrium at {t_k - ZERO_CELSIUS_K:g} °C did not converge ({error}), so no "
            "result is given. Try slightly different temperatures or amounts."
        ) from error


class PureMelting:
    """The components' melting points and enthalpies of fusion in one form.

    A component with a melting point of 0 K never crystallises.
    """

    def __init__(self, tm_k: Vector, dh_kj_mol: Vector) -> None:
        self.tm_k, self.dh_kj_mol = tm_k, dh_kj_mol
        self.dh_over_r = [1000 * dh / GAS_CONSTANT_J_MOL_K for dh in dh_kj_mol]

    def first_alone_k(self, overall: Vector) -> float:
        """Where the first component would crystallise on its own from this melt."""
        return max(map(saturation_k, self.tm_k, self.dh_kj_mol, overall))

    def ideal_ratios(self, t_k: float) -> list[float]:
        """K of each component."""
        return [
            math.exp(max(-_MAX_LN_K, min(dh * (1 / t_k - 1 / tm), _MAX_LN_K)) if tm else -_MAX_LN_K)
            for tm, dh in zip(self.tm_k, self.dh_over_r, strict=True)
        ]


class Solution(PureMelting):
    """Components that also have Margules coefficients."""

    def __init__(self, tm_k: Vector, dh_kj_mol: Vector, margules: Sequence[Vector]) -> None:
        super().__init__(tm_k, dh_kj_mol)
        self._margules = PackedMatrix(margules)
        # Row k holds 1/γ of each component at infinite dilution in a crystal of pure k.
        self.inverse_dilute_gammas = [[math.exp(-a) for a in row] for row in margules]

    def ln_gammas(self, fractions: Vector) -> list[float]:
        """ln γ of each component in a solid of these mole fractions."""
        sums = self._margules.times(fractions)
        excess = dot(sums, fractions) / 2
        return [value - excess for value in sums]


def saturation_k(tm_k: float, dh_kj_mol: float, fraction: float) -> float:
    """Where a component would crystallise on its own from a melt that holds this mole fraction."""
    if not tm_k:
        return 0.0
    return 1 / (1 / tm_k - GAS_CONSTANT_J_MOL_K * math.log(fraction) / (1000 * dh_kj_mol))


def over_gammas(values: Vector, ln_gammas: Vector) -> list[float]:
    """Each of ``values`` divided by its γ."""
    exp = math.exp
    return [value * exp(-ln) for value, ln in zip(values, ln_gammas, strict=True)]


def normalised(values: Vector) -> list[float]:
    scale = 1 / sum(values)
    return [value * scale for value in values]
