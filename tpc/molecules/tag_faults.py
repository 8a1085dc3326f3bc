"""What is wrong with a TAG's name, and what its author may have meant."""

import re
from collections.abc import Iterator

from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.acid_clues import WORD_FORMS
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letter_schemes import ALL_LETTERS
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.slips import meant_word

_EXAMPLES = "Write three chains, as in POS, 16:0/18:1/18:0 or tripalmitin."

_INCOMPLETE = {
    "names only one of its three chains": (
        r"^ta?g[ (]*\d+:\d+(?:\)?[-_/ (\[]+(?:fa|nl)[ -]?\d|_\d+:\d+\)?$)"
    ),
    "gives total carbons and double bonds, but names no chains": (
        r"^ta?g[ (]*c?\d+:\d+(?:;0)?\)?$"
        r"|^c?(?:3[1-9]|[4-9]\d):\d+$|^(?:c|cn|ecn) ?(?:3[1-9]|[4-9]\d)$"
    ),
}

_SINGLE_ACID_NAMES = [f"tri{n[:-2]}in" for n in (*NAMED_ACIDS, "linolenic") if n.endswith("ic")]
_VOCABULARY = {
    *WORD_FORMS,
    *_SINGLE_ACID_NAMES,
    *(prefix + word for prefix in ("di", "tri") for word in WORD_FORMS if not word.endswith("ic")),
    "acid",
    "glycerol",
    "glyceryl",
}


def refuse_if_incomplete(name: str) -> None:
    """Say what is missing from the name of a TAG whose chains were not all identified."""
    for what, pattern in _INCOMPLETE.items():
        if re.search(pattern, name.lower()):
            raise UnsupportedNameError(
                f'"{name}" {what}, so it cannot be modelled. {_EXAMPLES}'
            ) from None


def not_three_chains(name: str, chains: tuple[str, ...]) -> BadNameError:
    """The error for a name that did not come apart into three."""
    if shorthand := _shorthand(name):
        return BadNameError(
            f'"{name}" is one fatty acid; a triglyceride has three.', "/".join([shorthand] * 3)
        )
    cased = name.upper() if len(name) == 3 and len(chains) == 1 else name
    letters = re.findall(r"[A-Z][a-z]?", cased)
    if len(letters) == 3 and "".join(letters) == cased and not ALL_LETTERS.issuperset(letters):
        stranger = next(letter for letter in letters if letter not in ALL_LETTERS)
        hint = " Give the chains as codes, as in 10:0/12:0/18:2." if len(stranger) > 1 else ""
        return BadNameError(f'In "{name}", {stranger} is not the letter of any fatty acid.{hint}')
    if chains and all(chain in ALL_LETTERS or _shorthand(chain) for chain in chains):
        counted = {1: "one chain", 2: "two chains, as a diglyceride has"}
        return BadNameError(
            f'"{name}" names {counted.get(len(chains), f"{len(chains)} chains")}; '
            "a triglyceride has three."
        )
    return BadNameError(f'"{name}" is not the name of a triglyceride. {_EXAMPLES}')


def _shorthand(text: str) -> str | None:
    try:
        return parse_acid(text).acid.shorthand
    except BadNameError:
        return None


def corrections(name: str, error: BadNameError) -> Iterator[str]:
    """Names near ``name``, likeliest first. Not all of them can be read."""
    if len(name) <= len("StOSt"):
        # A zero for an O is the commonest slip of all.
        yield name.replace("0", "O")
        yield re.sub(r"([A-Z][a-z]?)([23])", lambda counted: counted[1] * int(counted[2]), name)
    parted = name.lower().replace("glycerol", " glycerol")
    if (respelt := re.sub(r"[a-z]{4,}", _respelt, parted)) != parted:
        yield respelt.replace("- ", "-").replace("  ", " ").strip()
    if error.suggestion:
        yield error.suggestion
    if name.isupper():
        yield name.replace("LI", "Li")
    if re.fullmatch(r"([4-9])\1\1", name):
        yield "-".join(name)


def _respelt(word: re.Match[str]) -> str:
    return word[0] if word[0] in _VOCABULARY else meant_word(word[0], _VOCABULARY) or word[0]
