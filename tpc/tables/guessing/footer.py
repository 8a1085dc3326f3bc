"""The rows below a list of TAGs that are no part of it. In doubt, a row stays, and fails."""

from collections.abc import Iterable, Sequence

from tpc.tables.cells.recognising import evidence, is_attempt
from tpc.tables.cells.vocabulary import TOTAL, is_remark, not_a_component, plain_words
from tpc.tables.grid import Row
from tpc.tables.guessing.header import Header
from tpc.tables.guessing.labels import class_rows
from tpc.tables.layout.parts import Names
from tpc.tables.layout.value import Why


def find_footer(
    tail: Sequence[Row], names: Names, header: Header, every_name: Iterable[str]
) -> dict[int, Why]:
    """The totals, class subtotals and footnotes that end the table."""
    texts = [names.name(row) for row in tail]
    classes: set[int] = set()
    # Without amounts there is nothing to total, and SSS beside UUU may be two TAGs.
    if header.numeric and any({"S", "U"} <= set(text.upper()) for text in texts):
        classes = class_rows([*texts, "", *(n for n in every_name if "U" in n and n not in texts)])
    footer: dict[int, Why] = {}
    for index, row in reversed(list(enumerate(tail))):
        label = texts[index] or next(filter(None, row.cells))
        is_set_apart = len(header.headings) > 1 or _follows_a_gap(tail[: index + 1])
        if index in classes:
            footer[row.number] = "class"
        elif _is_footnote(label, is_set_apart):
            footer[row.number] = "text"
        elif reason := _why_no_tag(label, has_amounts=bool(header.numeric)):
            footer[row.number] = reason
        else:
            break
    return dict(reversed(footer.items()))


def _follows_a_gap(rows: Sequence[Row]) -> bool:
    """Whether a blank row lies between the last of these rows and the TAG before it."""
    tags = (i for i, row in reversed(list(enumerate(rows))) if evidence(row.cells[0], "tag"))
    last_tag = next(tags, 0)
    return rows[-1].number - rows[last_tag].number > len(rows) - 1 - last_tag


def _is_footnote(label: str, is_set_apart: bool) -> bool:
    is_sentence = label[0].isalpha() and label.endswith(".") and ":" not in label
    is_name = is_attempt(label) or evidence(label, "tag")
    return is_remark(label) and not is_name and (is_set_apart or not is_sentence)


def _why_no_tag(label: str, *, has_amounts: bool) -> Why | None:
    """Totals and ratios end a table of amounts. Cholesterol there is a row that must fail."""
    if len(label) == 3 and label.isupper():
        is_subtotal = has_amounts and label in ("SUM", "SFA", "UFA", "TFA")
        return not_a_component(label) if is_subtotal else None
    reason = not_a_component(label)
    is_total = TOTAL.fullmatch(plain_words(label))
    return reason if reason != "foreign" and (has_amounts or is_total) else None
