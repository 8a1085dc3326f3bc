"""Which columns of numbers hold the amounts, among times, errors and peak numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.headings import Heading, read_heading
from tpc.tables.cells.numbers import is_value, is_whole, read_number
from tpc.tables.grid import column_key, column_label, find_column
from tpc.tables.options import ALL_COLUMNS, DecimalMark
from tpc.tables.summary import listing

# Shares, in percent, that differ by no more than rounding to one decimal would make them.
_SAME_SHARE = 0.15
# How many times larger one injection may be than another.
_AREAS_DIFFER = 50


@dataclass(frozen=True)
class Candidate:
    """A column of numbers, with its cells in the rows that are parts of one sample."""

    column: int
    text: str
    heading: Heading
    cells: Sequence[str]
    decimal: DecimalMark | None

    @cached_property
    def values(self) -> list[float]:
        return [n.under(self.decimal) if (n := read_number(c)) else 0.0 for c in self.cells]

    @property
    def is_whole(self) -> bool:
        return is_whole(sum(self.values))

    @property
    def is_aside(self) -> bool:
        # Errors may well sum to 1, so only a total of 100 overrules a heading.
        is_sample = (self.is_whole and sum(self.values) > 50) or any("±" in c for c in self.cells)
        return self.heading.aside == "surely" or bool(self.heading.aside and not is_sample)

    @property
    def only_rises(self) -> bool:
        """Whether it looks like peak numbers or retention times."""
        rises = len(self.values) > 2 and all(a < b for a, b in pairwise(self.values))
        return rises and not self.heading.measure and not 80 <= sum(self.values) <= 103

    @property
    def measure_text(self) -> str:
        return self.text.replace(self.heading.sample, "", 1).strip(" ,;:_-")


def candidate(
    column: int, headings: Sequence[str], cells: Sequence[str], decimal: DecimalMark | None
) -> Candidate:
    return Candidate(column, headings[column], read_heading(headings[column]), cells, decimal)


def choose_amounts(
    candidates: Sequence[Candidate], headings: Sequence[str], chosen: str | None, name_column: int
) -> list[Candidate]:
    """The columns of amounts: for each sample, one for each position on glycerol."""
    usable = [c for c in candidates if not c.is_aside]
    if chosen is not None:
        return _as_chosen(candidates, usable, headings, str(chosen))
    if not usable:
        raise _question("No heading says which column holds the amounts.", candidates, headings)
    placed = [c for c in usable if c.heading.position != "all"]
    plain = [c for c in usable if c.heading.position == "all"]
    plain = [c for c in plain if c.heading.measure != "height"] or plain
    plain = _without_strays(_without_counters(plain, name_column), headings)
    samples: dict[tuple[str, str], list[Candidate]] = {}
    for each in (*plain, *placed):
        samples.setdefault((each.heading.sample.casefold(), each.heading.position), []).append(each)
    picked = [c for rivals in samples.values() for c in _settled(rivals, len(samples), headings)]
    if not _on_one_scale([c for c in picked if c.heading.position == "all"]):
        raise _question("The columns' totals are too far apart for samples.", picked, headings)
    return sorted(picked, key=lambda c: c.column)


def _on_one_scale(columns: Sequence[Candidate]) -> bool:
    """Whether the columns are all roughly percentages or fractions, or all areas of a size."""
    # A cell that cannot be read gets its own message later.
    columns = [c for c in columns if all(is_value(text) for text in c.cells if text)]
    totals = [total for c in columns if (total := sum(c.values)) > 0]
    if any(c.is_whole for c in columns):
        return all(50 <= total <= 210 or 0.5 <= total <= 2.1 for total in totals)
    return not totals or max(totals) <= _AREAS_DIFFER * min(totals)


def _as_chosen(
    candidates: Sequence[Candidate], usable: list[Candidate], headings: Sequence[str], chosen: str
) -> list[Candidate]:
    key = chosen.strip().casefold()
    is_heading = key in map(str.casefold, headings)
    if key == ALL_COLUMNS and not is_heading:
        return [_standing_alone(each) for each in usable or candidates]
    # One measure, such as "Area %", may stand under each of several samples.
    picked = [c for c in usable if key in (c.measure_text.casefold(), c.heading.sample.casefold())]
    if is_heading or not picked:
        column = find_column(headings, chosen)
        picked = [c for c in candidates if c.column == column]
        if not picked:
            raise TpcError(f"There are no numbers in {column_label(headings, column)}.")
    if all(c.heading.position != "all" for c in picked) and len(picked) == 1:
        return [_standing_alone(picked[0])]
    owners = {"", *(c.heading.sample for c in picked)}
    partners = [c for c in usable if c.heading.position != "all" and c.heading.sample in owners]
    return sorted({c.column: c for c in (*picked, *partners)}.values(), key=lambda c: c.column)


def _standing_alone(each: Candidate) -> Candidate:
    return replace(each, heading=replace(each.heading, sample=each.text, position="all"))


def _without_counters(columns: list[Candidate], name_column: int) -> list[Candidate]:
    has_amounts = any(c.is_whole or c.heading.measure for c in columns)
    kept = [c for c in columns if not (c.only_rises and (has_amounts or c.column < name_column))]
    return kept or columns


def _without_strays(columns: list[Candidate], headings: Sequence[str]) -> list[Candidate]:
    """Without the columns that neither a heading nor a total of 100 shows to be amounts."""
    if len(columns) < 2:
        return columns
    if not all(c.text for c in columns):
        columns = [c for c in columns if c.text or (c.is_whole and sum(c.values) > 50)] or columns
        if not any(c.text or c.is_whole for c in columns):
            raise _question("Several columns could hold the amounts.", columns, headings)
        columns = [c for c in columns if c.text or c.is_whole]
    declared = [c for c in columns if c.heading.measure and not c.heading.sample]
    strays = [c for c in columns if c.heading.sample and not (c.heading.measure or c.is_whole)]
    if not (declared and strays):
        return columns
    if not any(c.is_whole for c in declared):
        raise _question("Several columns could hold the amounts.", columns, headings)
    return [c for c in columns if c not in strays]


def _settled(rivals: list[Candidate], samples: int, headings: Sequence[str]) -> list[Candidate]:
    """Of several columns for one sample, the one to use; or all, if they are replicates."""
    first = rivals[0]
    alike = len({c.text for c in rivals}) == 1
    if len(rivals) == 1 or (alike and (first.heading.sample or not first.text or samples > 1)):
        return rivals
    if any(c.heading.basis == "mass" for c in rivals):
        rivals = [c for c in rivals if c.heading.basis != "mole"]
    # Formulas that were never computed leave a column without numbers.
    rivals = [c for c in rivals if any(c.values)] or rivals
    best = max(rivals, key=lambda c: (c.heading.measure == "percent", c.is_whole))
    if all(_same_shares(best, other) for other in rivals):
        return [best]
    raise _question("Several columns could hold the amounts.", rivals, headings, samples > 1)


def _same_shares(one: Candidate, other: Candidate) -> bool:
    totals = sum(one.values), sum(other.values)
    if one is other or min(totals) <= 0:
        return one is other
    pairs = zip(one.values, other.values, strict=True)
    alike = all(abs(a / totals[0] - b / totals[1]) * 100 <= _SAME_SHARE for a, b in pairs)
    return alike and (one.heading.basis == "mole") == (other.heading.basis == "mole")


def _question(
    cause: str, columns: Sequence[Candidate], headings: Sequence[str], by_measure: bool = False
) -> AmbiguousInputError:
    labels = [column_label(headings, c.column) for c in columns]
    choices = [
        Choice(
            (by_measure and c.heading.sample and c.measure_text) or column_key(headings, c.column),
            f"amounts from {label}",
        )
        for c, label in zip(columns[:12], labels, strict=False)
    ]
    if len(columns) > 1:
        choices.append(Choice(ALL_COLUMNS, "each is a sample"))
    return AmbiguousInputError(f"{cause[:-1]}: {listing(labels)}.", "column", choices)
