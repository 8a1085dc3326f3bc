"""The temperatures at which a curve may be asked for."""

import math
from collections.abc import Sequence

from tpc.core.errors import TpcError

LOWEST_C, HIGHEST_C = -100, 150
_MOST_STEPS = 2500


def check_temperatures(temperatures_c: Sequence[float]) -> None:
    if not temperatures_c:
        raise TpcError("Give at least one temperature.")
    for t_c in temperatures_c:
        if not LOWEST_C <= t_c <= HIGHEST_C:
            raise TpcError(f"Temperatures are in °C, from {LOWEST_C} to {HIGHEST_C}, not {t_c:g}.")


def temperature_span(first_c: float, last_c: float, step: float) -> list[float]:
    """Even steps from ``first_c``, as far as ``last_c``.

    >>> temperature_span(20, 20.3, 0.1)
    [20.0, 20.1, 20.2, 20.3]
    """
    check_temperatures([first_c, last_c])
    if not (step and 0 <= (steps := (last_c - first_c) / step) <= _MOST_STEPS):
        raise TpcError(
            f"Steps of {step:g} do not lead from {first_c:g} to {last_c:g} °C, or it takes more "
            f"than {_MOST_STEPS} of them."
        )
    return [round(float(first_c + i * step), 9) for i in range(math.floor(steps + 1e-9) + 1)]
