"""Hansen solubility parameters: the point, the distance between two, and their mixing."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

# Hansen's doubling of the dispersion axis, which makes regions of solubility round.
_DISPERSION_WEIGHT = 4


@dataclass(frozen=True, slots=True)
class Hansen:
    """Dispersion, polar and hydrogen-bonding parameters, in MPa½ at 25 °C.

    Attributes:
        d: δd, from dispersion forces.
        p: δp, from permanent dipoles.
        h: δh, from hydrogen bonds.

    Example:
        >>> round(Hansen(15.8, 8.8, 19.4).total, 1)  # ethanol
        26.5

    Reference:
        Hansen, Hansen Solubility Parameters: A User's Handbook, 2nd ed. (2007).
    """

    d: float
    p: float
    h: float

    @property
    def total(self) -> float:
        """√(δd² + δp² + δh²), Alhanif et al.'s eq. 2."""
        return math.hypot(self.d, self.p, self.h)

    def distance(self, other: "Hansen") -> float:
        """Ra = √(4 Δδd² + Δδp² + Δδh²), their eq. 3.

        >>> Hansen(16, 3, 4).distance(Hansen(16, 0, 0))
        5.0
        """
        return math.sqrt(_dot(self, other, other))


def mixed(parts: Iterable[tuple[Hansen, float]]) -> Hansen:
    """The mean of ``(parameters, volume fraction)`` pairs."""
    d = p = h = 0.0
    for part, fraction in parts:
        d, p, h = d + fraction * part.d, p + fraction * part.p, h + fraction * part.h
    return Hansen(d, p, h)


def nearest_fraction(first: Hansen, second: Hansen, target: Hansen) -> float:
    """The volume fraction of ``first`` whose blend with ``second`` lies nearest to ``target``.

    Blends lie on the line between the two, so this is the target's projection onto it.

    >>> nearest_fraction(Hansen(16, 0, 0), Hansen(16, 8, 0), target=Hansen(17, 2, 5))
    0.75
    """
    squared_length = _dot(second, first, first)
    if squared_length == 0:
        return 1.0
    return min(1.0, max(0.0, _dot(second, first, target) / squared_length))


def _dot(origin: Hansen, a: Hansen, b: Hansen) -> float:
    """(a − origin)·(b − origin) in the space where Ra is the ordinary distance."""
    return (
        _DISPERSION_WEIGHT * (a.d - origin.d) * (b.d - origin.d)
        + (a.p - origin.p) * (b.p - origin.p)
        + (a.h - origin.h) * (b.h - origin.h)
    )
