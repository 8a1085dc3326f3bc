"""Which method gave each property of a liquid, and how well that method has tested."""

from collections.abc import Iterator
from dataclasses import dataclass

from tpc.liquids.accuracy import TRIALS, Trial, mean_error, outcomes
from tpc.liquids.fixed_points import ESTIMATED, FIXED_PROPERTIES, TABLE_2
from tpc.liquids.mixing import Component, Liquid
from tpc.liquids.model import ROOM_C, LiquidModel
from tpc.liquids.process.estimates import Estimate
from tpc.liquids.registry import BEST, LIQUID_MODELS
from tpc.molecules.acid import FattyAcid

FROM_DHVAP, FROM_HANSEN = "from-dhvap-and-volume", "hansen-total"

# The model under whose name each source of Tb and Tc is tested.
_TESTED_AS = {ESTIMATED: BEST, TABLE_2: LIQUID_MODELS["alhanif"]}
_SAME_ERROR_AS = {"density_g_cm3": "molar_volume_cm3_mol"}


@dataclass(frozen=True, slots=True)
class MethodUsed:
    """The method behind one property of a result, and how well it has tested.

    Attributes:
        property: The property's key, such as ``viscosity_mpa_s``.
        method: The method's name.
        error: Its mean absolute error, or None where there is nothing to test it against. That
            of a fit is on values left out of the fit.
        error_unit: The unit of that error.
        tested_on: What it was tested on.
        count: The number of values in that test.
        range_c: For a process property, the temperatures at which it is given, in °C.
        tested_c: Those of the measurements, in °C.
    """

    property: str
    method: str
    error: float | None = None
    error_unit: str | None = None
    tested_on: str | None = None
    count: int = 0
    range_c: tuple[float, float] | None = None
    tested_c: tuple[float, float] | None = None


def method_of(found: Estimate) -> MethodUsed:
    """The method of a process property."""
    method, score = found.method, found.score
    test = score.error, score.error_unit, score.title, score.count
    return MethodUsed(method.key, method.name, *test, method.range_c, score.tested_c)


def methods_behind(key: str, liquid: Liquid) -> tuple[MethodUsed, ...]:
    """One entry, or several where the molecules or the temperature span several trials."""
    used = (m for part in liquid.components for m in _for_component(key, part, liquid))
    return tuple(dict.fromkeys(used))


def _for_component(key: str, part: Component, liquid: Liquid) -> Iterator[MethodUsed]:
    tested_key = _SAME_ERROR_AS.get(key, key)
    model: LiquidModel | None = liquid.model
    method = liquid.model.method_for(tested_key, part.species)
    for fixed in FIXED_PROPERTIES:
        if key == fixed and isinstance(part.species, FattyAcid):
            method = liquid.model.fixed_point(fixed, part.species).method
            model = _TESTED_AS.get(method)
    trials = [t for t in TRIALS if t.key == tested_key and _covers(t, part, liquid)]
    if model is None or not (trials := [t for t in trials if outcomes(model, t)]):
        yield MethodUsed(key, method)
        return
    for trial in trials:
        error, count = mean_error(model, trial), len(outcomes(model, trial))
        yield MethodUsed(key, method, error, trial.error_unit, trial.title, count)


def _covers(trial: Trial, part: Component, liquid: Liquid) -> bool:
    if trial.basis != liquid.conditions.basis:
        return False
    if isinstance(part.species, FattyAcid) and part.species.carbons not in trial.carbons:
        return False
    if trial.key != "dhvap_kj_mol":
        return True
    # Between 25 °C and the boiling point, both ends of the curve bear on the value.
    temperature = liquid.conditions.temperature
    if temperature == "tb":
        return trial.at_tb
    return not trial.at_tb or temperature > ROOM_C
