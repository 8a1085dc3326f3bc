"""My fats: one table of a lab's ingredients, with their compositions, curves and prices.

Each fat is a column, beside a corner cell that reads "My fats". The table may be turned on its
side, and spread over several sheets that each have that corner.
"""

import io
import os
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple
from unicodedata import normalize

from tpc.core.errors import AmbiguousInputError, Choice, TpcError, unknown_choice
from tpc.core.resources import load_bytes
from tpc.core.version import VERSION_KEY
from tpc.molecules.mixtures import Sample
from tpc.tables.cells.numbers import read_number, shown_decimal_mark
from tpc.tables.curves import Curve, CurveTable, read_curves
from tpc.tables.formats.sheets import open_sheets
from tpc.tables.grid import Sheet, column_letter, quoted
from tpc.tables.layout.value import DecimalMark
from tpc.tables.options import ALL_COLUMNS, ReadOptions
from tpc.tables.own_fat import ROLES, OwnFat, name_key, points_of, role_of, sample_of
from tpc.tables.source import Cells, Content, Source, load
from tpc.tables.summary import Summary, listing

VERSION = 1
CORNER = f"My fats (version {VERSION})"
EXAMPLE_FILE = "my-fats-example.csv"

_CORNER = re.compile(r"(?i)my[\s_-]fats(?:[\s,(]+v(?:ersion|\.)?\s*(\d+)\)?)?:?")
# As the words stand in UTF-8, in UTF-16 or 32, or in a workbook's XML.
_CORNER_BYTES = re.compile(rb"(?i)m\0*y\0*[^a-z]{1,8}f\0*a\0*t\0*s")
_SNIFFED_BYTES = 1 << 20
_HEAD_ROWS = 12
_LONGEST_PATH = 1024
_ACID_CODE, _TAG_CODE = re.compile(r"\d:\d"), re.compile(r"(?:[A-Z][a-z]?){3}")
# Headings of columns that describe the rows, and are no fats.
_ASIDE = re.compile(r"(?i)units?|notes?|remarks?|comments?|methods?")
_PLAIN_NUMBER = re.compile(r"[\d.,'’\s]+")
# The apostrophe that keeps a spreadsheet from running a CSV file's cell as a formula.
_GUARD = re.compile(r"^'(?=\s*[-=+@＝＋－＠])")


@dataclass(frozen=True, slots=True)
class OwnFats:
    """The fats of a workbook, and lines that say how it was read."""

    fats: tuple[OwnFat, ...]
    lines: tuple[str, ...] = ()

    def named(self, wanted: str) -> "OwnFats":
        """One fat by its name or number, or several joined by commas."""
        by_key = {name_key(fat.name): fat for fat in self.fats}
        by_key = {str(number): fat for number, fat in enumerate(self.fats, start=1)} | by_key
        names = [wanted] if name_key(wanted) in by_key else wanted.split(",")
        for name in names:
            if name_key(name) not in by_key:
                raise unknown_choice("fat", name.strip(), (fat.name for fat in self.fats))
        return OwnFats(tuple(by_key[name_key(name)] for name in names), self.lines)

    def samples(self, options: ReadOptions) -> tuple[Sample, ...]:
        return tuple(sample_of(fat, options) for fat in self.fats)


class _Cell(NamedTuple):
    fat: str
    label: str
    text: str


def example() -> Content:
    """A table to start from. Its curves and prices are made up, and it says so."""
    return Content(load_bytes(EXAMPLE_FILE), EXAMPLE_FILE)


