"""Cells from a line that only spaces divide, as in a table copied from a PDF."""

import re
from collections import Counter
from collections.abc import Callable, Container, Iterable, Sequence
from functools import partial
from itertools import pairwise

from tpc.tables.cells.numbers import MARKS, PLUS_MINUS, is_value
from tpc.tables.cells.vocabulary import is_name_heading

# Stands in for a cell that a short row lacks, since nothing says which of them was empty.
UNPLACED = "(a gap: the row has fewer numbers than the others)"

_RULER = re.compile(r" *-+(?:\|-+){2,}\|?")
_GAP = re.compile(r"\s{2,}|\t")
_CELL = re.compile(r"\S+(?: \S+)*")
_EQUALS = re.compile(r"(?<=\w\w)=(?=\d)|(?<=:\d)=(?=\d)")
_CAPTION = re.compile(r"(?:table|tab\.|tabelle|fig\w*|page)\W*$", re.IGNORECASE)
# After a code, a higher number may as well be the place of a double bond.
_FOOTNOTE = re.compile(r"([1-5])\)? ?(?=[^\W\d]).*(?:\D|[nω]-\d)")
_WORD = re.compile(
    rf"""(?:[<≤>~]\ )?\S+(?:(?<=\d)\ %)?(?:(?<=\d)\ [a-h]{{1,3}}(?=\ ±))?
    (?:\ ?{PLUS_MINUS}\ ?[\d.,]\S*|(?<=±)\ \S+|(?<=\d)\ \([\d.,–-]+\))?
    (?:(?<=\d)\ (?:[a-h]{{1,3}}|[{MARKS}]+)(?!\S))?""",
    re.VERBOSE,
)
# Parts of a name that would otherwise pass for numbers: "24: 0", "omega 3", "cis 9".
_OPEN_ENDED = re.compile(r"(?:\d:|(?<![a-z])(?:omega|ω|n|Δ|delta))$", re.IGNORECASE)
_ONE_HEADING = re.compile(
    r"""(?:(?:fatty|common|ret\.?|retention|peak(?=\ (?:area|name|no|height|\#))
    |sample(?=\ \w{1,2}\b)|day|week|rep|lot|batch|extra|virgin|crude|refined|melting)\ )*\S+
    (?:\ (?:oils?|butter|fat|seed|kernel|olein|stearin|acids?|%|[(\[][^()\[\]]*[)\]])(?!\S))*""",
    re.VERBOSE | re.IGNORECASE,
)


def split_at_gaps(line: str) -> list[str]:
    """Cells that two or more spaces divide."""
    return _GAP.split(line.strip())


def splitter_by_alignment(lines: Sequence[str]) -> Callable[[str], list[str]] | None:
    """A function that puts each number in the column it stands under, where cells are left blank.

    Only a blank with a number after it shows that the text has kept its alignment.
    """
    rows = [c for line in lines if (c := list(_CELL.finditer(line))[1:]) and is_value(c[-1][0])]
    width = max(map(len, rows), default=0)
    full = zip(*(cells for cells in rows if len(cells) == width), strict=True)
    spans = [range(min(c.start() for c in each), max(c.end() for c in each)) for each in full]
    places = [_places(cells, spans) for cells in rows]
    has_blank = any(each and each[-1] >= len(each) for each in places)
    is_aligned = has_blank and all(places) and not any("\t" in line for line in lines)
    return partial(_split_aligned, spans=spans) if is_aligned else None


def _places(cells: Sequence[re.Match[str]], spans: Sequence[range]) -> list[int]:
    """The column of each cell, or nothing unless each has one to itself."""
    under = [
        [i for i, span in enumerate(spans) if cell.start() < span.stop and span.start < cell.end()]
        for cell in cells
    ]
    places = [each[0] for each in under if len(each) == 1]
    return places if len(set(places)) == len(cells) else []


def _split_aligned(line: str, spans: Sequence[range]) -> list[str]:
    cells = list(_CELL.finditer(line))
    if len(cells) < 2 or not is_value(cells[-1][0]) or len(cells) == len(spans) + 1:
        return split_at_gaps(line)
    if not (places := _places(cells[1:], spans)):
        return [cells[0][0], *[UNPLACED] * len(spans)]
    texts = {place: cell[0] for place, cell in zip(places, cells[1:], strict=True)}
    return [cells[0][0], *(texts.get(place, "") for place in range(len(spans)))]


