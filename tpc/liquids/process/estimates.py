"""The process methods of each model, and the one place where their ranges are checked."""

from typing import NamedTuple

from tpc.core.notes import Note
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.groups import OutsideMethodError
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_K
from tpc.liquids.process import combustion, heat_capacity, refraction, vapour_pressure, viscosity
from tpc.liquids.process.accuracy import ProcessScore, score_of
from tpc.liquids.process.method import ProcessMethod, Span

_METHODS = {
    "best": (
        *viscosity.REFITTED,
        *viscosity.OF_ACIDS,
        heat_capacity.OF_OILS,
        refraction.OF_OILS,
        refraction.OF_ACIDS,
        *combustion.OF_OILS,
        *combustion.OF_ACIDS,
        vapour_pressure.OF_OILS,
        vapour_pressure.OF_ACIDS,
    ),
    "rabelo": (*viscosity.PUBLISHED, *viscosity.OF_ACIDS),
}

# A smooth curve is not in doubt this near to its last measurement.
_NEAR_K = 15


class Estimate(NamedTuple):
    """A value with its method, that method's test, and its caveats; or no value, and why."""

    value: float | None
    method: ProcessMethod
    score: ProcessScore
    notes: tuple[Note, ...]


def method_for(key: str, liquid: Liquid) -> ProcessMethod | None:
    wanted = key, liquid.conditions.basis
    methods = _METHODS.get(liquid.model.name, ())
    return next((method for method in methods if (method.key, method.basis) == wanted), None)


def estimate(method: ProcessMethod, liquid: Liquid) -> Estimate:
    """The property at the liquid's own temperature."""
    score, about = score_of(method.trial(liquid), method.name), (method.key,)
    t_c, span = liquid.conditions.temperature, method.range_c
    if span and (t_c == "tb" or not span[0] <= t_c <= span[1]):
        note = Note.with_temperatures(
            "no_method", lambda t: f"Given only from {t.span(*span)}.", about
        )
        return Estimate(None, method, score, (note,))
    try:
        value = method.value(liquid, ROOM_K if t_c == "tb" else t_c + ZERO_CELSIUS_K)
    except OutsideMethodError as reason:
        return Estimate(None, method, score, (Note("no_method", str(reason), about),))
    notes = [Note(code, text, about) for code, text in method.caveats(liquid)]
    if t_c != "tb" and (tested := score.tested_c) and not _near(t_c, tested, method.stated_c):
        notes.append(
            Note.with_temperatures(
                "extrapolated", lambda t: f"Tested from {t.span(*tested, decimals=0)} only.", about
            )
        )
    return Estimate(value, method, score, tuple(notes))


def _near(t_c: float, *spans: Span | None) -> bool:
    return any(low - _NEAR_K <= t_c <= high + _NEAR_K for low, high in filter(None, spans))
