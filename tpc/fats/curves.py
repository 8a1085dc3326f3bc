"""The one way in to the solvers: a fat's melting curve, and the curves of blends of some fats."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Literal, TypeAlias, get_args

from tpc.core.errors import unknown_choice
from tpc.core.progress import Work
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.components import Amounts, Components
from tpc.fats.fat import Fat, blended_kinds
from tpc.fats.formulating import blended, blended_rivals
from tpc.fats.intervals import Band, band_of
from tpc.fats.lumping import USUAL, Detail
from tpc.fats.measured import Corrections, corrected, melted_at
from tpc.fats.melting_range import MeltingRange
from tpc.fats.miscibility import miscibility_of
from tpc.fats.nmr import NmrMelt, nmr_constants
from tpc.fats.pure_values import fusions_of
from tpc.fats.system import System
from tpc.melting.model import Fusion, MeltingModel
from tpc.molecules.forms import Form
from tpc.molecules.triglyceride import Triglyceride

Method: TypeAlias = Literal["nmr", "equilibrium"]
METHODS: tuple[Method, ...] = get_args(Method)
METHOD_WORDS: dict[Method, str] = {"nmr": "as by NMR", "equilibrium": "at equilibrium"}
# Kelvins to add to a TAG's melting points, from its unshifted melting point in β′, in °C.
Shift: TypeAlias = Callable[[float], float]

# A fat slips in a capillary at about this solid fat content.
SLIP_SFC_PERCENT = 5.0


def parse_method(text: str) -> Method:
    for method in METHODS:
        if text == method:
            return method
    raise unknown_choice("method", str(text), METHODS)


def shifted(fat: Fat, shift: Shift, model: MeltingModel) -> Fat:
    """The fat with its TAGs' melting points shifted, in place of any earlier shift."""
    shifts = {tag: shift(tm_c) for tag, tm_c in melting_points_c(fat, model).items()}
    return replace(fat, tm_shift_k=shifts)


def melting_points_c(fat: Fat, model: MeltingModel) -> dict[Triglyceride, float]:
    """What a ``Shift`` is a function of, for each TAG that can crystallise."""
    fusions = fusions_of(fat, "beta_prime", model)
    return {tag: fusion.tm_k - ZERO_CELSIUS_K for tag, fusion in fusions.items()}


class Curve(ABC):
    """One fat over temperature. It keeps what it has solved, so asking again costs little.

    ``tempered`` is how far the crystals are from β′ towards β, from 0 to 1. ``components`` is the
    number of TAGs and lumps of TAGs that were solved.
    """

    form: Form
    tempered: float
    components: int
    band: Band
    _melt: NmrMelt | MeltingRange
    _corrections: Corrections
    _find_rivals: Callable[[], Sequence["Curve"]] = tuple

    def solid_percent(self, t_c: float) -> float:
        return corrected(self._corrections, self._melt.solid_percent(t_c + ZERO_CELSIUS_K), t_c)

    def interval_percent(self, t_c: float) -> tuple[float, float]:
        """Where nine measurements in ten would fall, whichever fat these acids stand for."""
        low, high = self.band.around(self.solid_percent, t_c)
        for rival in self._rivals:
            ends = self.band.around(rival.solid_percent, t_c)
            low, high = min(low, ends[0]), max(high, ends[1])
        return low, high

    @cached_property
    def _rivals(self) -> Sequence["Curve"]:
        return self._find_rivals()

    def heat_to_melt_j_g(self, t_c: float) -> float:
        return self._melt.heat_to_melt_j_g(t_c + ZERO_CELSIUS_K)

    def solid_shares(self, tags: Iterable[Triglyceride], t_c: float) -> list[float]:
        """The share of each of these TAGs of the fat that is solid."""
        shares = self._melt.solid_shares(t_c + ZERO_CELSIUS_K)
        return [shares[self._component_of(tag)] for tag in tags]

    def cool_through(self, temperatures_c: Iterable[float]) -> Work[None]:
        """Solve for these temperatures ahead of the questions, as work that can be watched."""
        return self._melt.cool_through([t_c + ZERO_CELSIUS_K for t_c in temperatures_c])

    def slip_point_c(self) -> Work[float]:
        return self._melted_at(SLIP_SFC_PERCENT)

    def clear_point_c(self) -> Work[float]:
        return self._melted_at(0)

    def _melted_at(self, percent: float) -> Work[float]:
        t_c = (yield from self._melt.temperature_k(percent)) - ZERO_CELSIUS_K
        return melted_at(self.solid_percent, percent, t_c) if self._corrections else t_c

    @abstractmethod
    def shifted(self, shift: Shift) -> "Curve":
        """The curve of ``shifted(fat, shift, model)``, found more quickly where that can be."""

    @abstractmethod
    def _component_of(self, tag: Triglyceride) -> int: ...


