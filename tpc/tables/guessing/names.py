"""Where a table keeps its names. Every row and column is a reading, and all are weighed."""

import math
import re
from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice
from tpc.molecules.letter_schemes import SCHEMES
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.tag_names import parse_tag
from tpc.tables.cells.named_headings import split_heading
from tpc.tables.cells.numbers import is_value, is_whole, read_number, total_of
from tpc.tables.cells.recognising import (
    LETTERS,
    POSSIBLE,
    SMALL,
    SURE,
    NameKind,
    bare_name,
    evidence,
    spread,
)
from tpc.tables.cells.vocabulary import (
    ACID_HEADING,
    BOOKKEEPING_HEADING,
    TAG_HEADING,
    is_name_heading,
    is_sample_heading,
    not_a_component,
    plain_words,
)
from tpc.tables.grid import HEAD_ROWS, Row, column_key, column_label, find_column
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.layout.parts import QUALIFIER, Names
from tpc.tables.layout.value import Orientation
from tpc.tables.options import ReadOptions

# A rival that scores this share of the best reading is too close to pass over.
CLOSE = 0.7
# What a heading multiplies a score by: "TAG" over TAGs, "Name", and "Sample" or "Analyst".
_DECLARED, _NAMED, _ABOUT_SAMPLES = 3.0, 2.0, 0.25
# The same for amounts that make 100, and for mere letters where another line has full names.
_MAKES_A_WHOLE, _OUTWEIGHED = 2.0, 0.25

_CELLS_TRIED, _ROWS_TRIED, _COLUMNS_TRIED = 40, 60, 200
_KINDS: tuple[NameKind, ...] = ("acid", "tag")
_CHAIN_HEADING = re.compile(r"(?:sn|fa|acid|chain|r|position) ?([123])")
_CLASS_HEADING = re.compile(r"(?:lipid |main |sub ?)?(?:class|type)(?: ?key)?|ontology|head ?group")
_ORIENTATIONS = (Choice("down", "names down a column"), Choice("across", "names across a row"))


class Line(NamedTuple):
    """A column, or the row with this index, as the names of a table.

    ``weight`` is that of all its names together; ``best`` is the weight of its surest.
    """

    orientation: Orientation
    kind: NameKind
    place: int
    heading: str = ""
    weight: float = 0
    best: float = 0
    score: float = 0

    @property
    def is_declared(self) -> bool:
        pattern = TAG_HEADING if self.kind == "tag" else ACID_HEADING
        return pattern.fullmatch(plain_words(self.heading)) is not None


class NamesAcross(NamedTuple):
    """Names as the headings of columns, in the row whose index is ``place``."""

    kind: NameKind
    place: int


def overview(rows: Iterable[Row]) -> list[Row]:
    """A sheet's first rows, its last, and rows from all along it, found in one pass."""
    head: list[Row] = []
    thinned: list[Row] = []
    tail: deque[Row] = deque(maxlen=40)
    step = 1
    for count, row in enumerate(rows):
        if count < HEAD_ROWS:
            head.append(row)
            continue
        tail.append(row)
        if count % step == 0:
            thinned.append(row)
        if len(thinned) > HEAD_ROWS:
            thinned, step = thinned[::2], step * 2
    return head + [row for row in thinned if row.number < tail[0].number] + list(tail)


