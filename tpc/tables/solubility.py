"""Solvents that did and did not dissolve an oil, from a table."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError, nearest
from tpc.liquids.hansen import Hansen
from tpc.liquids.solvents import Solvent, find_solvent, known_solvents
from tpc.tables.cells.numbers import is_absent, read_number, why_not_a_number
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.formats.sheets import read_table
from tpc.tables.grid import (
    NoTableError,
    Row,
    Sheet,
    column_key,
    column_label,
    column_letter,
    find_column,
    quoted,
)
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import listing

_MOST_ROWS = 300

_DISSOLVES = r"(?:soluble|dissolve[ds]?|miscible|mix(?:es|ed))"
_PARTLY = (
    rf"(?:part(?:ly|ial(?:ly)?)|slight(?:ly)?|sparingly)(?: {_DISSOLVES})?|swollen|cloudy|turbid"
)
_ANSWERS = {
    True: re.compile(rf"y|yes|true|ja|oui|si|wahr|vrai|good|clear|(?:fully )?{_DISSOLVES}"),
    False: re.compile(
        r"n|no|false|nein|non|falsch|faux|bad|poor|insoluble|immiscible|undissolved|two phases"
        rf"|(?:did |does )?not {_DISSOLVES}|{_PARTLY}"
    ),
}
_SIGNS = dict.fromkeys("+✓✔", True) | dict.fromkeys("✗✘", False)
_DASHES = ("-", "−", "–")
_TOTALS = ("total", "sum")
_UNTESTED = re.compile(r"not tested|untested|n t")

_NAME_HEADING = re.compile(
    r"(?:test )?(?:solvents?|liquid|losungsmittel|solvant|solvente)(?: name)?"
    r"|name|cas(?: no| number| rn)?"
)
_RESULT_HEADING = re.compile(r"dissol|solub|misci|result|outcome|score|good")
_NEGATIVE_HEADING = re.compile(
    r"\b(?:insol|immisc|undiss|not\b|cloud|turbid|precip|separat|residue)"
)
_AXIS_HEADINGS = [
    re.compile(rf"(?:hansen |hsp )?(?:(?:δ|delta|d) ?)?(?:{axis})(?: mpa.*)?")
    for axis in ("d|dispersion", "p|polar", "hb?|hydrogen(?: bond\\w*)?")
]


class SolubilityTable(NamedTuple):
    """Whether each solvent dissolved the oil, and lines that say how the table was read."""

    name: str
    dissolved: dict[Solvent, bool]
    messages: tuple[str, ...]


class _Entry(NamedTuple):
    place: str
    name: str
    answer: str
    hansen: Sequence[str] = ()


def read_solubility(
    source: Source, options: ReadOptions | None = None, own: Sequence[Solvent] = ()
) -> SolubilityTable:
    """Read solvents and their results, which may run down, across, or in two headed lists.

    >>> found = read_solubility("Solvent;Dissolved\\nhexane;yes\\nEtOH;no").dissolved
    >>> {solvent.name: answer for solvent, answer in found.items()}
    {'n-hexane': True, 'ethanol': False}
    """
    return read_table(source, options or ReadOptions(), partial(_read_sheet, own))


def _read_sheet(own: Sequence[Solvent], sheet: Sheet, options: ReadOptions) -> SolubilityTable:
    rows = list(islice(sheet.rows(), _MOST_ROWS + 1))
    messages = [f"Read {sheet.origin} as solubility tests."]
    entries = _two_lists(rows) or _in_columns(rows, own, options.column, messages)
    if not entries:
        raise NoTableError(
            f"Found no solubility tests in {sheet.origin}. Give a column of solvents, and beside "
            "it yes where the oil dissolved and no where it did not."
        )
    if len(rows) > _MOST_ROWS:
        raise TpcError(f"A table of solubility tests may have up to {_MOST_ROWS} rows.")
    return SolubilityTable(sheet.name, _results(entries, own, messages), tuple(messages))


def _answer(text: str) -> bool | None:
    if number := read_number(text):
        return {1.0: True, 0.0: False}.get(number.value)
    words = plain_words(text)
    spelt = (answer for answer, pattern in _ANSWERS.items() if pattern.fullmatch(words))
    # n.d. and n/a are not no.
    return _SIGNS.get(text, next(spelt, None))


def _two_lists(rows: Sequence[Row]) -> list[_Entry]:
    """Names under the headings "Dissolved" and "Did not dissolve", or the like."""
    for index, header in enumerate(rows):
        columns = [column for column, text in enumerate(header.cells) if text]
        answers = [_answer(header.cell(column)) for column in columns]
        if answers in ([True, False], [False, True]):
            return [
                _Entry(f"row {row.number}", row.cell(column), header.cell(column))
                for column in columns
                for row in rows[index + 1 :]
                if row.cell(column)
            ]
    return []


def _in_columns(
    rows: Sequence[Row], own: Sequence[Solvent], chosen: str | None, messages: list[str]
) -> list[_Entry]:
    def known(cells: Sequence[str]) -> int:
        return len({find_solvent(text, own) for text in cells} - {None})

    width = max(len(row.cells) for row in rows)
    across = [Row(column, [row.cell(column) for row in rows]) for column in range(width)]
    places = [f"row {row.number}" for row in rows]
    if max(known(row.cells) for row in rows) > max(known(line.cells) for line in across):
        places = [f"column {column_letter(column)}" for column in range(width)]
        rows, across, width = across, list(rows), len(rows)
    headed = [
        (index, column)
        for index, row in enumerate(rows)
        for column, text in enumerate(row.cells)
        if _NAME_HEADING.fullmatch(plain_words(text)) and sum(map(bool, row.cells)) > 1
    ]
    if headed:
        header, names = max(headed, key=lambda at: (known(across[at[1]].cells), -at[0]))
    else:
        names = max(range(width), key=lambda column: known(across[column].cells))
        if not known(across[names].cells):
            return []
        first = next(
            i
            for i, row in enumerate(rows)
            if any(_answer(t) is not None for t in row.cells) or find_solvent(row.cell(names), own)
        )
        header = first - 1
    headings = [rows[header].cell(column) if header >= 0 else "" for column in range(width)]
    body = rows[header + 1 :]
    axes = _hansen_columns(headings)
    others = [column for column in range(width) if column not in (names, *axes)]
    if (answers := _answer_column(headings, body, others, chosen)) is None:
        return []
    messages.append(f"Results: {column_label(headings, answers)}.")
    return [
        _Entry(place, row.cell(names), row.cell(answers), [row.cell(axis) for axis in axes])
        for place, row in zip(places[header + 1 :], body, strict=True)
        if [row.cell(column) for column in range(width)] != headings
        and not any(plain_words(text) in _TOTALS for text in row.cells)
    ]


def _hansen_columns(headings: Sequence[str]) -> list[int]:
    found = [
        next((c for c, text in enumerate(headings) if axis.fullmatch(plain_words(text))), None)
        for axis in _AXIS_HEADINGS
    ]
    columns = [column for column in found if column is not None]
    if len(columns) in (1, 2):
        raise TpcError("Give all three Hansen parameters, headed δd, δp and δh, or none of them.")
    return columns


def _answer_column(
    headings: Sequence[str], body: Sequence[Row], columns: Sequence[int], chosen: str | None
) -> int | None:
    def answered_share(column: int) -> float:
        texts = [text for row in body if (text := row.cell(column))]
        return sum(_answer(t) is not None or t in _DASHES for t in texts) / max(len(texts), 1)

    headed = [c for c in columns if _RESULT_HEADING.search(plain_words(headings[c]))]
    found = [column for column in columns if answered_share(column) > 0.5]
    found = [column for column in found if column in headed] or found or headed[:1]
    if chosen is not None:
        found = [find_column(headings, str(chosen))]
    if len(found) > 1:
        choices = [Choice(column_key(headings, c), column_label(headings, c)) for c in found]
        raise AmbiguousInputError("Several columns hold results.", "column", choices)
    is_negative = found and _NEGATIVE_HEADING.search(plain_words(headings[found[0]]))
    if is_negative and not any("solu" in row.cell(found[0]).lower() for row in body):
        raise TpcError(
            f"Under {column_label(headings, found[0])}, yes may mean that the oil did not "
            'dissolve. Head the column "Dissolved", with yes where it did.'
        )
    return found[0] if found else None


def _results(
    entries: Sequence[_Entry], own: Sequence[Solvent], messages: list[str]
) -> dict[Solvent, bool]:
    dissolved: dict[Solvent, bool] = {}
    unknown, untested, partly = [], [], []
    for entry, answer in _answered(entries):
        if answer is None:
            untested.append(f"{entry.place} {quoted(entry.name)}")
        elif (solvent := _solvent(entry, own)) is None:
            guess = nearest(entry.name, (each.name for each in known_solvents()), cutoff=0.8)
            unknown.append(
                f"{quoted(entry.name)} in {entry.place}{f' ({guess}?)' if guess else ''}"
            )
        elif dissolved.setdefault(solvent, answer) != answer:
            raise TpcError(
                f"In {entry.place}, {solvent.name} has a second, opposite result. Give the tests "
                "at one temperature, each solvent once."
            )
        elif re.fullmatch(_PARTLY, plain_words(entry.answer)):
            partly.append(solvent.name)
    if unknown:
        raise TpcError(
            f"TPC does not know {listing(unknown)}. Correct the name, or give the solvent's Hansen "
            "parameters in three more columns, headed δd, δp and δh."
        )
    if untested:
        messages.append(f"Passed over as without a result: {listing(untested)}.")
    if partly:
        messages.append(f"Partly dissolved counts as not dissolved: {listing(partly)}.")
    if any(read_number(entry.answer) for entry in entries):
        messages.append("1 was read as dissolved, and 0 as not.")
    return dissolved


def _answered(entries: Sequence[_Entry]) -> Iterator[tuple[_Entry, bool | None]]:
    """A dash is no where yes is a plus, and otherwise a test that was not made."""
    dash = False if any(entry.answer == "+" for entry in entries) else None
    for entry in entries:
        text = entry.answer
        answer = dash if text in _DASHES else _answer(text)
        is_blank = not text or is_absent(text) or _UNTESTED.fullmatch(plain_words(text))
        if answer is None and not is_blank:
            raise TpcError(
                f"In {entry.place}, {quoted(text)} does not say whether the oil dissolved. "
                "Write yes or no, or 1 or 0."
            )
        if answer is not None and not entry.name:
            raise TpcError(f"In {entry.place}, the result has no solvent beside it.")
        if entry.name:
            yield entry, answer


def _solvent(entry: _Entry, own: Sequence[Solvent]) -> Solvent | None:
    """Parameters in the table come before TPC's own."""
    known = find_solvent(entry.name, own)
    if all(not text or is_absent(text) for text in entry.hansen):
        return known
    values = []
    for text in entry.hansen:
        if (number := read_number(text)) is None:
            raise TpcError(
                f"In {entry.place}, the Hansen parameter {quoted(text)} {why_not_a_number(text)}."
            )
        values.append(number.value)
    hansen = Hansen(*values)
    return replace(known, hansen_mpa05=hansen) if known else Solvent(entry.name, hansen)
