"""Slips of typing. A word is offered in place of another only if a slip or two explain it."""

from collections.abc import Iterable

_LONG_WORD = 9


def meant_word(word: str, known: Iterable[str]) -> str | None:
    """The known word that is one slip away or, for a long word, two.

    >>> meant_word("palmitc", ["palmitic"]), meant_word("taxoleic", ["oleic"])
    ('palmitic', None)
    """
    # Two slips can bring in, or lose, only two letters. That rules out most words quickly.
    letters = set(word)
    near = sorted(
        each
        for each in known
        if abs(len(each) - len(word)) <= 2 and len(letters.difference(each)) <= 2
    )
    for slips in (1, 2) if len(word) >= _LONG_WORD else (1,):
        if found := next((each for each in near if is_within(slips, word, each)), None):
            return found
    return None


def is_within(slips: int, typed: str, meant: str) -> bool:
    """Whether that many letters added, dropped, changed or swapped make one word the other."""
    if typed == meant:
        return True
    if not slips or abs(len(typed) - len(meant)) > slips:
        return False
    while typed[:1] == meant[:1]:
        typed, meant = typed[1:], meant[1:]
    mended = (typed[1:], meant[:1] + typed, meant[:1] + typed[1:], typed[1::-1] + typed[2:])
    return any(is_within(slips - 1, each, meant) for each in mended)
