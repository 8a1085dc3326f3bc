"""Which columns of a table hold melting points or enthalpies, of which form and in which unit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from tpc.tables.cells.letter_choice import declared_letters
from tpc.tables.cells.numbers import is_absent, read_number, shown_decimal_mark
from tpc.tables.cells.quantities import (
    TEMPERATURE_RANGE_C,
    UNIT_IN_CELL,
    USUAL_UNITS,
    Quantity,
    form_in,
    quantity_in,
    spelt_out,
    unit_in,
)
from tpc.tables.cells.recognising import evidence
from tpc.tables.cells.vocabulary import UNIT_HEADING, not_a_component, plain_words
from tpc.tables.grid import HEAD_ROWS, NoTableError, Row, Sheet
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.header import blank_layout, find_header, name_columns, stamped
from tpc.tables.guessing.names import find_names, overview
from tpc.tables.layout.parts import Names
from tpc.tables.layout.value import Block, Column, Layout, Role, RowMark, Why
from tpc.tables.options import ReadOptions

_BESIDE: dict[Role, re.Pattern[str]] = {
    "form": re.compile(r"(?:crystal |polymorphic )?(?:forme?|polymorph|phase|modification)"),
    "source": re.compile(r"(?:source|ref(?:erence)?|citation|doi|literature|quelle)s?"),
    "unit": UNIT_HEADING,
}
_MERIT = re.compile(r"\b(?:fom|merit)\b")
_EDGE_OF_A_PEAK = re.compile(r"onset|endset|offset")
_STATISTIC = re.compile(r"mean|average|median|s ?d|min(?:imum)?|max(?:imum)?")
_NOT_A_MEASUREMENT = re.compile(
    r"\b(?:sd|std|se|error|uncertainty|low|high|interval|pred\w*|calc\w*|model|residual|ds|δs"
    r"|entropy|crystalli[sz]ation|tc|rate|storage|tempering|mol k|boiling|notes?)\b"
    r"|±$|^±|\bsub ?(?:alpha|α)|gamma|γ"
)


def guess_measurements(sheet: Sheet, options: ReadOptions, doubts: Doubts) -> Layout:
    """The likeliest layout of a sheet as melting points and enthalpies, long or wide."""
    rows, sides = list(sheet.rows()), None
    with doubts.collected():
        sides = find_names(overview(rows), replace(options, orientation="down"), doubts, "tag")
    if not isinstance(sides, list) or sides[0].kind != "tag":
        doubts.add(NoTableError(f"Found no column of triglycerides in {sheet.origin}."))
        return blank_layout("measurements", rows, options)
    names = sides[0]
    header = find_header(rows[:HEAD_ROWS], names)
    body = rows[header.body :]
    remarks = [*header.titles, *(row for row in body if not any(map(read_number, row.cells)))]
    columns = _columns(header.headings, body, names, _units_in(remarks))
    values = [column.index for column in columns if column.role in ("tm", "dh")]
    if not values:
        doubts.add(
            NoTableError(
                f"Found no melting points or enthalpies in {sheet.origin}. "
                "Head the columns tag, form, tm_c and dh_kj_mol."
            )
        )
    marks = (RowMark(r.number, why=why) for r in body if (why := _why_no_data(r, names, values)))
    first_row = header.rows[-1] + 1 if header.rows else rows[min(header.body, len(rows) - 1)].number
    block = Block(
        first_row, columns, header.rows, None, tuple(marks), lacks_corner=header.lacks_corner
    )
    layout = Layout("measurements", (block,), letters=declared_letters(header.headings, remarks))
    if any(column.unit == "J/mol" for column in columns):
        layout = replace(
            layout, decimal=shown_decimal_mark(r.cell(i) for r in body for i in values)
        )
    return stamped(layout, rows)


def _units_in(remarks: Sequence[Row]) -> dict[Quantity, str]:
    """The units that titles and footnotes agree on. A lone K there may be a letter or a name."""
    found: dict[Quantity, str] = {}
    for quantity in ("tm", "dh"):
        units = {unit_in(" ".join(row.cells), quantity) for row in remarks} - {None, "K"}
        if len(units) == 1 and (unit := units.pop()):
            found[quantity] = unit
    return found


def _columns(
    headings: Sequence[str], body: Sequence[Row], names: Names, stated: Mapping[Quantity, str]
) -> tuple[Column, ...]:
    found = {column.index: column for column in name_columns(names)}
    measured: list[Column] = []
    units: dict[object, str | None] = {}
    has_plain_tm = any(
        quantity_in(text) == "tm" and not _EDGE_OF_A_PEAK.search(spelt_out(text))
        for text in headings
    )
    for index, heading in enumerate(headings):
        if index in found:
            continue
        words, quantity, form = spelt_out(heading), quantity_in(heading), form_in(heading)
        column = Column(index, why="property")
        if role := next((r for r, p in _BESIDE.items() if p.fullmatch(plain_words(heading))), None):
            column = column if any(c.role == role for c in found.values()) else Column(index, role)
        elif _MERIT.search(words):
            # A merit is that of the nearest column on its left that its heading does not rule out.
            rated = [c for c in measured if quantity in (None, c.role) and form in (None, c.form)]
            if rated:
                role = "tm_merit" if rated[-1].role == "tm" else "dh_merit"
                column = Column(index, role, form=rated[-1].form)
        elif quantity == "tm" and _EDGE_OF_A_PEAK.search(words) and has_plain_tm:
            column = Column(index, why="unknown")
        elif quantity and not _NOT_A_MEASUREMENT.search(words):
            unit = unit_in(heading, quantity) or _kelvin_if_high(quantity, body, index)
            unit = unit or stated.get(quantity)
            # A second column in another unit says the same again; in the same it is a replicate.
            meant = unit or USUAL_UNITS[quantity]
            if units.setdefault((quantity, form), meant) == meant:
                column = Column(index, quantity, form=form, unit=unit)
                measured.append(column)
            else:
                column = Column(index, why="repeat")
        found[index] = column
    return tuple(column for _, column in sorted(found.items()))


def _kelvin_if_high(quantity: str, body: Sequence[Row], index: int) -> str | None:
    values = [number.value for row in body if (number := read_number(row.cell(index)))]
    return "K" if quantity == "tm" and values and min(values) > TEMPERATURE_RANGE_C[1] else None


def _why_no_data(row: Row, names: Names, values: Sequence[int]) -> Why | None:
    name = names.name(row)
    if why := not_a_component(name) or (
        "statistic" if _STATISTIC.fullmatch(plain_words(name)) else None
    ):
        return why
    cells = [text for index in values if (text := row.cell(index)) and not is_absent(text)]
    has_number = any(read_number(UNIT_IN_CELL.sub("", text)) for text in cells)
    return "text" if cells and not has_number and not evidence(name, "tag") else None
