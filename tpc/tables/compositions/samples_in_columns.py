"""The series of a table whose names run down a column."""

import re
from collections.abc import Iterable, Iterator, Sequence

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.labels import read_label, read_labels
from tpc.tables.cells.numbers import is_value, read_number, shown_decimal_mark, why_not_a_number
from tpc.tables.cells.recognising import evidence
from tpc.tables.cells.vocabulary import MELTING_HEADING, plain_words
from tpc.tables.compositions.acid_classes import with_trans_marked
from tpc.tables.compositions.amount_columns import Candidate, candidate, choose_amounts
from tpc.tables.compositions.panels import Panel, split_panels
from tpc.tables.compositions.series import Entry, Series
from tpc.tables.grid import NoTableError, Row, Sheet, column_label, column_letter, quoted
from tpc.tables.layout.header import Header, find_header
from tpc.tables.layout.names import HEAD_ROWS, NamesDown
from tpc.tables.options import ReadOptions
from tpc.tables.summary import Account, listing


def series_in_columns(
    sheet: Sheet, rows: Sequence[Row], names: NamesDown, options: ReadOptions, account: Account
) -> tuple[list[Series], list[str]]:
    """A series for each sample and position, and the captions around them."""
    header = find_header(rows[:HEAD_ROWS], names)
    body = rows[header.body :]
    _check_alignment(sheet, body, names, header)
    panels, keys = split_panels(with_trans_marked(body, names), names, header)
    numeric = [column for column in header.numeric if column not in keys]
    if not numeric:
        raise _no_amounts(body, names, header)

    largest = max(panels, key=lambda panel: len(panel.rows)).rows
    texts = [_label(row, names) for row in largest]
    labels = read_labels(texts, names.kind, options.letters, options.ignore)
    counted = [
        row
        for row, text, label in zip(largest, texts, labels, strict=True)
        if text and label.role in ("molecules", "left_out")
    ]
    decimal = options.decimal or shown_decimal_mark(r.cell(c) for r in counted for c in numeric)
    candidates = [
        candidate(column, header.headings, [row.cell(column) for row in counted], decimal)
        for column in numeric
    ]
    if options.column is None and _holds_measurements(header, candidates):
        raise NoTableError(
            "This is a table of melting points and enthalpies, without a column of amounts."
        )
    chosen = choose_amounts(candidates, header.headings, options.column, names.columns[0])

    _check_units(header, [r for r in counted if any(_is_positive(r, c.column) for c in chosen)])

    used = [*names.columns, *keys, *(each.column for each in chosen)]
    account.columns("Names", header.headings, names.columns)
    account.columns("Samples", header.headings, keys)
    account.columns("Amounts", header.headings, (each.column for each in chosen))
    unused = [c for c in range(len(header.headings)) if c not in used]
    filled = [column for column in unused if any(row.cell(column) for row in counted)]
    account.columns("Columns not used", header.headings, filled)
    for row in header.titles:
        account.skip_row(row)
    wording = [*header.titles, *(row for row in body if not any(map(is_value, row.cells)))]
    captions = [" ".join(row.cells) for row in wording] + [header.headings[names.columns[0]]]
    captions += {row.cell(column) for row in counted for column in filled if column not in numeric}
    captions += {text for each in chosen for text in each.cells if "mol" in text}
    return [each for panel in panels for each in _series(panel, names, chosen)], captions


def _check_alignment(sheet: Sheet, body: Sequence[Row], names: NamesDown, header: Header) -> None:
    """Refuse rows that a decimal comma has cut into too many cells."""
    if sheet.separator != ",":
        return
    width = header.width or (2 if _sums_to_100_when_joined(body) else len(header.headings))
    for row in body:
        spills = len(row.cells) > width and row.cells[-1].isdigit()
        if spills and evidence(names.name(row), names.kind):
            raise TpcError(
                f"Row {row.number}, {quoted(','.join(row.cells))}, has more cells than it should. "
                "If commas also mark decimals, use semicolons between the columns."
            )


def _is_positive(row: Row, column: int) -> bool:
    return (number := read_number(row.cell(column))) is not None and number.value > 0


def _check_units(header: Header, rows: Sequence[Row]) -> None:
    """Refuse amounts that a column of units puts on different scales."""
    for column, heading in enumerate(header.headings):
        if plain_words(heading) in ("unit", "units", "einheit", "unite", "unidad"):
            units = {_scale(row.cell(column)): row for row in rows if row.cell(column)}
            if len(units) > 1:
                which = (f"{quoted(r.cell(column))} in row {r.number}" for r in units.values())
                raise TpcError(f"The amounts differ in unit: {listing(which)}. Use one for all.")


def _scale(unit: str) -> str:
    return "%" if re.search(r"%|^g ?/ ?100 ?g", unit) else plain_words(unit)


def _sums_to_100_when_joined(rows: Sequence[Row]) -> bool:
    def total(texts: Iterable[str]) -> float:
        return sum(number.value for text in texts if (number := read_number(text)))

    joined, apart = total(".".join(r.cells[1:]) for r in rows), total(r.cell(1) for r in rows)
    return abs(joined - 100) < min(0.5, abs(apart - 100))


def _holds_measurements(header: Header, candidates: Sequence[Candidate]) -> bool:
    has_amounts = any(
        c.heading.measure == "percent" or c.is_whole for c in candidates if not c.is_aside
    )
    is_export = "beta_tm_c" in header.headings
    return (is_export or not has_amounts) and any(map(MELTING_HEADING.search, header.headings))


def _no_amounts(body: Sequence[Row], names: NamesDown, header: Header) -> TpcError:
    for row in body:
        for column, text in enumerate(row.cells):
            is_amount = column < len(header.headings) and text[:1].isdigit()
            if is_amount and column not in names.columns and evidence(names.name(row), names.kind):
                place = column_label(header.headings, column)
                return TpcError(
                    f"Row {row.number}: {quoted(text)} in {place} {why_not_a_number(text)}."
                )
    what = "triglycerides" if names.kind == "tag" else "fatty acids"
    return NoTableError(f"The table lists {what}, but has no column of amounts beside them.")


def _label(row: Row, names: NamesDown) -> str:
    """The row's name, or a word such as Total that stands in another of its cells."""
    if name := names.name(row):
        return name
    words = (text for text in row.cells if text and not is_value(text))
    return next((w for w in words if read_label(w, names.kind, None).role == "skipped"), "")


def _series(panel: Panel, names: NamesDown, chosen: Sequence[Candidate]) -> Iterator[Series]:
    numbers = [row.number for row in panel.rows]
    labels = [_label(row, names) for row in panel.rows]
    has_numbers = any(read_number(row.cell(each.column)) for row in panel.rows for each in chosen)
    if not has_numbers and not any(evidence(label, names.kind) for label in labels):
        return  # A footnote in the column of samples.
    several = sum(each.heading.position == "all" for each in chosen) > 1
    for each in chosen:
        text = panel.headings[each.column] if panel.headings else each.text
        heading = read_heading(text) if panel.headings else each.heading
        own = heading.sample
        if heading.position == "all" and ((several and not own) or own.isdigit()):
            own = text or f"column {column_letter(each.column)}"
        place = f", column {column_letter(each.column)}" if len(chosen) > 1 else ""
        entries = [
            Entry(f"row {number}{place}", label, row.cell(each.column), number > before + 1)
            for row, label, number, before in zip(
                panel.rows, labels, numbers, numbers[:1] + numbers, strict=False
            )
        ]
        name = " ".join(filter(None, (panel.sample, own)))
        position = panel.position if heading.position == "all" else heading.position
        yield Series(name, position, heading.basis, entries)
