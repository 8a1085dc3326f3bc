"""The one way in to the solvers: a fat's melting curve, and the curves of blends of some fats."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, TypeAlias

from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.fat import Fat
from tpc.fats.formulating import blended
from tpc.fats.lumping import USUAL, Detail
from tpc.fats.measured import corrected
from tpc.fats.melting_range import MeltingRange
from tpc.fats.miscibility import miscibility_of
from tpc.fats.pure_values import fusions_of
from tpc.fats.system import System
from tpc.melting.model import Fusion, MeltingModel
from tpc.molecules.forms import Form
from tpc.molecules.triglyceride import Triglyceride

Method: TypeAlias = Literal["nmr", "equilibrium"]
# Kelvins to add to a TAG's melting points, from its unshifted melting point in β′, in °C.
Shift: TypeAlias = Callable[[float], float]


def shifted(fat: Fat, shift: Shift, model: MeltingModel) -> Fat:
    """The fat with its TAGs' melting points shifted, in place of any earlier shift."""
    shifts = {tag: shift(tm_c) for tag, tm_c in melting_points_c(fat, model).items()}
    return replace(fat, tm_shift_k=shifts)


def melting_points_c(fat: Fat, model: MeltingModel) -> dict[Triglyceride, float]:
    """What a ``Shift`` is a function of, for each TAG that can crystallise."""
    fusions = fusions_of(fat, "beta_prime", model)
    return {tag: fusion.tm_k - ZERO_CELSIUS_K for tag, fusion in fusions.items()}


def curve_of(
    fat: Fat, form: Form | None, method: Method, model: MeltingModel, detail: Detail = USUAL
) -> "Curve":
    """The curve of a fat. With no ``form``, the fat and the method decide it."""
    return Curve(fat, form, method, model, detail)


class Curve:
    """One fat over temperature. It keeps what it has solved, so asking again costs little."""

    def __init__(
        self,
        fat: Fat,
        form: Form | None,
        method: Method,
        model: MeltingModel,
        detail: Detail = USUAL,
    ) -> None:
        self._fat, self._settings = fat, (form, method, model, detail)
        self.form = form or fat.form or "beta_prime"
        fusions = {
            tag: Fusion(tm_k + fat.tm_shift_k.get(tag, 0), dh)
            for tag, (tm_k, dh) in fusions_of(fat, self.form, model).items()
        }
        system = System(fat.mass_percent, fusions, miscibility_of(self.form), detail)
        self._range = MeltingRange(system)

    def solid_percent(self, t_c: float) -> float:
        return corrected(self._fat.corrections, self._range.solid_percent(t_c + ZERO_CELSIUS_K))

    def interval_percent(self, t_c: float) -> tuple[float, float]:
        """Where nine measurements in ten would fall."""
        percent = self.solid_percent(t_c)
        return max(percent - 10, 0), min(percent + 10, 100)

    def shifted(self, shift: Shift) -> "Curve":
        """The curve of ``shifted(fat, shift, model)``, found more quickly."""
        return Curve(shifted(self._fat, shift, self._settings[2]), *self._settings)


class Blends:
    """The curves of many blends of the same fats, which are prepared only once."""

    def __init__(
        self,
        fats: Sequence[Fat],
        form: Form | None,
        method: Method,
        model: MeltingModel,
        detail: Detail = USUAL,
    ) -> None:
        self._fats, self._settings = fats, (form, method, model, detail)

    def curve(self, shares: Sequence[float]) -> Curve:
        """The curve of the fats in these shares by mass, some of which may be 0."""
        return Curve(blended(self._fats, shares), *self._settings)
