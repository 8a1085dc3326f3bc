"""Which columns of numbers hold the amounts, among times, errors, ratios and peak numbers.

Each column is judged by its heading and by its numbers beside the others. It is amounts, or is set
aside for a stated reason; one that is neither gets a question.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.headings import is_serial_number
from tpc.tables.grid import column_key, column_label, find_column
from tpc.tables.guessing.asides import set_aside_by_heading, set_aside_by_numbers
from tpc.tables.guessing.candidates import (
    Candidate,
    same_shares,
)
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.strangers import strangers_among
from tpc.tables.layout.value import Why
from tpc.tables.options import ALL_COLUMNS
from tpc.tables.summary import listing


class Sorted(NamedTuple):
    """The columns of amounts, and why each other one is not used."""

    amounts: list[Candidate]
    unused: dict[int, Why]


def choose_amounts(
    candidates: Sequence[Candidate], headings: Sequence[str], chosen: str | None, doubts: Doubts
) -> Sorted:
    """For each sample, one column for each position on glycerol. ``chosen`` is the user's."""
    if any(is_serial_number(c.text) for c in candidates):
        candidates = [_alone(c) if re.fullmatch(r"(?i)sn.?\d+", c.text) else c for c in candidates]
    unused = set_aside_by_heading(candidates)
    usable = [c for c in candidates if c.column not in unused]
    if chosen is not None:
        doubted = [c for c in candidates if unused.get(c.column, "unknown") == "unknown"]
        picked = _as_chosen(candidates, doubted, headings, chosen)
        return _sorted(candidates, picked, {k: v for k, v in unused.items() if v != "unknown"})
    if not usable:
        doubts.add(
            _question("No heading says which column holds the amounts", candidates, headings)
        )
        return Sorted([], dict.fromkeys(unused, "unknown"))
    plain = [c for c in usable if c.heading.position == "all"]
    unused |= set_aside_by_numbers(plain, candidates)
    unused |= dict.fromkeys(
        strangers_among([c for c in plain if c.column not in unused]), "unknown"
    )
    if "unknown" in unused.values():
        rivals = [c for c in candidates if unused.get(c.column, "unknown") == "unknown"]
        rivals = [c for c in rivals if c.heading.position == "all"]
        doubts.add(_question("Several columns could hold the amounts", rivals, headings))
    samples: dict[tuple[str, str], list[Candidate]] = {}
    for each in usable:
        if each.column not in unused:
            key = each.heading.sample.casefold(), each.heading.position
            samples.setdefault(key, []).append(each)
    picked = []
    for rivals in samples.values():
        best, is_sure = _settled(rivals, len(samples))
        picked += best
        taken = {c.column for c in best}
        why: Why = "repeat" if is_sure else "unknown"
        unused |= {c.column: why for c in rivals if c.column not in taken}
        if not is_sure:
            cause = "Several columns could hold the amounts"
            doubts.add(_question(cause, rivals, headings, by_measure=len(samples) > 1))
    return _sorted(candidates, picked, unused)


def _sorted(every: Sequence[Candidate], picked: list[Candidate], why: dict[int, Why]) -> Sorted:
    taken = {c.column for c in picked}
    unused = {c.column: why.get(c.column, "asked") for c in every if c.column not in taken}
    return Sorted(sorted(picked, key=lambda c: c.column), unused)


def _settled(rivals: list[Candidate], samples: int) -> tuple[list[Candidate], bool]:
    """Of several columns for one sample, the best, or all if they are replicates; and if sure."""
    first = rivals[0]
    alike = len({c.text for c in rivals}) == 1
    if len(rivals) == 1 or (alike and (first.heading.sample or not first.text or samples > 1)):
        return rivals, True
    if any(c.heading.basis == "mass" for c in rivals):
        rivals = [c for c in rivals if c.heading.basis != "mole"]
    if first.heading.position != "all":
        rivals = [c for c in rivals if c.is_whole] or rivals
    rivals = [c for c in rivals if "median" not in c.text.casefold()] or rivals
    # Formulas that were never computed leave a column without numbers.
    rivals = [c for c in rivals if c.total] or rivals
    best = max(rivals, key=lambda c: (c.heading.measure == "percent", c.is_whole))
    return [best], all(other is best or same_shares(best, other) for other in rivals)


def _as_chosen(
    candidates: Sequence[Candidate], usable: list[Candidate], headings: Sequence[str], chosen: str
) -> list[Candidate]:
    key = chosen.strip().casefold()
    is_heading = key in map(str.casefold, headings)
    if key == ALL_COLUMNS and not is_heading:
        every = usable or list(candidates)
        has_whole = any(c.heading.position == "all" for c in every)
        return [c if has_whole and c.heading.position != "all" else _alone(c) for c in every]
    # One measure, such as "Area %", may stand under each of several samples.
    picked = [c for c in usable if key in (c.measure_text.casefold(), c.heading.sample.casefold())]
    if is_heading or not picked:
        column = find_column(headings, chosen)
        picked = [c for c in candidates if c.column == column]
        if not picked:
            raise TpcError(f"There are no numbers in {column_label(headings, column)}.")
    if len(picked) == 1 and picked[0].heading.position != "all":
        return [_alone(picked[0])]
    owners = {"", *(c.heading.sample for c in picked)}
    partners = [c for c in usable if c.heading.position != "all" and c.heading.sample in owners]
    return list({c.column: c for c in (*picked, *partners)}.values())


def _alone(each: Candidate) -> Candidate:
    return replace(each, heading=replace(each.heading, sample=each.text, position="all"))


def _question(
    cause: str, columns: Sequence[Candidate], headings: Sequence[str], by_measure: bool = False
) -> AmbiguousInputError:
    labels = [column_label(headings, c.column) for c in columns]
    choices = [
        Choice(
            (by_measure and c.heading.sample and c.measure_text) or column_key(headings, c.column),
            f"amounts from {label}",
        )
        for c, label in zip(columns[:8], labels, strict=False)
    ]
    if len(columns) > 1:
        choices.append(Choice(ALL_COLUMNS, "each is a sample"))
    totals = listing(
        f"{label} (sum {c.total:.4g})" for c, label in zip(columns, labels, strict=True)
    )
    return AmbiguousInputError(f"{cause}: {totals}.", "column", choices)
