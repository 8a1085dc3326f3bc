"""What only the amounts reveal about rows: hidden totals, missing classes, a second list."""

import re
from collections.abc import Sequence
from itertools import accumulate

from tpc.tables.cells.labels import UNIDENTIFIED, Label, is_isomer_of
from tpc.tables.cells.numbers import (
    Stored,
    is_whole,
    read_number,
)
from tpc.tables.cells.vocabulary import SUBTOTAL
from tpc.tables.compositions.acid_classes import is_unlisted_class
from tpc.tables.compositions.series import Part, Tally
from tpc.tables.options import DecimalMark

# TAGs in letters that are also a total and the slip melting point.
_ABBREVIATIONS = ("TOT", "SMP")


def reconcile(found: Tally, decimal: DecimalMark | None) -> None:
    """Move rows between the parts and the skipped, where the sums show what they are."""
    _drop_unlabelled_sums(found)
    _drop_surplus(found)
    found.parts = _on_one_scale(found.parts)
    _count_unlisted_classes(found, decimal)
    _check_single_list(found.parts)


def _drop_surplus(found: Tally) -> None:
    """Skip rows that may be ratios or sums, as "EPA + DHA" may, if the rest make 100."""
    alone = {part.label.molecules[0] for part in found.parts if len(part.label.molecules) == 1}
    suspects = [
        part
        for part in found.parts
        if part.entry.label.upper() in _ABBREVIATIONS
        or (len(part.label.molecules) > 1 and not alone.isdisjoint(part.label.molecules))
    ]
    total = sum(part.amount for part in found.parts)
    if not is_whole(total, 0.02) and is_whole(total - sum(p.amount for p in suspects), 0.01):
        found.parts = [part for part in found.parts if part not in suspects]
        found.skipped += [(part.entry, "a sum or a ratio beyond 100 %") for part in suspects]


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
