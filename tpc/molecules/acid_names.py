"""From any usual spelling of a fatty acid to the acid."""

import re
from dataclasses import dataclass
from functools import lru_cache

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.molecules.acid import DoubleBond, FattyAcid, Geometry, check_size
from tpc.molecules.acid_catalogue import common_name, common_omega
from tpc.molecules.acid_clues import Clues, read_clues
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.spelling import tidy

# Names that tables use for a whole family, leaving a code beside them to say which member.
_ANY_POSITION = {"linolenic", "DPA", "gadoleic", "palmitoleic"}
_ANY_GEOMETRY = {"vaccenic"}

_FOOTNOTED = re.compile(r"(.+) ([1-9])")
# No common acid has its one double bond this near the carboxyl group.
_LIKELIER_FOOTNOTES = re.compile(r"c? ?\d\d:1 [2-5]", re.IGNORECASE)

_NEED_NO_NOTE = {(16, 1), (18, 1), (18, 2), (18, 3)}
_METHYLENE_SPACING = 3


@dataclass(frozen=True, slots=True)
class AcidReading:
    """An acid, and how its name was read.

    Attributes:
        acid: The molecule.
        notes: Anything that was assumed or passed over in reading the name.
        passed_over: Words beside a clear code that were not understood, if there were any.
    """

    acid: FattyAcid
    notes: tuple[Note, ...] = ()
    passed_over: str = ""


@lru_cache(maxsize=4096)
def parse_acid(text: str) -> AcidReading:
    """Read the name of a fatty acid.

    Args:
        text: A code, a trivial or systematic name, or several at once, which must then agree.
            A bare code means the common cis isomer.

    Returns:
        The acid, with notes on anything that was assumed.

    Raises:
        BadNameError: The name cannot be read, or is that of something outside the models.

    Example:
        >>> parse_acid("Oleic acid (C18:1n9c)").acid.name
        'FA 18:1(9Z)'
        >>> parse_acid("C18:3 n6").acid.name
        'FA 18:3(6Z,9Z,12Z)'

    Reference:
        The normal form is the shorthand of LIPID MAPS.
    """
    name = tidy(text)
    if _LIKELIER_FOOTNOTES.fullmatch(name):
        raise BadNameError(f'In "{name}", {name[-1]} may be a footnote or a position.', name[:-2])
    try:
        return _read(name, read_clues(name))
    except UnsupportedNameError:
        raise
    except BadNameError as error:
        if footnoted := _read_without_footnote(name):
            return footnoted
        is_real = error.suggestion and _clues_if_readable(error.suggestion)
        raise BadNameError(error.problem, error.suggestion if is_real else None) from None


def _read(name: str, clues: Clues) -> AcidReading:
    try:
        acid = _acid_from(clues)
    except TpcError as conflict:
        raise BadNameError(f'"{name}" cannot be read. {conflict}') from None
    notes = _assumptions(name, clues, acid) + _passed_over(name, clues.passed_over, acid)
    return AcidReading(acid, notes, " ".join(clues.passed_over))


def _clues_if_readable(name: str) -> Clues | None:
    try:
        _acid_from(clues := read_clues(name))
    except TpcError:
        return None
    return clues


def _read_without_footnote(name: str) -> AcidReading | None:
    """A table's raised footnote number becomes a plain one when it is copied: "16:1 cis-9 4"."""
    match = _FOOTNOTED.fullmatch(name)
    if not (match and (clues := _clues_if_readable(match[1])) and clues.is_placed):
        return None
    clues.passed_over.append(match[2])
    return _read(name, clues)


def _acid_from(clues: Clues) -> FattyAcid:
    if len(set(clues.sizes.values())) > 1:
        sizes = [
            part if part == f"{carbons}:{bonds}" else f"{part} ({carbons}:{bonds})"
            for part, (carbons, bonds) in clues.sizes.items()
        ]
        raise TpcError(f"Its parts conflict: {' is not '.join(sizes)}.")
    carbons, bonds = next(iter(clues.sizes.values()))
    check_size(carbons, bonds)
    if not bonds:
        if clues.positions or clues.omegas or clues.geometries:
            raise TpcError(f"It describes a double bond, but {carbons}:0 has none.")
        return FattyAcid(carbons)
    named = next(iter(clues.named.values()), None)
    positions = _positions(clues, named, carbons, bonds)
    acid = FattyAcid(carbons, tuple(map(DoubleBond, positions, _geometries(clues, named, bonds))))
    if clues.omegas - {carbons - max(positions)}:
        raise TpcError(f"Its parts conflict: {acid.shorthand} is n-{carbons - max(positions)}.")
    for name, meant in clues.named.items():
        _check_agreement(name, meant, acid)
    return acid


def _positions(clues: Clues, named: FattyAcid | None, carbons: int, bonds: int) -> list[int]:
    if clues.positions:
        if len(clues.positions) != bonds:
            raise TpcError(
                f"It has {bonds} double bond(s) but gives {len(clues.positions)} position(s)."
            )
        return clues.positions
    if named and clues.omegas <= {carbons - named.double_bonds[-1].position}:
        return [bond.position for bond in named.double_bonds]
    omega = min(clues.omegas, default=common_omega(carbons, bonds))
    positions = [carbons - omega - _METHYLENE_SPACING * i for i in reversed(range(bonds))]
    if omega < 1 or positions[0] < 2:
        family = f"n-{omega}" if clues.omegas else "common"
        raise TpcError(
            f"There is no {family} isomer of {carbons}:{bonds}. "
            "Give each bond's position, as in 18:2(9Z,12Z)."
        )
    return positions


def _geometries(clues: Clues, named: FattyAcid | None, bonds: int) -> list[Geometry]:
    if not clues.geometries:
        return [bond.geometry for bond in named.double_bonds] if named else ["Z"] * bonds
    if len(set(clues.geometries)) == 1:
        return clues.geometries[:1] * bonds
    if len(clues.geometries) != bonds:
        raise TpcError("It says both cis and trans, but not once for each double bond.")
    return clues.geometries


def _check_agreement(name: str, meant: FattyAcid, acid: FattyAcid) -> None:
    for said, found in zip(meant.double_bonds, acid.double_bonds, strict=True):
        if (said.position != found.position and name not in _ANY_POSITION) or (
            said.geometry != found.geometry and name not in _ANY_GEOMETRY
        ):
            raise TpcError(
                f"Its parts conflict: {name} is {meant.shorthand}, not {acid.shorthand}."
            )


def _assumptions(name: str, clues: Clues, acid: FattyAcid) -> tuple[Note, ...]:
    bonds = len(acid.double_bonds)
    if bonds > 1 and clues.geometries == ["E"] and not clues.named:
        reason = "does not say which bonds are trans"
    elif not clues.is_placed and (acid.carbons, bonds) not in _NEED_NO_NOTE:
        reason = "does not place its double bonds"
    elif "vaccenic" in clues.named and not clues.geometries:
        reason = "does not say cis or trans (vegetable oils hold cis-vaccenic acid)"
    else:
        return ()
    return (Note("isomer_assumed", f'"{name}" {reason}, and was read as {_in_full(acid)}.'),)


def _passed_over(name: str, words: list[str], acid: FattyAcid) -> tuple[Note, ...]:
    text = f'"{name}" was read as {_in_full(acid)}, passing over "{" ".join(words)}".'
    return (Note("word_passed_over", text),) if words else ()


def _in_full(acid: FattyAcid) -> str:
    known_as = common_name(acid)
    return f"{known_as} acid, {acid.shorthand}" if known_as else acid.shorthand