def find_names(
    rows: Sequence[Row], options: ReadOptions, doubts: Doubts, wanted: NameKind | None = None
) -> list[Names] | NamesAcross | None:
    """The best reading of an ``overview``. Tables side by side each have their own names."""
    if options.name_column is not None:
        return [_chosen(rows, options.name_column, wanted)]
    lines = [line for line in readings(rows) if options.orientation in (None, line.orientation)]
    lines = _preferring(wanted, lines)
    best = max(lines, key=lambda line: line.score, default=None)
    if options.orientation != "across":
        is_plain = best and best.kind == "tag" and (best.is_declared or best.best == SURE)
        chains = None if is_plain else _chain_columns(rows)
        # R1, R2 and R3 also head replicates, beside the acids that they are amounts of.
        if chains and not (best and best.kind == "acid" and best.place not in chains.columns):
            return [_with_class(chains, rows)]
        if best is None:
            return _by_heading(rows)
    if best is None:
        return None
    if any(o.orientation != best.orientation and o.score > CLOSE * best.score for o in lines):
        cause = "Both a row and a column could hold the names."
        doubts.add(AmbiguousInputError(cause, "orientation", _ORIENTATIONS))
    if best.orientation == "across":
        return NamesAcross(best.kind, best.place)
    return _name_columns(rows, best, [o for o in lines if o.orientation == "down"], doubts)


def readings(rows: Sequence[Row]) -> list[Line]:
    """Every column and early row that holds names of either kind, with its score."""
    width = min(max(len(row.cells) for row in rows), _COLUMNS_TRIED)
    found = [_column(rows, column, kind) for column in range(width) for kind in _KINDS]
    found += [_row(rows, i, kind) for i in range(min(len(rows), _ROWS_TRIED)) for kind in _KINDS]
    lines = [line for line in found if line]
    # One name at the top of a column, among others in its row, is the heading of that column.
    for row in [line for line in lines if line.orientation == "across"]:
        tops = [line for line in lines if line.orientation == "down" and line.weight <= SURE]
        heads = [line for line in tops if split_heading(rows[row.place].cell(line.place), row.kind)]
        lines = [line for line in lines if line not in heads]
    if not any(line.best == SURE and line.weight > SURE for line in lines):
        return lines
    return [
        line if line.best == SURE or line.is_declared else _times(line, _OUTWEIGHED)
        for line in lines
    ]


def _times(line: Line, factor: float) -> Line:
    return line._replace(score=line.score * factor)


def _weighed(line: Line, weights: Sequence[float], among: int) -> Line:
    """The mean weight, times a root of the count: a long line of chance hits must not win."""
    count = sum(weights) * among / len(weights)
    return line._replace(weight=count, best=max(weights), score=count / math.sqrt(among))


def _labels(cells: Iterable[str]) -> list[str]:
    texts = (text for text in dict.fromkeys(cells) if text and not is_value(text))
    return [text for text in texts if not (is_name_heading(text) or not_a_component(text))]


def _column(rows: Sequence[Row], column: int, kind: NameKind) -> Line | None:
    cells = [row.cell(column) for row in rows]
    texts = _labels(cells)
    tried = dict.fromkeys([*spread(texts, _CELLS_TRIED), *texts[-3:]])
    if not any(evidence(text, kind) for text in tried):
        return None
    first = next(i for i, text in enumerate(cells) if text and evidence(text, kind))
    above = [text for text in cells[:first] if text][::-1]
    heading = next(filter(is_name_heading, above), next(iter(above), ""))
    weights = [evidence(text, kind) for text in tried if text not in above] or [0]
    line = _weighed(Line("down", kind, column, heading), weights, len(_labels(cells[first:])) or 1)
    is_bookkeeping = BOOKKEEPING_HEADING.search(plain_words(heading)) is not None
    needed = (
        SURE if is_bookkeeping else POSSIBLE if heading and not is_name_heading(heading) else SMALL
    )
    if not line.is_declared and line.best < needed:
        return None
    if is_name_heading(heading):
        line = _times(line, _DECLARED if line.is_declared else _NAMED)
    elif line.weight < LETTERS and column > 1:
        return None
    elif heading and line.weight <= LETTERS and cells.count(cells[first]) > 2:
        # The same three letters in every row are a setting, such as the ion mode POS.
        return None
    elif is_sample_heading(heading) or is_bookkeeping:
        line = _times(line, _ABOUT_SAMPLES)
    named = [row for row in rows[first : first + 80] if evidence(row.cell(column), kind)]
    beside = range(min(max(len(row.cells) for row in named), column + 20))
    totals = (total_of(row.cell(other) for row in named) for other in beside)
    return _times(line, _MAKES_A_WHOLE) if len(named) > 1 and any(map(is_whole, totals)) else line


