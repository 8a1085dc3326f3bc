"""Whether ``1,234`` is a little over one, or over a thousand."""

from collections.abc import Iterable, Sequence

from tpc.core.errors import AmbiguousInputError, Choice
from tpc.tables.cells.numbers import (
    is_whole,
    read_number,
    shown_decimal_mark,
)
from tpc.tables.grid import quoted
from tpc.tables.options import DecimalMark

_DECIMAL_CHOICES = (
    Choice("point", "1.5 is one and a half; 1,234 is over a thousand"),
    Choice("comma", "1,5 is one and a half; 1.234 is over a thousand"),
)


def settle_decimal_mark(
    amounts: Sequence[Sequence[str]], context: Iterable[str], separator: str | None
) -> DecimalMark | None:
    """The decimal mark, where an amount such as ``1,234`` needs one.

    Other amounts may show it, or other numbers in the table, or a total of 100.
    """
    texts = [text for each in amounts for text in each]
    doubted = [(text, n.doubt) for text in texts if (n := read_number(text)) and n.doubt]
    if not doubted:
        return None
    if shown := shown_decimal_mark(texts) or shown_decimal_mark(context):
        return shown
    example, mark = min(doubted, key=lambda each: each[1])
    totals = [sum(n.value for text in each if (n := read_number(text))) for each in amounts]
    if any(is_whole(total) for total in totals) and len({mark for _, mark in doubted}) == 1:
        return mark
    # A point is the usual decimal mark. It is in doubt only beside whole numbers, since
    # otherwise both readings give the same shares.
    whole_numbers = any(text.isdigit() and text.strip("0") for text in texts)
    suspect = separator == ";" or (separator != "," and max(totals) > 110)
    if mark == "point" and not (whole_numbers and suspect):
        return mark
    raise AmbiguousInputError(
        f"In {quoted(example)} the {mark} may be a decimal mark or may group thousands, "
        "and nothing in the table says which.",
        "decimal",
        _DECIMAL_CHOICES,
    )
