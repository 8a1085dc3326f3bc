"""What only the amounts reveal about rows: hidden totals, missing classes, another table."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, takewhile
from typing import NamedTuple, TypeAlias

from tpc.core.errors import AmbiguousInputError, Choice
from tpc.tables.cells.labels import Label
from tpc.tables.cells.numbers import is_value, is_whole, read_number
from tpc.tables.cells.recognising import FAINT, LETTERS, NameKind, evidence, is_attempt, spread
from tpc.tables.compositions.series import Entry, block_series
from tpc.tables.compositions.tallying import Reading
from tpc.tables.grid import Row, quoted
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.labels import is_isomer_of, is_unlisted_class, subtotals_among
from tpc.tables.guessing.standards import Standards
from tpc.tables.layout.value import Block, Column, Layout, RowMark, Why

# TAGs in letters that are also a total and the slip melting point.
_ABBREVIATIONS = ("TOT", "SMP")
_SAMPLES_ASKED = 30
_LEAST_IN_A_PREAMBLE = 5

# Why a line is not used, or None for one that is a part outside the models.
Verdict: TypeAlias = Why | None


class _Line(NamedTuple):
    """A row, or a column where names run across, with its amount in one sample."""

    place: int
    entry: Entry
    label: Label
    amount: float

    @property
    def is_part(self) -> bool:
        return self.label.role in ("molecules", "left_out")


def with_lines_judged(
    block: Block,
    layout: Layout,
    rows: Sequence[Row],
    reading: Reading,
    standards: Standards,
    doubts: Doubts,
) -> Block:
    """The block with marks on the lines that are not what their labels say. Samples vote."""
    is_down = layout.orientation == "down"
    groups: dict[tuple[int, ...], list[list[Entry]]] = {}
    for series in block_series(block, layout, rows):
        places = tuple(entry.row if is_down else entry.column or 0 for entry in series.entries)
        groups.setdefault(places, []).append(series.entries)
    verdicts: dict[int, Verdict] = {}
    for places, samples in groups.items():
        labels = [entry.label for entry in samples[0]]
        aside = subtotals_among(labels, reading)
        aside |= {i: "standard" for i, label in enumerate(labels) if standards.include(label)}
        votes: Counter[tuple[int, Verdict]] = Counter()
        voters: Counter[int] = Counter()
        for entries in spread(samples, _SAMPLES_ASKED):
            lines = [
                _Line(place, entry, reading.label(entry.label), _amount(entry, reading))
                for index, (place, entry) in enumerate(zip(places, entries, strict=True))
                if index not in aside
            ]
            voters.update(line.place for line in lines if line.amount)
            votes.update(_verdicts(lines, reading, doubts, is_down=is_down).items())
        verdicts |= {place: v for (place, v), count in votes.items() if 2 * count >= voters[place]}
        verdicts |= {places[index]: why for index, why in aside.items()}
    if not is_down:
        return replace(block, columns=tuple(_judged(column, verdicts) for column in block.columns))
    marks = {mark.number: mark for mark in block.marks}
    marks |= {n: RowMark(n, "unused" if why else "other", why=why) for n, why in verdicts.items()}
    return replace(block, marks=tuple(mark for _, mark in sorted(marks.items())))


def _judged(column: Column, verdicts: dict[int, Verdict]) -> Column:
    if column.index not in verdicts:
        return column
    if why := verdicts[column.index]:
        return Column(column.index, why=why)
    return replace(column, role="other") if column.role == "amounts" else column


def _amount(entry: Entry, reading: Reading) -> float:
    return number.under(reading.decimal) if (number := read_number(entry.text)) else 0.0


def _total(lines: Sequence[_Line]) -> float:
    return sum(line.amount for line in lines if line.is_part)


def _verdicts(
    lines: list[_Line], reading: Reading, doubts: Doubts, *, is_down: bool
) -> dict[int, Verdict]:
    verdicts: dict[int, Verdict] = {}
    first = (_other_tables, _preamble, _remarks) if is_down else (_other_quantities,)
    for rule in (*first, _unlabelled_sums, _surplus, _unlisted_classes):
        found = {line.place: verdict for line, verdict in rule(lines, reading)}
        lines = [line for line in lines if line.place not in found]
        verdicts |= found
    for line in () if is_down else lines:
        if line.amount and _is_a_word(line, reading):
            cause = f"{quoted(line.entry.label)} stands among the names, but is not understood."
            choice = Choice(line.entry.label, "it is no part of the sample")
            doubts.add(AmbiguousInputError(f"{cause} Correct it if it is one.", "ignore", [choice]))
    if second := _second_list([line for line in lines if line.is_part and line.amount]):
        doubts.add(
            second.entry.error(
                "the rows above sum to 100, and so do those from here on. If these are subtotals, "
                "remove them; if they are another sample, give it its own column."
            )
        )
    return verdicts


_Found: TypeAlias = Iterator[tuple[_Line, Verdict]]


def _other_tables(lines: list[_Line], reading: Reading) -> _Found:
    """The rows under a title that names no molecule among them, as in a block of lipid classes."""
    is_title = [
        bool(line.entry.label) and not (line.is_part or is_value(line.entry.text)) for line in lines
    ]
    sections = []
    for titles, group in groupby(zip(accumulate(is_title), lines, strict=True), lambda x: x[0]):
        rows = [line for _, line in group][1:]
        has_names = any(evidence(line.entry.label, reading.kind) > FAINT for line in rows)
        if titles and not has_names and any(line.label.role == "bad" for line in rows):
            sections.append(rows)
    is_complete = is_whole(_total(lines) - sum(map(_total, sections)))
    # Names of the other kind describe the fat a second time, and the user may have meant those.
    other: NameKind = "tag" if reading.kind == "acid" else "acid"
    for rows in sections:
        is_rival = any(evidence(line.entry.label, other) >= LETTERS for line in rows)
        is_misspelt = any(x.label.role == "bad" and not _is_a_word(x, reading) for x in rows)
        if is_complete or is_rival or not is_misspelt:
            yield from (
                (x, "other_table" if is_complete and not is_rival else "unknown") for x in rows
            )


def _preamble(lines: list[_Line], reading: Reading) -> _Found:
    """Other quantities above the first name, such as a sample's weight or a food's minerals."""
    above = takewhile(lambda line: not line.label.molecules, lines)
    words = [line for line in above if line.amount and _is_a_word(line, reading)]
    total = _total(lines)
    whole = 100 if total > 1.03 else 1
    # A lone word may be an acid's name in another language, unless there is no room for it.
    is_surplus = is_whole(total, 0.006) and sum(x.amount for x in words) > 0.01 * whole
    if is_surplus or len(words) >= _LEAST_IN_A_PREAMBLE:
        yield from ((line, "property" if is_surplus else "unknown") for line in words)


def _remarks(lines: list[_Line], reading: Reading) -> _Found:
    """Rows with a number but no name, after a total or a blank row has ended the list."""
    last = max((i for i, line in enumerate(lines) if line.label.molecules), default=len(lines))
    found, has_ended = [], False
    for index, line in enumerate(lines):
        text = line.entry.label
        if index > last:
            has_ended |= line.place > lines[index - 1].place + 1 or line.label.role == "skipped"
        is_word = _is_a_word(line, reading)
        if line.amount and (
            (is_word and text.endswith(":")) or (has_ended and (is_word or not text))
        ):
            found.append(line)
    rest = _total(lines) - _total(found)
    for line in found:
        is_total = abs(line.amount - rest) <= 0.01 * rest
        yield line, "total" if is_total else "text" if is_whole(rest) else "unknown"


def _other_quantities(lines: list[_Line], reading: Reading) -> _Found:
    """Columns among the names that are none, where the names make 100 without them."""
    for line in lines if is_whole(_total(lines), 0.006) else ():
        if _is_a_word(line, reading):
            yield line, "property"


def _is_a_word(line: _Line, reading: Reading) -> bool:
    """Whether a label that cannot be read is no try at a name either."""
    text = line.entry.label
    is_close = line.label.is_misspelt and (reading.kind == "acid" or text.isupper())
    return line.label.role == "bad" and not (is_close or is_attempt(text))


def _unlabelled_sums(lines: list[_Line], _: Reading) -> _Found:
    """What only its amount shows to be a sum: a nameless total, or 18:1 over its isomers."""
    parts = [line for line in lines if line.is_part and line.amount]
    if parts and not parts[-1].entry.label and _is_sum_of(parts[-1], parts[:-1]):
        yield parts.pop(), "total"
    if is_whole(_total(parts), 0.005):
        return
    by_formula: dict[str, list[_Line]] = {}
    for line in parts:
        for formula in {molecule.formula for molecule in line.label.molecules}:
            by_formula.setdefault(formula, []).append(line)
    for family in by_formula.values():
        for line in family[:20]:
            if re.fullmatch(r"\D*\d+ ?: ?[1-6]\W*(?:undiff\w+)?", line.entry.label):
                members = [
                    other
                    for other in family
                    if other.entry.label != line.entry.label
                    and any(is_isomer_of(line.label.molecules[0], m) for m in other.label.molecules)
                ]
                if _is_sum_of(line, members):
                    yield line, "total"
                    break


def _is_sum_of(line: _Line, members: Sequence[_Line]) -> bool:
    return bool(members) and abs(_total(members) - line.amount) <= 0.01 * line.amount


def _surplus(lines: list[_Line], _: Reading) -> _Found:
    """Rows that may be ratios or sums, as "EPA + DHA" may, if the rest make 100."""
    alone = {x.label.molecules[0] for x in lines if len(x.label.molecules) == 1 and x.amount}
    suspects = [
        line
        for line in lines
        if line.entry.label.upper() in _ABBREVIATIONS
        or (len(line.label.molecules) > 1 and not alone.isdisjoint(line.label.molecules))
    ]
    total = _total(lines)
    rest = total - _total(suspects)
    is_far_over = not is_whole(total, 0.1) and is_whole(rest, 0.05)
    if is_far_over or (not is_whole(total, 0.02) and is_whole(rest, 0.01)):
        yield from ((line, "ratio") for line in suspects)
    elif 50 < rest < 103 < total:
        yield from ((x, "unknown") for x in suspects if x.entry.label.upper() in _ABBREVIATIONS)


def _unlisted_classes(lines: list[_Line], _: Reading) -> _Found:
    """A row such as "Σ PUFA" is no subtotal if it is all that the table says of those acids."""
    listed = {molecule for line in lines if line.amount for molecule in line.label.molecules}
    total = _total(lines)
    for line in lines:
        if line.label.why == "total" and line.amount > 0:
            whole = 100 if total > 1.03 else 1
            completes = abs(total + line.amount - whole) < abs(total - whole)
            if completes and is_unlisted_class(line.entry.label, listed):
                total += line.amount
                yield line, None


def _second_list(parts: Sequence[_Line]) -> _Line | None:
    """Where a composition is followed by another, such as the same fat again by class."""
    if abs(_total(parts) - 200) > 2:
        return None
    for index, before in enumerate(accumulate(line.amount for line in parts[:-2]), start=1):
        if abs(before - 100) <= 1:
            by_class = all(re.fullmatch(r"[SMDT]{3}", line.entry.label) for line in parts[index:])
            if by_class or parts[index].place > parts[index - 1].place + 1:
                return parts[index]
    return None
