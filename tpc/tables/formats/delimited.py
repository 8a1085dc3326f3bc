"""Text cut into rows and cells, at whichever separator makes the most sense of it."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.tables.cells.named_headings import split_heading
from tpc.tables.cells.numbers import is_range, is_value
from tpc.tables.cells.recognising import LETTERS, evidence, spread
from tpc.tables.cells.vocabulary import is_name_heading
from tpc.tables.formats.spaced import (
    split_at_gaps,
    splitter_by_alignment,
    splitter_by_ruler,
    splitter_for,
)
from tpc.tables.grid import LONGEST_CELL, Row, trimmed

_SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "slash": " / "}
# A number with a stronger separator beside it: the line was cut in the wrong places.
_UNCUT = re.compile(r"[;\t] ?\d|\d ?[;\t]|\d ?\| ?\d|\d / \d|\d,[\d.]+,\d")
_NO_SEPARATOR = "\x1f"
_DECLARATION = re.compile(r'"?sep=([^"\w])"?[,;\t]*', re.IGNORECASE)
_RULE = re.compile(r"[-=+|:_─━ \t]*[-=_─━]{3}[-=+|:_─━ \t]*|\|[-:| ]+|:?-+:? ?\|[-:| ]+|```\w*")
_LATEX_MARKUP = re.compile(
    r"\\(?:begin|end)\{.*|(?:\^|\\textsuperscript)\{[^}]*\}|_(?=\{)"
    r"|\\(?:text(?:bf|it|subscript)|emph|mathrm|hline|(?:top|mid|bottom)rule)|[\\${}]"
)
_DISARMED = re.compile(r"'(?=\s*[-=+@])")
# A comma between locants, between double bonds, or before the kind of ester.
_COMMA_IN_NAME = re.compile(
    r",(?:(?<=\d,)(?:\d\d?,){0,5}\d\d?-[a-z(]|(?<=[ze],)(?:\d{0,2}[ze],){0,5}\d{0,2}[ze]\)"
    r"| ?m?ethyl ester| ?\([ze](?:,[ze])*\)-)",
    re.IGNORECASE,
)
_COLUMNS_MENDED, _MOST_PIECES, _NAMES_TRIED = 12, 16, 12
_LINES_IN_A_CELL = 50
_HEAD, _LINES_TRIED, _LENGTH_TRIED, _CELLS_TRIED = 1000, 40, 2000, 40
# A score per line that the pieces of decimal numbers, cut at their commas, do not reach.
_CONVINCING = 1.4


class Dialect(NamedTuple):
    """One way to cut lines into cells. ``name`` is how a layout or an option calls it."""

    name: str
    description: str
    split: Callable[[str], list[str]]
    separator: str | None = None


def read_rows(utf8: bytes, dialect: Dialect) -> Iterator[Row]:
    """The rows that are not blank."""
    for number, record in enumerate(_records(utf8, dialect.separator), start=1):
        if len(record) > LONGEST_CELL and _has_long_cell(record, dialect):
            raise TpcError(f"Row {number} has a cell of over {LONGEST_CELL:,} characters.")
        if not _is_layout(record, number) and (cells := trimmed(dialect.split(record))):
            yield Row(number, cells)


def _has_long_cell(record: str, dialect: Dialect) -> bool:
    return dialect.separator in (None, " ") or max(map(len, dialect.split(record))) > LONGEST_CELL


def _is_layout(line: str, number: int) -> bool:
    """Whether a line only draws a rule or a fence, or declares the separator."""
    if line[:1].isalnum() and number > 1:
        return False
    line = line.strip("\n ")
    return bool(len(line) < 1000 and (_RULE.fullmatch(line) or _DECLARATION.fullmatch(line)))


def find_dialect(utf8: bytes, chosen: str | None = None) -> Dialect:
    """The chosen or declared dialect, or else the one that explains most of the text.

    Counting separators would not do: commas also stand in names and in decimals.
    """
    head = [line for line in islice(_records(utf8, None), _HEAD) if line.strip()]
    lines = spread([x[:_LENGTH_TRIED] for x in head if not _is_layout(x, 0)], _LINES_TRIED)
    if chosen:
        return _dialect(chosen, head, lines)
    if head and (declared := _DECLARATION.fullmatch(head[0].strip("\n "))):
        return _separated_by(declared[1])
    if splitter_by_ruler(head):
        return _dialect("ruler", head, lines)
    if sum("&" in line and line.rstrip().endswith("\\\\") for line in head) * 3 > len(head):
        return _dialect("latex", head, lines)
    # Where scores tie, the first wins.
    names = ["none", *(n for n, mark in _SEPARATORS.items() if any(mark in x for x in lines))]
    dialects = [_dialect(name, head, lines) for name in names]
    scores = [_score(dialect, lines) for dialect in dialects]
    best = dialects[scores.index(max(scores))]
    if max(scores) <= 0:
        best = max(dialects, key=lambda d: sum(len(d.split(line)) > 1 for line in lines))
    is_list = bool(lines) and is_name_heading(lines[0]) and lines[0].replace(" ", "").isalnum()
    if is_list and best.separator and not any(is_value(c) for x in lines for c in best.split(x)):
        # Under a single heading, a separator is part of a name, as in "TG 52:3;O".
        return dialects[0]
    if not best.separator and len(lines) == 1 and _is_row_of_tags(lines[0]):
        return _dialect("words", head, lines)
    if best.separator and (_is_regular(best, lines) or max(scores) >= _CONVINCING * len(lines)):
        return best
    # Spaces also stand inside cells, so they must do clearly better than a real separator.
    to_beat = max(max(scores) * (1.2 if best.separator else 1.1), len(lines) / 2)
    rivals = (_dialect(name, head, lines) for name in _ways_to_cut_at_spaces(lines))
    spaced = max(rivals, key=lambda dialect: _score(dialect, lines))
    return spaced if _score(spaced, lines) > to_beat else best


def _is_row_of_tags(line: str) -> bool:
    words = line.split()[:_NAMES_TRIED]
    return not evidence(line, "tag") and all(evidence(word, "tag") >= LETTERS for word in words)


def _dialect(name: str, head: Sequence[str], lines: Sequence[str]) -> Dialect:
    """The dialect of this name. Some take their measure from the file's first lines."""
    match name:
        case "none":
            return Dialect(name, "one column", _split_nowhere)
        case "latex":
            return Dialect(name, "LaTeX", _split_latex, "&")
        case "ruler":
            return Dialect(name, "fixed columns", splitter_by_ruler(head) or split_at_gaps, " ")
        case "gaps":
            return Dialect(name, "spaces", splitter_by_alignment(lines) or split_at_gaps, " ")
        case "words":
            return Dialect(name, "spaces", _split_quoted_words, " ")
        case "spaces":
            return Dialect(name, "spaces", splitter_for(lines), " ")
    return _separated_by(_SEPARATORS.get(name, name))


