"""The solvents that TPC knows, a user's own, and the filter that narrows them."""

import math
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias, cast, get_args

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.resources import load_rows
from tpc.liquids.hansen import Hansen
from tpc.liquids.model import ROOM_C

# From the least to the most hazardous.
Chem21: TypeAlias = Literal["recommended", "problematic", "hazardous", "highly hazardous"]
CHEM21_RANKS: tuple[Chem21, ...] = get_args(Chem21)
ICH_CLASSES = (1, 2, 3)

# A bridging solvent mixes with all three classes; an apolar one not with a polar one.
Mixing: TypeAlias = Literal["apolar", "bridging", "polar"]
MIXING_CLASSES: tuple[Mixing, ...] = get_args(Mixing)

HEXANE = "n-hexane"
# It has no normal boiling point, as it sublimes.
CARBON_DIOXIDE = "carbon dioxide"

# Wide enough for every liquid in Hansen's tables, and narrow enough to catch values in Pa½.
_DISPERSION_MPA05 = (5, 30)
_POLAR_MPA05 = (0, 50)
_BOILING_C = (-200, 600)


@dataclass(frozen=True, slots=True)
class Solvent:
    """A solvent. Only ``name`` and ``hansen_mpa05`` are needed; None means unknown.

    Attributes:
        name: As results show it.
        hansen_mpa05: Its Hansen parameters, in MPa½ at 25 °C.
        bp_c: Its normal boiling point, in °C.
        mixing: ``"apolar"``, ``"bridging"`` or ``"polar"``. Without it, it is not blended.
        chem21: Its rank in the CHEM21 solvent selection guide.
        ich_class: Its ICH Q3C class, from 1 (to be avoided) to 3 (least toxic).
        food: Whether it is on the EU list of extraction solvents for fats (Directive 2009/32/EC).
        food_use: The terms of its entry in that list.
        cas: Its CAS number.
        source: Where its Hansen parameters come from.

    Example:
        >>> Solvent("p-cymene", Hansen(17.3, 2.4, 2.4), bp_c=177, mixing="apolar").is_gas
        False
    """

    name: str
    hansen_mpa05: Hansen
    bp_c: float | None = None
    mixing: Mixing | None = None
    chem21: Chem21 | None = None
    ich_class: int | None = None
    food: bool | None = None
    food_use: str | None = None
    cas: str | None = None
    source: str = "given by the user"

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise TpcError("A solvent needs a name.")
        hansen = self.hansen_mpa05
        for label, value, (low, high), unit in (
            ("δd", hansen.d, _DISPERSION_MPA05, "MPa½"),
            ("δp", hansen.p, _POLAR_MPA05, "MPa½"),
            ("δh", hansen.h, _POLAR_MPA05, "MPa½"),
            ("The boiling point", self.bp_c or 0, _BOILING_C, "°C"),
        ):
            if not low <= value <= high:
                raise TpcError(
                    f'{label} of "{self.name}" is {value:g}; it must be {low} to {high} {unit}.'
                )
        _check_classes(self.chem21, self.ich_class)
        if self.mixing not in (None, *MIXING_CLASSES):
            raise unknown_choice("mixing class", str(self.mixing), MIXING_CLASSES)

    @property
    def is_gas(self) -> bool:
        """Whether it needs pressure to be liquid at 25 °C."""
        return self.name == CARBON_DIOXIDE or (self.bp_c is not None and self.bp_c < ROOM_C)

    def mixes_with(self, other: "Solvent") -> bool:
        classes = {self.mixing, other.mixing}
        return None not in classes and classes != {"apolar", "polar"}


def _check_classes(chem21: Chem21 | None, ich_class: int | None) -> None:
    if chem21 not in (None, *CHEM21_RANKS):
        raise unknown_choice("CHEM21 rank", str(chem21), CHEM21_RANKS)
    if ich_class not in (None, *ICH_CLASSES):
        raise unknown_choice("ICH class", str(ich_class), map(str, ICH_CLASSES))


@cache
def known_solvents() -> tuple[Solvent, ...]:
    return tuple(
        Solvent(
            row["name"],
            Hansen(*(float(row[axis]) for axis in "dph")),
            float(row["bp_c"]) if row["bp_c"] else None,
            cast(Mixing | None, row["mixing"] or None),
            cast(Chem21 | None, row["chem21"] or None),
            int(row["ich_class"]) if row["ich_class"] else None,
            row["food"] == "yes",
            row["food_use"] or None,
            row["cas"],
            row["source"],
        )
        for row in load_rows("solvents.csv")
    )


