"""Tables as a notebook holds them, turned into the cells that the readers of files take."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from numbers import Real
from typing import Any, TypeGuard

from tpc.core.errors import TpcError
from tpc.tables.source import Cells
from tpc.tables.targets import names_temperature

# Stands in a list of names for a missing one, whose row must fail and not be passed over.
_MISSING = "(missing)"


def is_frame(value: Any) -> TypeGuard[Any]:
    return hasattr(value, "columns") and hasattr(value, "itertuples")


def is_series(value: Any) -> TypeGuard[Any]:
    return hasattr(value, "iloc") and getattr(value, "ndim", 0) == 1


def is_labelled(value: object) -> bool:
    """Whether it is a Series of numbers whose index holds names."""
    return is_series(value) and _has_labels(value.index) and not _all_text(value)


def is_many(value: Any) -> TypeGuard[Iterable[Any]]:
    is_text_or_file = isinstance(value, str | bytes) or hasattr(value, "read")
    return isinstance(value, Iterable) and not is_text_or_file and not isinstance(value, type)


def scalar(value: Any) -> Any:
    """One NumPy value as Python's own, and anything else as it is."""
    if getattr(value, "ndim", None) == 0 and hasattr(value, "item"):
        return value.item()
    return bytes(value) if isinstance(value, bytearray | memoryview) else value


def is_missing(value: object) -> bool:
    return _cell(value) is None


def is_table(value: Any) -> bool:
    """Whether it has rows and columns, and so is no list of sources and no one sample."""
    if is_frame(value) or getattr(value, "ndim", 0) == 2:
        return True
    if is_series(value):
        return not _all_text(value) or _has_labels(value.index)
    if isinstance(value, Mapping):
        return bool(value) and all(map(is_many, value.values()))
    if not isinstance(value, Sequence) or not value:
        return False
    if all(isinstance(row, Mapping) for row in value):
        # Records, unlike samples, have a field of names.
        return any(all(_is_name(row.get(key)) for row in value) for key in value[0])
    rows = all(isinstance(row, list | tuple) for row in value)
    return rows and any(isinstance(scalar(cell), Real) for row in value for cell in row)


def as_curve(value: Any) -> Any:
    """A Series or pairs as a dict by temperature. A named index may state a unit: it is left."""
    if is_series(value) and value.index.name is None and not _has_labels(value.index):
        pairs = list(value.items())
        if [at for at, _ in pairs] == [0] or {b[0] - a[0] for a, b in pairwise(pairs)} == {1}:
            raise TpcError(
                "The index of this Series seems to count its rows. "
                'Give it the temperatures in °C, and the name "t_c".'
            )
    elif isinstance(value, list | tuple) or (hasattr(value, "tolist") and value.ndim == 2):
        pairs = list(value)
        if not all(is_many(p) and [isinstance(x, Real) for x in p] == [True, True] for p in pairs):
            return value
    else:
        return value
    if len(dict(pairs)) < len(pairs):
        raise TpcError("A temperature is given twice.")
    return dict(pairs)


def with_temperatures_named(curves: Any) -> Any:
    """Curves whose temperatures are an index without a name, with that index named."""
    if not (is_frame(curves) or is_series(curves)):
        return curves
    index, frame = curves.index, curves if is_frame(curves) else curves.to_frame("")
    counts_rows = any(list(index) == list(range(at, at + len(index))) for at in (0, 1))
    if any(index.names) or _has_labels(index) or counts_rows:
        return curves
    if any(names_temperature(_heading(column)) for column in frame.columns):
        return curves
    # No curve rises, so a column that does may be the temperatures of rows that were picked out.
    columns = (c.dropna() for _, c in frame.sort_index().select_dtypes("number").items())
    if any(len(column) and column.iloc[-1] > column.iloc[0] for column in columns):
        raise TpcError(
            "A column rises with the index, so it is not clear which holds the temperatures. "
            'Give that column, or the index, the name "t_c".'
        )
    return curves.rename_axis("t_c")


def as_cells(value: Any) -> Cells:
    """A DataFrame, a Series, a dict, records, rows or a list of names, headings first."""
    if is_series(value):
        heading = value.name if isinstance(value.name, str) else "tag" * _all_text(value)
        return _cells(_frame_rows(value.to_frame(heading or "amount")), heading or "sample")
    if is_frame(value):
        return _cells(_frame_rows(value), str(value.attrs.get("name", "")))
    if isinstance(value, Mapping):
        return _cells(_column_rows(value))
    rows = list(value)
    if rows and all(isinstance(row, Mapping) for row in rows):
        keys = list(dict.fromkeys(key for row in rows for key in row))
        return _cells([keys, *([row.get(key) for key in keys] for row in rows)])
    if rows and all(map(is_many, rows)):
        return _cells(rows)
    return _cells([["tag"], *([name] for name in rows)])


def _frame_rows(frame: Any) -> list[Sequence[object]]:
    """An index or headings that only count the rows or the columns are no part of the table."""
    is_counted = list(frame.columns) == list(range(len(frame.columns)))
    headings = ["" if is_counted else _heading(column) for column in frame.columns]
    rows: list[Sequence[object]] = list(frame.itertuples(index=False, name=None))
    if any(frame.index.names) or _has_labels(frame.index):
        headings = [*(name or "" for name in frame.index.names), *headings]
        labels = frame.index if frame.index.nlevels > 1 else zip(frame.index)
        rows = [(*label, *row) for label, row in zip(labels, rows, strict=True)]
    return [headings, *rows] if any(headings) else rows


def _column_rows(table: Mapping[Any, Any]) -> list[Sequence[object]]:
    if not any(map(is_many, table.values())):
        return [["name", "amount"], *table.items()]
    if not all(map(is_many, table.values())):
        raise TpcError("Some values of this dict are columns and others are not.")
    if all(hasattr(column, "items") for column in table.values()):
        by_label = [dict(column.items()) for column in table.values()]
        labels = list(dict.fromkeys(label for column in by_label for label in column))
        table = {key: [c.get(at) for at in labels] for key, c in zip(table, by_label, strict=True)}
        table = {"": labels, **table} if any(isinstance(at, str) for at in labels) else table
    columns = [list(column) for column in table.values()]
    if len(set(map(len, columns))) > 1:
        raise TpcError("The columns of this dict differ in length.")
    return [list(table), *zip(*columns, strict=True)]


def _cells(rows: Iterable[Iterable[object]], name: str = "") -> Cells:
    cells = [[_cell(value) for value in row] for row in rows]
    return Cells([[_MISSING] if row == [None] else row for row in cells], name)


def _cell(given: object) -> object:
    value = scalar(given)
    if type(value).__name__ in ("NAType", "NaTType") or (
        isinstance(value, float) and value != value
    ):
        return None
    if value is None or (isinstance(value, str | int | float) and not isinstance(value, bool)):
        return value
    # A molecule goes by its name; a date or a flag is only ever a label.
    return str(getattr(value, "name", value))


def _heading(column: object) -> str:
    parts = column if isinstance(column, tuple) else (column,)
    # pandas makes up such a heading for a column that had none.
    return " ".join(text for text in map(str, parts) if not text.startswith("Unnamed: "))


def _has_labels(index: Any) -> bool:
    return index.dtype.kind not in "iuf"


def _all_text(values: Any) -> bool:
    return all(isinstance(value, str) or is_missing(value) for value in values)


def _is_name(value: object) -> bool:
    """Text that is no amount, as "40" and "<0.1" are."""
    return isinstance(value, str) and (":" in value or any(map(str.isalpha, value)))