def my_fats_or_content(source: Source, options: ReadOptions) -> OwnFats | Content | Cells:
    """The fats of a My fats table; or, of any other, the content for another reader.

    ``book.xlsx#Olein,Stearin`` picks some fats by name, and so does the option ``column``.
    """
    wanted = None if options.column == ALL_COLUMNS else options.column
    if isinstance(source, str) and not os.path.exists(source):  # noqa: PTH110
        marks = (mark.start() for mark in re.finditer("#", source[:_LONGEST_PATH]))
        if cut := next((at for at in marks if os.path.isfile(source[:at])), None):  # noqa: PTH113
            content = load(source[:cut], options.limits)
            if (own := read_my_fats(content, options)) is None:
                raise TpcError(f"{content.label} is not a My fats table, so # picks no fat of it.")
            return own.named(source[cut + 1 :])
    table = source if isinstance(source, Cells) else load(source, options.limits)
    if (own := read_my_fats(table, options)) is None:
        return table
    return own if wanted is None else own.named(str(wanted))


def curves_of(found: OwnFats | Content | Cells, options: ReadOptions) -> CurveTable:
    """The curves of a table of curves, or the measured ones of a My fats table."""
    if not isinstance(found, OwnFats):
        return read_curves(found, options)
    if options.curve is not None:
        found = found.named(options.curve)
    curves = tuple(Curve(fat.name, points) for fat in found.fats if (points := points_of(fat)))
    if not curves:
        raise TpcError(f"No measured SFC is given for {listing(fat.name for fat in found.fats)}.")
    return CurveTable(curves, Summary("curves", found.lines))


def read_my_fats(content: Content | Cells, options: ReadOptions) -> OwnFats | None:
    """The fats in ``content``, or None if it is some other kind of table."""
    if not _mentions_corner(load(content, options.limits).data):
        return None
    sheets = {sheet.title: sheet for sheet in open_sheets(content, options)}
    grids = {title: grid for title, sheet in sheets.items() if (grid := _grid(sheet))}
    if not grids:
        return None
    lines = [f"Read {listing(sheets[title].origin for title in grids)} as My fats."]
    if others := [quoted(title) for title in sheets if title not in (*grids, "About")]:
        lines.append(f'Not read or kept, as no corner cell reads "My fats": {listing(others)}.')
    fats: dict[str, tuple[str, dict[str, str]]] = {}
    for title, grid in grids.items():
        if asides := [quoted(text) for text in grid[0] if _ASIDE.fullmatch(text)]:
            lines.append(f"Not read or kept, as they are no fats: {listing(asides)}.")
        cells = list(_cells(grid, sheets[title].origin))
        for name, label, text in _with_decimal_points(cells, sheets[title], options.decimal):
            _, own = fats.setdefault(name_key(name), (name, {}))
            if label in own:
                raise TpcError(f"{name}: {quoted(label)} is given twice.")
            if label:
                own[label] = text
    if not fats:
        raise TpcError(f"Found no fat in {content.label}. Give each fat a column, under its name.")
    found = (OwnFat(name, tuple(own.items())) for name, own in fats.values())
    return OwnFats(tuple(found), tuple(lines))


def rows_of(fats: Sequence[OwnFat]) -> Iterator[list[str | float | None]]:
    """The table that gives ``fats`` back, less its heading of ``CORNER`` and their names."""
    columns = [dict(fat.cells) for fat in fats]
    labels: list[str] = []
    for column in columns:
        # A label that is new goes before the next of its own fat's, which keeps each fat's order.
        at = len(labels)
        for label in reversed(column):
            if label in labels:
                at = labels.index(label)
            else:
                labels.insert(at, label)
    for label in sorted(labels, key=lambda label: ROLES.index(role_of(label))):
        yield [label, *(_as_cell(label, column.get(label)) for column in columns)]


def _as_cell(label: str, text: str | None) -> str | float | None:
    if text and role_of(label) != "remark" and re.fullmatch(r"\d+(?:\.\d+)?(?:e-\d+)?", text):
        return int(text) if text.isdecimal() else float(text)
    return text


def _mentions_corner(data: bytes | str) -> bool:
    """A quick look, so that other files are not opened twice."""
    if isinstance(data, str):
        data = data[:_SNIFFED_BYTES].encode(errors="replace")
    if not data.startswith(b"PK"):
        return bool(_CORNER_BYTES.search(data[:_SNIFFED_BYTES]))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            for name in package.namelist():
                if name.startswith(("xl/sharedStrings", "xl/worksheets/")):
                    with package.open(name) as part:
                        if _CORNER_BYTES.search(part.read(_SNIFFED_BYTES)):
                            return True
    except Exception:  # A damaged workbook can raise anything, and the other readers explain it.
        return False
    return False


