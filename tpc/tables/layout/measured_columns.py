"""Which columns of a table hold melting points or enthalpies, of which form and in which unit."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from tpc.core.units import ZERO_CELSIUS_K
from tpc.molecules.forms import Form
from tpc.tables.cells.numbers import read_number
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.grid import Row
from tpc.tables.summary import Account

Quantity: TypeAlias = Literal["tm", "dh"]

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
_MERIT = re.compile(r"\b(?:fom|merit)\b")
_NOT_A_MEASUREMENT = re.compile(
    r"\b(?:sd|std|se|error|uncertainty|low|high|interval|pred\w*|calc\w*|model|residual|ds|δs"
    r"|entropy|crystalli[sz]ation|tc|rate|storage|tempering|mol k|boiling|notes?)\b"
    r"|±$|^±|\bsub ?(?:alpha|α)|gamma|γ"
)
# No triglyceride melts outside this range, so a higher figure is in kelvin.
TEMPERATURE_RANGE_C = (-150.0, 150.0)


@dataclass(frozen=True, slots=True)
class Measured:
    """A column of values, with the column of their merits. ``repeat`` counts its like before it."""

    column: int
    quantity: Quantity
    form: Form | None
    unit: str
    merit: int | None = None
    repeat: int = 0


def unit_in(text: str, quantity: Quantity) -> str | None:
    """The unit of this quantity that ``text`` mentions."""
    words = _words(text)
    return next((unit for unit, p in _UNITS[quantity].items() if re.search(p, words)), None)


def celsius(value: float, unit: str | None) -> float:
    """A temperature in °C, which is also what no unit means."""
    if unit == "°F":
        return (value - 32) / 1.8
    return value - ZERO_CELSIUS_K if unit == "K" else value


def _words(text: str) -> str:
    spelt = re.sub("[′’'`´ʹ]", " prime ", re.sub("[°º]", " deg ", text)).replace("∆", "Δ")
    return plain_words(re.sub("([αβ])", r" \1 ", spelt))


def measured_columns(
    headings: Sequence[str], rows: Sequence[Row], apart: Sequence[int], account: Account
) -> list[Measured]:
    """The columns of measurements. An assumed unit goes into the account."""
    found: list[Measured] = []
    assumed: dict[str, list[int]] = {}
    for column, heading in enumerate(headings):
        words = _words(heading)
        form = next((form for form, p in _FORMS.items() if re.search(p, words)), None)
        quantity = next((q for q, p in _QUANTITIES.items() if re.search(p, words)), None)
        if _MERIT.search(words):
            _attach_merit(found, column, quantity, form)
        elif quantity and column not in apart and not _NOT_A_MEASUREMENT.search(words):
            if (unit := unit_in(heading, quantity)) is None:
                unit = _likely_unit(quantity, [row.cell(column) for row in rows])
                assumed.setdefault(unit, []).append(column)
            found.append(Measured(column, quantity, form, unit))
    for unit, columns in assumed.items():
        account.columns(f"Read in {unit}, as no unit is given", headings, columns)
    return _without_conversions(found)


def _likely_unit(quantity: Quantity, cells: Sequence[str]) -> str:
    if quantity == "dh":
        return "kJ/mol"
    values = [number.value for text in cells if (number := read_number(text))]
    return "K" if values and min(values) > TEMPERATURE_RANGE_C[1] else "°C"


def _attach_merit(
    found: list[Measured], column: int, quantity: Quantity | None, form: Form | None
) -> None:
    """A merit belongs to the nearest column on its left that its heading does not rule out."""
    for index, each in reversed(list(enumerate(found))):
        if quantity in (None, each.quantity) and form in (None, each.form):
            found[index] = replace(each, merit=column)
            return


def _without_conversions(found: Sequence[Measured]) -> list[Measured]:
    """A second column in another unit says the same again; in the same unit it is a replicate."""
    units: dict[tuple[Quantity, Form | None], str] = {}
    counts: Counter[tuple[Quantity, Form | None]] = Counter()
    kept = []
    for each in found:
        key = each.quantity, each.form
        if units.setdefault(key, each.unit) == each.unit:
            kept.append(replace(each, repeat=counts[key]))
            counts[key] += 1
    return kept
