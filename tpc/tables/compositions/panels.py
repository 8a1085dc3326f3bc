"""The rows of a table sorted by sample, where samples follow one another down the sheet."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from tpc.tables.cells.headings import Position, read_heading, read_position
from tpc.tables.cells.numbers import is_value
from tpc.tables.cells.recognising import evidence
from tpc.tables.cells.vocabulary import is_sample_heading, plain_words
from tpc.tables.grid import Row
from tpc.tables.layout.header import Header
from tpc.tables.layout.names import NamesDown

_ALL_POSITIONS = {"all", "total", "tag", "tg", "whole", "overall", "sn 1 2 3"}
_POSITION_CODES: dict[str, Position] = {"1": "sn-1", "2": "sn-2", "3": "sn-3", "1 3": "sn-1,3"}


@dataclass(slots=True)
class Panel:
    """The rows of one sample at one position. ``headings`` are its own, if it repeats them."""

    sample: str = ""
    position: Position = "all"
    rows: list[Row] = field(default_factory=list)
    headings: Sequence[str] | None = None


def split_panels(
    body: Sequence[Row], names: NamesDown, header: Header
) -> tuple[list[Panel], list[int]]:
    """The panels, and the columns that tell them apart."""
    named = [row for row in body if evidence(names.name(row), names.kind)]
    labels = [names.name(row).casefold() for row in named]
    others = [c for c in range(len(header.headings)) if c not in names.columns]
    position = next((c for c in others if _holds_positions(named, c, header.headings[c])), None)
    keys = _key_columns(named, labels, header, [c for c in others if c != position], position)
    if keys or position is not None:
        used = keys if position is None else [*keys, position]
        return _by_keys(body, header, keys, position), used
    if _mostly_repeated(labels):
        return _stacked(body, names, header), []
    return [Panel(rows=list(body))], []


def _mostly_repeated(labels: Sequence[object]) -> bool:
    counts = Counter(labels)
    repeated = sum(count > 1 for count in counts.values())
    return repeated > 0 and repeated * 2 >= len(counts)


def _position(text: str) -> Position | None:
    words = plain_words(text)
    return "all" if words in _ALL_POSITIONS else _POSITION_CODES.get(words) or read_position(text)


def _holds_positions(rows: Sequence[Row], column: int, heading: str) -> bool:
    texts = {row.cell(column) for row in rows} - {""}
    is_declared = plain_words(heading) in ("position", "sn", "sn position", "pos")
    is_evident = len(texts) > 1 and any(map(read_position, texts))
    return (is_declared or is_evident) and all(map(_position, texts))


def _filled(rows: Sequence[Row], column: int) -> list[str]:
    """A column's cells, each gap filled from above, as under a merged cell."""
    texts, last = [], ""
    for row in rows:
        last = row.cell(column) or last
        texts.append(last)
    return texts


def _key_columns(
    rows: Sequence[Row],
    labels: Sequence[str],
    header: Header,
    columns: Sequence[int],
    position: int | None,
) -> list[int]:
    """The columns that name the sample: by their heading, or by telling repeated names apart."""

    def is_declared(column: int) -> bool:
        return is_sample_heading(header.headings[column])

    identities: list[tuple[str, ...]] = [(label,) for label in labels]
    if position is not None:
        identities = list(zip(labels, _filled(rows, position), strict=True))
    keys: list[int] = []
    for column in sorted(columns, key=lambda c: (not is_declared(c), c in header.numeric)):
        texts = _filled(rows, column)
        is_numeric = column in header.numeric
        heading = read_heading(header.headings[column])
        if is_numeric and (heading.measure or heading.aside or len(header.numeric) == 1):
            continue
        groups_rows = len(set(texts)) * (2 if is_numeric else 1.2) <= len(texts)
        refined = [(*identity, text) for identity, text in zip(identities, texts, strict=True)]
        repeats = len(identities) - len(set(identities))
        separates = len(set(refined)) - len(set(identities)) >= max(len(identities) / 5, 1)
        is_first_name = is_declared(column) and not keys and all(texts)
        if groups_rows and (is_first_name or (repeats and separates)):
            keys.append(column)
            identities = refined
    return sorted(keys)


def _by_keys(
    body: Sequence[Row], header: Header, keys: Sequence[int], position: int | None
) -> list[Panel]:
    def shown(column: int, text: str) -> str:
        return f"{header.headings[column]} {text}".strip() if is_value(text) else text

    places = _filled(body, position) if position is not None else [""] * len(body)
    columns = [[shown(column, text) for text in _filled(body, column)] for column in keys]
    panels: dict[tuple[str, Position], Panel] = {}
    for row, place, *parts in zip(body, places, *columns, strict=True):
        key = " ".join(parts), _position(place) or "all"
        panels.setdefault(key, Panel(*key)).rows.append(row)
    return list(panels.values())


def _stacked(body: Sequence[Row], names: NamesDown, header: Header) -> list[Panel]:
    """Tables one below another, each under a title or a repeated header."""
    panels = [Panel(header.titles[-1].cells[0] if header.titles else "")]
    seen: set[str] = set()
    between: list[Row] = []
    for row in body:
        name = names.name(row).casefold()
        if not evidence(names.name(row), names.kind):
            between.append(row)
            continue
        words = [r for r in between if not any(is_value(r.cell(c)) for c in header.numeric)]
        if words and (name in seen or not seen):
            panels[-1].rows += [r for r in between if r not in words]
            panels.append(_opened_by(words, header))
            seen, between = set(), []
        panels[-1].rows += [*between, row]
        seen.add(name)
        between = []
    panels[-1].rows += between
    return [panel for panel in panels if panel.rows]


def _opened_by(rows: Sequence[Row], header: Header) -> Panel:
    headers = [row for row in rows if all(row.cell(column) for column in header.numeric)]
    titles = [" ".join(filter(None, row.cells)) for row in rows if row not in headers]
    own = [headers[-1].cell(c) for c in range(len(header.headings))] if headers else None
    title = titles[-1] if titles else ""
    position = read_position(title)
    return Panel(read_heading(title).sample if position else title, position or "all", [], own)