def _score(dialect: Dialect, lines: Iterable[str]) -> float:
    """Points for the names and numbers that appear, less for the cells that are left in a heap."""
    total = 0.0
    for line in lines:
        cells = [cell for cell in trimmed(dialect.split(line))[:_CELLS_TRIED] if cell]
        texts = [cell for cell in cells if not (is_value(cell) or is_range(cell))]
        numbers = min(len(cells) - len(texts), 2)
        if len(cells) > 1 and dialect.separator != " ":
            total += any(map(is_name_heading, texts))
        if any(evidence(text, "tag") for text in texts[:_NAMES_TRIED]):
            # A whole name outweighs the pieces that its own commas would leave.
            total += 3 + min(numbers, 1)
        else:
            total += numbers + 2 * any(split_heading(t, "acid") for t in texts[:_NAMES_TRIED])
        if dialect.separator != "\t" and '"' not in line:
            total -= min(sum(bool(_UNCUT.search(text)) for text in texts), 3)
    return total


def _is_regular(dialect: Dialect, lines: Sequence[str]) -> bool:
    """Whether most lines have equally many of a separator that, unlike a comma, is seldom text."""
    ((count, often),) = Counter(line.count(dialect.separator or "") for line in lines).most_common(
        1
    )
    return dialect.separator != "," and count > 0 and often > max(len(lines) / 2, 1)