def _name_key(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


@cache
def _by_any_name() -> dict[str, Solvent]:
    return {
        _name_key(name): solvent
        for solvent, row in zip(known_solvents(), load_rows("solvents.csv"), strict=True)
        for name in filter(None, (solvent.name, row["cas"], *row["other_names"].split("|")))
    }


def find_solvent(name: str, own: Iterable[Solvent] = ()) -> Solvent | None:
    """The solvent with this name, abbreviation or CAS number. The user's ``own`` come first.

    >>> find_solvent("Iso-propanol").name, find_solvent("Ethyl acetate (EtOAc)").name
    ('2-propanol', 'ethyl acetate')
    """
    named = _by_any_name() | {_name_key(solvent.name): solvent for solvent in own}
    if found := named.get(_name_key(name)):
        return found
    # Any other remark in brackets, such as (95 %), may make it another solvent.
    first, _, second = (named.get(_name_key(part)) for part in name.partition("("))
    return first if first is second else None


def parse_solvent(text: str) -> Solvent:
    """A user's solvent from ``NAME=δd,δp,δh``, then perhaps ``,boiling point`` and ``,class``.

    >>> parse_solvent("p-cymene=17.3,2.4,2.4,177,apolar").mixing
    'apolar'
    """
    name, _, values = text.rpartition("=")
    parts = [part.strip() for part in values.split(",")]
    mixing = parts.pop() if parts[-1] in MIXING_CLASSES else None
    try:
        numbers = [float(part.replace("−", "-")) for part in parts]
    except ValueError:
        numbers = []
    if not name.strip() or len(numbers) not in (3, 4):
        raise TpcError(
            f'"{text}" is not a solvent. Write NAME=δd,δp,δh in MPa½ with decimal points, then if '
            f"you like its boiling point in °C and its class ({', '.join(MIXING_CLASSES)}), as in "
            "mine=16.5,2.0,3.5,120,apolar."
        )
    bp_c = numbers[3] if numbers[3:] else None
    return Solvent(name.strip(), Hansen(*numbers[:3]), bp_c, cast(Mixing | None, mixing))


@dataclass(frozen=True, slots=True, kw_only=True)
class SolventFilter:
    """What a solvent must be known to meet.

    Attributes:
        chem21: The worst CHEM21 rank allowed.
        ich_class: The lowest ICH Q3C class allowed; 3 is the least toxic.
        food: Only solvents on the EU list for extracting fats (Directive 2009/32/EC).
        bp_min_c: The lowest boiling point, in °C.
        bp_max_c: The highest boiling point, in °C.

    Example:
        >>> SolventFilter(food=True).verdict(find_solvent("benzene"))
        False
    """

    chem21: Chem21 | None = None
    ich_class: int | None = None
    food: bool = False
    bp_min_c: float | None = None
    bp_max_c: float | None = None

    def __post_init__(self) -> None:
        _check_classes(self.chem21, self.ich_class)
        low, high = self._bp_range()
        if not low <= high:
            raise TpcError(f"No boiling point lies from {low:g} to {high:g} °C.")

    def verdict(self, solvent: Solvent) -> bool | None:
        """Whether the solvent passes, or None if that hangs on something unknown."""
        verdicts: list[bool | None] = [solvent.food] if self.food else []
        if self.chem21:
            allowed = CHEM21_RANKS[: CHEM21_RANKS.index(self.chem21) + 1]
            verdicts.append(None if solvent.chem21 is None else solvent.chem21 in allowed)
        if self.ich_class:
            ich_class = solvent.ich_class
            verdicts.append(None if ich_class is None else ich_class >= self.ich_class)
        if (self.bp_min_c, self.bp_max_c) != (None, None):
            low, high = self._bp_range()
            verdicts.append(None if solvent.bp_c is None else low <= solvent.bp_c <= high)
        if False in verdicts:
            return False
        return None if None in verdicts else True

    def _bp_range(self) -> tuple[float, float]:
        low, high = self.bp_min_c, self.bp_max_c
        return -math.inf if low is None else low, math.inf if high is None else high
