"""What every method for a process property states: its equation, its range and its tests."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

from tpc.core.resources import load_json
from tpc.liquids.mixing import Liquid
from tpc.liquids.species import Basis

FITS_FILE = "process-fits.json"

Span: TypeAlias = tuple[float, float]

# A kind of acid that makes up less of the chains than this moves no property by its error.
NOTABLE_SHARE = 0.05


@cache
def fits() -> Any:
    """What ``build/fit_process.py`` derives from measurements: constants and error figures."""
    return load_json(FITS_FILE)


@dataclass(frozen=True, slots=True)
class ProcessMethod:
    """One way to the property ``key`` on one basis.

    Attributes:
        value: Of a liquid at a temperature in K. It raises ``OutsideMethodError`` for a liquid
            that it cannot describe.
        range_c: Where it gives a value; None for a property that is defined at 25 °C.
        trial: The name of the test against measurement that bears on a liquid.
        stated_c: Where its authors say that it holds, if that reaches beyond the tests.
        caveats: The code and text of each caveat on a liquid.
    """

    key: str
    name: str
    basis: Basis
    value: Callable[[Liquid, float], float]
    range_c: Span | None
    trial: Callable[[Liquid], str]
    stated_c: Span | None = None
    caveats: Callable[[Liquid], Iterable[tuple[str, str]]] = lambda _: ()
