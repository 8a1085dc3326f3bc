"""Trivial names of fatty acids in other languages, put into English."""

import re
from collections.abc import Callable

_UNACCENTED = str.maketrans("áàâäéèêíîóôöúü", "aaaaeeeiiooouu")
_CYRILLIC = str.maketrans("абвгдезиклмнопрстуфхцэья", "abvgdeziklmnoprstufhce'j")
_ENDINGS = (
    r"(?:in)?-?sa(?:e?ure)|(?:ine)?zuur|ique|ico|ik(?= asit)|at|(?:[iy]n)?ow[ya]|(?:in)?[oe]vaj"
)
_FOREIGN_NAME = re.compile(rf"(?<![a-z])([a-z]+?)(?:{_ENDINGS})(?![a-z])")
_ACID_WORD = re.compile(r"(?<![a-z])(?:acid[eo]|ac\.|asit|asam|kwas|kislota|ag)(?![a-z])")
# Stems that differ from the English one by more than their ending.
_STEMS = {
    "arach": "arachid",
    "arah": "arachid",
    "arahidon": "arachidon",
    "araquid": "arachid",
    "araquidon": "arachidon",
    "been": "behen",
    "begen": "behen",
    "boter": "butyr",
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
    "olie": "ole",
}
# Where one name contains another, the longer comes first.
_EAST_ASIAN = {
    "花生四烯酸": "arachidonic",
    "棕榈油酸": "palmitoleic",
    "棕榈酸": "palmitic",
    "硬脂酸": "stearic",
    "亚麻酸": "linolenic",
    "亚油酸": "linoleic",
    "反油酸": "elaidic",
    "油酸": "oleic",
    "月桂酸": "lauric",
    "肉豆蔻酸": "myristic",
    "花生酸": "arachidic",
    "山嵛酸": "behenic",
    "芥酸": "erucic",
    "反式": "trans ",
    "反": "trans ",
    "顺式": "cis ",
    "酪酸": "butyric",
    "カプロン酸": "caproic",
    "カプリル酸": "caprylic",
    "カプリン酸": "capric",
    "ラウリン酸": "lauric",
    "ミリスチン酸": "myristic",
    "ミリストレイン酸": "myristoleic",
    "パルミチン酸": "palmitic",
    "パルミトレイン酸": "palmitoleic",
    "ステアリン酸": "stearic",
    "オレイン酸": "oleic",
    "エライジン酸": "elaidic",
    "リノール酸": "linoleic",
    "リノレン酸": "linolenic",
    "アラキジン酸": "arachidic",
    "アラキドン酸": "arachidonic",
    "ベヘン酸": "behenic",
    "エルカ酸": "erucic",
    "リグノセリン酸": "lignoceric",
}


def in_english(name: str, is_known: Callable[[str], bool]) -> str:
    """A lower-case name with English words for the acid, where those words are known.

    >>> [in_english(name, bool) for name in ("ácido esteárico", "linolsäure (c18:2)", "олеиновая")]
    ['acid stearic', 'linoleic (c18:2)', 'oleic']
    """

    def translated(word: re.Match[str]) -> str:
        stem = word[1].replace("k", "c")
        english = f"{_STEMS.get(stem, stem)}ic"
        return english if is_known(english) else word[0]

    if not name.isascii():
        name = name.translate(_UNACCENTED).translate(_CYRILLIC).replace("l'", "l")
        for foreign, english in _EAST_ASIAN.items():
            name = name.replace(foreign, english)
    return _ACID_WORD.sub("acid", _FOREIGN_NAME.sub(translated, name))