def _row(rows: Sequence[Row], index: int, kind: NameKind) -> Line | None:
    """A row of names counts if it heads numbers, or if it is the only row."""
    row, below = rows[index], rows[index + 1 : index + 5]
    heads = {
        text: column
        for column, text in enumerate(row.cells[: 10 * _COLUMNS_TRIED])
        if text and (not below or any(is_value(later.cell(column)) for later in below))
    }
    texts = _labels(heads)
    if len(texts) < 2 or (not below and index):
        return None
    splits = {text: split_heading(text, kind) for text in spread(texts, 3 * _CELLS_TRIED)}
    places = [heads[text] for text, split in splits.items() if split]
    if len(places) < 2:
        return None
    inside = [
        s.weight if s else 0 for t, s in splits.items() if min(places) <= heads[t] <= max(places)
    ]
    line = _weighed(Line("across", kind, index), inside, len(inside) * len(texts) // len(splits))
    totals = (total_of(map(later.cell, places)) for later in below)
    line = _times(line, _MAKES_A_WHOLE) if any(map(is_whole, totals)) else line
    return line if line.weight > LETTERS else None


def _preferring(wanted: NameKind | None, lines: list[Line]) -> list[Line]:
    """Only the lines of the wanted kind, if one is plainly that. Other names are then bad rows."""
    best = max(lines, key=lambda line: line.score, default=None)
    plain = [
        line
        for line in lines
        if line.kind == wanted
        and best
        and (line.best == SURE or (_is_same_line(line, best) and line.best >= LETTERS))
    ]
    return plain if plain and best and best.kind != wanted else lines


def _is_same_line(one: Line, other: Line) -> bool:
    return (one.orientation, one.place) == (other.orientation, other.place)


def _chain_columns(rows: Sequence[Row]) -> Names | None:
    for index, row in enumerate(rows[: min(_ROWS_TRIED, len(rows) - 1)]):
        matches = (_CHAIN_HEADING.fullmatch(plain_words(text)) for text in row.cells)
        places = {match[1]: column for column, match in enumerate(matches) if match}
        if len(places) == 3:
            names = Names("tag", tuple(places[p] for p in "123"), by_chain=True)
            below = rows[index + 1 : index + 6]
            if any(evidence(names.name(later), "tag") for later in below):
                return names
    return None


def _by_heading(rows: Sequence[Row]) -> list[Names] | None:
    """The column that a heading promises, though none of its names can be read."""
    for row in rows[: min(_ROWS_TRIED, len(rows) - 1)]:
        for column, text in enumerate(row.cells):
            for kind in _KINDS:
                if Line("down", kind, column, text).is_declared:
                    return [Names(kind, (column,))]
    return None


def _chosen(rows: Sequence[Row], chosen: str, wanted: NameKind | None) -> Names:
    key = chosen.strip().casefold()
    header = next((row for row in rows if key in map(str.casefold, row.cells)), None)
    widest = max(len(row.cells) for row in rows)
    column = find_column(header.cells if header else [""] * widest, chosen)
    lines = _preferring(wanted, [line for k in _KINDS if (line := _column(rows, column, k))])
    best = max(lines, key=lambda line: line.weight, default=None)
    return Names(best.kind if best else "tag", (column,))


def _name_columns(
    rows: Sequence[Row], best: Line, lines: list[Line], doubts: Doubts
) -> list[Names]:
    """The best column, with those that say the same; or the columns of tables side by side."""
    alike = [o for o in lines if o.kind == best.kind and o.weight >= 0.6 * best.weight]
    twins = [o for o in lines if o.kind == best.kind and o.heading == best.heading]
    if len(twins) > 1 and all(_has_numbers_between(rows, a, b) for a, b in pairwise(twins)):
        return [Names(best.kind, (line.place,)) for line in twins]
    agreeing = [o for o in alike if o is best or _agree(rows, best, o)]
    rivals = [
        line
        for line in lines
        if line.score > CLOSE * best.score and line.place not in [o.place for o in agreeing]
    ]
    if rivals:
        doubts.add(_which_column([best, *rivals]))
    places = sorted(line.place for line in agreeing)
    if best.kind == "acid":
        return [Names("acid", tuple(sorted({*places, *_qualifier_columns(rows)})))]
    # Of several names for one TAG, that which needs no letters is read.
    place = max(
        places, key=lambda p: sum(r.cell(p).count("/") + r.cell(p).count("G") for r in rows)
    )
    return [_with_class(Names("tag", (place,)), rows)]


def _with_class(names: Names, rows: Sequence[Row]) -> Names:
    """The names, with the column that says of bare chains which lipid they belong to."""
    if not any(re.match(r"\(?C?\d+:", names.name(row)) for row in rows):
        return names
    for row in rows[:_ROWS_TRIED]:
        for column, text in enumerate(row.cells):
            cells = (plain_words(other.cell(column)) for other in rows if other is not row)
            if _CLASS_HEADING.fullmatch(plain_words(text)) and any(
                map(TAG_HEADING.fullmatch, cells)
            ):
                return replace(names, lipid_class=column)
    return names


def _has_numbers_between(rows: Sequence[Row], left: Line, right: Line) -> bool:
    return any(read_number(t) for row in rows for t in row.cells[left.place + 1 : right.place])


def _agree(rows: Sequence[Row], one: Line, other: Line) -> bool:
    """Whether two columns name the same molecule in most rows that fill both."""
    places, kind = (one.place, other.place), one.kind
    both = spread([r for r in rows if all(evidence(r.cell(p), kind) for p in places)], 12)
    if kind == "acid":
        clashes = sum(not evidence(Names(kind, places).name(row), kind) for row in both)
        return bool(both) and clashes <= max(len(both) / 2, 1)
    return sum(not _same_tag(row, places) for row in both) * 2 < len(both)


def _same_tag(row: Row, places: Sequence[int]) -> bool:
    for letters in SCHEMES:
        try:
            tags = {parse_tag(bare_name(row.cell(p)), letters).tag.canonical() for p in places}
        except BadNameError:
            continue
        if len(tags) == 1:
            return True
    return False


def _which_column(lines: Sequence[Line]) -> AmbiguousInputError:
    by_place = {line.place: line.heading for line in lines}
    headings = [by_place.get(place, "") for place in range(max(by_place) + 1)]
    choices = [
        Choice(column_key(headings, place), f"names from {column_label(headings, place)}")
        for place in sorted(by_place)[:12]
    ]
    return AmbiguousInputError("Several columns hold different names.", "name_column", choices)


def _qualifier_columns(rows: Sequence[Row]) -> set[int]:
    """Columns that hold only a part of each name, such as n-6 or trans."""
    data = [row for row in rows if any(map(read_number, row.cells))]
    found = set()
    for column in range(min(max((len(row.cells) for row in data), default=0), _COLUMNS_TRIED)):
        texts = [text for row in data if (text := row.cell(column)) and not is_value(text)]
        # Single letters alone may mark significant differences.
        parts = [text for text in texts if QUALIFIER.fullmatch(text)]
        # A footnote such as "2 n-6" may reach into a column of amounts.
        amounts = sum(bool((n := read_number(row.cell(column))) and n.value) for row in data)
        if len(parts) >= max(0.8 * len(texts), amounts) and (
            {"c", "t"} <= set(parts) or any(t[1:] for t in parts)
        ):
            found.add(column)
    return found
