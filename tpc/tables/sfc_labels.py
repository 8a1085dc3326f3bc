"""Labels that name a temperature of a curve, such as ``20``, ``N20`` or ``SFC at 68 °F``."""

import re

from tpc.core.units import ZERO_CELSIUS_K

_LABEL = re.compile(
    r"(?P<lead>(?:measured[ _])?(?:sfc|n|solids?(?:[ _]fat(?:[ _]content)?)?)"
    r"[ _,:(%)]*(?:at |@ ?)?)?"
    r"(?P<number>[-−]?\d+(?:[.,]\d+)?)"
    r"[ _]?(?P<unit>(?:[°º˚]|deg)? ?[cfk]|℃|[°º˚])?\)?(?:[ ,]*\(?%\)?)?",
    re.IGNORECASE,
)
_UNIT = re.compile(r"(?i)(?<![a-z])(?:([fk])(?![a-z])|(f)ahrenheit|(k)elvin)")


def temperature_c(label: str, heading: str | None = None) -> float | None:
    """The temperature that ``label`` names, or None.

    A bare number counts only under a ``heading``, which may give its unit.

    >>> temperature_c("SFC at 68 °F"), temperature_c("N35"), temperature_c("20")
    (20.0, 35.0, None)
    >>> temperature_c("293.15", "T (K)")
    20.0
    """
    match = _LABEL.fullmatch(" ".join(label.split()))
    if not match or not (match["lead"] or match["unit"] or heading is not None):
        return None
    value = float(match["number"].replace(",", ".").replace("−", "-"))
    stated = _UNIT.search(match["unit"][-1] if match["unit"] else heading or "")
    unit = stated[0][0].lower() if stated else "c"
    return round({"c": value, "k": value - ZERO_CELSIUS_K, "f": (value - 32) / 1.8}[unit], 9)