class _NmrCurve(Curve):
    def __init__(
        self,
        components: Components,
        amounts: Amounts,
        form: Form | None,
        band: Band,
        corrections: Corrections,
    ) -> None:
        self._melt = melt = NmrMelt(components, amounts, form, nmr_constants())
        self._components, self._amounts, self._asked = components, amounts, form
        self.form, self.tempered, self.components = melt.form, melt.tempered, len(amounts.moles)
        self.band, self._corrections = band, corrections

    def shifted(self, shift: Shift) -> Curve:
        amounts = self._amounts._replace(tm_shift_k=self._components.shifts_by(shift))
        return _NmrCurve(self._components, amounts, self._asked, self.band, self._corrections)

    def _component_of(self, tag: Triglyceride) -> int:
        return self._components.index_of(tag)


class _EquilibriumCurve(Curve):
    def __init__(self, fat: Fat, form: Form | None, model: MeltingModel, detail: Detail) -> None:
        self._fat, self._model, self._detail = fat, model, detail
        self.form = form or fat.form or "beta_prime"
        fusions = {
            tag: Fusion(tm_k + fat.tm_shift_k.get(tag, 0), dh)
            for tag, (tm_k, dh) in fusions_of(fat, self.form, model).items()
        }
        self._system = System(fat.mass_percent, fusions, miscibility_of(self.form), detail)
        self._melt = MeltingRange(self._system)
        self.tempered, self.components = float(self.form == "beta"), len(self._system.overall)
        self.band = band_of("equilibrium", fat.kinds, self.form, model)
        self._corrections = fat.corrections

    def shifted(self, shift: Shift) -> Curve:
        fat = shifted(self._fat, shift, self._model)
        return _EquilibriumCurve(fat, self.form, self._model, self._detail)

    def _component_of(self, tag: Triglyceride) -> int:
        return self._system.component_of[tag]


def curve_of(
    fat: Fat, form: Form | None, method: Method, model: MeltingModel, detail: Detail = USUAL
) -> Curve:
    """The curve of a fat. With no ``form``, the fat and the method decide it."""
    return Blends([fat], form, method, model, detail).curve([1])


class Blends:
    """The curves of many blends of the same fats. For ``nmr`` they are prepared only once."""

    def __init__(
        self,
        fats: Sequence[Fat],
        form: Form | None,
        method: Method,
        model: MeltingModel,
        detail: Detail = USUAL,
    ) -> None:
        self._fats, self._asked, self._method = fats, form, method
        self._model, self._detail = model, detail
        self._components: dict[Form | None, Components] = {}

    def curve(self, shares: Sequence[float]) -> Curve:
        """The curve of the fats in these shares by mass, some of which may be 0."""
        used = [(fat, x / sum(shares)) for fat, x in zip(self._fats, shares, strict=True) if x > 0]
        curve = self._curve(shares, used)
        curve._find_rivals = lambda: [
            curve_of(rival, self._asked, self._method, self._model, self._detail)
            for rival in blended_rivals(used).values()
        ]
        return curve

    def _curve(self, shares: Sequence[float], used: Sequence[tuple[Fat, float]]) -> Curve:
        if self._method == "equilibrium":
            fat = blended(self._fats, shares) if len(self._fats) > 1 else self._fats[0]
            return _EquilibriumCurve(fat, self._asked, self._model, self._detail)
        named = {fat.form for fat, _ in used}
        form = self._asked or (named.pop() if len(named) == 1 else None)
        if form not in self._components:
            self._components[form] = Components(self._fats, form, self._model, self._detail)
        components = self._components[form]
        return _NmrCurve(
            components,
            components.amounts(shares),
            form,
            band_of("nmr", blended_kinds(used), form, self._model),
            tuple(c._replace(share=c.share * x) for fat, x in used for c in fat.corrections),
        )