def splitter_by_ruler(lines: Sequence[str]) -> Callable[[str], list[str]] | None:
    """A function that cuts where a ruler such as ``----|-------|--`` has its bars.

    Agilent's reports draw their tables so. In Markdown, the other lines have bars too.
    """
    rulers = {line.rstrip() for line in lines if "|" in line}
    if len(rulers) != 1 or not _RULER.fullmatch(ruler := rulers.pop()):
        return None
    place = next(i for i, line in enumerate(lines) if "|" in line)
    bars = [bar.start() for bar in re.finditer(r"\|", ruler)]
    return partial(_split_at, bars=bars, header=lines[max(place - 2, 0) : place])


def _split_at(line: str, bars: Sequence[int], header: Sequence[str]) -> list[str]:
    """The cells of a heading or a peak. The report's other lines stay whole."""
    # A heading may be wider than its column.
    ends = [
        bar + len(line[bar:].partition(" ")[0]) if line[bar - 1 : bar + 1].isalnum() else bar
        for bar in bars
    ]

    def cut_at(places: Sequence[int]) -> list[str]:
        return [line[start:end].strip() for start, end in pairwise([0, *places, len(line)])]

    if line in header:
        return cut_at(ends)
    cells = cut_at(bars)
    is_peak = is_value(cells[0]) or (ends == bars and any(map(is_value, cells)))
    return cells if is_peak else [line]


def splitter_for(lines: Sequence[str]) -> Callable[[str], list[str]]:
    """A function that cuts lines like these into a name and as many numbers as most have."""
    footnotes = {match[1] for line in lines if (match := _FOOTNOTE.fullmatch(line.strip()))}
    counted = [(words, count) for words in map(_words, lines) if (count := _count_values(words))]
    unmarked = [count for words, count in counted if words[-count] not in footnotes]
    values = _commonest(unmarked or (count for _, count in counted))
    rows = [_split_row(words, values, footnotes) for words, _ in counted]
    return partial(
        _split_line, values=values, width=_commonest(map(len, rows)), footnotes=footnotes
    )


def _commonest(counts: Iterable[int]) -> int:
    tally = Counter(counts)
    return max(tally, key=lambda count: (tally[count], count), default=0)


def _count_values(words: Sequence[str]) -> int:
    """How many numbers end a line."""
    return next((i for i, word in enumerate(reversed(words)) if not is_value(word)), len(words))


def _split_line(line: str, values: int, width: int, footnotes: Container[str]) -> list[str]:
    words = _words(line)
    headings = _ONE_HEADING.findall(" ".join(line.split()))
    if not values or not words or _CAPTION.match(words[0]):
        return [line]
    is_header = is_name_heading(headings[0]) and len(headings) == width
    if is_header or not _count_values(words):
        # Headings that do not come out one to a column would label the wrong columns.
        # R leaves out the one over its row numbers.
        lacks_corner = is_name_heading(headings[0]) and len(headings) == width - 1
        return headings if len(headings) in (width, values) or lacks_corner else [line]
    return _split_row(words, values, footnotes)


def _split_row(words: list[str], values: int, footnotes: Container[str]) -> list[str]:
    found = _count_values(words)
    if found == len(words):
        return words
    if found < values:
        return [" ".join(words[:-found]), *[UNPLACED] * values]
    front, back = words[:-found], words[-found:]
    # A peak's number and time may come before its name.
    lead = next(i for i, word in enumerate(front) if not is_value(word))
    is_open = front[-1].lower().endswith(("cis", "trans"))
    surplus = [word for word in back[: found - values] if is_open or word not in footnotes]
    label = " ".join(front[lead:] + surplus)
    return [*front[:lead], label.rstrip(":= "), *back[found - values :]]


def _words(line: str) -> list[str]:
    words: list[str] = []
    for word in _WORD.findall(" ".join(_EQUALS.sub(" ", line).split())):
        if words and word.isdigit() and len(word) == 1 and _OPEN_ENDED.search(words[-1]):
            words[-1] += f" {word}"
        else:
            words.append(word)
    return words
