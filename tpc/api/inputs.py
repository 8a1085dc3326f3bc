"""What a notebook holds (pandas, NumPy, lists, dicts, earlier results) as what a function takes.

The annotation of the argument says what is wanted. Whatever cannot become that is a ``TpcError``.
pandas and NumPy are never imported here: their objects are known by their methods.
"""

import io
import os
import reprlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set, Sized
from decimal import Decimal
from numbers import Real
from pathlib import Path
from types import NoneType
from typing import Any, Literal, get_args, get_origin

from tpc.api.door import members
from tpc.api.held_results import held_by, reused, wants_curves
from tpc.api.held_tables import (
    as_cells,
    as_curve,
    is_frame,
    is_labelled,
    is_many,
    is_missing,
    is_series,
    is_table,
    scalar,
    with_temperatures_named,
)
from tpc.core.errors import TpcError
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import AcidProfile
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.source import Cells, Content

_WORDS: dict[object, str] = {
    Cells: "a DataFrame, a Series, a list",
    AcidProfile: "a preset's name, amounts by name, a composition",
    os.PathLike: "a file's path",
    Triglyceride: "a triglyceride",
    FattyAcid: "a fatty acid",
    float: "a number",
    int: "a whole number",
    bool: "True or False",
    Callable: "a function",
}


class _MisfitError(Exception):
    """Carries the value, or the part of it, that does not fit."""


def fitted(name: str, value: object, annotation: Any) -> object:
    """``value`` as one of the types that ``annotation`` names."""
    if isinstance(annotation, str):
        return value
    try:
        return _fitted(value, annotation)
    except _MisfitError as misfit:
        (part,) = misfit.args
        verb = "be" if part is value else "hold"
        raise TpcError(
            f"{name} cannot {verb} {_named(part)}. It takes {_words(annotation)}."
        ) from None
    except TpcError as error:
        raise TpcError(f"{name}: {error}") from None


def each_of(value: object) -> list[object] | None:
    """The items of a list or a column, given where one molecule is wanted; else None."""
    items = held_by(value)
    if is_frame(items):
        return list(items.iloc[:, 0]) if len(items.columns) == 1 else None
    return list(items) if is_many(items) and not isinstance(items, Mapping) else None


def _fitted(given: object, annotation: Any) -> object:
    wanted = {
        get_origin(each) or each: get_args(each)
        for each in members(annotation)
        if not _is_other_length(each, given)
    }
    if Any in wanted or object in wanted:
        return given
    if any(map(_is_numpy, wanted)):
        return _as_array(given)
    value = list(given) if isinstance(given, Iterator) and is_many(given) else scalar(given)
    for attempt in (_as_itself, _as_number, reused, _as_mapping, _as_table, _as_list):
        for found in attempt(value, wanted):
            return found
    raise _MisfitError(given)


# Each of these yields the value as a wanted type, or nothing. ``wanted`` maps types to arguments.


def _as_itself(value: object, wanted: Mapping[Any, Any]) -> Iterator[object]:
    for kind, arguments in wanted.items():
        if kind is Literal:
            if type(value) is type(arguments[0]):
                yield value
        elif kind not in (int, float) and not _is_collection(kind) and isinstance(value, kind):
            yield value


def _as_number(value: Any, wanted: Mapping[Any, Any]) -> Iterator[object]:
    if bool in wanted and (value is None or (isinstance(value, int) and value in (0, 1))):
        yield bool(value)
    if not isinstance(value, Real | Decimal) or isinstance(value, bool):
        return
    try:
        number = float(value)
    except OverflowError:
        return
    if int in wanted and number.is_integer():
        yield int(number)
    if float in wanted:
        yield value if isinstance(value, int) else number


def _as_mapping(value: Any, wanted: Mapping[Any, Any]) -> Iterator[object]:
    if Mapping not in wanted:
        return
    key_type, value_type = wanted[Mapping]
    if key_type is float:
        value = as_curve(value)
    elif is_labelled(value) and Cells not in wanted:
        value = dict(value.items())
    if not isinstance(value, Mapping):
        return
    items = value.items()
    if AcidProfile in wanted:
        # As in a file, an amount may be text, such as "traces".
        key_type, value_type = Any, value_type | str
        items = {getattr(key, "name", key): amount for key, amount in items}.items()
    try:
        found = {_fitted(key, key_type): _fitted(item, value_type) for key, item in items}
    except _MisfitError:
        if Cells in wanted and is_table(value):
            return
        raise
    yield found


def _as_table(value: object, wanted: Mapping[Any, Any]) -> Iterator[object]:
    """Where a list of sources is wanted too, only a list that is laid out as a table is one."""
    if Content in wanted and isinstance(value, io.IOBase) and not value.closed and value.readable():
        yield Content(_content_of(value), Path(str(getattr(value, "name", ""))).name)
    if Cells not in wanted or not (is_many(value) or isinstance(value, Mapping)):
        return
    if wants_curves(wanted):
        value = with_temperatures_named(value)
    if is_series(value) and (is_table(value) or Sequence not in wanted):
        yield as_cells(value.map(_cell_of_column))
    elif is_table(value):
        yield as_cells(value)
    elif Sequence not in wanted and isinstance(value, Mapping):
        yield as_cells({_cell_of_column(key): item for key, item in value.items()})
    elif Sequence not in wanted:
        yield as_cells([each if is_many(each) else _cell_of_column(each) for each in value])


