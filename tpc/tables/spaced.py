"""Cells from a line that only spaces divide, as in a table copied from a PDF."""

import re

from tpc.tables.numbers import MARKS, PLUS_MINUS, is_value

# Stands in for a cell that a short row lacks, since nothing says which of them was empty.
UNPLACED = "(a gap: the row has fewer numbers than the others)"

_GAP = re.compile(r"\s{2,}|\t")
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


def count_values(line: str) -> int:
    """How many numbers end the line."""
    words = _words(line)
    return next((i for i, word in enumerate(reversed(words)) if not is_value(word)), len(words))


def split_at_spaces(line: str, values: int) -> list[str]:
    """The cells of a line in a table whose rows end in ``values`` numbers."""
    words = _words(line)
    found = count_values(line)
    if not found:
        return _ONE_HEADING.findall(" ".join(line.split()))
    if found == len(words):
        return words
    if found < values:
        return [" ".join(words[:-found]), *[UNPLACED] * values]
    front, back = words[:-found], words[-found:]
    # A peak's number and time may come before its name.
    lead = next(i for i, word in enumerate(front) if not is_value(word))
    label = " ".join(front[lead:] + back[: found - values])
    return [*front[:lead], label.rstrip(":= "), *back[found - values :]]


def _words(line: str) -> list[str]:
    words: list[str] = []
    for word in _WORD.findall(" ".join(line.split())):
        if words and word.isdigit() and len(word) == 1 and _OPEN_ENDED.search(words[-1]):
            words[-1] += f" {word}"
        else:
            words.append(word)
    return words
