"""A series read entry by entry: each is a part, is absent, is passed over, or is an error."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.letter_schemes import Letters
from tpc.tables.cells.labels import Label, read_label
from tpc.tables.cells.numbers import Stored, is_absent, read_number, why_not_a_number
from tpc.tables.cells.recognising import NameKind, bare_name, evidence, is_attempt
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.compositions.series import Entry
from tpc.tables.formats.spaced import UNPLACED
from tpc.tables.grid import quoted
from tpc.tables.layout.value import DecimalMark, Why

_SAYS_CIS = re.compile(r"(?i:cis)|(?<=[\d ,(-])[cZ](?![a-z]|\d\d?:)")


class Part(NamedTuple):
    """An entry that counts toward the sample."""

    entry: Entry
    label: Label
    amount: float


@dataclass(slots=True)
class Tally:
    """A series read: its parts, the entries without an amount, and those skipped, with why."""

    parts: list[Part] = field(default_factory=list)
    absent: list[Entry] = field(default_factory=list)
    skipped: list[tuple[Entry, Why]] = field(default_factory=list)

    @property
    def total(self) -> float:
        return sum(part.amount for part in self.parts)


@dataclass(frozen=True, slots=True)
class Reading:
    """What holds for every entry of a file. ``spelt`` has the code for each acid's letter."""

    kind: NameKind
    letters: Letters | None = None
    decimal: DecimalMark | None = None
    ignore: tuple[str, ...] = ()
    spelt: Mapping[str, str] = field(default_factory=dict)

    def label(self, text: str, *, is_other: bool = False) -> Label:
        """What a label stands for in this file."""
        if self.ignore and any(_is_meant(text, ignored) for ignored in self.ignore):
            return Label("skipped", why="asked")
        label = read_label(self.spelt.get(text, text), self.kind, self.letters)
        if is_other and label.role != "left_out":
            is_class = label.why == "total"
            return Label("left_out", "its acids are not named" if is_class else "as asked")
        return label


def _is_meant(label: str, given: str) -> bool:
    """Whether the user gave this label: as it is written, or as a message quotes it."""
    key = given.strip().casefold()
    is_quoted = plain_words(bare_name(label)) == plain_words(key) != ""
    return label.casefold() == key or is_quoted


def tally(entries: Sequence[Entry], reading: Reading) -> Tally:
    """Read every entry of a series. One that is neither understood nor harmless is an error."""
    found = Tally()
    for entry in entries:
        label = reading.label(entry.label, is_other=entry.is_other)
        if label.role == "skipped":
            found.skipped.append((entry, label.why or "text"))
        elif label.role == "bad":
            _check_harmless(entry, label, reading.kind)
            found.skipped.append((entry, "text"))
        elif not entry.label and not read_number(entry.text):
            found.skipped.append((entry, "text"))
        elif not entry.text or is_absent(entry.text):
            found.absent.append(entry)
        else:
            found.parts.append(Part(entry, label, _amount(entry, reading.decimal)))
    found.parts = _less_listed_isomers(_on_one_scale(found.parts))
    return found


def _check_harmless(entry: Entry, label: Label, kind: NameKind) -> None:
    """Raise, unless a label that cannot be read has no amount."""
    # A row typed with another separator holds its amount in its label.
    glued = re.fullmatch(r"(.+?)[\s,;:=]+[\d.,]+ ?%?", entry.label[:200])
    if not entry.text and glued and evidence(glued[1], kind):
        raise entry.error(f"{quoted(entry.label)} has its name and its amount in one cell.")
    if entry.text == UNPLACED and is_attempt(entry.label):
        raise entry.error(label.reason)
    number = read_number(entry.text)
    if (number and number.value) or entry.text.startswith("="):
        if entry.label.startswith("="):
            raise entry.error(f"{quoted(entry.label)} {why_not_a_number(entry.label)}.")
        raise entry.error(
            f"{label.reason} Correct it, call it Other to leave it out with its share stated, "
            "or ignore it if it is no part of the sample."
        )


def _amount(entry: Entry, decimal: DecimalMark | None) -> float:
    if entry.text == UNPLACED:
        raise entry.error(
            f"{quoted(entry.label)} has fewer numbers than the other rows, and spaces do not show "
            "which is missing. Write 0 in the gap."
        )
    number = read_number(entry.text)
    if number is None or number.value < 0:
        fault = f", {quoted(entry.text)}, {why_not_a_number(entry.text)}"
        problem = f" is negative ({entry.text})" if number else fault
        raise entry.error(f"the amount of {quoted(entry.label)}{problem}.")
    return number.under(decimal)


def _less_listed_isomers(parts: list[Part]) -> list[Part]:
    """A row such as "Total 18:1" counts for what its isomers' own rows leave of it."""
    sums: dict[str, Part] = {}
    rest: list[Part] = []
    for part in parts:
        if part.label.is_sum and part.label.molecules:
            earlier = sums.get(part.entry.label, part._replace(amount=0.0))
            sums[part.entry.label] = earlier._replace(amount=earlier.amount + part.amount)
        else:
            rest.append(part)
    rounding = 0.001 * sum(part.amount for part in parts)
    # A sum within another, as "Total cis 18:1" is, comes first.
    for total in sorted(sums.values(), key=lambda part: part.amount):
        entry, label, amount = total
        listed = sum(_share_in(total, part) for part in rest)
        if listed > 1.02 * amount + rounding:
            raise entry.error(f"{quoted(entry.label)} is less than its isomers' own rows.")
        if listed:
            name = label.molecules[0].name
            text = f"{quoted(entry.label)}, less the isomers listed apart, was read as {name}."
            label = replace(label, notes=(*label.notes, Note("isomer_assumed", text)))
            amount = amount - listed if amount - listed > min(rounding, 0.02 * amount) else 0.0
        rest.append(Part(entry, label, amount))
    return sorted(rest, key=lambda part: (part.entry.row, part.entry.column or 0)) if sums else rest


def _share_in(total: Part, part: Part) -> float:
    """How much of a part a sum of isomers includes."""
    family, molecules = total.label.molecules[0], part.label.molecules
    if not isinstance(family, FattyAcid):
        return 0
    is_cis = _SAYS_CIS.search(total.entry.label)
    return sum(
        part.amount / len(molecules)
        for acid in molecules
        if isinstance(acid, FattyAcid)
        and acid.formula == family.formula
        and (not is_cis if acid.trans_bonds else not family.trans_bonds)
    )


def _on_one_scale(parts: list[Part]) -> list[Part]:
    """Fractions raised to percent, where a workbook formats only some cells as percentages."""

    def is_bare(part: Part) -> bool:
        return isinstance(part.entry.text, Stored) and "%" not in part.entry.text

    total, fractions = sum(p.amount for p in parts), sum(p.amount for p in parts if is_bare(p))
    if all(map(is_bare, parts)) or abs(total + 99 * fractions - 100) >= min(abs(total - 100), 3):
        return parts
    return [p._replace(amount=p.amount * 100) if is_bare(p) else p for p in parts]
