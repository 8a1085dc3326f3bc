"""A report as text for people to read."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, chain, islice
from typing import TextIO

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from tpc.cli.console import printable
from tpc.core.notes import Note, Reference
from tpc.core.tabular import Cell, Column, Table
from tpc.tables.report import Report

# Rich lays out a few hundred rows a second, so longer tables are streamed as plain lines.
_MOST_RICH_ROWS = 300
_UNLIMITED_WIDTH = 10_000
# Longer cells, and those of these columns, are prose, which may wrap. Numbers and names never do.
_LONGEST_UNWRAPPED = 60
_PROSE = ("method", "meaning", "source")
_LEAST_WRAPPED = 24
_LONGEST_QUIET_LINE = 240
_MARK = "!"


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError


def print_report(report: Report, stream: TextIO, *, unfolded: bool = False) -> None:
    """Print the report's screen layout, or else its tables. ``unfolded`` shows every note."""
    width = None if stream.isatty() else _UNLIMITED_WIDTH
    console = _Console(file=stream, width=width, markup=False, highlight=False, emoji=False)
    blocks = enumerate(report.tables if report.screen is None else report.screen)
    notes: list[Note | Reference] = []
    for index, block in blocks:
        if isinstance(block, Note | Reference):
            notes.append(block)
            continue
        _print_notes(notes, console, unfolded)
        notes.clear()
        if isinstance(block, Table):
            if index:
                console.print()
            console.print(printable(block.title, console.encoding), style="bold")
            _print_table(_with_marks(block), console)
        else:
            console.print(printable(block, console.encoding))
    _print_notes(notes, console, unfolded)


def _print_notes(blocks: Sequence[Note | Reference], console: Console, unfolded: bool) -> None:
    """Warnings first and each on its own, then one quiet line; or all, when unfolded."""
    notes = [block for block in blocks if isinstance(block, Note)]
    papers = [block.line for block in blocks if isinstance(block, Reference)]
    warnings, cautions, sources = (
        list(dict.fromkeys(note.text for note in notes if note.level == level))
        for level in ("warning", "caution", "info")
    )
    lines = [(f"{_MARK} Warning: {text}", "bold yellow") for text in warnings]
    if unfolded:
        lines += [(f"Caution: {text}", "dim") for text in cautions]
        lines += [(f"Note: {text}", "dim") for text in sources]
        lines += [(f"Reference: {text}", "dim") for text in papers]
    elif cautions or sources or papers:
        lines.append((_quiet_line(cautions, bool(sources or papers)), "dim"))
    for text, style in lines:
        console.print(printable(text, console.encoding), style=style)


def _quiet_line(cautions: Sequence[str], has_sources: bool) -> str:
    """As many cautions as can be read at a glance, and the way to the rest."""
    fitting = sum(length <= _LONGEST_QUIET_LINE for length in accumulate(map(len, cautions)))
    shown = cautions[: max(fitting, 1)]
    rest = len(cautions) - len(shown)
    folded = [f"{rest} more caution{'s' * (rest > 1)}"] * bool(rest) + ["sources"] * has_sources
    way = [f"(For {' and '.join(folded)}, add --notes.)"] if folded else []
    return " ".join(["Caution:"] * bool(shown) + [*shown, *way])


def _with_marks(table: Table) -> Table:
    """The table with a mark, before the first number, on each row that a warning is about."""
    if not table.marked:
        return table
    first, *others = table.columns
    rows = (
        [row[0], _MARK if place in table.marked else "", *row[1:]]
        for place, row in enumerate(table.rows)
    )
    return replace(table, columns=[first, Column("mark", ""), *others], rows=rows)


def _print_table(table: Table, console: Console) -> None:
    def texts(row: Sequence[Cell]) -> list[str]:
        return [printable(text, console.encoding) for text in map(Column.text, table.columns, row)]

    rows = iter(table.rows)
    first = list(islice(rows, _MOST_RICH_ROWS + 1))
    labels = [printable(column.heading, console.encoding) for column in table.columns]
    shown = [texts(row) for row in first]
    widths = [max(map(len, cells)) for cells in zip(labels, *shown, strict=True)]
    headings = [labels]
    if sum(widths) + 2 * (len(widths) - 1) > console.width:
        # Units go under their labels.
        parts = ((column.label, column.unit) for column in table.columns)
        headings = [
            [printable(text, console.encoding) for text in line]
            for line in zip(*parts, strict=True)
            if any(line)
        ]
        widths = [max(map(len, cells)) for cells in zip(*headings, *shown, strict=True)]
    numeric = [
        column.decimals is not None or any(isinstance(row[i], int | float) for row in first)
        for i, column in enumerate(table.columns)
    ]
    wraps = [
        width > _LONGEST_UNWRAPPED or column.key in _PROSE
        for width, column in zip(widths, table.columns, strict=True)
    ]
    least_width = sum((_LEAST_WRAPPED if w else n) + 3 for n, w in zip(widths, wraps, strict=True))
    if len(first) > _MOST_RICH_ROWS or least_width > console.width:
        _print_lines(chain(headings, shown, map(texts, rows)), widths, numeric, console)
        return
    grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for *lines, may_wrap, is_number in zip(*headings, wraps, numeric, strict=True):
        grid.add_column(
            Text("\n".join(lines)),
            justify="right" if is_number else "left",
            no_wrap=not may_wrap,
            overflow="fold",
        )
    for row in shown:
        grid.add_row(*map(Text, row))
    console.print(grid)


def _print_lines(
    rows: Iterable[list[str]], widths: list[int], numeric: list[bool], console: Console
) -> None:
    line = "  ".join(f"{{:{'>' if n else '<'}{w}}}" for w, n in zip(widths, numeric, strict=True))
    console.file.writelines(line.format(*row).rstrip() + "\n" for row in rows)
