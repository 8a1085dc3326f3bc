"""A report as text for people to read."""

import math
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import TextIO

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from tpc.cli.console import printable
from tpc.core.notes import Note
from tpc.tables.report import Cell, Column, Report, Table

# Rich lays out a few hundred rows a second, so longer tables are streamed as plain lines.
_MOST_RICH_ROWS = 300
_UNLIMITED_WIDTH = 10_000
# Cells longer than this are prose, which may wrap. Numbers and names never do.
_LONGEST_UNWRAPPED = 60


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError


def print_report(report: Report, stream: TextIO) -> None:
    """Print the report's screen layout, or else its tables."""
    width = None if stream.isatty() else _UNLIMITED_WIDTH
    console = _Console(file=stream, width=width, markup=False, highlight=False, emoji=False)
    for index, block in enumerate(report.tables if report.screen is None else report.screen):
        if isinstance(block, Table):
            if index:
                console.print()
            console.print(printable(block.title, console.encoding), style="bold")
            _print_table(block, console)
        elif isinstance(block, Note):
            console.print(printable(f"Note: {block.text}", console.encoding), style="yellow")
        else:
            console.print(printable(block, console.encoding))


def _print_table(table: Table, console: Console) -> None:
    def texts(row: Sequence[Cell]) -> list[str]:
        return [printable(text, console.encoding) for text in map(_shown, row, table.columns)]

    rows = iter(table.rows)
    first = list(islice(rows, _MOST_RICH_ROWS + 1))
    labels = [printable(column.label, console.encoding) for column in table.columns]
    shown = [texts(row) for row in first]
    widths = [max(map(len, cells)) for cells in zip(labels, *shown, strict=True)]
    numeric = [
        column.decimals is not None or any(isinstance(row[i], int | float) for row in first)
        for i, column in enumerate(table.columns)
    ]
    least_width = sum(min(width, _LONGEST_UNWRAPPED) + 3 for width in widths)
    if len(first) > _MOST_RICH_ROWS or least_width > console.width:
        _print_lines(chain([labels], shown, map(texts, rows)), widths, numeric, console)
        return
    grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for label, width, is_number in zip(labels, widths, numeric, strict=True):
        grid.add_column(
            Text(label),
            justify="right" if is_number else "left",
            no_wrap=width <= _LONGEST_UNWRAPPED,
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


def _shown(cell: Cell, column: Column) -> str:
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return "" if column.decimals is None else "–"
    if isinstance(cell, float):
        return f"{cell:g}" if column.decimals is None else f"{cell:z.{column.decimals}f}"
    return str(cell)
