"""Trivial names of fatty acids in German and the Romance languages, put into English."""

import re

_UNACCENTED = str.maketrans("áàâäéèêíîóôöúü", "aaaaeeeiiooouu")
_FOREIGN_NAME = re.compile(r"(?<![a-z])([a-z]+?)(?:(?:in)?-?sa(?:e?ure)|ique|ico)(?![a-z])")
_ACID_WORD = re.compile(r"(?<![a-z])(?:acid[eo]|ac\.)(?![a-z])")
# Stems that differ from the English one by more than their ending.
_STEMS = {
    "arach": "arachid",
    "araquid": "arachid",
    "araquidon": "arachidon",
    "been": "behen",
    "butir": "butyr",
    "butter": "butyr",
    "capril": "capryl",
    "capron": "capro",
    "eruca": "eruc",
    "estear": "stear",
    "linol": "linole",
    "mirist": "myrist",
    "miristole": "myristole",
    "oel": "ole",
    "ol": "ole",
}


def in_english(name: str) -> str:
    """A lower-case name with English words for the acid.

    >>> in_english("ácido esteárico"), in_english("linolsäure (c18:2)")
    ('acid stearic', 'linoleic (c18:2)')
    """
    plain = _ACID_WORD.sub("acid", name.translate(_UNACCENTED))
    return _FOREIGN_NAME.sub(lambda word: f"{_STEMS.get(word[1], word[1])}ic", plain)
