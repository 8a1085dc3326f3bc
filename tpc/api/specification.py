"""What a caller asks of a recipe, checked and put in the terms of the search."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tpc.core.errors import TpcError, unknown_choice
from tpc.fats.blend_search import FEWEST_FATS, MOST_FATS
from tpc.fats.fat import Fat
from tpc.fats.recipe_goal import Limit, LimitKind, Wanted
from tpc.fats.simplex_search import lattice
from tpc.fats.temperatures import check_temperatures
from tpc.molecules.acid import FattyAcid
from tpc.tables.own_fat import name_key
from tpc.tables.targets import TargetValue, around

# A number for some fats, by name, or for each fat in order, with None for none.
ByFat: TypeAlias = Mapping[str, float] | Sequence[float | None]

MOST_RECIPES = 5
# A band of no width, such as 0 to 0 %, is met by what rounds to it.
_ROUNDING_POINTS = 0.05


@dataclass(frozen=True, slots=True, kw_only=True)
class Specification:
    """The arguments of ``best_blend`` that say what a recipe is to be."""

    target: Mapping[float, TargetValue]
    tolerance_points: float | None = None
    least_percent: ByFat | None = None
    most_percent: ByFat | None = None
    max_saturated_percent: float | None = None
    max_trans_percent: float | None = None
    prices: ByFat | None = None
    cheapest: bool = False
    recipes: int = 3

    def check(self, fats: Sequence[Fat]) -> None:
        if not FEWEST_FATS <= len(fats) <= MOST_FATS:
            raise TpcError(
                f"A blend is sought among {FEWEST_FATS} to {MOST_FATS} fats, not {len(fats)}."
            )
        if self.recipes not in range(1, MOST_RECIPES + 1):
            raise TpcError(f"Ask for 1 to {MOST_RECIPES} recipes, not {self.recipes}.")

    def wanted(self) -> dict[float, Wanted]:
        """The target by rising temperature, with the tolerance around each bare value."""
        target = {_number(t, "A target's temperature"): value for t, value in self.target.items()}
        check_temperatures(list(target))
        tolerance = self.tolerance_points
        if tolerance is not None and not 0 < _number(tolerance, "The tolerance") <= 100:
            raise TpcError(f"The tolerance is above 0 and up to 100 SFC points, not {tolerance:g}.")
        points = {t_c: _wanted(t_c, target[t_c], tolerance) for t_c in sorted(target)}
        if self.cheapest and not any(point.is_banded for point in points.values()):
            raise TpcError(
                "The cheapest recipe is sought inside a band. Give the target a tolerance, or a "
                "low and a high at each temperature."
            )
        return points

    def limits(self, fats: Sequence[Fat], caps: Sequence[Limit]) -> list[Limit]:
        """Those that rule out some blend."""
        least = [x or 0.0 for x in _by_fat(self.least_percent, fats, "least share", 100)]
        most = [
            100.0 if x is None else x
            for x in _by_fat(self.most_percent, fats, "greatest share", 100)
        ]
        for fat, low, high in zip(fats, least, most, strict=True):
            if low > high:
                raise TpcError(
                    f"The least share of {fat.name}, {low:g} %, is above its greatest, {high:g} %."
                )
        if round(sum(least), 9) > 100:
            raise TpcError(f"The least shares add up to {sum(least):g} %. Lower them to 100 %.")
        if round(sum(most), 9) < 100:
            raise TpcError(f"The greatest shares add up to {sum(most):g} %. Raise them to 100 %.")
        limits = [Limit.on_share("least", x, i, len(fats)) for i, x in enumerate(least) if x > 0]
        limits += [Limit.on_share("most", x, i, len(fats)) for i, x in enumerate(most) if x < 100]
        return limits + [cap for cap in caps if not all(map(cap.is_kept, lattice(len(fats), 1)))]

    def caps(self, fats: Sequence[Fat]) -> tuple[Limit, Limit]:
        """On saturated and on trans acids, by mass of all acids. Each is 100 % if not given."""
        acids = [_acid_masses(fat) for fat in fats]

        def cap(kind: LimitKind, given: float | None, counts: Callable[[FattyAcid], bool]) -> Limit:
            percent = _bounded(100 if given is None else given, f"The cap on {kind} acids", 100)
            part = [sum(mass for acid, mass in each.items() if counts(acid)) for each in acids]
            return Limit(kind, percent, part, [sum(each.values()) for each in acids])

        return (
            cap("saturated", self.max_saturated_percent, lambda acid: not acid.double_bonds),
            cap("trans", self.max_trans_percent, lambda acid: acid.trans_bonds > 0),
        )

    def prices_of(self, fats: Sequence[Fat]) -> list[float | None]:
        """A price given here comes before the fat's own."""
        given = _by_fat(self.prices, fats, "price", math.inf)
        prices = [fat.price if x is None else x for fat, x in zip(fats, given, strict=True)]
        if self.cheapest and None in prices:
            names = ", ".join(f.name for f, x in zip(fats, prices, strict=True) if x is None)
            raise TpcError(
                f"The cheapest recipe needs a price for every fat. Give one for: {names}."
            )
        return prices


