"""Measured melting points and enthalpies from a table, long or wide."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.melting.measurement import Measurement
from tpc.molecules.forms import Form, parse_form
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.cells.letter_choice import file_letters
from tpc.tables.cells.numbers import is_absent, read_number, why_not_a_number
from tpc.tables.cells.quantities import (
    TEMPERATURE_RANGE_C,
    UNIT_IN_CELL,
    USUAL_UNITS,
    celsius,
    unit_in,
)
from tpc.tables.cells.recognising import bare_name
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.grid import Row, Sheet, column_label, quoted
from tpc.tables.guessing.measurements import guess_measurements
from tpc.tables.laying_out import Reader, read_by_layout
from tpc.tables.layout.accounting import account_for
from tpc.tables.layout.parts import body_of, headings_of, names_of
from tpc.tables.layout.value import Block, Column, DecimalMark, Layout
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary

# No triglyceride takes more heat than this.
DH_RANGE_KJ_MOL = (1.0, 600.0)

_JOULES_PER_CALORIE = 4.184
_UNSTATED = re.compile(r"unstated|unknown|unspecified|not (?:stated|given)|")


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
    return read_by_layout(source, options or ReadOptions(), MEASUREMENTS)


def _apply(sheet: Sheet, layout: Layout, _: ReadOptions) -> MeasurementTable:
    rows = list(sheet.rows())
    account = account_for(sheet, layout, rows)
    found: list[Measurement] = []
    failures = []
    for block in layout.blocks:
        headings = headings_of(block, rows)
        for column in block.having("tm", "dh"):
            if not unit_in(headings[column.index], "tm" if column.role == "tm" else "dh"):
                unit = column.unit or USUAL_UNITS[column.role]
                why = (
                    "unless its row gives a unit" if block.having("unit") else "as it names no unit"
                )
                account.columns(f"Read in {unit}, {why}", headings, [column.index])
        data = list(_named_rows(block, layout, rows, account))
        letters = file_letters((name for _, name in data), layout.letters, account).scheme
        reader = _RowReader(block, headings, letters, layout.decimal)
        for row, name in data:
            try:
                found += list(reader.measurements(row, name))
            except TpcError as error:
                failures.append(f"Row {row.number}: {error}")
    if not found:
        raise TpcError(" ".join([f"Found no usable measurement in {sheet.origin}.", *failures[:3]]))
    return MeasurementTable(tuple(found), tuple(failures), account.summary("measurements"))


def _named_rows(
    block: Block, layout: Layout, rows: Sequence[Row], account: Account
) -> Iterator[tuple[Row, str]]:
    """The rows that hold a value, each with its name."""
    names, marks = names_of(block, layout), {mark.number: mark for mark in block.marks}
    values, forms, name = block.places("tm", "dh"), block.places("form"), ""
    for row in body_of(block, rows):
        mark = marks.get(row.number)
        if mark and mark.role != "data":
            continue
        # A name that spans its forms' rows is written once.
        name = (mark and mark.name) or names.name(row) or name * any(map(row.cell, forms))
        if all(not text or is_absent(text) for text in map(row.cell, values)):
            account.skip_row(row, "no measurement")
        else:
            yield row, name


class _RowReader(NamedTuple):
    block: Block
    headings: Sequence[str]
    letters: Letters | None
    decimal: DecimalMark | None

    def measurements(self, row: Row, name: str) -> Iterator[Measurement]:
        reading = parse_tag(bare_name(name), self.letters)
        stated = self._stated_form(row)
        if stated and reading.form and stated != reading.form:
            raise TpcError(f"{quoted(name)} names another form than its form column does.")
        # A second column for one quantity and form is a replicate. A merit follows its value.
        found: dict[tuple[Form | None, int], dict[str, float | None]] = {}
        counts: Counter[tuple[str, Form | None]] = Counter()
        for column in self.block.having("tm", "dh", "tm_merit", "dh_merit"):
            quantity, _, is_merit = column.role.partition("_")
            counts[quantity, column.form] += not is_merit
            key = column.form or stated or reading.form, counts[quantity, column.form]
            if not is_merit and (value := self._value(row, column, reading.tag)) is not None:
                found.setdefault(key, {})[quantity] = value
            elif is_merit and quantity in found.get(key, {}):
                merit = read_number(row.cell(column.index))
                found[key][column.role] = merit.value if merit else None
        source = " ".join(map(row.cell, self.block.places("source")))
        for (form, _), values in found.items():
            tm_c, dh_kj_mol, tm_merit, dh_merit = map(
                values.get, ("tm", "dh", "tm_merit", "dh_merit")
            )
            yield Measurement(reading.tag, form, tm_c, dh_kj_mol, tm_merit, dh_merit, source)

    def _stated_form(self, row: Row) -> Form | None:
        text = " ".join(map(row.cell, self.block.places("form")))
        if is_absent(text) or _UNSTATED.fullmatch(plain_words(text)):
            return None
        return parse_form(text)

    def _value(self, row: Row, column: Column, tag: Triglyceride) -> float | None:
        text, is_tm = row.cell(column.index), column.role == "tm"
        if not text or is_absent(text):
            return None
        own_unit = UNIT_IN_CELL.search(text)
        subject = f"{quoted(text)} in {column_label(self.headings, column.index)}"
        if (number := read_number(text[: own_unit.start()] if own_unit else text)) is None:
            raise TpcError(f"{subject} {why_not_a_number(text)}.")
        stated = own_unit[0] if own_unit else " ".join(map(row.cell, self.block.places("unit")))
        unit = unit_in(stated, "tm" if is_tm else "dh") or column.unit or USUAL_UNITS[column.role]
        # Only joules per mole run to thousands.
        raw = number.under(self.decimal) if unit == "J/mol" else number.value
        value = celsius(raw, unit) if is_tm else _kj_per_mol(raw, unit, tag)
        low, high = TEMPERATURE_RANGE_C if is_tm else DH_RANGE_KJ_MOL
        if not low <= value <= high:
            raise TpcError(f"{subject} is impossible for a triglyceride, read in {unit}.")
        return value


def _kj_per_mol(value: float, unit: str, tag: Triglyceride) -> float:
    if "cal" in unit:
        value *= _JOULES_PER_CALORIE
    if unit.endswith("/g"):
        return value * tag.molar_mass_g_mol / 1000
    return value / 1000 if unit == "J/mol" else value


MEASUREMENTS = Reader(("measurements",), guess_measurements, _apply)