def _cell_of_column(item: object) -> object:
    """In a table's only column, nothing can be a mere label: it is a name, a number or missing."""
    cell = _name(item)
    if not (isinstance(scalar(cell), str | Real | Decimal) or is_missing(cell)):
        raise _MisfitError(item)
    return cell


def _content_of(stream: Any) -> bytes | str:
    try:
        content: bytes | str = stream.read()
    except (OSError, UnicodeError) as error:
        raise TpcError(f"Cannot read this stream ({error}). Give the file's path.") from None
    return content


def _as_list(value: Any, wanted: Mapping[Any, Any]) -> Iterator[object]:
    for kind in (Sequence, Iterable, tuple):
        # A dict gives its keys, as a measured curve gives its temperatures.
        is_dict = isinstance(value, Mapping) and kind is not Iterable
        if kind not in wanted or is_frame(value) or is_dict:
            continue
        item_type, *others = wanted[kind]
        if kind is not Iterable and (isinstance(value, Set) or is_labelled(value)):
            raise TpcError("These are taken in order, not by label. Give them as a list.")
        if not is_many(value):
            if kind is Iterable and item_type is float:
                yield (_fitted(value, float),)
            return
        items = list(value)
        types = wanted[kind] if others and others != [...] else [item_type] * len(items)
        yield tuple(map(_fitted, items, types))


def _as_array(value: Any) -> object:
    """Names, or numbers, which the function checks as a whole: there may be millions."""
    value = held_by(value)
    if is_frame(value):
        value = value.to_numpy()
        value = value[:, 0] if value.shape[1] == 1 else value
    if isinstance(value, Mapping) or not (is_many(value) or isinstance(scalar(value), Real | str)):
        raise _MisfitError(value)
    if not is_many(value) or getattr(getattr(value, "dtype", None), "kind", "O") != "O":
        return value
    items = list(value)
    if not items or is_many(items[0]):
        if len({len(row) if isinstance(row, Sized) else None for row in items}) > 1:
            raise TpcError("The rows differ in length.")
        return items
    names = [item if type(item) is str else _name(item) for item in items]
    for place, name in enumerate(names):
        # Read as text, a missing value would spell a TAG: NaN.
        if type(name) is not str and is_missing(name):
            raise TpcError(f"Item {place}, counting from 0, is missing.")
    return names


def _name(item: object) -> object:
    """A TAG that an earlier result holds, by its name; anything else as it is."""
    found = next(reused(item, {Triglyceride: ()}), item)
    return found.name if isinstance(found, Triglyceride) else found


def _is_other_length(kind: object, value: object) -> bool:
    """Whether ``kind`` is a tuple of a fixed length that ``value`` does not have."""
    is_fixed = get_origin(kind) is tuple and ... not in get_args(kind)
    return is_fixed and not (
        is_many(value) and isinstance(value, Sized) and len(value) == len(get_args(kind))
    )


def _is_numpy(kind: object) -> bool:
    """``ArrayLike`` is a union of such types before NumPy 2.5, and one such alias since."""
    return getattr(kind, "__module__", "").startswith("numpy")


def _is_collection(kind: object) -> bool:
    return kind in (Mapping, Sequence, Iterable, tuple)


def _named(value: object) -> str:
    plain = scalar(value)
    if isinstance(plain, str | Real | NoneType):
        return reprlib.repr(plain)
    kind = type(value).__name__
    return f"{'an' if kind[0] in 'AEIOUaeiou' else 'a'} {kind}"


def _words(annotation: Any) -> str:
    """What an argument takes, for a user."""
    kinds = {get_origin(each) or each: get_args(each) for each in members(annotation)}
    found = [words for kind, words in _WORDS.items() if kind in kinds]
    if wants_curves(kinds):
        by_name = "" if kinds[Mapping][0] is float else " for each fat's name"
        found.insert(0, f"a dict by temperature{by_name}")
    if Cells not in kinds:
        for kind, arguments in kinds.items():
            if kind is Literal:
                found += map(repr, arguments)
            elif _is_collection(kind):
                shape = "a dict whose values are each" if kind is Mapping else "a list, each item"
                found.append(f"{shape} {_words(arguments[kind is Mapping])}")
            elif kind is str:
                found.append("its name" if kinds.keys() & {Triglyceride, FattyAcid} else "text")
            elif _is_numpy(kind):
                found.append("an array")
            elif kind not in _WORDS and kind.__module__.startswith("tpc."):
                found.append(f"a tpc.{kind.__name__}")
    *first, last = dict.fromkeys(found)
    return f"{', '.join(first)} or {last}" if first else last
