"""Alhanif et al.'s whole comparison of methods: against its references, and against measurement."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean
from typing import Annotated

from tpc.core.quantities import Quantity
from tpc.liquids.accuracy import TRIALS, Trial, outcomes, relative_deviation
from tpc.liquids.conditions import settle
from tpc.liquids.hansen import Hansen
from tpc.liquids.measurements import Datum
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_K, LiquidModel
from tpc.liquids.paper_tables import Panel, panels, within_paper
from tpc.liquids.reconstructions import Reconstruction
from tpc.liquids.registry import BEST, LIQUID_MODELS

# How near to 25 °C a measurement counts as at it.
_ROOM_WITHIN_K = 5


@dataclass(frozen=True, slots=True)
class PaperScore:
    """One method in one of the paper's tables.

    Attributes:
        panel: The name of the property and temperature.
        title: The same in words.
        property: The property's key.
        model: The method, by the name of its model.
        kind: ``published``, ``reconstruction``, ``TPC's own``, or ``printed only`` where TPC
            cannot compute it at this temperature.
        printed_error: The mean of the deviations that the paper prints, in ``reference_unit``.
        reference_error: TPC's own result against the paper's reference values, in that unit.
        reference_unit: % or MPa½.
        measured_error: TPC's result against measured acids of 14 to 20 carbons.
        measured_unit: %, MPa½ or log units.
        measured_count: The number of those measurements.
    """

    panel: str
    title: str
    property: str
    model: str
    kind: Annotated[str, Quantity("In TPC")]
    printed_error: Annotated[float | None, Quantity("Printed", "", 2)]
    reference_error: Annotated[float | None, Quantity("Recomputed", "", 2)]
    reference_unit: Annotated[str, Quantity("Their unit")]
    measured_error: Annotated[float | None, Quantity("Measured", "", 2)]
    measured_unit: Annotated[str | None, Quantity("Its unit")]
    measured_count: Annotated[int, Quantity("n", "", 0)]


def paper_scores() -> Iterator[PaperScore]:
    """In the paper's order, with the default model after each table's methods."""
    for panel in panels():
        for name in (*panel.deviations, BEST.name):
            yield _score(panel, LIQUID_MODELS[name])


def _score(panel: Panel, model: LiquidModel) -> PaperScore:
    computable = model.only_at in (None, panel.temperature)
    printed = panel.deviations.get(model.name)
    measured, unit = _against_measurement(panel, model) if computable else ([], None)
    return PaperScore(
        panel=panel.name,
        title=panel.title,
        property=panel.key,
        model=model.name,
        kind=_kind(model) if computable else "printed only",
        printed_error=fmean(map(abs, printed.values())) if printed else None,
        reference_error=fmean(_against_reference(panel, model)) if computable else None,
        reference_unit="MPa½" if panel.key == "hansen_mpa05" else "%",
        measured_error=fmean(measured) if measured else None,
        measured_unit=unit,
        measured_count=len(measured),
    )


def _kind(model: LiquidModel) -> str:
    if isinstance(model, Reconstruction):
        return "reconstruction"
    return "TPC's own" if model is BEST else "published"


def _against_reference(panel: Panel, model: LiquidModel) -> Iterator[float]:
    conditions = settle(model, "acids", panel.temperature)
    for acid, reference in panel.reference.items():
        value = getattr(Liquid({acid: 1.0}, conditions), panel.key)()
        if isinstance(reference, Hansen):
            yield reference.distance(value)
        else:
            yield abs(relative_deviation(value, reference))


def _against_measurement(panel: Panel, model: LiquidModel) -> tuple[list[float], str | None]:
    """Every method of a table is held against the same values."""
    at_tb = panel.temperature == "tb"
    found = [
        (abs(deviation), trial.error_unit)
        for trial in TRIALS
        if (trial.key, trial.basis, trial.at_tb) == (panel.key, "acids", at_tb)
        for datum, deviation in _deviations(model, trial)
        if within_paper(datum.acid) and (at_tb or _is_near_room(datum))
    ]
    return [deviation for deviation, _ in found], found[0][1] if found else None


def _is_near_room(datum: Datum) -> bool:
    return abs((datum.t_k or ROOM_K) - ROOM_K) <= _ROOM_WITHIN_K


def _deviations(model: LiquidModel, trial: Trial) -> Iterator[tuple[Datum, float]]:
    """Densities were measured at 20 °C, where some methods do not hold, so they are brought to
    25 °C with the default model's thermal expansion: a step of 0.4 %.
    """
    if trial.key != "molar_volume_cm3_mol" or model is BEST:
        yield from ((outcome.datum, outcome.deviation) for outcome in outcomes(model, trial))
        return
    for datum in filter(_is_near_room, trial.data()):
        there, here = (
            BEST.molar_volume_cm3_mol(datum.acid, t) for t in (datum.t_k or ROOM_K, ROOM_K)
        )
        predicted = model.molar_volume_cm3_mol(datum.acid, ROOM_K)
        if predicted and not isinstance(datum.value, Hansen):
            yield datum, relative_deviation(predicted, datum.value * here / there)
