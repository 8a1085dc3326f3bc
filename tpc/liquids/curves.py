"""One property of an oil against temperature."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Self

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.notes import Note
from tpc.core.quantities import TEMPERATURE
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, columns, declarations, tabulate
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.conditions import Conditions, settle
from tpc.liquids.describing import describe_oil, in_sentence, oil_liquid
from tpc.liquids.method_words import method_text
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import LiquidModel
from tpc.liquids.process.estimates import estimate, method_for
from tpc.liquids.properties import OilProperties
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.species import Basis
from tpc.molecules.mixtures import Sample

# Each by its short name, and by its key.
CURVES = {
    "viscosity": "viscosity_mpa_s",
    "kinematic-viscosity": "kinematic_viscosity_mm2_s",
    "density": "density_g_cm3",
    "molar-volume": "molar_volume_cm3_mol",
    "heat-capacity": "heat_capacity_j_g_k",
    "refractive-index": "refractive_index",
    "vapour-pressure": "vapour_pressure_pa",
    "gross-heat-of-combustion": "gross_heat_of_combustion_mj_kg",
    "net-heat-of-combustion": "net_heat_of_combustion_mj_kg",
    "dhvap": "dhvap_kj_mol",
}
# These span several powers of ten.
LOGARITHMIC = ("viscosity_mpa_s", "kinematic_viscosity_mm2_s", "vapour_pressure_pa")

_STEP_K = 10
_FROM_MODEL: dict[str, Callable[[Liquid], float | None]] = {
    "density_g_cm3": Liquid.density_g_cm3,
    "molar_volume_cm3_mol": Liquid.molar_volume_cm3_mol,
    "dhvap_kj_mol": Liquid.dhvap_kj_mol,
}


@dataclass(frozen=True, slots=True)
class CurvePoint:
    """The property's ``value`` at ``t_c`` in °C. ``liquid`` is False where the fat may be solid."""

    t_c: Annotated[float, TEMPERATURE]
    value: float
    liquid: bool


@dataclass(frozen=True, slots=True)
class OilCurve(Result):
    """One property of one oil, every 10 K over its method's range.

    Attributes:
        property: The property's key in ``OilProperties``, which ends in its unit.
        points: By rising temperature.
        methods: The method, with its tested error.
        notes: The caveats at both ends of the curve.
    """

    TITLE = "Against temperature"
    BRIEF = "sample model basis property points"

    sample: str
    model: str
    basis: Basis
    property: str
    points: tuple[CurvePoint, ...]
    methods: tuple[MethodUsed, ...]
    notes: tuple[Note, ...]

    def value_column(self) -> Column:
        return replace(columns(OilProperties, self.property)[0], path="value")

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        if len({curve.property for curve in results}) > 1:
            raise TpcError("Give curves of one property.")
        shown = [
            *columns(cls, "sample"),
            *columns(CurvePoint, "t_c", results[0].value_column(), "liquid"),
            *columns(cls, "model basis", Column("method", "Method"), "notes"),
        ]
        rows = (
            Joined(point, curve, method=method_text(curve.property, curve.methods))
            for curve in results
            for point in curve.points
        )
        return tabulate(cls.TITLE, shown, rows)

    def overview(self) -> Table:
        state = Column("liquid", "State", pick=lambda liquid: "" if liquid else "may be solid")
        shown = columns(CurvePoint, "t_c", self.value_column(), state)
        basis = "free acids" if self.basis == "acids" else self.basis
        title = f"{self.sample}, as {basis}, by {method_text(self.property, self.methods)}"
        return tabulate(title, shown, self.points)


def curve_key(name: str) -> str:
    """The key of a property that is named by its key or its short name."""
    if name in CURVES.values():
        return name
    short = str(name).lower().replace("_", "-").replace(" ", "-").replace("vapor-", "vapour-")
    if short not in CURVES:
        raise unknown_choice("curve", str(name), CURVES)
    return CURVES[short]


def curve_conditions(key: str, model: LiquidModel, basis: Basis | None) -> Conditions:
    """No method is sound for the ΔHv of triglycerides, so its curve is that of the free acids."""
    if model.only_at is not None:
        raise TpcError(f"The model {model.name} holds at one temperature only, so it has no curve.")
    return settle(model, basis or ("acids" if key == "dhvap_kj_mol" else None))


def has_curve(key: str, liquid: Liquid) -> bool:
    if key in _FROM_MODEL:
        return _FROM_MODEL[key](liquid) is not None
    return method_for(key, liquid) is not None


def curve_of(
    sample: Sample, key: str, conditions: Conditions, liquid_above_c: float | None
) -> OilCurve:
    """``liquid_above_c`` is where the sample has surely melted, if that is known."""
    liquid, label = (
        oil_liquid(sample, conditions),
        in_sentence(declarations(OilProperties)[key].label),
    )
    if not has_curve(key, liquid):
        raise TpcError(f"The model {conditions.model.name} gives no {label} of {conditions.basis}.")
    points = tuple(
        CurvePoint(t_c, _value(key, liquid, t_c), liquid_above_c is None or t_c >= liquid_above_c)
        for t_c in _temperatures_c(key, liquid)
    )
    ends = [replace(conditions, temperature=point.t_c) for point in (points[0], points[-1])]
    oils = [describe_oil(sample, end) for end in ends]
    methods = dict.fromkeys(used for oil in oils for used in oil.methods if used.property == key)
    if method := method_for(key, liquid):
        notes = [n for end in ends for n in estimate(method, oil_liquid(sample, end)).notes]
    else:
        notes = [note for oil in oils for note in oil.notes if key in note.about]
    # Those on the whole sample are taken from the hot end, where it is liquid.
    notes += (note for note in oils[-1].notes if not note.about)
    model, basis = conditions.model.name, conditions.basis
    return OilCurve(
        sample.name, model, basis, key, points, tuple(methods), tuple(dict.fromkeys(notes))
    )


def _temperatures_c(key: str, liquid: Liquid) -> Iterator[float]:
    """Round temperatures between the ends of the range, and the ends themselves."""
    low = liquid.model.lowest_c
    high = min(liquid.conditions.highest_c(part.species) for part in liquid.components)
    if (method := method_for(key, liquid)) and method.range_c:
        low, high = max(low, method.range_c[0]), min(high, method.range_c[1])
    yield float(low)
    yield from map(float, range(_STEP_K * (int(low) // _STEP_K + 1), math.ceil(high), _STEP_K))
    yield float(high)


def _value(key: str, liquid: Liquid, t_c: float) -> float:
    if method := method_for(key, liquid):
        return method.value(liquid, t_c + ZERO_CELSIUS_K)
    warmed = Liquid(liquid.acids, replace(liquid.conditions, temperature=t_c))
    return _FROM_MODEL[key](warmed) or math.nan
