"""A TAG's name cut into its three chains, each still as text."""

import re
from dataclasses import dataclass

from tpc.molecules.letter_schemes import ALL_LETTERS, schemes_holding, tokenisations
from tpc.molecules.name_errors import BadNameError

# What lipidomics tools append: a count of isomers, or the ion that was measured.
_SUFFIX = re.compile(
    r"(?<=[\d)])[;, ]*(?:\[iso\d\]|\[M ?\+ ?\w{1,3}\]1?\+?|\+ ?(?:NH4|Na|H|K|Li)\+?)$", re.I
)
_CLASS = r"(?:ta?g|triacylglycerol|triglyceride)"
_CLASS_PREFIX = re.compile(rf"{_CLASS} ?\((.*)\)|(?:{_CLASS}(?:[ _]|(?=\d+:))|sn-|rac-)(.+)", re.I)
_THREE_ALIKE = re.compile(
    r"tri-?(c?\d+:\d.*)|propane-1,2,3-triyl tri(.+)|(.+?),? 1,2,3-propanetriyl ester", re.I
)
_THREE_CODES = re.compile(r"C(\d\d?(?::\d)?)" * 3)
# P2O and PO2 count chains. Nobody means an acetyl or a propionyl chain by them.
_COUNTED = re.compile(r"(?:[A-Z][a-z]?[23]?){1,2}(?<=[23])|[A-Z][a-z]?2[A-Z][a-z]?", re.I)
_SUM_THEN_CHAINS = re.compile(r"ta?g \d+:\d+ ?\| ?(?=ta?g)", re.IGNORECASE)
_GLYCEROL = re.compile(r"^glycer(?:yl|ol|in)[ -]|[ -]?(?:(?:sn|rac)[ -])?glycer(?:ol|ide)$")
_OUTSIDE_BRACKETS = r"(?![^()]*\))"
_LOCANTS = re.compile(rf"(?:^|[ -])([123](?:, ?[123])*)-(?:o-)?{_OUTSIDE_BRACKETS}")
_TWO_ALIKE = re.compile(r"([123])-([a-z]+o)-?(di[a-z]+in)")
# In order of trust: hyphens, commas and spaces also occur inside an acid's name.
_SEPARATORS = [
    re.compile(separator + _OUTSIDE_BRACKETS, re.IGNORECASE)
    for separator in ("[/_]", ";", r"(?<!^c)[-, ]+(?=c?\d+:\d)", ",", "-", " ")
]
_LONGEST_RUN = 8


@dataclass(frozen=True, slots=True)
class ChainTexts:
    """Each chain is a letter in its proper case, a chain length, or an acid's name."""

    chains: tuple[str, ...]
    positions_known: bool = True


def split_chains(name: str) -> ChainTexts:
    """The chains of a tidied name that has no crystal form in it, however many there are."""
    body = _SUFFIX.sub("", _SUM_THEN_CHAINS.sub("", name))
    if prefixed := _CLASS_PREFIX.fullmatch(body):
        body = (prefixed[1] or prefixed[2] or "").strip()
    if alike := _THREE_ALIKE.fullmatch(body):
        return ChainTexts((next(filter(None, alike.groups())),) * 3)
    if codes := _THREE_CODES.fullmatch(body):
        return ChainTexts(codes.groups())
    if chains := _glyceride_chains(name, body.lower()):
        return ChainTexts(chains)
    splits = [parts for separator in _SEPARATORS if len(parts := separator.split(body)) > 1]
    if not splits:
        return ChainTexts(_run_of_letters(name, body))
    if "/" in body or "_" in body:
        parts = splits[0]
    else:
        parts = next((parts for parts in splits if len(parts) == 3), splits[0])
    parts = [part.strip() for part in parts if part.strip() not in ("", "0:0")]
    chains = tuple(p.capitalize() if p.capitalize() in ALL_LETTERS else p for p in parts)
    return ChainTexts(chains, positions_known="_" not in body)


def _run_of_letters(name: str, word: str) -> tuple[str, ...]:
    if word.isdigit() or word.lower() in ("tag", "tg") or len(word) > _LONGEST_RUN:
        return (word,)
    cuts = tokenisations(word)
    if cuts and _COUNTED.fullmatch(word):
        raise BadNameError(f'"{name}" counts its chains. Write all three in order, as in PPO.')
    whole = [cut for cut in cuts if len(cut) == 3]
    whole = [cut for cut in whole if schemes_holding(cut)] or whole
    if len(whole) > 1:
        readings = " or ".join("".join(cut) for cut in whole)
        raise BadNameError(f'"{name}" could be {readings}: write it in that letter case.')
    return next(iter(whole or cuts), (word,))


def _glyceride_chains(name: str, text: str) -> tuple[str, ...] | None:
    """The chains of a chemical name such as triolein or 1,3-dipalmitoyl-2-oleoylglycerol."""
    bare = _GLYCEROL.sub("", text)
    if alike := _TWO_ALIKE.fullmatch(bare):
        others = ",".join(place for place in "123" if place != alike[1])
        bare = f"{alike[1]}-{alike[2]}-{others}-{alike[3]}"
    elif bare.startswith("tri") and (bare != text or bare.endswith("in")):
        bare = "1,2,3-" + bare
    elif bare == text and not re.match(r"[123](?:, ?[123])*-.*(?:oyl|in|ate)\)?$", text):
        return None
    lead, *pieces = _LOCANTS.split(bare)
    if lead:
        raise BadNameError(
            f'"{name}" does not say where each chain sits. '
            "Number them, as in 1,3-dipalmitoyl-2-oleoylglycerol."
        )
    placed: dict[str, str] = {}
    for locants, acyl in zip(pieces[::2], pieces[1::2], strict=True):
        places = re.findall(r"\d", locants)
        acyl = acyl.removeprefix(("", "di", "tri")[min(len(places), 3) - 1]).removeprefix("-o-")
        for place in places:
            if place in placed:
                raise BadNameError(f'"{name}" puts two chains at position {place}.')
            placed[place] = re.sub(r"(?:in|o)$", "ic", acyl.strip("- "))
    return tuple(placed[place] for place in sorted(placed))
