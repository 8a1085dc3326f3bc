"""The two schemes of letters for fatty acids, which clash on L and E."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, TypeAlias

from tpc.core.errors import unknown_choice
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import NAMED_ACIDS, common_name

Letters: TypeAlias = Literal["tpc", "common"]

_SHARED = "C:capric M:myristic P:palmitic S:stearic A:arachidic B:behenic O:oleic Li:linoleic "
_TPC = (
    "L:lauric E:erucic U:butyric K:caproic R:caprylic G:lignoceric F:cerotic T:palmitoleic "
    "J:linoleic N:α-linolenic D:elaidic H:arachidonic"
)
_COMMON = (
    "L:linoleic E:elaidic La:lauric Ln:α-linolenic St:stearic Po:palmitoleic My:myristic "
    "Bu:butyric Cy:caprylic Be:behenic Er:erucic Co:caproic Lg:lignoceric El:elaidic"
)


def _scheme(entries: str) -> dict[str, FattyAcid]:
    pairs = (entry.split(":") for entry in entries.split())
    return {letter: NAMED_ACIDS[name] for letter, name in pairs}


# `tpc` is Table 1 of Moorthy et al.; `common` is most of the literature.
SCHEMES: dict[Letters, dict[str, FattyAcid]] = {
    "tpc": _scheme(_SHARED + _TPC),
    "common": _scheme(_SHARED + _COMMON),
}
CLASHING = frozenset("LE")
ALL_LETTERS = frozenset(SCHEMES["tpc"]) | frozenset(SCHEMES["common"])
ONLY_TPC = ALL_LETTERS - frozenset(SCHEMES["common"])
# Read only in this case: in any case, they would make TAGs of words such as "olio" and "cocoa".
CASED_LETTERS = frozenset({"Li", "Co", "Lg", "El"})


def checked_letters(letters: str | None) -> Letters | None:
    """``letters`` if it names a scheme."""
    for scheme in (*SCHEMES, None):
        if letters == scheme:
            return scheme
    raise unknown_choice("letter scheme", str(letters), SCHEMES)


def meanings(letters: Iterable[str], scheme: Letters) -> str:
    """Such as "L as lauric acid"."""
    return " and ".join(f"{x} as {common_name(SCHEMES[scheme][x])} acid" for x in letters)


def schemes_holding(tokens: Iterable[str]) -> list[Letters]:
    """The schemes that have every one of the letters among ``tokens``."""
    letters = ALL_LETTERS.intersection(tokens)
    return [name for name, scheme in SCHEMES.items() if letters <= scheme.keys()]


def is_class_label(tokens: Sequence[str]) -> bool:
    """Whether the letters could mean saturated and unsaturated, as in SUS, rather than acids."""
    return "U" in tokens and set(tokens) <= {"S", "U"}


def may_be_a_word(name: str) -> bool:
    """Whether a name is likelier a word that happens to be spelt in the rarer ``tpc`` letters.

    >>> [name for name in ("bad", "NaN", "BAD", "pos", "poj") if may_be_a_word(name)]
    ['bad', 'NaN']
    """
    letters = set(name.upper())
    is_spelt = len(name) == 3 and not name.isupper() and letters <= SCHEMES["tpc"].keys()
    return is_spelt and bool(letters & set("AEOU") and letters & ONLY_TPC) and "J" not in letters


def is_po_guessed(name: str, tokens: Sequence[str]) -> bool:
    """Whether PO was taken for Po, although a name such as POOO may just have a letter too many."""
    return "Po" in tokens and "Po" not in name


def tokenisations(word: str) -> list[tuple[str, ...]]:
    """The ways to cut a run such as ``POSt`` or ``P17P`` into letters and chain lengths.

    Case decides where it can: ``PoO`` is two chains, while ``poo`` is three.
    """
    exact = list(_cuts(word))
    if exact and not word.isupper():
        return exact
    return list(_cuts(word, any_case=True))


def _cuts(word: str, *, any_case: bool = False) -> Iterator[tuple[str, ...]]:
    if not word:
        yield ()
        return
    if number := re.match(r"[0-9]{1,2}", word):
        heads = [number[0]]
    else:
        starts = dict.fromkeys((word[:1], word[:2]))
        heads = [start.capitalize() if any_case else start for start in starts]
        known = ALL_LETTERS - CASED_LETTERS if any_case else ALL_LETTERS
        heads = [head for head in heads if head in known]
    for head in heads:
        for tail in _cuts(word[len(head) :], any_case=any_case):
            yield head, *tail
