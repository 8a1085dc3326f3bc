"""What a layout leaves open and the file may show: the decimal mark, mass or mole, the scale."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from tpc.core.errors import AmbiguousInputError, Choice
from tpc.tables.cells.headings import basis_of_caption
from tpc.tables.cells.numbers import is_value, is_whole, read_number, shown_decimal_mark, total_of
from tpc.tables.compositions.series import Series, series_of
from tpc.tables.compositions.tallying import Reading
from tpc.tables.grid import Row, Sheet, quoted
from tpc.tables.layout.parts import body_of, headings_of
from tpc.tables.layout.value import POSITION_OF, Amounts, DecimalMark, Layout

_DECIMAL_CHOICES = (
    Choice("point", "1.5 is one and a half; 1,234 is over a thousand"),
    Choice("comma", "1,5 is one and a half; 1.234 is over a thousand"),
)
_BASIS_CHOICES = (Choice("mass", "amounts by mass"), Choice("mole", "amounts by mole"))


def with_conventions(layout: Layout, sheet: Sheet) -> Layout:
    """The layout with what it left open settled, where this sheet needs that."""
    if layout.kind == "tag_list":
        return layout
    rows = list(sheet.rows())
    if layout.kind == "curves":
        return layout if layout.fractions is not None else _with_scale(layout, rows)
    if layout.kind == "measurements":
        return layout
    series = series_of(layout, rows)
    if layout.decimal is None:
        context = (text for row in rows for text in row.cells)
        layout = replace(layout, decimal=_decimal_mark(_amounts(layout, series), context, sheet))
    if layout.amounts is None and any(not each.basis for each in series):
        layout = replace(layout, amounts=_basis(_captions(layout, rows, series)))
    return layout


def _amounts(layout: Layout, series: Sequence[Series]) -> list[list[str]]:
    reading = Reading(layout.name_kind, layout.letters, ignore=layout.ignore)
    return [
        [e.text for e in each.entries if e.label and reading.label(e.label).role != "skipped"]
        for each in series
    ]


def _decimal_mark(
    amounts: Sequence[Sequence[str]], context: Iterable[str], sheet: Sheet
) -> DecimalMark | None:
    """The decimal mark, where an amount such as ``1,234`` needs one.

    Other amounts may show it, or other numbers in the table, or a total of 100.
    """
    texts = [text for each in amounts for text in each]
    doubted = [(text, n.doubt) for text in texts if (n := read_number(text)) and n.doubt]
    if not doubted:
        return None
    if shown := shown_decimal_mark(texts) or shown_decimal_mark(context):
        return shown
    example, mark = min(doubted, key=lambda each: each[1])
    totals = list(map(total_of, amounts))
    if any(map(is_whole, totals)) and len({mark for _, mark in doubted}) == 1:
        return mark
    # A point is the usual decimal mark. It is in doubt only beside whole numbers, since
    # otherwise both readings give the same shares.
    whole_numbers = any(text.isdigit() and text.strip("0") for text in texts)
    suspect = sheet.separator == ";" or (sheet.separator != "," and max(totals) > 110)
    if mark == "point" and not (whole_numbers and suspect):
        return mark
    raise AmbiguousInputError(
        f"In {quoted(example)} the {mark} may be a decimal mark or may group thousands, "
        "and nothing in the table says which.",
        "decimal",
        _DECIMAL_CHOICES,
    )


def _captions(layout: Layout, rows: Sequence[Row], series: Sequence[Series]) -> set[str]:
    """The wording around the amounts: titles, footnotes, the names' heading and units."""
    headers = {number for block in layout.blocks for number in block.header_rows}
    wording = (r for r in rows if r.number not in headers and not any(map(is_value, r.cells)))
    captions = {" ".join(row.cells) for row in wording}
    captions |= {e.text for each in series for e in each.entries if "mol" in e.text}
    for block in layout.blocks:
        headings = headings_of(block, rows)
        captions |= {headings[index] for index in block.places("names", "label")}
        texts = [c.index for c in block.columns if c.why == "text"]
        amounts = block.places(*POSITION_OF)
        data = [row for row in body_of(block, rows) if any(map(row.cell, amounts))]
        captions |= {row.cell(index) for row in data for index in block.places("unit")}
        # Outside a column of units, MOL is a TAG or a code.
        captions |= {row.cell(index) for row in data for index in texts} - {"MOL", "Mol"}
    return captions


def _basis(captions: Iterable[str]) -> Amounts | None:
    bases = {basis for caption in captions for basis in basis_of_caption(caption)}
    if len(bases) > 1:
        cause = "The table mentions amounts both by mass and by mole."
        raise AmbiguousInputError(cause, "amounts", _BASIS_CHOICES)
    return "mole" if "mole" in bases else None


def _with_scale(layout: Layout, rows: Sequence[Row]) -> Layout:
    """Solid fat content is in fractions if none exceeds 1, and nothing speaks of percent."""
    cells = [
        row.cell(index)
        for block in layout.blocks
        for row in body_of(block, rows)
        for index in block.places("solids")
    ]
    largest = max((number.value for text in cells if (number := read_number(text))), default=0)
    in_percent = any(re.search(r"%|percent", " ".join(row.cells), re.I) for row in rows)
    return replace(layout, fractions=True) if 0 < largest <= 1 and not in_percent else layout
