"""What every result of the library is: a record with a flat table, that shows itself briefly."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence, Sized
from dataclasses import fields, is_dataclass
from operator import attrgetter
from typing import Any, ClassVar, Self, TypeVar

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.tabular import Table, columns, tabulate

_LONGEST_REPR = 300
_LONGEST_TEXT = 60
_MOST_ITEMS_SHOWN = 3


class Result:
    """The base of a dataclass that the library returns, which gives it its reprs and its frame.

    ``TITLE`` heads its table. ``BRIEF`` names the attributes in its repr; by default, the fields.
    Classes with one ``FAMILY`` can share a table.
    """

    __slots__ = ()

    TITLE: ClassVar[str] = "Result"
    BRIEF: ClassVar[str] = ""
    FAMILY: ClassVar[str] = ""

    def __init_subclass__(cls) -> None:
        # A dataclass writes a repr of its own unless it finds one in the class itself.
        if "__repr__" not in vars(cls):
            cls.__repr__ = Result.__repr__  # type: ignore[method-assign]

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        """The table that CSV files and ``tpc.to_frame`` hold. By default, a row for each result."""
        return tabulate(cls.TITLE, columns(cls), results)

    def overview(self) -> Table:
        """The table that a notebook shows."""
        return self.flat_table([self])

    def drawn(self) -> Sequence["Result"]:
        """What its chart shows: itself, or the results that it holds."""
        return [self]

    @property
    def subject(self) -> str:
        """What the result is of, to tell it from others of its kind."""
        names = (
            getattr(self, key, "")
            for key in ("sample", "input", "display_name", "short_name", "name")
        )
        return next(filter(None, names), "")

    def __repr__(self) -> str:
        names = self.BRIEF.split() or _field_names(self)
        parts = [f"{name}={_brief(attrgetter(name)(self))}" for name in names if name != "notes"]
        while sum(map(len, parts)) > _LONGEST_REPR:
            parts[-2:] = ["…"]
        if notes := getattr(self, "notes", ()):
            parts.append(f"notes=<{', '.join(_tally(notes))}>")
        return f"{type(self).__name__}({', '.join(parts)})"

    def _repr_html_(self) -> str:
        from tpc.core.notebook_html import html_of

        return html_of(self.overview(), [self])


Item = TypeVar("Item", bound=Result, covariant=True)


class Results(tuple[Item, ...]):
    """A tuple of results of one kind, which shows itself as one table."""

    __slots__ = ()

    def __repr__(self) -> str:
        shown = [repr(item) for item in self[:_MOST_ITEMS_SHOWN]]
        if more := len(self) - len(shown):
            shown.append(f"… and {more:,} more")
        return "(" + ",\n ".join(shown) + ("," if len(self) == 1 else "") + ")"

    def _repr_html_(self) -> str | None:
        from tpc.core.notebook_html import html_of

        if not self:
            return None
        return html_of(self[0].flat_table(self) if self[1:] else self[0].overview(), self)


def of_one_kind(given: Any) -> list[Result]:
    """One result or several as a list, or the error that says what they are instead."""
    is_many = isinstance(given, Iterable) and not isinstance(given, Result | str | bytes)
    items = list(given) if is_many else [given]
    if not items:
        raise TpcError("There are no results to show.")
    if strangers := [item for item in items if not isinstance(item, Result)]:
        kind = type(strangers[0] if isinstance(given, list | tuple) else given).__name__
        raise TpcError(f"Give what a function of TPC returned, or a list of that; not {kind}.")
    first = items[0].FAMILY or type(items[0])
    if kinds := [type(item) for item in items if (item.FAMILY or type(item)) != first]:
        names = f"{type(items[0]).__name__} and {kinds[0].__name__}"
        raise TpcError(f"Give results of one kind, not {names} together.")
    return items


def _field_names(record: Any) -> list[str]:
    return [each.name for each in fields(record) if each.repr]


def _brief(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.4g}"
    if isinstance(value, str):
        return repr(value if len(value) <= _LONGEST_TEXT else f"{value[:_LONGEST_TEXT]}…")
    if shape := getattr(value, "shape", None):
        return f"<array {shape}>"
    if isinstance(value, Sized):
        return f"<{len(value):,} item{'s' * (len(value) != 1)}>"
    return f"{type(value).__name__}(…)" if is_dataclass(value) else repr(value)


def _tally(notes: Iterable[Note]) -> Iterator[str]:
    counts = Counter(note.level for note in notes)
    for level in ("warning", "caution", "info"):
        if count := counts[level]:
            yield f"{count} {level}{'s' * (count > 1 and level != 'info')}"
