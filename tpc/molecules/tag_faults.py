"""What is wrong with a TAG's name, and what its author may have meant."""

import re
from collections.abc import Iterator

from tpc.core.errors import nearest
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.acid_clues import WORD_FORMS
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.letter_schemes import ALL_LETTERS
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError

_EXAMPLES = "Write three chains, as in POS, 16:0/18:1/18:0 or tripalmitin."

_OTHER_LIPIDS = {
    "is a diglyceride, with two chains": (
        r"^da?g[ (]*\d+:|^(?:[123],[123]-)?(?:glycer(?:yl|ol) )?di(?!homo)[a-z]+(?:in|ate|ol)$"
    ),
    "is a monoglyceride, with one chain": r"^ma?g[ (]*\d+:|^(?:[123]-|glycer(?:yl|ol) )?mono",
    "is another class of lipid": r"^(?:l?p[acegis]|sm|cer?)[ (]+(?:[dop]-?)?\d+:\d",
    "is an ether lipid": (
        r"(?:^ta?g[ (]*|[/_])[op]-\d+:|^[op]-\d+:\d+[/_]|^ta?g.*:\d+[ep](?:[/_)]|$)"
    ),
    "names only one of its three chains": (
        r"^ta?g[ (]*\d+:\d+(?:\)?[-_/ (\[]+(?:fa|nl)[ -]?\d|_\d+:\d+\)?$)"
    ),
    "gives total carbons and double bonds, but names no chains": (
        r"^ta?g[ (]*c?\d+:\d+\)?$|^c?(?:3[1-9]|[4-9]\d):\d+$|^(?:c|cn|ecn) ?(?:3[1-9]|[4-9]\d)$"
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
_FAMILIAR = ("pos", "pop", "sos", "poo", "soo", "ppo", "sso", "ooo", "ppp", "sss", "mmm")


def refuse_other_lipids(name: str) -> None:
    """Say which kind of lipid ``name`` is, if it is one that the models do not cover."""
    for what, pattern in _OTHER_LIPIDS.items():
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
        separator = "" if ALL_LETTERS.issuperset(chains) else "/"
        return BadNameError(
            f'"{name}" names {counted.get(len(chains), f"{len(chains)} chains")}; '
            "a triglyceride has three.",
            separator.join((chains * 3)[:3]),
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
    respelt = re.sub(r"[a-z]{4,}", _respelt, name.lower().replace("glycerol", " glycerol"))
    yield respelt.replace("- ", "-").replace("  ", " ").strip()
    if error.suggestion:
        yield error.suggestion
    if familiar := nearest(name, _FAMILIAR, cutoff=0.6):
        yield familiar.upper()


def _respelt(word: re.Match[str]) -> str:
    return word[0] if word[0] in _VOCABULARY else nearest(word[0], _VOCABULARY, 0.75) or word[0]
