"""The TAGs that a search looks through, from acids and series as users write them."""

import re
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from tpc.core.errors import AmbiguousInputError, TpcError, unknown_choice
from tpc.melting.space import (
    SATURATIONS,
    USUAL_ACIDS,
    Saturation,
    has_saturation,
    series_of,
    tags_of,
)
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letter_schemes import (
    ALL_LETTERS,
    CLASHING,
    SCHEMES,
    Letters,
    checked_letters,
    schemes_holding,
)
from tpc.molecules.letters import LETTER_CHOICES
from tpc.molecules.triglyceride import Triglyceride

# Names or acids; or one text with commas between the names.
Acids: TypeAlias = str | Iterable[str | FattyAcid]

MOST_ACIDS = 40
OPEN_PLACE = "X"


def candidates(
    acids: Acids | None,
    containing: Acids,
    saturation: Saturation,
    series: str | None,
    letters: Letters | None,
) -> list[Triglyceride]:
    """The TAGs to search. An acid that they must contain joins the acids."""
    if saturation not in SATURATIONS:
        raise unknown_choice("saturation", saturation, SATURATIONS)
    if series and acids is not None:
        raise TpcError("Give either a series or a list of acids, not both.")
    wanted, needed, places = _listed(acids or ()), _listed(containing), _places(series)
    scheme = _scheme([*wanted, *needed, *places], checked_letters(letters))
    required = {_acid(name, scheme) for name in needed}
    if series:
        tags = series_of(None if name == OPEN_PLACE else _acid(name, scheme) for name in places)
    else:
        chosen = {_acid(name, scheme) for name in (USUAL_ACIDS if acids is None else wanted)}
        if not 0 < len(chosen | required) <= MOST_ACIDS:
            raise TpcError(f"A search takes 1 to {MOST_ACIDS} acids, not {len(chosen | required)}.")
        tags = tags_of(chosen | required)
    return [tag for tag in tags if required.issubset(tag.acids) and has_saturation(tag, saturation)]


def listed_acids(acids: Acids | None) -> set[FattyAcid]:
    """The acids that a list names, or without a list the usual ones."""
    names = _listed(USUAL_ACIDS if acids is None else acids)
    return {_acid(name, _scheme(names, None)) for name in names}


def _listed(acids: Acids) -> list[str | FattyAcid]:
    names = re.split(r"[,;](?![^()]*\))", acids) if isinstance(acids, str) else acids
    tidied = (_as_letter(name.strip()) if isinstance(name, str) else name for name in names)
    return [name for name in tidied if name]


def _as_letter(name: str) -> str:
    return name.capitalize() if name.capitalize() in {*ALL_LETTERS, OPEN_PLACE} else name


def _places(series: str | None) -> list[str]:
    if not series:
        return []
    parts = series.split("/") if "/" in series else re.findall(r"[A-Z][a-z]?|\S", series)
    places = [_as_letter(part.strip()) for part in parts]
    if len(places) != 3 or OPEN_PLACE not in places:
        raise TpcError(
            f'"{series}" is not a series. Write three chains, with X for each that grows, '
            "as in XXX, XOX or 16:0/X/16:0."
        )
    return places


def _scheme(names: Sequence[str | FattyAcid], chosen: Letters | None) -> Letters:
    used = [name for name in names if isinstance(name, str) and name in ALL_LETTERS]
    possible = [scheme for scheme in schemes_holding(used) if chosen in (None, scheme)]
    if not possible:
        scheme = f"the {chosen} scheme" if chosen else "one scheme"
        raise TpcError(f"The letters {', '.join(used)} are not all of {scheme}.")
    if len(possible) > 1 and not CLASHING.isdisjoint(used):
        cause = "L may be lauric or linoleic acid, and E erucic or elaidic."
        raise AmbiguousInputError(cause, "letters", LETTER_CHOICES)
    return possible[0]


def _acid(name: str | FattyAcid, scheme: Letters) -> FattyAcid:
    if isinstance(name, FattyAcid):
        return name
    return SCHEMES[scheme].get(name) or parse_acid(f"{name}:0" if name.isdigit() else name).acid
