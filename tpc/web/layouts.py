"""The marked rows under a file input: how a table is read, and changes to that."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NotRequired, TypeAlias, TypedDict

from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.molecules.letters import LETTER_CHOICES
from tpc.reports.read import read_report
from tpc.tables.cells.recognising import NameKind, evidence
from tpc.tables.grid import Row, column_letter
from tpc.tables.layout.editing import ROW_WORDS, RowChoice, with_column, with_row
from tpc.tables.layout.parts import names_of
from tpc.tables.layout.stored import layout_from_data, layout_to_data, load_layout
from tpc.tables.layout.value import NAME_ROLES, POSITION_OF, Column, Layout, Role, TableKind
from tpc.tables.layout.words import KIND_WORDS, ROLE_WORDS, UNITS, roles_offered
from tpc.tables.options import SEPARATORS, ReadOptions
from tpc.tables.preview import READERS, ReadAs, ShownColumn, TablePreview, preview
from tpc.tables.source import Content
from tpc.tables.writing import write_report
from tpc.web.uploads import Upload, opened

# The rows on show, each with its number.
Rows: TypeAlias = Sequence[tuple[int, Sequence[str]]]

_NAME_KINDS: tuple[NameKind, ...] = ("acid", "tag")
_BASES = {"mass": "by mass", "mole": "by mole"}
_SEPARATOR_WORDS = {
    "gaps": "two or more spaces",
    "words": "spaces, keeping words together",
    "ruler": "a ruler line",
    "latex": "& as in LaTeX",
    "none": "nothing: one column",
}
_ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
}


class Field(TypedDict):
    """Something that can be set: one of ``choices``, by value, or any text if there are none."""

    key: str
    label: str
    value: str | None
    choices: NotRequired[list[tuple[str, str]]]


class Answer(TypedDict):
    """A reading option, for the upload to carry."""

    option: str
    value: object


def shown(upload: Upload, read_as: ReadAs, most: int) -> dict[str, Any]:
    """The first ``most`` rows and columns with their roles, and all that can be changed."""
    content, options = opened(upload)
    found = preview(content, options, read_as, most)
    layout = found.layout
    marks = {mark.number: mark for block in layout.blocks for mark in block.marks}
    blocks = {row.block for row in found.rows}
    return {
        "layout": layout_to_data(layout),
        "file": _file_of(found),
        "is_read": found.problem is None,
        "is_asked": isinstance(found.problem, AmbiguousInputError),
        "names": found.names,
        "rows": [
            {**row._asdict(), "name": marks[row.number].name if row.number in marks else None}
            for row in found.rows
        ],
        "columns": {
            block: [_column(each, layout, block) for each in found.columns[block][:most]]
            for block in blocks
        },
        "more_rows": found.row_count - len(found.rows),
        "more_columns": max(0, max(map(len, found.columns)) - most),
        "column_roles": [(role, ROLE_WORDS[role]) for role in roles_offered(layout)],
        "row_roles": [(role, ROW_WORDS[role]) for role in _row_roles(layout)],
        "rows_have_names": layout.orientation == "down" and layout.kind != "curves",
        "settings": list(_settings(found, options, read_as)),
    }


def column_set(
    layout: dict[str, Any],
    rows: Rows,
    block: int,
    place: int,
    role: Role,
    is_guess: bool,
    **details: Any,
) -> Answer:
    """The option that gives one column a role. Where no names were found, they start a guess."""
    old = layout_from_data(layout)
    has_names = any(each.having(*NAME_ROLES) for each in old.blocks)
    if is_guess and role == "names" and old.orientation == "down" and not has_names:
        return {"option": "name_column", "value": column_letter(place)}
    if cleared := [key for key, value in details.items() if not value]:
        old = _without(old, block, place, cleared)
    given = {key: value for key, value in details.items() if value}
    new = with_column(old, place, role, block=block, **given)
    return _answer(_of_its_names(new, rows) if role == "names" else new)


def row_set(
    layout: dict[str, Any], rows: Rows, number: int, role: RowChoice, name: str | None = None
) -> Answer:
    """The option that gives one of these rows a role, or a name to be read in place of its own."""
    new = with_row(layout_from_data(layout), [Row(*row) for row in rows], number, role, name=name)
    return _answer(_of_its_names(new, rows) if name else new)


def table_set(layout: dict[str, Any], key: str, value: Any) -> Answer:
    """The option that changes one of the settings of the whole table."""
    if key == "kind":
        return _answer(_as_kind(layout_from_data(layout), value))
    if key == "fractions":
        return _answer(replace(layout_from_data(layout), fractions=value == "yes"))
    return {"option": key, "value": value}


def loaded(name: str, data: bytes, read_as: ReadAs) -> Answer:
    """The option that applies a layout file."""
    layout, kinds = load_layout(Content(data, name)), READERS[read_as].kinds
    if layout.kind not in kinds:
        found, needed = KIND_WORDS[layout.kind], KIND_WORDS[kinds[0]]
        raise TpcError(f'The layout "{name}" is for {found}, but {needed} is needed here.')
    return _answer(layout)


def _file_of(found: TablePreview) -> str:
    """What ``tpc read -o LAYOUT.json`` writes."""
    file = io.BytesIO()
    write_report(read_report(found), "json", file)
    return file.getvalue().decode()


def _answer(layout: Layout) -> Answer:
    return {"option": "layout", "value": layout_to_data(layout)}


def _without(layout: Layout, block: int, place: int, keys: Sequence[str]) -> Layout:
    """The layout with these details of one column left to its heading again."""
    old, blank = layout.blocks[block], dict.fromkeys(keys)
    columns = tuple(replace(c, **blank) if c.index == place else c for c in old.columns)  # type: ignore[arg-type]
    new = replace(old, columns=columns)
    return replace(layout, blocks=tuple(new if each is old else each for each in layout.blocks))


def _as_kind(layout: Layout, kind: TableKind) -> Layout:
    """Columns whose role the other kind lacks are left over, and so earn a warning."""
    offered = roles_offered(replace(layout, kind=kind))

    def kept(c: Column) -> Column:
        return c if c.role in offered else Column(c.index, heading=c.heading, why="unknown")

    blocks = tuple(replace(b, columns=tuple(map(kept, b.columns))) for b in layout.blocks)
    return replace(layout, kind=kind, blocks=blocks)


def _of_its_names(layout: Layout, rows: Rows) -> Layout:
    """Samples whose names are now all of acids, or all of TAGs, become that kind of table."""
    if not _holds_samples(layout) or layout.orientation != "down":
        return layout
    names = []
    for block in layout.blocks:
        renamed, read = {mark.number: mark.name for mark in block.marks}, names_of(block, layout)
        body = (Row(*row) for row in rows if block.holds(row[0]))
        names += [renamed.get(row.number) or read.label(row) for row in body]
    acids, tags = (any(evidence(name, kind) > 0.5 for name in names) for kind in _NAME_KINDS)
    if acids == tags:
        return layout
    return _as_kind(layout, "acid_profile" if acids else "tag_composition")


def _holds_samples(layout: Layout) -> bool:
    return layout.kind in READERS["samples"].kinds


def _row_roles(layout: Layout) -> tuple[RowChoice, ...]:
    if _holds_samples(layout) and layout.orientation == "down":
        return tuple(ROW_WORDS)
    return "header", "data", "unused"


def _field(key: str, label: str, value: str | None, choices: dict[Any, str] | None = None) -> Field:
    field: Field = {"key": key, "label": label, "value": value}
    if choices:
        field["choices"] = list(choices.items())
    return field


def _column(marked: ShownColumn, layout: Layout, block: int) -> dict[str, object]:
    listed = (each for each in layout.blocks[block].columns if each.index == marked.place)
    column = next(listed, Column(marked.place))
    details = list(_details(column, layout))
    return {**marked._asdict(), "is_doubtful": column.why == "unknown", "details": details}


def _details(column: Column, layout: Layout) -> Iterator[Field]:
    is_down = layout.orientation == "down"
    if column.role in POSITION_OF:
        if not is_down:
            yield _field("name", "Read its heading as", column.name)
        yield _field("sample", "Sample", column.sample)
        yield _field("basis", "Amounts", column.basis or layout.amounts or "mass", _BASES)
    if column.role == "solids" and is_down:
        yield _field("sample", "Curve", column.sample)
    elif column.role in UNITS:
        yield _field("unit", "Unit", column.unit, {unit: unit for unit in UNITS[column.role]})
    if column.role in ("tm", "dh", "tm_merit", "dh_merit"):
        yield _field("form", "Crystal form", column.form, dict(FORM_SYMBOLS))


def _settings(found: TablePreview, options: ReadOptions, read_as: ReadAs) -> Iterator[Field]:
    layout = found.layout
    if len(found.sheets) > 1:
        yield _field("sheet", "Sheet", layout.sheet, {title: title for title in found.sheets})
    if read_as == "samples":
        kinds = {"acid_profile": "fatty acids", "tag_composition": "triglycerides"}
        yield _field("kind", "The names are of", layout.kind, kinds)
    if read_as != "measurements":
        label = "The temperatures run" if read_as == "curves" else "The names run"
        ways = {"down": "down a column", "across": "across a row"}
        yield _field("orientation", label, layout.orientation, ways)
    if read_as == "samples":
        yield _field("amounts", "All amounts are", options.amounts, _BASES)
    if read_as == "curves":
        scale = {None: None, True: "yes", False: "no"}[layout.fractions]
        yield _field("fractions", "Solid fat is", scale, {"no": "in percent", "yes": "from 0 to 1"})
    elif layout.kind != "acid_profile":
        schemes = {choice.value: choice.label for choice in LETTER_CHOICES}
        yield _field("letters", "Letters", layout.letters, schemes)
    if read_as != "tag_list":
        marks = {"point": "point: 12.5", "comma": "comma: 12,5"}
        yield _field("decimal", "Decimal mark", layout.decimal, marks)
    if not found.sheets:
        names = (*SEPARATORS, *filter(None, [layout.separator]))
        separators = {name: _SEPARATOR_WORDS.get(name, name) for name in names}
        yield _field("separator", "Cells are parted by", layout.separator, separators)
        own = {layout.encoding: layout.encoding} if layout.encoding else {}
        yield _field("encoding", "Text encoding", layout.encoding, own | _ENCODINGS)
