"""A series read row by row: each is a part, is passed over, or is an error."""

import re
from collections.abc import Sequence

from tpc.tables.cells.labels import Label, read_labels
from tpc.tables.cells.numbers import (
    is_absent,
    read_number,
    why_not_a_number,
)
from tpc.tables.cells.recognising import NameKind, evidence, is_attempt
from tpc.tables.compositions.series import Entry, Part, Reading, Tally
from tpc.tables.compositions.sums import reconcile
from tpc.tables.formats.spaced import UNPLACED
from tpc.tables.grid import quoted
from tpc.tables.options import DecimalMark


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
    reconcile(found, reading.decimal)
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
