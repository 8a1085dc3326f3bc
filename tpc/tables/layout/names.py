"""Where a table keeps its names: down which column, or across which row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letter_schemes import SCHEMES
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.tag_names import parse_tag
from tpc.tables.cells.numbers import is_value, read_number
from tpc.tables.cells.recognising import SURE, NameKind, bare_name, evidence, spread
from tpc.tables.cells.vocabulary import (
    ACID_HEADING,
    TAG_HEADING,
    is_name_heading,
    is_sample_heading,
    plain_words,
)
from tpc.tables.grid import Row, column_key, column_label, column_letter, find_column, quoted

HEAD_ROWS = 400

_CELLS_TRIED, _ROWS_TRIED, _COLUMNS_TRIED = 24, 30, 60
_KINDS: tuple[NameKind, ...] = ("acid", "tag")
_CHAIN_HEADING = re.compile(r"(?:sn|fa|acid|chain|r|position) ?([123])")
_QUALIFIER = re.compile(r"(?:[nωw]|omega)[-− ]?\d\d?|cis|trans", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class NamesDown:
    """Names in one column, in several that say the same, or as one column for each chain."""

    kind: NameKind
    columns: tuple[int, ...]
    by_chain: bool = False

    def name(self, row: Row) -> str:
        if len(self.columns) == 1:
            return row.cell(self.columns[0])
        texts = [text for column in self.columns if (text := row.cell(column))]
        if self.by_chain:
            return "/".join(map(bare_name, texts))
        return _one_acid(texts) if self.kind == "acid" else next(iter(texts), "")


class NamesAcross(NamedTuple):
    """Names as the headings of columns, in the row whose index is ``place``."""

    kind: NameKind
    place: int


class _Line(NamedTuple):
    """A row or a column that holds names: about how many, and under which heading."""

    kind: NameKind
    place: int
    score: float
    heading: str = ""

    @property
    def is_declared(self) -> bool:
        pattern = TAG_HEADING if self.kind == "tag" else ACID_HEADING
        return pattern.fullmatch(plain_words(self.heading)) is not None


def find_names(rows: Sequence[Row], chosen: str | None) -> NamesDown | NamesAcross | None:
    """Where the names are in a table that starts with ``rows``. ``chosen`` names a column."""
    if chosen is not None:
        return _chosen(rows, chosen)
    width = min(max(len(row.cells) for row in rows), _COLUMNS_TRIED)
    columns = [line for i in range(width) for kind in _KINDS if (line := _column(rows, i, kind))]
    best = max(columns, key=_rank, default=None)
    if not (best and best.kind == "tag" and best.is_declared) and (chains := _chain_columns(rows)):
        return chains
    across = _best_row(rows)
    if across and (best is None or _runs_across(across, best)):
        return NamesAcross(across.kind, across.place)
    if best is None:
        return _by_heading(rows)
    alike = [c for c in columns if c.kind == best.kind and c.score >= best.score * 0.6]
    named = [c for c in alike if is_name_heading(c.heading)]
    if best.kind == "tag":
        return _tag_columns(rows, named or alike)
    places = sorted({line.place for line in alike} | _qualifier_columns(rows, width))
    return _acid_columns(rows, places)


def _rank(line: _Line) -> tuple[bool, bool, float]:
    # Codes for samples, such as CPO and PKO, often spell TAGs; they never spell two acids.
    is_samples = is_sample_heading(line.heading)
    return line.is_declared, not is_samples, line.score + 0.5 * (line.kind == "acid")


def _score(cells: Sequence[str], kind: NameKind) -> float:
    texts = [text for text in dict.fromkeys(cells) if text and not is_value(text)]
    tried = spread(texts, _CELLS_TRIED)
    return sum(evidence(text, kind) for text in tried) * len(texts) / max(len(tried), 1)


def _column(rows: Sequence[Row], column: int, kind: NameKind) -> _Line | None:
    cells = [row.cell(column) for row in rows]
    if not (score := _score(cells, kind)):
        return None
    first = next(i for i, text in enumerate(cells) if text and evidence(text, kind))
    above = [text for text in cells[:first] if text][::-1]
    heading = next((t for t in above if is_name_heading(t)), None)
    if score < SURE and heading is None and column > 1:
        return None
    return _Line(kind, column, score, heading or next(iter(above), ""))


def _best_row(rows: Sequence[Row]) -> _Line | None:
    """The row with most names, if it heads numbers or is the only row of names."""
    lines = []
    for index, row in enumerate(rows[:_ROWS_TRIED]):
        below = rows[index + 1 : index + 4]
        heads = [
            text
            for column, text in enumerate(row.cells)
            if len(rows) == 1 or any(is_value(later.cell(column)) for later in below)
        ]
        if len(heads) > 1:
            lines += [_Line(kind, index, _score(heads, kind)) for kind in _KINDS]
    return max((line for line in lines if line.score > SURE), key=_rank, default=None)


def _runs_across(row: _Line, column: _Line) -> bool:
    if column.is_declared and column.score > SURE:
        return False
    if is_sample_heading(column.heading):
        return True
    if row.kind != column.kind and column.score > SURE:
        return row.kind == "acid"
    return row.score > column.score


def _chain_columns(rows: Sequence[Row]) -> NamesDown | None:
    for index, row in enumerate(rows[: min(_ROWS_TRIED, len(rows) - 1)]):
        matches = (_CHAIN_HEADING.fullmatch(plain_words(text)) for text in row.cells)
        places = {match[1]: column for column, match in enumerate(matches) if match}
        if len(places) == 3:
            names = NamesDown("tag", tuple(places[p] for p in "123"), by_chain=True)
            if any(evidence(names.name(later), "tag") for later in rows[index + 1 : index + 6]):
                return names
    return None


def _by_heading(rows: Sequence[Row]) -> NamesDown | None:
    """The column that a heading promises, though none of its names can be read."""
    for row in rows[: min(_ROWS_TRIED, len(rows) - 1)]:
        for column, text in enumerate(row.cells):
            for kind in _KINDS:
                if _Line(kind, column, 0, text).is_declared:
                    return NamesDown(kind, (column,))
    return None


def _chosen(rows: Sequence[Row], wanted: str) -> NamesDown:
    key = str(wanted).strip().casefold()
    header = next((row for row in rows if key in map(str.casefold, row.cells)), None)
    widest = max(len(row.cells) for row in rows)
    column = find_column(header.cells if header else [""] * widest, str(wanted))
    cells = [row.cell(column) for row in rows]
    return NamesDown("acid" if _score(cells, "acid") > _score(cells, "tag") else "tag", (column,))


def _tag_columns(rows: Sequence[Row], lines: Sequence[_Line]) -> NamesDown:
    """Several columns of TAGs must agree; then the one that needs no letters comes first."""
    places = [line.place for line in lines]
    tried = spread([r for r in rows if all(evidence(r.cell(p), "tag") for p in places)], 12)
    if len(places) > 1 and sum(not _same_tag(row, places) for row in tried) * 2 >= len(tried):
        headings = [""] * (max(places) + 1)
        for line in lines:
            headings[line.place] = line.heading
        choices = [
            Choice(column_key(headings, p), f"names from {column_label(headings, p)}")
            for p in places
        ]
        raise AmbiguousInputError("Several columns hold triglycerides.", "name_column", choices)
    places.sort(key=lambda place: -sum(row.cell(place).count("/") for row in tried))
    return NamesDown("tag", tuple(places))


def _same_tag(row: Row, places: Sequence[int]) -> bool:
    for letters in SCHEMES:
        try:
            tags = {parse_tag(bare_name(row.cell(p)), letters).tag.canonical() for p in places}
        except BadNameError:
            continue
        if len(tags) == 1:
            return True
    return False


def _qualifier_columns(rows: Sequence[Row], width: int) -> set[int]:
    """Columns that hold only a part of each name, such as n-6 or trans."""
    found = set()
    for column in range(width):
        texts = [row.cell(column) for row in rows if any(map(read_number, row.cells))]
        texts = [text for text in texts if text and not is_value(text)]
        if texts and sum(bool(_QUALIFIER.fullmatch(text)) for text in texts) >= 0.8 * len(texts):
            found.add(column)
    return found


def _acid_columns(rows: Sequence[Row], places: Sequence[int]) -> NamesDown:
    names = NamesDown("acid", tuple(places))
    full = [row for row in rows if sum(evidence(row.cell(p), "acid") > 0 for p in places) > 1]
    clashing = [row for row in full if not evidence(names.name(row), "acid")]
    if len(clashing) > max(len(full) / 2, 1):
        letters = " and ".join(map(column_letter, places))
        raise TpcError(
            f"Columns {letters} name different acids on one row, as in row {clashing[0].number}: "
            f"{quoted(names.name(clashing[0]))}. Put all the names in one column."
        )
    return names


def _one_acid(texts: Sequence[str]) -> str:
    """One name from a row's several, such as "Linolenic" beside "C18:3 n-6"."""
    parts, acids = [], set()
    for text in texts:
        try:
            acid = parse_acid(bare_name(text)).acid
        except UnsupportedNameError:
            return text
        except BadNameError:
            continue
        if acid not in acids:
            acids.add(acid)
            parts.append(text)
    if not parts:
        return next(iter(texts), "")
    parts += [text for text in texts if _QUALIFIER.fullmatch(text)]
    return parts[0] + "".join(f" ({bare_name(part)})" for part in parts[1:])
