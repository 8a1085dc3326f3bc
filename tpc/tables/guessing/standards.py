"""The internal standards that a title or a footnote names, away from their own rows."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tpc.molecules.acid import FattyAcid
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.numbers import MARKS, is_value
from tpc.tables.cells.recognising import SURE, evidence
from tpc.tables.grid import Row

STANDARD_WORDS = re.compile(
    r"\b(?:IS(?! [A-Z]{2})|(?i:istd|int(?:ernal|erner|\.)? ?(?:std|standards?)"
    r"|(?:[ée]talon|est[aá]ndar|patr[oó]n|padr[aã]o|standard) intern[eo]))\b\.?|内标|内部標準"
)
_MARK = re.compile(f"[{MARKS}]+")
_FOOTNOTE = re.compile(
    rf"({_MARK.pattern}) ?(?i:(?:used|added) as (?:the |an )?)?(?:{STANDARD_WORDS.pattern})"
)
_DENIAL = re.compile(r"(?i)\b(?:no|not|none|without|ohne|keine?|sans|sin|sem|senza)\b")


class Standards(NamedTuple):
    """The acids that are called internal standards, and the footnote marks that call them so."""

    acids: frozenset[FattyAcid]
    marks: frozenset[str]

    def include(self, label: str) -> bool:
        """Whether the row or column with this label is one of them."""
        if not self.marks.isdisjoint(_MARK.findall(label)):
            return True
        molecules = read_label(label, "acid", None).molecules if self.acids else ()
        return len(molecules) == 1 and molecules[0] in self.acids


def standards_named(rows: Iterable[Row]) -> Standards:
    """What the rows without numbers say of internal standards."""
    acids: set[FattyAcid] = set()
    marks: set[str] = set()
    for row in rows:
        text = "" if any(map(is_value, row.cells)) else " ".join(row.cells)[:1000]
        for clause in filter(STANDARD_WORDS.search, re.split(r";|(?<=\w{4})\. ", text)):
            named = set(_acids_in(clause))
            # Any other acid is a part of real fats, and is mentioned for another reason.
            are_odd = all(acid.carbons % 2 and not acid.double_bonds for acid in named)
            is_plain = len(named) == 1 or "standards" in clause.lower()
            if footnote := _FOOTNOTE.fullmatch(clause.strip()):
                marks.add(footnote[1])
            elif are_odd and is_plain and not _DENIAL.search(clause):
                acids |= named
    return Standards(frozenset(acids), frozenset(marks))


def _acids_in(clause: str) -> Iterator[FattyAcid]:
    for word in re.findall(r"C?\d+:\d|[^\W\d]{7,}", clause):
        if evidence(word, "acid") == SURE:
            molecules = read_label(word, "acid", None).molecules
            yield from (each for each in molecules if isinstance(each, FattyAcid))