def _acid_masses(fat: Fat) -> dict[FattyAcid, float]:
    """Grams of each free acid in a gram of the fat."""
    masses: dict[FattyAcid, float] = {}
    for tag, percent in fat.mass_percent.items():
        moles = percent / 100 / tag.molar_mass_g_mol
        for acid in tag.acids:
            masses[acid] = masses.get(acid, 0.0) + moles * acid.molar_mass_g_mol
    return masses


def _wanted(t_c: float, value: TargetValue, tolerance: float | None) -> Wanted:
    subject = f"The target at {t_c:g} °C"
    given = [_number(x, subject) for x in (value if isinstance(value, tuple | list) else [value])]
    for percent in given:
        if not 0 <= percent <= 100:
            raise TpcError(f"{subject} is {percent:g} %; SFC lies from 0 to 100 %.")
    if len(given) == 1:
        if tolerance is None:
            return Wanted(given[0])
        given = list(around(given[0], tolerance))
    if len(given) not in (2, 3) or given != sorted(given):
        listed = ", ".join(f"{percent:g}" for percent in given)
        raise TpcError(f"{subject} must be a low and then a high, with any aim between: {listed}.")
    low, high = given[0], given[-1]
    aim = given[1] if len(given) == 3 else (low + high) / 2
    if low == high:
        low, _, high = around(aim, _ROUNDING_POINTS)
    return Wanted(aim, low, high)


def _by_fat(given: ByFat | None, fats: Sequence[Fat], what: str, most: float) -> list[float | None]:
    values: list[float | None] = [None] * len(fats)
    if isinstance(given, Mapping):
        for name, value in given.items():
            values[_index_of(str(name), fats)] = value
    elif given is not None:
        if not isinstance(given, list | tuple) or len(given) != len(fats):
            raise TpcError(f"Give each {what} by its fat's name, or one for each fat in order.")
        values = list(given)
    # NaN is how a pandas column holds a gap.
    return [
        None
        if value is None or value != value
        else _bounded(value, f"The {what} of {fat.name}", most)
        for fat, value in zip(fats, values, strict=True)
    ]


def _index_of(name: str, fats: Sequence[Fat]) -> int:
    found = [i for i, fat in enumerate(fats) if fat.name == name]
    found = found or [i for i, fat in enumerate(fats) if name_key(fat.name) == name_key(name)]
    if not found:
        raise unknown_choice("candidate", name, (fat.name for fat in fats))
    if len(found) > 1:
        raise TpcError(f'Several candidates are called "{name}". Give them different names.')
    return found[0]


def _number(value: object, subject: str) -> float:
    try:
        number = math.nan if isinstance(value, str | bool) else float(value)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        number = math.nan
    if not math.isfinite(number):
        raise TpcError(f"{subject} must be a number, not {value!r}.")
    return number


def _bounded(value: object, subject: str, most: float) -> float:
    if not 0 <= (number := _number(value, subject)) <= most:
        span = "is zero or more" if most == math.inf else f"lies from 0 to {most:g} %"
        raise TpcError(f"{subject} {span}, not {number:g}.")
    return number