def _ways_to_cut_at_spaces(lines: Sequence[str]) -> list[str]:
    def is_regular(split: Callable[[str], list[str]]) -> bool:
        # Such a split loses an empty cell without trace, so no row may be short.
        return len({len(c) for c in map(split, lines) if any(map(is_value, c[1:]))}) == 1

    if splitter_by_alignment(lines):
        return ["gaps"]
    names = ["gaps", "spaces"] if is_regular(split_at_gaps) else ["spaces"]
    if "gaps" in names and any(map(is_range, (c for x in lines for c in split_at_gaps(x)[1:]))):
        # Any other cut would make two amounts of a specification such as "7.5 - 20".
        return ["gaps"]
    if is_regular(_split_quoted_words):
        is_plain = '"' in lines[0] or len({len(line.split()) for line in lines}) == 1
        names.insert(0 if is_plain else len(names), "words")
    return names


def _split_nowhere(line: str) -> list[str]:
    return _split(line.rstrip(",; \t"), _NO_SEPARATOR)


def _split_quoted_words(line: str) -> list[str]:
    return _split(" ".join(line.split()), " ")


def _separated_by(separator: str) -> Dialect:
    special = {"|": _split_markdown, ",": _split_commas, " / ": _split_slashes}
    split = special.get(separator, partial(_split, separator=separator))
    name = next((name for name, mark in _SEPARATORS.items() if mark == separator), None)
    description = f"{name}{'es' if name == 'slash' else 's'}" if name else f'"{separator}"'
    return Dialect(name or separator, description, split, separator)


def _split_slashes(line: str) -> list[str]:
    return re.split(r"(?<= )/(?= |$)", line)


def _split(line: str, separator: str) -> list[str]:
    cells = line.split(separator)
    if '"' in line and line.count('"') % 2 == 0:
        with suppress(csv.Error):
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    if "'" in line:
        # The apostrophe with which an export keeps text from running as a formula.
        cells = [cell[1:] if _DISARMED.match(cell) else cell for cell in cells]
    return cells


def _split_markdown(line: str) -> list[str]:
    cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
    cells = [re.sub(r"<sup>.*?</sup>|</?(?:sub|b|i|br)>|\*\*|`", "", cell) for cell in cells]
    return [re.sub(r'^(["*_])(.+)\1$', r"\2", c.strip()).replace("\\|", "|") for c in cells]


def _split_latex(line: str) -> list[str]:
    cells = re.split(r"(?<!\\)&", line.replace(r"\pm", "±"))
    return [_LATEX_MARKUP.sub("", cell) for cell in cells]


def _split_commas(line: str) -> list[str]:
    """Cells at commas, with a name made whole again if its own commas were not quoted."""
    cells = _split(line, ",")
    if '"' in line or not _COMMA_IN_NAME.search(line):
        return cells
    start = 0
    while start < min(len(cells) - 1, _COLUMNS_MENDED):
        ends = range(min(len(cells), start + _MOST_PIECES), start + 1, -1)
        if end := next((end for end in ends if _is_cut_name(cells[start:end])), None):
            cells[start:end] = [",".join(cells[start:end])]
        start += 1
    return cells


def _is_cut_name(pieces: Sequence[str]) -> bool:
    # "C18:1,9" is an acid and its amount; "9,12-Octadecadienoic acid" is one name.
    name, place = ",".join(pieces), -1
    for piece in pieces[:-1]:
        place += len(piece) + 1
        if not _COMMA_IN_NAME.match(name, place):
            return False
    if name.count("(") != name.count(")"):
        return False
    return "(" in pieces[0] or any(evidence(name.strip(), kind) for kind in ("tag", "acid"))


def _records(utf8: bytes, separator: str | None) -> Iterator[str]:
    """Lines, but for a quoted cell that runs over several.

    The csv module would let one stray quote swallow every row after it.
    """
    lines = (line.decode().removesuffix("\n") for line in io.BytesIO(utf8))
    ahead: deque[str] = deque()
    while (line := ahead.popleft() if ahead else next(lines, None)) is not None:
        if line.count('"') % 2 and separator not in (" ", "|", " / "):
            ahead.extend(islice(lines, _LINES_IN_A_CELL - len(ahead)))
            end = next((i for i, later in enumerate(ahead, 1) if later.count('"') % 2), 0)
            joined = "\n".join([line, *islice(ahead, end)])
            if end and _is_one_record(joined, separator or "\t;,"):
                line = joined
                for _ in range(end):
                    ahead.popleft()
        yield line


def _is_one_record(text: str, separators: Iterable[str]) -> bool:
    for separator in separators:
        try:
            next(csv.reader([text], delimiter=separator, skipinitialspace=True, strict=True))
        except csv.Error:
            continue
        return True
    return False
