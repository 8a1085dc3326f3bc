"""A heading that holds a molecule's name among other words, as in ``1_C16:0_AREA``."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from tpc.tables.cells.headings import without_measure
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.recognising import POSSIBLE, NameKind, evidence

_PUNCTUATION = " _.,:;-|/()[]*"
_LONGEST = 200
# A detector's channel, as in 1_C16:0, FID1-C16:0 and "A: C16:0".
_CHANNEL = re.compile(
    r"(?:(?i:fid|tcd|ch(?:annel)?|det|sig(?:nal)?) ?\d?[A-B]?|\d|[AB])[_:.|-] ?(?=\D)"
)


class Split(NamedTuple):
    """The name in a heading, the rest of it, and the name's weight as evidence."""

    name: str
    measure: str
    weight: float


@lru_cache(maxsize=16_384)
def split_heading(text: str, kind: NameKind) -> Split | None:
    """The name and what is measured of it. Only words that state no chemistry are taken off.

    >>> split_heading("percent_C16:0", "acid")[:2], split_heading("POP : Area", "tag")[:2]
    (('C16:0', 'percent'), ('POP', 'Area'))
    """
    for name in _cores(text) if len(text) < _LONGEST else ():
        weight = evidence(name, kind) or POSSIBLE * _is_group(name, kind)
        if weight:
            measure = " ".join(part.strip("_.,:;-| ") for part in text.split(name, 1)).strip()
            return Split(name, measure, weight)
    return None


def name_in(text: str, kind: NameKind) -> str:
    """The name in a heading; or the heading whole, if it holds none."""
    split = split_heading(text, kind)
    return split.name if split else text


def _is_group(name: str, kind: NameKind) -> bool:
    is_joined = re.search(r"[+&/]|and", name) and re.search(r"\d|[A-Z]{3}|ic", name)
    return bool(is_joined) and len(read_label(name, kind, None).molecules) > 1


def _cores(text: str) -> Iterator[str]:
    """The text between words of measure, without a channel in front or with it; then the whole."""
    marked = re.sub(r"[(\[][^()\[\]:]*\0[^()\[\]:]*[)\]]", "\0", without_measure(text))
    pieces = [piece for piece in marked.split("\0") if piece.strip(_PUNCTUATION)]
    if len(pieces) == 1 and (core := pieces[0].strip(" _.,:;|/*").strip("- ")) in text:
        if channel := _CHANNEL.match(core):
            yield core[channel.end() :]
        yield core
    yield text
