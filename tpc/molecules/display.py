"""The one spelling of acids and TAGs on screens: familiar, and the same in either letter scheme."""

from collections.abc import Iterable

from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.letter_schemes import SCHEMES
from tpc.molecules.triglyceride import Triglyceride

# Never a bare L or E, which the two schemes read differently.
_SYMBOLS = {
    SCHEMES["common"][symbol]: symbol
    for symbol in ("Bu", "Co", "Cy", "C", "La", "M", "P", "S", "A", "B", "Lg")
} | {SCHEMES["common"][symbol]: symbol for symbol in ("Po", "O", "El", "Er", "Li", "Ln")}
_KNOWN_TO_ALL = frozenset("MPSO")


def acid_symbol(acid: FattyAcid) -> str:
    """The acid's symbol, or its shorthand where the field has none.

    >>> acid_symbol(FattyAcid(12)), acid_symbol(FattyAcid(17))
    ('La', '17:0')
    """
    return _SYMBOLS.get(acid, acid.shorthand)


def display_name(tag: Triglyceride) -> str:
    """The TAG's name for people. It reads back as ``tag`` whichever letters are chosen.

    >>> from tpc.molecules.tag_names import parse_tag
    >>> [display_name(parse_tag(name).tag) for name in ("POSt", "trilaurin", "PJP", "P17P")]
    ['POS', 'LaLaLa', 'PLiP', 'P/17:0/P']
    """
    separator = "" if all(acid in _SYMBOLS for acid in tag.acids) else "/"
    return separator.join(map(acid_symbol, tag.acids))


def symbol_key(tags: Iterable[Triglyceride]) -> str:
    """What the symbols in these TAGs stand for, but for M, P, S and O. It may be empty.

    >>> from tpc.molecules.tag_names import parse_tag
    >>> symbol_key(parse_tag(name).tag for name in ("PLiP", "LaOO"))
    'La lauric, Li linoleic'
    """
    used = {acid for tag in tags for acid in tag.acids}
    return ", ".join(
        f"{symbol} {common_name(acid)}"
        for acid, symbol in _SYMBOLS.items()
        if acid in used and symbol not in _KNOWN_TO_ALL
    )
