"""The quantity, crystal form and unit that the heading of a measurement names."""

import re
from typing import Literal, TypeAlias

from tpc.core.units import ZERO_CELSIUS_K
from tpc.molecules.forms import Form
from tpc.tables.cells.vocabulary import plain_words

Quantity: TypeAlias = Literal["tm", "dh"]

# No triglyceride melts outside this range, so a higher figure is in kelvin.
TEMPERATURE_RANGE_C = (-150.0, 150.0)
# 20, 20 °C, N20 and "SFC at 20 °C (%)" all name a temperature.
TEMPERATURE = re.compile(
    r"(?:(?:sfc|n|t|x)[ _(]*(?:at |@ ?)?)?([-−]?\d+(?:[.,]\d+)?(?:e[-+]\d\d?)?)"
    r" ?(?:[°º_]? ?[cfk]|℃|°)?\)?(?:(?<!\d) ?\(?%\)?| \(%\))?",
    re.IGNORECASE,
)
USUAL_UNITS = {"tm": "°C", "dh": "kJ/mol"}
UNIT_IN_CELL = re.compile(r"(?<=[\d ])(?:[°º] ?[CF]|℃|K|k?(?:J|cal) ?/ ?(?:mol|k?g))$")
SOLIDS = re.compile(r"(?i)(?<![a-z])(?:sfc|solids?(?:[ _]fat)?|median)(?![a-z])")

_FORMS: dict[Form, str] = {
    "beta_prime": r"(?:beta|β|\bb) ?prime|(?:beta|β) ?p\b|\bbp\b",
    "alpha": r"alpha|α",
    "beta": r"beta|β",
}
_QUANTITIES: dict[Quantity, str] = {
    "dh": r"\b(?:(?:δ|∆|d|delta) ?)?h(?:f|m|fus)?\b|enthalp|\bheat\b|\bk?(?:j|cal) (?:mol|k?g)\b",
    "tm": r"\bt ?(?:m|f|fus|peak)?\b|\bm ?pt?\b|melting|temp|schmelz|fusion|^(?:deg )?c$|^k$",
}
_UNITS: dict[Quantity, dict[str, str]] = {
    "tm": {"K": r"\b(?:k|kelvin)\b", "°C": r"\b(?:o|deg)?c\b|celsius", "°F": r"deg f\b|fahrenheit"},
    "dh": {
        "kJ/mol": r"\bkj (?:per )?mol",
        "J/g": r"\bj (?:per )?g\b|\bkj (?:per )?kg\b",
        "kcal/mol": r"\bkcal (?:per )?mol",
        "cal/g": r"\bcal (?:per )?g\b",
        "J/mol": r"\bj (?:per )?mol",
    },
}


def quantity_in(text: str) -> Quantity | None:
    """Whether ``text`` speaks of a melting point or of an enthalpy."""
    words = spelt_out(text)
    return next((quantity for quantity, p in _QUANTITIES.items() if re.search(p, words)), None)


def form_in(text: str) -> Form | None:
    """The crystal form that ``text`` mentions."""
    words = spelt_out(text)
    return next((form for form, p in _FORMS.items() if re.search(p, words)), None)


def unit_in(text: str, quantity: Quantity) -> str | None:
    """The unit of this quantity that ``text`` mentions."""
    words = spelt_out(text)
    return next((unit for unit, p in _UNITS[quantity].items() if re.search(p, words)), None)


def celsius(value: float, unit: str | None) -> float:
    """A temperature in °C, which is also what no unit means."""
    if unit == "°F":
        return (value - 32) / 1.8
    return value - ZERO_CELSIUS_K if unit == "K" else value


def spelt_out(text: str) -> str:
    """Plain words, with those for primes and degrees."""
    spelt = re.sub("[′’'`´ʹ]", " prime ", re.sub("[°º]", " deg ", text)).replace("∆", "Δ")
    return plain_words(re.sub("([αβ])", r" \1 ", spelt))
