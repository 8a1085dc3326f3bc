"""A line of numbers that may be a sample's amounts, and what its numbers alone say."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, permutations
from statistics import median

from tpc.tables.cells.headings import Heading, read_heading
from tpc.tables.cells.numbers import is_value, is_whole, read_number
from tpc.tables.layout.value import DecimalMark

# How many times larger one injection may be than another.
AREAS_DIFFER = 50
# The errors of a sample sum to less than this share of it.
LARGEST_ERROR = 0.25
# A column is compared with this many others, which keeps the cost linear.
PEERS = 12
# Shares, in percent, that differ by no more than rounding to one decimal would make them.
_SAME_SHARE = 0.15


@dataclass(frozen=True)
class Candidate:
    """A column under the heading ``text``, and its cells in the rows that are a sample's parts."""

    column: int
    text: str
    heading: Heading
    cells: Sequence[str]
    decimal: DecimalMark | None = None
    is_before_names: bool = False

    @classmethod
    def of(
        cls, column: int, text: str, cells: Sequence[str], decimal: DecimalMark | None
    ) -> "Candidate":
        return cls(column, text, read_heading(text), cells, decimal)

    @cached_property
    def values(self) -> list[float]:
        return [n.under(self.decimal) if (n := read_number(c)) else 0.0 for c in self.cells]

    @cached_property
    def total(self) -> float:
        return sum(self.values)

    @property
    def is_whole(self) -> bool:
        return is_whole(self.total)

    @property
    def is_exact(self) -> bool:
        """Whether it makes 100, or 1, as closely as rounding allows."""
        return is_whole(self.total, 0.006)

    @property
    def may_be_shares(self) -> bool:
        """Whether it could be percentages or fractions of a sample that is listed in part."""
        return 50 <= self.total <= 150 or 0.5 <= self.total <= 1.5

    @property
    def is_declared(self) -> bool:
        """Whether its heading speaks of amounts."""
        return bool(self.heading.measure) or self.is_generic

    @property
    def is_generic(self) -> bool:
        """Whether its heading names no sample, as "Area %", "Mean" and "TAG" do not."""
        return bool(self.text) and not self.heading.sample

    @property
    def is_height(self) -> bool:
        return self.heading.measure == "height"

    @property
    def measure_text(self) -> str:
        return self.text.replace(self.heading.sample, "", 1).strip(" ,;:_-")

    @cached_property
    def is_readable(self) -> bool:
        return all(is_value(text) for text in self.cells if text)

    @cached_property
    def has_errors(self) -> bool:
        return any("±" in text for text in self.cells)

    @cached_property
    def rises(self) -> bool:
        return len(self.values) > 2 and all(0 < a < b for a, b in pairwise(self.values))

    @property
    def is_like_times(self) -> bool:
        """Whether it rises gently. A profile sorted by size rises too, but steeply."""
        return self.rises and self.values[-1] < 8 * self.values[0]

    @property
    def is_constant(self) -> bool:
        return len(self.values) > 2 and len(set(self.values)) == 1 and self.total > 0

    @property
    def is_counter(self) -> bool:
        return len(self.values) > 2 and all(b - a == 1 for a, b in pairwise(self.values))

    @cached_property
    def is_orderly(self) -> bool:
        """Whether it only rises or is nearly level, as times and factors are, and fats are not."""
        return self.rises or (len(self.values) > 2 and max(self.values) < 2 * min(self.values))

    @property
    def is_suspect(self) -> bool:
        """Whether it is orderly, and not a fat's by its total. Times may make 100 by chance."""
        is_crowded = self.rises and self.values[-1] < 1.5 * self.values[0]
        return self.is_orderly and (is_crowded or not self.is_exact)

    @cached_property
    def is_uneven(self) -> bool:
        """Whether a few parts dwarf the rest, as in any real fat."""
        return len(self.values) > 4 and max(self.values) >= 25 * min(self.values) >= 0


def same_shares(one: Candidate, other: Candidate) -> bool:
    """Whether two columns are the same composition on different scales."""
    if min(one.total, other.total) <= 0:
        return False
    pairs = zip(one.values, other.values, strict=True)
    alike = all(abs(a / one.total - b / other.total) * 100 <= _SAME_SHARE for a, b in pairs)
    return alike and (one.heading.basis == "mole") == (other.heading.basis == "mole")


def overlap(one: Candidate, other: Candidate) -> float:
    """The share that two compositions have in common, from 0 to 1."""
    pairs = zip(one.values, other.values, strict=True)
    return sum(min(a / one.total, b / other.total) for a, b in pairs)


def shadows(one: Candidate, other: Candidate) -> bool:
    """Whether one column stays just below the other in every row, as a bound does by its mean."""
    low, high = sorted((one, other), key=lambda each: each.total)
    rows = [(a, b) for a, b in zip(low.values, high.values, strict=True) if b]
    is_apart = len(rows) > 2 and low.total < 0.99 * high.total
    return is_apart and all(0.5 * b - 0.1 * (high.total > 50) <= a <= b for a, b in rows)


def brackets(one: Candidate, other: Candidate, mean: Candidate) -> bool:
    """Whether two columns lie on either side of a third in every row."""
    low, high = sorted((one, other), key=lambda each: each.total)
    rows = zip(low.values, mean.values, high.values, strict=True)
    return low.total < mean.total < high.total and all(a <= b <= c for a, b, c in rows)


def is_ratio(each: Candidate, others: Sequence[Candidate]) -> bool:
    """Whether a column follows the quotient of two others, as enrichment factors do."""
    for top, bottom in permutations(others, 2):
        rows = zip(each.values[:40], top.values, bottom.values, strict=False)
        filled = [(value, a / b) for value, a, b in rows if min(value, a, b) > 0]
        quotients = [quotient for _, quotient in filled]
        if len(filled) < 3 or max(quotients) < 1.5 * min(quotients):
            continue
        factor = median(value / quotient for value, quotient in filled)
        is_round = any(abs(factor / usual - 1) < 0.03 for usual in (1, 100, 100 / 3, 1 / 3))
        rounding = min(0.051, 0.01 * max(each.values))
        if is_round and all(abs(v - factor * q) <= max(0.03 * v, rounding) for v, q in filled):
            return True
    return False
