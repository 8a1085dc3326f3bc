"""A table with a sample in each row, turned into the series that any other table gives."""

from collections.abc import Sequence

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import read_heading, read_position
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.numbers import is_value, is_whole, read_number
from tpc.tables.cells.recognising import NameKind, evidence, is_attempt
from tpc.tables.cells.vocabulary import TOTAL, is_heading_word, is_sample_heading, plain_words
from tpc.tables.compositions.series import Entry, Series
from tpc.tables.grid import Row, column_letter, find_column
from tpc.tables.layout.names import NamesAcross
from tpc.tables.options import ALL_COLUMNS, ReadOptions
from tpc.tables.summary import Account


def series_in_rows(
    rows: Sequence[Row], names: NamesAcross, options: ReadOptions, account: Account
) -> tuple[list[Series], list[str]]:
    """A series for each row of numbers, and the captions around them."""
    header, below = rows[names.place], rows[names.place + 1 :]
    headings = _headings(header, below, names.kind)
    parts = _part_columns(headings, names.kind)
    data = [row for row in below if any(read_number(row.cell(column)) for column in parts)]
    wording = [row for row in (*rows[: names.place], *below) if not _has_numbers(row, parts)]
    for row in wording:
        account.skip_row(row)
    if overlong := next((row for row in data if len(row.cells) > len(headings)), None):
        raise TpcError(f"Row {overlong.number} has more cells than the header has.")

    others = [column for column in range(len(headings)) if column not in parts]
    naming = _naming_columns(data, headings, others)
    account.say(f"Each row is a sample; the names are in row {header.number}.")
    account.columns("Sample names", headings, naming)
    account.columns("Columns not used", headings, [c for c in others if c not in naming])
    found = []
    labels = _row_labels(data, naming)
    has_positions = any(map(read_position, labels))
    for row, label in zip(data, labels, strict=True):
        entries = [
            Entry(f"row {row.number}, column {column_letter(c)}", headings[c], row.cell(c))
            for c in parts
        ]
        heading = read_heading(label)
        total = sum(n.value for c in parts if (n := read_number(row.cell(c))))
        is_aside = heading.aside and not (is_whole(total) and total > 50)
        is_total = not has_positions and TOTAL.fullmatch(plain_words(label))
        if (is_aside or is_total) and len(data) > 1:
            account.skip(f"row {row.number}", label, "no sample")
        else:
            name = heading.sample if has_positions or heading.measure else label
            found.append(Series(name, heading.position, heading.basis, entries))
    if options.column not in (None, ALL_COLUMNS):
        wanted = found[find_column([each.sample for each in found], str(options.column))].sample
        found = [each for each in found if each.sample == wanted]
    return found, [*(" ".join(row.cells) for row in wording), *headings]


def _has_numbers(row: Row, columns: Sequence[int]) -> bool:
    return any(read_number(row.cell(column)) for column in columns)


def _headings(header: Row, below: Sequence[Row], kind: NameKind) -> list[str]:
    """The header's cells, moved over their columns if R left out the empty corner."""
    widths = {len(row.cells) for row in below if any(map(is_value, row.cells))}
    lacks_corner = widths == {len(header.cells) + 1} and evidence(header.cell(0), kind)
    return ["", *header.cells] if lacks_corner else list(header.cells)


def _part_columns(headings: Sequence[str], kind: NameKind) -> list[int]:
    """Columns that belong to the composition, misspelt ones too, which must not go unnoticed."""
    named = [column for column, text in enumerate(headings) if evidence(text, kind)]
    # Among TAGs in capitals, "Age" and "Rep" are words.
    if kind == "tag" and sum(not headings[c][1:].islower() for c in named) * 2 > len(named):
        named = [column for column in named if not headings[column][1:].islower()]
    parts = []
    for column, text in enumerate(headings):
        is_inside = named[0] <= column <= named[-1]
        if not text or (column not in named and read_heading(text).aside):
            continue
        label = read_label(text, kind, None)
        is_part = label.role == "left_out" or len(label.molecules) > 1
        resembles = "Did you mean" in label.reason if kind == "acid" else _is_code(text)
        is_misspelt = label.role == "bad" and resembles
        is_near = column >= named[0] - 1 and not is_heading_word(text) and len(text) > 1
        if is_inside or (is_near and (is_part or is_misspelt or is_attempt(text))):
            parts.append(column)
    return parts


def _is_code(text: str) -> bool:
    return len(text) == 3 and text.isalpha() and text.isupper()


def _naming_columns(rows: Sequence[Row], headings: Sequence[str], others: list[int]) -> list[int]:
    """The likeliest column of sample names, and as many more as it takes to tell rows apart."""

    def rank(column: int) -> tuple[bool, bool]:
        is_declared = is_sample_heading(headings[column])
        return not is_declared, all(is_value(row.cell(column)) for row in rows)

    def qualifies(column: int) -> bool:
        texts = {row.cell(column) for row in rows}
        return any(read_position(t) or plain_words(t) in ("mean", "sd", "se") for t in texts)

    naming = [column for column in others if qualifies(column)]
    for count, column in enumerate(sorted((c for c in others if c not in naming), key=rank)):
        is_label = not rank(column)[1] or not rank(column)[0] or column == 0
        before = len(set(_row_labels(rows, naming)))
        if is_label and (not count or len(set(_row_labels(rows, [*naming, column]))) > before):
            naming.append(column)
    return sorted(naming)


def _row_labels(rows: Sequence[Row], columns: Sequence[int]) -> list[str]:
    """Each row's label. A gap beside another label is filled from above, as if merged."""
    labels = []
    last = dict.fromkeys(columns, "")
    for row in rows:
        if not any(map(row.cell, columns)):
            labels.append(f"row {row.number}" if len(rows) > 1 else "")
            continue
        last = {column: row.cell(column) or last[column] for column in columns}
        labels.append(" ".join(filter(None, last.values())))
    return labels
