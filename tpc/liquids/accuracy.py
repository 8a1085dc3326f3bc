"""Every model against measurement: the trials, each datum's deviation, and the mean errors.

Where ``best`` was fitted to a datum, its prediction is the one made with that molecule left out.
"""

from dataclasses import dataclass
from functools import cache

from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.best import LONG_CHAIN, Best
from tpc.liquids.conditions import settle
from tpc.liquids.correlations import fits
from tpc.liquids.fixed_points import TABLE_2
from tpc.liquids.groups import OutsideMethodError
from tpc.liquids.hansen import Hansen
from tpc.liquids.measurements import Datum, measurements
from tpc.liquids.model import ROOM_K, LiquidModel, Temperature
from tpc.liquids.species import Basis
from tpc.molecules.acid import MAX_CARBONS, MIN_CARBONS

_ANY = range(MIN_CARBONS, MAX_CARBONS + 1)
_SHORT = range(MIN_CARBONS, LONG_CHAIN)
_LONG = range(LONG_CHAIN, MAX_CARBONS + 1)

# Errors are relative, in percent, except for these.
_ABSOLUTE_UNITS = {"hansen_mpa05": "MPa½", "log_kow": "log units"}


@dataclass(frozen=True, slots=True)
class Trial:
    """The data on one property of one class of molecules."""

    name: str
    title: str
    key: str
    basis: Basis = "acids"
    carbons: range = _ANY
    at_tb: bool = False

    @property
    def error_unit(self) -> str:
        return _ABSOLUTE_UNITS.get(self.key, "%")

    def data(self) -> list[Datum]:
        return [
            datum
            for datum in measurements()
            if (datum.key, datum.basis) == (self.key, self.basis)
            and datum.acid.carbons in self.carbons
            and self.at_tb == (datum.key == "dhvap_kj_mol" and datum.t_k != ROOM_K)
        ]


TRIALS = (
    Trial("dhvap", "ΔHv at 25 °C, acids from C8", "dhvap_kj_mol", carbons=_LONG),
    Trial("dhvap-short", "ΔHv at 25 °C, acids below C8", "dhvap_kj_mol", carbons=_SHORT),
    Trial("dhvap-tb", "ΔHv at Tb, acids", "dhvap_kj_mol", at_tb=True),
    Trial("volume", "Molar volume, acids", "molar_volume_cm3_mol"),
    Trial("volume-tag", "Molar volume, triglycerides", "molar_volume_cm3_mol", "triglycerides"),
    Trial("hansen", "Hansen distance, acids from C8", "hansen_mpa05", carbons=_LONG),
    Trial("hansen-short", "Hansen distance, acids below C8", "hansen_mpa05", carbons=_SHORT),
    Trial("hansen-tag", "Hansen distance, triglycerides", "hansen_mpa05", "triglycerides"),
    Trial("log-kow", "log Kow, acids", "log_kow"),
    Trial("tb", "Tb, acids", "tb_k"),
    Trial("tc", "Tc, acids", "tc_k"),
)


@dataclass(frozen=True, slots=True)
class Outcome:
    """A prediction for a datum. ``deviation`` is RD, a difference or a Hansen distance."""

    datum: Datum
    predicted: float | Hansen
    deviation: float


def relative_deviation(predicted: float, measured: float) -> float:
    """RD in percent, Alhanif et al.'s eq. 10.

    >>> round(relative_deviation(108.0121, 109.3894), 4)
    -1.2591
    """
    return 100 * (predicted - measured) / measured


@cache
def outcomes(model: LiquidModel, trial: Trial) -> tuple[Outcome, ...]:
    """The model's predictions for those of the trial's data that it can describe."""
    found = []
    for datum in trial.data():
        if datum.acid.carbons not in model.scored_carbons:
            continue
        try:
            predicted = _predict(model, trial, datum)
        except OutsideMethodError:
            continue
        if predicted is not None:
            found.append(Outcome(datum, predicted, _deviation(predicted, datum)))
    return tuple(found)


def mean_error(model: LiquidModel, trial: Trial) -> float | None:
    """The mean absolute deviation: for relative ones the AARD, their eq. 12."""
    deviations = [abs(outcome.deviation) for outcome in outcomes(model, trial)]
    return sum(deviations) / len(deviations) if deviations else None


def _predict(model: LiquidModel, trial: Trial, datum: Datum) -> float | Hansen | None:
    if isinstance(model, Best) and (left_out := fits()["left_out"].get(datum.label)) is not None:
        return Hansen(**left_out) if isinstance(left_out, dict) else float(left_out)
    if trial.key in ("tb_k", "tc_k"):
        point = model.fixed_point("tb_k" if trial.key == "tb_k" else "tc_k", datum.acid)
        return point.kelvin if point.method == TABLE_2 and model.name == "alhanif" else None
    temperature: Temperature = round((datum.t_k or ROOM_K) - ZERO_CELSIUS_K, 2)
    t_k = settle(model, datum.basis, "tb" if trial.at_tb else temperature).kelvin(datum.species)
    if trial.key == "dhvap_kj_mol":
        return model.dhvap_kj_mol(datum.species, t_k)
    if trial.key == "molar_volume_cm3_mol":
        return model.molar_volume_cm3_mol(datum.species, t_k)
    if trial.key == "log_kow":
        return model.log_kow(datum.species)
    return model.hansen_mpa05(datum.species)


def _deviation(predicted: float | Hansen, datum: Datum) -> float:
    if isinstance(predicted, Hansen) and isinstance(datum.value, Hansen):
        return predicted.distance(datum.value)
    if isinstance(predicted, Hansen) or isinstance(datum.value, Hansen):
        raise TypeError(f"{datum.label} and its prediction differ in kind")
    if datum.key in _ABSOLUTE_UNITS:
        return predicted - datum.value
    return relative_deviation(predicted, datum.value)
