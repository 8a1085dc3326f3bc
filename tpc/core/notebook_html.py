"""A result as a notebook shows it: its table, its warnings, and the other notes more quietly."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from html import escape
from itertools import islice
from typing import TYPE_CHECKING

from tpc.core.notes import Note
from tpc.core.tabular import Cell, Column, Table, without_empty

if TYPE_CHECKING:
    from tpc.core.results import Result

# A longer table may be computed as it is read, so it is not read to its end.
_MOST_ROWS_READ = 500
_MOST_ROWS_SHOWN = 30
_MOST_ROWS_TURNED = 6
_MOST_NOTES = 12
_LONGEST_CELL = 80
_LONGEST_PROSE = 20

# Inline, and in the notebook's own ink, so that they suit light and dark themes alike.
_QUIET = "opacity:.7;font-size:.9em;margin:.3em 0"
_WARNING = "border-left:3px solid #d99a00;padding-left:.6em;margin:.4em 0"
_CELL = "padding:.15em .6em;font-variant-numeric:tabular-nums;text-align:"


def html_of(table: Table, results: Sequence["Result"]) -> str:
    """``table``, which lays out ``results``, and their notes. Users' text stays text."""
    rows = list(islice(table.rows, _MOST_ROWS_READ + 1))
    table = without_empty(replace(table, rows=rows))
    if all(hasattr(result, "notes") for result in results):
        table = _keeping(table, [c.key != "notes" for c in table.columns])
    is_turned = len(rows) <= _MOST_ROWS_TURNED and len(table.columns) > 2 * _MOST_ROWS_TURNED
    shared = ""
    if not is_turned and 1 < len(rows) <= _MOST_ROWS_READ:
        table, shared = _lifting_constants(table)
    grid = _turned(table) if is_turned else _upright(table)
    parts = [
        f"<strong>{escape(table.title)}</strong>",
        shared and f'<p style="margin:.3em 0">{shared}</p>',
        f'<div style="overflow-x:auto"><table>{"".join(grid)}</table></div>' if rows else "",
        _count_line(len(rows)),
        *_notes(results),
    ]
    return f"<div>{''.join(parts)}</div>"


def _keeping(table: Table, kept: Sequence[bool]) -> Table:
    places = [place for place, is_kept in enumerate(kept) if is_kept]
    rows = [[row[place] for place in places] for row in table.rows]
    return replace(table, columns=[table.columns[place] for place in places], rows=rows)


def _lifting_constants(table: Table) -> tuple[Table, str]:
    """The table without the columns that repeat one value, and those as a line of text."""
    values = list(zip(*table.rows, strict=True))
    varies = [len(set(cells)) > 1 for cells in values]
    line = "; ".join(
        f"{escape(column.label)}: {_text(column, cells[0])} {escape(column.unit)}".rstrip()
        for column, cells, is_varying in zip(table.columns, values, varies, strict=True)
        if not is_varying
    )
    return (_keeping(table, varies), line) if any(varies) else (table, "")


def _upright(table: Table) -> Iterator[str]:
    rows = list(islice(table.rows, _MOST_ROWS_SHOWN))
    sides = [
        "right" if any(isinstance(row[i], int | float) for row in rows) else "left"
        for i in range(len(table.columns))
    ]
    yield _row("th", (escape(column.heading) for column in table.columns), sides)
    for place, row in enumerate(rows):
        cells = [*map(_text, table.columns, row), *(["⚠"] if place in table.marked else [])]
        yield _row("td", cells, [*sides, "left"])


def _turned(table: Table) -> Iterator[str]:
    """A few wide rows as columns."""
    for column, cells in zip(table.columns, zip(*table.rows, strict=True), strict=True):
        texts = [escape(column.heading), *(_text(column, cell) for cell in cells)]
        yield _row("td", texts, ["left", *["right"] * len(cells)])


def _row(tag: str, cells: Iterable[str], sides: Iterable[str]) -> str:
    pairs = zip(cells, sides, strict=False)
    style = _CELL if tag == "th" else f"white-space:nowrap;{_CELL}"
    inner = "".join(f'<{tag} style="{style}{side}">{cell}</{tag}>' for cell, side in pairs)
    return f"<tr>{inner}</tr>"


def _text(column: Column, cell: Cell) -> str:
    text = column.text(cell)
    if len(text) <= _LONGEST_CELL:
        return escape(text)
    return f'<span title="{escape(text)}">{escape(text[:_LONGEST_PROSE])}…</span>'


def _count_line(rows: int) -> str:
    if 0 < rows <= _MOST_ROWS_SHOWN:
        return ""
    count = f"over {_MOST_ROWS_READ}" if rows > _MOST_ROWS_READ else rows
    text = f"The first {_MOST_ROWS_SHOWN} of {count} rows: tpc.to_frame gives them all."
    return f'<p style="{_QUIET}">{text if rows else "No rows."}</p>'


def _notes(results: Sequence["Result"]) -> Iterator[str]:
    """Each note once. One that concerns only some of the results names them."""
    concerned: dict[Note, dict[str, None]] = {}
    names = [result.subject for result in results]
    for name, result in zip(names, results, strict=True):
        for note in getattr(result, "notes", ()):
            concerned.setdefault(note, {})[name] = None
    texts: dict[str, list[str]] = {"warning": [], "caution": [], "info": []}
    for note, named in concerned.items():
        whose = "" if len(named) == len(set(names)) else f"{', '.join(named)}: "
        texts[note.level].append(escape(whose + note.text))
    for text in _first(texts["warning"]):
        yield f'<p style="{_WARNING}"><strong>Warning:</strong> {text}</p>'
    if cautions := texts["caution"]:
        more = f" (and {len(cautions) - 1} more)" if cautions[1:] else ""
        yield _folded(cautions[0] + more, cautions[1:])
    if texts["info"]:
        yield _folded("Sources and methods", texts["info"])


def _folded(line: str, texts: Sequence[str]) -> str:
    if not texts:
        return f'<p style="{_QUIET}">{line}</p>'
    body = "".join(f"<p>{text}</p>" for text in _first(texts))
    return f'<details style="{_QUIET}"><summary>{line}</summary>{body}</details>'


def _first(texts: Sequence[str]) -> list[str]:
    more = len(texts) - _MOST_NOTES
    return [*texts[:_MOST_NOTES], *([f"And {more:,} more, in .notes."] if more > 0 else [])]