def _grid(sheet: Sheet) -> list[Sequence[str]] | None:
    """The cells from the corner on, with each fat as a column."""
    rows = [row.cells for row in sheet.rows()]
    corners = (
        (top, left, match)
        for top, row in enumerate(rows[:_HEAD_ROWS])
        for left, text in enumerate(row[:-1])
        if not any(row[:left]) and (match := _CORNER.fullmatch(normalize("NFKC", text)))
    )
    if (corner := next(corners, None)) is None:
        return None
    top, left, match = corner
    if int(match[1] or VERSION) > VERSION:
        raise TpcError(
            f"{sheet.origin} is in version {match[1]} of My fats, and this TPC reads up to version "
            f"{VERSION}. Update TPC."
        )
    width = max(map(len, rows[top:]))
    grid: list[Sequence[str]] = [[*row, *[""] * (width - len(row))][left:] for row in rows[top:]]
    turned: list[Sequence[str]] = list(zip(*grid, strict=True))
    return turned if _label_count(grid[0]) > _label_count(turned[0]) else grid


def _label_count(texts: Sequence[str]) -> tuple[int, int]:
    """How many texts are surely labels, and how many may be: PKO and "Lot 7" can be fats too."""
    roles = [(text, role_of(text)) for text in texts[1:]]
    sure = sum(r not in ("amount", "remark") or bool(_ACID_CODE.search(t)) for t, r in roles)
    return sure, sum(r == "remark" or bool(_TAG_CODE.fullmatch(t)) for t, r in roles)


def _cells(grid: Sequence[Sequence[str]], origin: str) -> Iterator[_Cell]:
    names, seen = [_GUARD.sub("", text) for text in grid[0]], set()
    for column, name in enumerate(names[1:], start=1):
        filled = [(row[0], row[column]) for row in grid[1:] if row[column]]
        if name == VERSION_KEY or _ASIDE.fullmatch(name) or not (name or filled):
            continue
        if not name:
            raise TpcError(f"In {origin}, the fat in column {column_letter(column)} has no name.")
        if name_key(name) in seen:
            raise TpcError(f"In {origin}, two fats are called {quoted(name)}. Rename one.")
        seen.add(name_key(name))
        yield _Cell(name, "", "")  # A fat with an empty column must not vanish.
        for label, text in filled:
            if not label:
                raise TpcError(f"{name}: {quoted(text)} has no label beside it.")
            yield _Cell(name, _GUARD.sub("", label), _GUARD.sub("", text) if "'" in text else text)


def _with_decimal_points(
    cells: Sequence[_Cell], sheet: Sheet, decimal: DecimalMark | None
) -> Iterator[_Cell]:
    """The cells, with each plain number written in one way whatever the locale."""
    numeric = {cell for cell in cells if role_of(cell.label) not in ("remark", "setting")}
    decimal = decimal or shown_decimal_mark(cell.text for cell in numeric)
    decimal = decimal or ("point" if sheet.separator == "," else None)
    for cell in cells:
        number = read_number(cell.text) if cell in numeric else None
        if number is None or not (number.doubt or _PLAIN_NUMBER.fullmatch(cell.text)):
            yield cell._replace(text=str(cell.text))
            continue
        is_price = role_of(cell.label) == "price"
        if is_price and number.doubt and not decimal:
            marks = [Choice(mark, f"a decimal {mark}") for mark in ("point", "comma")]
            cause = f"{cell.fat}: the price {quoted(cell.text)} can be read in two ways."
            raise AmbiguousInputError(cause, "decimal", marks)
        # Only a price can run to thousands.
        yield cell._replace(text=f"{number.under(decimal) if is_price else number.value:.15g}")
