"""Measured melting points and enthalpies from a table, long or wide."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.melting.measurement import Measurement
from tpc.molecules.forms import Form, parse_form
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.cells.numbers import is_absent, read_number, shown_decimal_mark, why_not_a_number
from tpc.tables.cells.recognising import bare_name, evidence
from tpc.tables.cells.vocabulary import not_a_component, plain_words
from tpc.tables.formats.sheets import read_table
from tpc.tables.grid import NoTableError, Row, Sheet, column_label, quoted
from tpc.tables.layout.header import find_header
from tpc.tables.layout.letter_choice import declared_letters, file_letters
from tpc.tables.layout.measured_columns import (
    TEMPERATURE_RANGE_C,
    Measured,
    celsius,
    measured_columns,
    unit_in,
)
from tpc.tables.layout.names import HEAD_ROWS, NamesDown, find_names
from tpc.tables.options import DecimalMark, ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary

# No triglyceride takes more heat than this.
DH_RANGE_KJ_MOL = (1.0, 600.0)

_JOULES_PER_CALORIE = 4.184
_FORM_HEADING = re.compile(r"(?:crystal |polymorphic )?(?:forme?|polymorph|phase|modification)")
_SOURCE_HEADING = re.compile(r"(?:source|ref(?:erence)?|citation|doi|literature|quelle)s?")
_UNSTATED = re.compile(r"unstated|unknown|unspecified|not (?:stated|given)|")
_STATISTIC = re.compile(r"mean|average|median|s ?d|min(?:imum)?|max(?:imum)?")
_UNIT_IN_CELL = re.compile(r"(?<=[\d ])(?:[°º] ?[CF]|℃|K|k?(?:J|cal) ?/ ?(?:mol|k?g))$")


@dataclass(frozen=True, slots=True)
class MeasurementTable:
    """The measurements in a table, the rows that could not be read, and what was understood."""

    measurements: tuple[Measurement, ...]
    failures: tuple[str, ...]
    summary: Summary


def read_measurements(source: Source, options: ReadOptions | None = None) -> MeasurementTable:
    """Read one row for each form, or one row for each TAG with columns for its forms.

    >>> (found,) = read_measurements("TAG,form,Tm (K)\\nPPP,β,339.15").measurements
    >>> found.form, round(found.tm_c, 2)
    ('beta', 66.0)
    """
    return read_table(source, options or ReadOptions(), _read_sheet)


def _read_sheet(sheet: Sheet, options: ReadOptions) -> MeasurementTable:
    rows = list(sheet.rows())
    names = find_names(rows[:HEAD_ROWS], options.name_column)
    if not isinstance(names, NamesDown) or names.kind != "tag":
        raise NoTableError(f"Found no column of triglycerides in {sheet.origin}.")
    header = find_header(rows[:HEAD_ROWS], names)
    headings, body = header.headings, rows[header.body :]
    account = Account(sheet)
    columns = measured_columns(headings, body, names.columns, account)
    if not columns:
        raise NoTableError(
            f"Found no melting points or enthalpies in {sheet.origin}. "
            "Head the columns tag, form, tm_c and dh_kj_mol."
        )
    data = [row for row in body if any(row.cell(each.column) for each in columns)]
    data = [r for r in data if _is_data(r, names, columns)]
    chosen = options.letters or declared_letters(headings)
    letters = file_letters(map(names.name, data), chosen, account).scheme
    decimal = options.decimal or shown_decimal_mark(r.cell(c.column) for r in data for c in columns)
    form, cited = _column(headings, _FORM_HEADING), _column(headings, _SOURCE_HEADING)
    reader = _RowReader(headings, columns, form, cited, letters, decimal)
    reader.account_for(account, names)

    found: list[Measurement] = []
    failures, name = [], ""
    numbers = {row.number for row in data}
    for row in (*header.titles, *body):
        if row.number not in numbers:
            account.skip_row(row, "no measurement")
            continue
        # A name that spans its forms' rows is written once.
        name = names.name(row) or (name if form is not None and row.cell(form) else "")
        try:
            found += list(reader.measurements(row, name))
        except TpcError as error:
            failures.append(f"Row {row.number}: {error}")
    if not found:
        raise TpcError(" ".join([f"Found no usable measurement in {sheet.origin}.", *failures[:3]]))
    return MeasurementTable(tuple(found), tuple(failures), account.summary("measurements"))


def _is_data(row: Row, names: NamesDown, columns: Sequence[Measured]) -> bool:
    if not_a_component(names.name(row)) or _STATISTIC.fullmatch(plain_words(names.name(row))):
        return False
    cells = [row.cell(each.column) for each in columns if not is_absent(row.cell(each.column))]
    has_number = any(read_number(_UNIT_IN_CELL.sub("", text)) for text in cells)
    return has_number or (any(cells) and evidence(names.name(row), "tag") > 0)


def _column(headings: Sequence[str], pattern: re.Pattern[str]) -> int | None:
    return next((i for i, t in enumerate(headings) if pattern.fullmatch(plain_words(t))), None)


class _RowReader(NamedTuple):
    headings: Sequence[str]
    columns: Sequence[Measured]
    form: int | None
    source: int | None
    letters: Letters | None
    decimal: DecimalMark | None

    def account_for(self, account: Account, names: NamesDown) -> None:
        values = [c for each in self.columns for c in (each.column, each.merit) if c is not None]
        beside = [column for column in (self.form, self.source) if column is not None]
        account.columns("Names", self.headings, names.columns)
        account.columns("Values", self.headings, sorted([*beside, *values]))
        used = {*names.columns, *values, *beside}
        unused = [i for i, text in enumerate(self.headings) if text and i not in used]
        account.columns("Columns not used", self.headings, unused)

    def measurements(self, row: Row, name: str) -> Iterator[Measurement]:
        reading = parse_tag(bare_name(name), self.letters)
        stated = self._stated_form(row)
        if stated and reading.form and stated != reading.form:
            raise TpcError(f"{quoted(name)} names another form than its form column does.")
        found: dict[tuple[Form | None, int], dict[str, float | None]] = {}
        for each in self.columns:
            if (value := self._value(row, each, reading.tag)) is not None:
                merit = None if each.merit is None else read_number(row.cell(each.merit))
                values = found.setdefault((each.form or stated or reading.form, each.repeat), {})
                values[each.quantity] = value
                values[f"{each.quantity}_merit"] = merit.value if merit else None
        source = "" if self.source is None else row.cell(self.source)
        for (form, _), values in found.items():
            numbers = (values.get(key) for key in ("tm", "dh", "tm_merit", "dh_merit"))
            tm_c, dh_kj_mol, tm_merit, dh_merit = numbers
            yield Measurement(reading.tag, form, tm_c, dh_kj_mol, tm_merit, dh_merit, source)

    def _stated_form(self, row: Row) -> Form | None:
        text = "" if self.form is None else row.cell(self.form)
        if is_absent(text) or _UNSTATED.fullmatch(plain_words(text)):
            return None
        return parse_form(text)

    def _value(self, row: Row, column: Measured, tag: Triglyceride) -> float | None:
        text = row.cell(column.column)
        if not text or is_absent(text):
            return None
        own_unit = _UNIT_IN_CELL.search(text)
        subject = f"{quoted(text)} in {column_label(self.headings, column.column)}"
        if (number := read_number(text[: own_unit.start()] if own_unit else text)) is None:
            raise TpcError(f"{subject} {why_not_a_number(text)}.")
        unit = (own_unit and unit_in(own_unit[0], column.quantity)) or column.unit
        # Only joules per mole run to thousands.
        raw = number.under(self.decimal) if unit == "J/mol" else number.value
        value = celsius(raw, unit) if column.quantity == "tm" else _kj_per_mol(raw, unit, tag)
        low, high = TEMPERATURE_RANGE_C if column.quantity == "tm" else DH_RANGE_KJ_MOL
        if not low <= value <= high:
            raise TpcError(f"{subject} is impossible for a triglyceride, read in {unit}.")
        return value


def _kj_per_mol(value: float, unit: str, tag: Triglyceride) -> float:
    if "cal" in unit:
        value *= _JOULES_PER_CALORIE
    if unit.endswith("/g"):
        return value * tag.molar_mass_g_mol / 1000
    return value / 1000 if unit == "J/mol" else value
