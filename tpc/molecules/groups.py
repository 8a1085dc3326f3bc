"""Labels for several molecules that a method did not separate, such as "18:1 trans-6+7+8"."""

import re
from collections.abc import Callable, Iterator

from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.spelling import tidy
from tpc.molecules.tag_names import parse_tag

_AND = r"\s*(?:\+|&|[_.]?(?<![a-z])(?:and|or)(?![a-z])[_.]?)\s*"
_JOINERS = (_AND, r"\s*[/+]\s*", r"\s*[,;]\s*")
_MOST_NAMES = 8

_GEOMETRY = r"(?<![a-z])(?:cis|trans|[ctZE])(?![a-z])"
_ISOMER = rf"(?:({_GEOMETRY})[- ]?)?((?:[nωw]|omega)[- ]?|Δ)?(\d\d?)(?:[- ]?({_GEOMETRY}))?"


def acids_in_group(text: str) -> tuple[str, ...]:
    """A name for each acid of a group, or none if the label is not that of a group.

    >>> acids_in_group("18:1 trans-6+7+8")
    ('18:1 Δ6 trans', '18:1 Δ7 trans', '18:1 Δ8 trans')
    >>> acids_in_group("C18.2n.6c_and_C16.4n.1"), acids_in_group("18:1")
    (('C18.2n.6c', 'C16.4n.1'), ())
    """
    return _group(text, _acid_lists, _is_acid)


def tags_in_group(text: str, letters: Letters | None = None) -> tuple[str, ...]:
    """A name for each TAG of a group, or none if the label is not that of a group.

    >>> tags_in_group("POO/SOL"), tags_in_group("POP (+PPO)"), tags_in_group("P/O/P")
    (('POO', 'SOL'), ('POP', 'PPO'), ())
    """
    return _group(re.sub(r" ?\((\+.+)\)$", r"\1", text), _lists, lambda n: parse_tag(n, letters))


def _group(
    text: str, lists: Callable[[str], Iterator[list[str]]], read: Callable[[str], object]
) -> tuple[str, ...]:
    def is_name(name: str) -> bool:
        try:
            return bool(read(name))
        except BadNameError:
            return False

    try:
        label = tidy(text)
    except BadNameError:
        return ()
    groups = (n for n in lists(label) if 1 < len(n) <= _MOST_NAMES and all(map(is_name, n)))
    names = next(groups, None)
    return tuple(names) if names and not is_name(label) else ()


def _is_acid(name: str) -> bool:
    return not parse_acid(name).passed_over


def _lists(label: str) -> Iterator[list[str]]:
    for joiner in _JOINERS:
        yield re.split(rf"{joiner}(?![^()]*\))", label)


def _acid_lists(label: str) -> Iterator[list[str]]:
    if coded := re.fullmatch(r"(.*?\d ?: ?\d)(.+)", label):
        isomers = re.sub(r"[()]", " ", coded[2]).strip()
        yield [f"{coded[1]} {each}" for each in _isomers(_with_ranges_listed(isomers))]
    yield from _lists(label)


def _with_ranges_listed(isomers: str) -> str:
    def listed(span: re.Match[str]) -> str:
        return "+".join(map(str, range(int(span[1]), int(span[2]) + 1))) or span[0]

    return re.sub(r"(?<!\d)(\d\d?)-[ct]?(\d\d?)(?!\d)", listed, isomers)


def _isomers(text: str) -> list[str]:
    """Each isomer in full. One without a geometry or an n- takes that of the list."""
    first, *others = re.split(rf"{_AND}|\s*[/,]\s*", text)
    if all(re.fullmatch(_GEOMETRY, each) for each in others):
        shared = re.sub(rf"{_GEOMETRY}$", "", first)
        return [first, *(shared + each for each in others)] if shared != first else []
    found = [match for each in (first, *others) if (match := re.fullmatch(_ISOMER, each))]
    if len(found) <= len(others):
        return []
    is_last_for_all = not any(each[1] or each[4] for each in found[:-1])
    geometry = found[0][1] or (found[-1][4] if is_last_for_all else None) or ""
    end = found[0][2] or ""
    return [f"{m[2] or end or 'Δ'}{m[3]} {m[1] or m[4] or geometry}".strip() for m in found]
