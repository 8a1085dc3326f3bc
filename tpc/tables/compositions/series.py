"""One sample's amounts as a table wrote them, and those amounts as numbers."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.headings import Position
from tpc.tables.cells.labels import SUBTOTAL, UNIDENTIFIED, Label, is_isomer_of, read_labels
from tpc.tables.cells.numbers import (
    Stored,
    is_absent,
    is_whole,
    read_number,
    shown_decimal_mark,
    why_not_a_number,
)
from tpc.tables.cells.recognising import NameKind, evidence, is_attempt
from tpc.tables.compositions.acid_classes import is_unlisted_class
from tpc.tables.formats.spaced import UNPLACED
from tpc.tables.grid import quoted
from tpc.tables.layout.letter_choice import FileLetters
from tpc.tables.options import Amounts, DecimalMark

_DECIMAL_CHOICES = (
    Choice("point", "1.5 is one and a half; 1,234 is over a thousand"),
    Choice("comma", "1,5 is one and a half; 1.234 is over a thousand"),
)


class Entry(NamedTuple):
    """A label and its amount, both as written. ``after_gap``: a blank row comes before it."""

    where: str
    label: str
    text: str
    after_gap: bool = False

    def error(self, problem: str) -> TpcError:
        return TpcError(f"{self.where[:1].upper()}{self.where[1:]}: {problem}")


class Series(NamedTuple):
    """The amounts of one sample, in the whole fat or at one position on glycerol."""

    sample: str
    position: Position
    basis: Amounts | None
    entries: Sequence[Entry]


class Part(NamedTuple):
    """A row that counts toward the sample."""

    entry: Entry
    label: Label
    amount: float


@dataclass(slots=True)
class Tally:
    """A series read: its parts, the rows without an amount, and those skipped with a reason."""

    parts: list[Part] = field(default_factory=list)
    absent: list[Entry] = field(default_factory=list)
    skipped: list[tuple[Entry, str]] = field(default_factory=list)


class Reading(NamedTuple):
    """What holds for every series of a file."""

    kind: NameKind
    letters: FileLetters
    decimal: DecimalMark | None
    ignore: tuple[str, ...]


def settle_decimal_mark(
    amounts: Sequence[Sequence[str]], context: Iterable[str], separator: str | None
) -> DecimalMark | None:
    """The decimal mark, where an amount such as ``1,234`` needs one.

    Other amounts may show it, or other numbers in the table, or a total of 100.
    """
    texts = [text for each in amounts for text in each]
    doubted = [(text, n.doubt) for text in texts if (n := read_number(text)) and n.doubt]
    if not doubted:
        return None
    if shown := shown_decimal_mark(texts) or shown_decimal_mark(context):
        return shown
    example, mark = min(doubted, key=lambda each: each[1])
    totals = [sum(n.value for text in each if (n := read_number(text))) for each in amounts]
    if any(is_whole(total) for total in totals) and len({mark for _, mark in doubted}) == 1:
        return mark
    # A point is the usual decimal mark. It is in doubt only beside whole numbers, since
    # otherwise both readings give the same shares.
    whole_numbers = any(text.isdigit() and text.strip("0") for text in texts)
    suspect = separator == ";" or (separator != "," and max(totals) > 110)
    if mark == "point" and not (whole_numbers and suspect):
        return mark
    raise AmbiguousInputError(
        f"In {quoted(example)} the {mark} may be a decimal mark or may group thousands, "
        "and nothing in the table says which.",
        "decimal",
        _DECIMAL_CHOICES,
    )


def tally(entries: Sequence[Entry], reading: Reading) -> Tally:
    """Read every row of a series. One that is neither understood nor harmless is an error."""
    texts = [entry.label for entry in entries]
    labels = read_labels(texts, reading.kind, reading.letters.scheme, reading.ignore)
    last = max((i for i, label in enumerate(labels) if label.molecules), default=len(labels))
    found, has_ended = Tally(), False
    for index, (entry, label) in enumerate(zip(entries, labels, strict=True)):
        has_ended |= index > last and (entry.after_gap or label.role == "skipped")
        if label.role == "skipped":
            found.skipped.append((entry, label.reason))
        elif label.role == "bad":
            _check_harmless(entry, label, reading.kind, has_ended)
            found.skipped.append((entry, "text"))
        elif not entry.label and (has_ended or not read_number(entry.text)):
            found.skipped.append((entry, "a row without a name"))
        elif not entry.text or is_absent(entry.text):
            found.absent.append(entry)
        else:
            found.parts.append(Part(entry, label, _amount(entry, reading.decimal)))
    _drop_unlabelled_sums(found)
    found.parts = _on_one_scale(found.parts)
    _count_unlisted_classes(found, reading.decimal)
    _check_single_list(found.parts)
    return found


def _check_harmless(entry: Entry, label: Label, kind: NameKind, has_ended: bool) -> None:
    """Raise, unless a label that cannot be read is a remark or has no amount."""
    number = read_number(entry.text)
    # A row typed with another separator holds its amount in its label.
    glued = re.fullmatch(r"(.+?)[\s,;:=]+[\d.,]+ ?%?", entry.label[:200])
    if not entry.text and glued and evidence(glued[1], kind):
        raise entry.error(f"{quoted(entry.label)} has its name and its amount in one cell.")
    is_remark = (has_ended or entry.label.endswith(":")) and not is_attempt(entry.label)
    if entry.text == UNPLACED and is_attempt(entry.label):
        raise entry.error(label.reason)
    if number and number.value and not (is_remark and "Did you mean" not in label.reason):
        raise entry.error(
            f"{label.reason} Correct it, or call it Other to leave it out with its share stated."
        )


def _amount(entry: Entry, decimal: DecimalMark | None) -> float:
    subject = f"the amount of {quoted(entry.label)}"
    if entry.text == UNPLACED:
        raise entry.error(
            f"{quoted(entry.label)} has fewer numbers than the other rows, and spaces do not show "
            "which is missing. Write 0 in the gap."
        )
    if (number := read_number(entry.text)) is None:
        raise entry.error(f"{subject}, {quoted(entry.text)}, {why_not_a_number(entry.text)}.")
    if number.value < 0:
        raise entry.error(f"{subject} is negative ({entry.text}).")
    return number.under(decimal)


def _drop_unlabelled_sums(found: Tally) -> None:
    """Skip what only its amount shows to be a sum: a nameless total, 18:1 over its isomers."""
    total = sum(part.amount for part in found.parts)
    for part in list(found.parts):
        if not part.entry.label and part is found.parts[-1]:
            members = found.parts[:-1]
        elif re.fullmatch(r"\D*\d+ ?: ?[1-6]\W*(?:undiff\w+)?", part.entry.label):
            members = _isomers(part, found.parts) if not is_whole(total, 0.005) else []
        else:
            continue
        if members and abs(sum(m.amount for m in members) - part.amount) <= 0.01 * part.amount:
            found.parts.remove(part)
            found.skipped.append((part.entry, SUBTOTAL))


def _count_unlisted_classes(found: Tally, decimal: DecimalMark | None) -> None:
    """A row such as "Σ PUFA" is no subtotal if it is all that the table says of those acids."""
    listed = [molecule for part in found.parts for molecule in part.label.molecules]
    for entry, reason in list(found.skipped):
        number = read_number(entry.text) if reason == SUBTOTAL else None
        if not (number and is_unlisted_class(entry.label, listed)):
            continue
        total, amount = sum(part.amount for part in found.parts), number.under(decimal)
        whole = 100 if total > 1.03 else 1
        if amount > 0 and abs(total + amount - whole) < abs(total - whole):
            found.skipped.remove((entry, reason))
            found.parts.append(Part(entry, Label("left_out", "its acids are not named"), amount))


def _check_single_list(parts: Sequence[Part]) -> None:
    """Refuse a composition followed by another, such as the same fat again by class."""
    if abs(sum(part.amount for part in parts) - 200) > 2:
        return
    for index, before in enumerate(accumulate(part.amount for part in parts[:-2]), start=1):
        second = parts[index:]
        by_class = all(re.fullmatch(r"[SMDT]{3}", part.entry.label) for part in second)
        if abs(before - 100) <= 1 and (by_class or second[0].entry.after_gap):
            raise second[0].entry.error(
                "the rows above sum to 100, and so do those from here on. If these are subtotals, "
                "remove them; if they are another sample, give it its own column."
            )


def _isomers(family: Part, parts: Sequence[Part]) -> list[Part]:
    return [
        part
        for part in parts
        if part.entry.label != family.entry.label
        and part.label.reason != UNIDENTIFIED
        and any(is_isomer_of(f, m) for f in family.label.molecules for m in part.label.molecules)
    ]


def _on_one_scale(parts: list[Part]) -> list[Part]:
    """Fractions raised to percent, where a workbook formats only some cells as percentages."""
    bare = [p for p in parts if isinstance(p.entry.text, Stored) and "%" not in p.entry.text]
    total, fractions = sum(p.amount for p in parts), sum(p.amount for p in bare)
    if len(bare) == len(parts) or abs(total + 99 * fractions - 100) >= min(abs(total - 100), 3):
        return parts
    return [p._replace(amount=p.amount * 100) if p in bare else p for p in parts]
