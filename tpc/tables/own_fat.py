"""One of a lab's own fats: its cells as they were typed, and the sample that they describe."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias

from tpc.core.errors import AmbiguousInputError, TpcError, unknown_choice
from tpc.fats.measured import checked_points
from tpc.fats.placing import RULES
from tpc.fats.presets import preset, preset_name
from tpc.molecules.forms import parse_form
from tpc.molecules.mixtures import AcidProfile, Points, Sample
from tpc.tables.cells.numbers import is_absent, read_number, why_not_a_number
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.compositions.series import EntryError
from tpc.tables.grid import quoted
from tpc.tables.options import ReadOptions
from tpc.tables.samples import sample_from_amounts
from tpc.tables.sfc_labels import temperature_c

Role: TypeAlias = Literal["remark", "setting", "price", "amount", "sn2", "sfc"]

# The order in which the rows are written.
ROLES: tuple[Role, ...] = ("remark", "price", "setting", "amount", "sn2", "sfc")

_SETTINGS = ("preset", "rule", "form", "letters", "amounts")
_PRICE = re.compile(r"(?:price|cost)s?\b(?! (?:date|source|note))")
_SOLIDS = re.compile(r"(?:measured )?(?:sfc|solids?)(?![a-z])")
_REMARK = re.compile(
    r"(?:notes?|remarks?|comments?|description|supplier|vendor|origin|source|lot|batch|code|id"
    r"|date|currency|analyst|method|price|cost)\b"
)
_SN2 = re.compile(r"(?i)^sn[- ]?2[ :,]+|[ ,]+(?:at )?sn[- ]?2$| ?\((?:at )?sn[- ]?2\)$")


@dataclass(frozen=True, slots=True)
class OwnFat:
    """A name, and pairs of a row's label and this fat's cell in it. Numbers have decimal points."""

    name: str
    cells: tuple[tuple[str, str], ...]

    def of_role(self, role: Role) -> list[tuple[str, str]]:
        return [(label, text) for label, text in self.cells if role_of(label) == role]


def role_of(label: str) -> Role:
    """What a row holds.

    >>> [role_of(label) for label in ("C16:0", "sn-2 C16:0", "N20", "Price, €/t", "Supplier")]
    ['amount', 'sn2', 'sfc', 'price', 'remark']
    """
    words = plain_words(label)
    if temperature_c(label) is not None or _SOLIDS.match(words):
        return "sfc"
    if words in _SETTINGS:
        return "setting"
    if _PRICE.match(words):
        return "price"
    if _REMARK.match(words):
        return "remark"
    return "sn2" if _SN2.search(label) else "amount"


def name_key(name: str) -> str:
    """What two spellings of one fat's name have in common.

    >>> name_key("Palm kernel oil") == name_key("palm-kernel")
    True
    """
    return preset_name(name) or " ".join(re.split(r"[-_\s]+", name.strip().casefold()))


def sample_of(fat: OwnFat, options: ReadOptions) -> Sample:
    """The fat's composition, with its measured curve and its price."""
    try:
        sample, price = _composition(fat, options), _price(fat.of_role("price"))
    except AmbiguousInputError as error:
        raise AmbiguousInputError(
            f"{fat.name}: {error.cause}", error.option, error.choices
        ) from None
    except EntryError as error:
        # Its row counts this fat's amounts alone, and is not the sheet's.
        raise TpcError(f"{fat.name}: {error.problem}") from None
    except TpcError as error:
        raise TpcError(f"{fat.name}: {error}") from None
    return replace(sample, measured_sfc=points_of(fat), price=price)


def points_of(fat: OwnFat) -> Points:
    """The fat's measured curve, which may have no points."""
    try:
        points = _points(fat.of_role("sfc"))
    except TpcError as error:
        raise TpcError(f"{fat.name}: {error}") from None
    return checked_points(fat.name, points)


def _composition(fat: OwnFat, options: ReadOptions) -> Sample:
    settings: dict[str, Any] = {plain_words(k): text for k, text in fat.of_role("setting")}
    amounts = dict(fat.of_role("amount"))
    middle = {_SN2.sub("", label): text for label, text in fat.of_role("sn2")}
    sample: Sample
    if "preset" in settings:
        if amounts or middle:
            first = quoted(next(iter({**amounts, **middle})))
            raise TpcError(f"It names a preset, and also has {first}. Keep one of the two.")
        sample = replace(preset(settings["preset"]), name=fat.name)
    elif amounts:
        stated = {key: settings[key].lower() for key in ("letters", "amounts") if key in settings}
        reading = replace(options, decimal="point", **stated)
        sample = sample_from_amounts(fat.name, amounts, reading, sn2=middle)
    else:
        raise TpcError('It has no composition. Give its acids, its TAGs, or a row "Preset".')
    if not isinstance(sample, AcidProfile):
        if middle or "rule" in settings:
            raise TpcError("A list of TAGs takes no sn-2 amounts and no rule.")
        return replace(sample, form=parse_form(settings["form"])) if "form" in settings else sample
    if "form" in settings:
        raise TpcError("Only a list of TAGs names its crystal form. Empty that cell.")
    if "rule" in settings:
        if (rule := settings["rule"].lower()) not in RULES:
            raise unknown_choice("rule", settings["rule"], RULES)
        # A preset's sn-2 profile is only its default, and gives way to a rule.
        kept = sample.sn2_mass_percent if middle else None
        sample = replace(sample, rule=None if middle else rule, sn2_mass_percent=kept)
    return sample


def _value(label: str, text: str) -> float:
    if (number := read_number(text)) is None:
        raise TpcError(f"In {quoted(label)}, {quoted(text)} {why_not_a_number(text)}.")
    return number.value


def _points(cells: Iterable[tuple[str, str]]) -> Points:
    points = []
    for label, text in cells:
        if (t_c := temperature_c(label)) is None:
            raise TpcError(
                f'Write {quoted(label)} as in "SFC at 20 °C", or start it with "Note" if it is '
                "no point of the curve."
            )
        if not is_absent(text):
            points.append((t_c, _value(label, text)))
    values = [percent for _, percent in points]
    in_percent = any("%" in label + text for label, text in cells)
    if sum(percent > 0 for percent in values) > 1 and max(values) <= 1 and not in_percent:
        raise TpcError("No SFC exceeds 1. Give it in percent, and end those rows' labels in %.")
    return tuple(points)


def _price(cells: Iterable[tuple[str, str]]) -> float | None:
    prices = [_value(label, text) for label, text in cells if not is_absent(text)]
    if len(prices) > 1:
        raise TpcError('It has several prices. Start the labels of all but one with "Note".')
    if prices and prices[0] < 0:
        raise TpcError(f"A price is zero or more, not {prices[0]:g}.")
    return prices[0] if prices else None
