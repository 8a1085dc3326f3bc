"""A TAG's name cut into its three chains, each still as text."""

import re
from dataclasses import dataclass

from tpc.molecules.letter_schemes import ALL_LETTERS, schemes_holding, tokenisations
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.other_lipids import other_lipid

_CLASS = r"(?:ta?g|triacylglycerol|triglyceride)"
_ION = r"\+ ?(?:NH4|Na|H|K|Li|Ag)"
# What may surround the chains and says nothing of them: a count of isomers, the ion that was
# measured, the class, brackets. Each pattern keeps its group.
_WRAPPINGS = re.compile(
    rf"(.+?)[;,_ ]*(?:\[iso\d\]|\[M ?\+ ?\w{{1,3}}\]1?\+?|[*†‡]+|-rac)|(.+[\d)])[;, ]*{_ION}\+?"
    rf"|\[(.+?) ?{_ION}\]1?\+?|{_CLASS}? ?(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^][]*)\])"
    rf"|(?:{_CLASS}(?:[ _]|(?=\d+:))|sn-(?!\d)|rac-)(.+)|(.+:\d.*) {_CLASS}",
    re.IGNORECASE,
)
# Chains as other programs write them, and the same in shorthand.
_RESPELLINGS = (
    (r"(?<=:\d);0(?![^_/-])", ""),
    (r"^(\d\d?)_(\d)/(\d\d?)_(\d)/(\d\d?)_(\d)$", r"\1:\2/\3:\4/\5:\6"),
    # R writes a dot for / and _ alike, so the positions are lost.
    (r"^TA?G\.(\d\d?)\.(\d)[._](\d\d?)\.(\d)[._](\d\d?)\.(\d)\.?$", r"\1:\2_\3:\4_\5:\6"),
    (r"^\(([^()]+)\)\(([^()]+)\)\(([^()]+)\)$", r"\1/\2/\3"),
    (r"^([A-Z][a-z]?)\.([A-Z][a-z]?)\.([A-Z][a-z]?)$", r"\1/\2/\3"),
    (r"^([12]\d)([12]\d)([12]\d)$", r"\1/\2/\3"),
    (r"(?<![\d(])([13])\([13]\)-", r"\1-"),
)
_PLAIN = re.compile(
    r"(?:TG )?(\d+:\d(?:\([\dZE,]+\))?)/(\d+:\d(?:\([\dZE,]+\))?)/(\d+:\d(?:\([\dZE,]+\))?)"
)
_THREE_ALIKE = re.compile(
    rf"tri-?(c?\d+:\d.*|[ed][ph]a)|(?:propane-1,2,3-|1,2,3-propane)tri[yo]l tri(.+)"
    rf"|(.+?),? 1,2,3-propanetriyl ester|([a-z]+ic(?: acid)?),? {_CLASS}",
    re.IGNORECASE,
)
_THREE_CODES = re.compile(r"C(\d\d?(?::\d)?)" * 3)
# P2O and PO2 count chains. Nobody means an acetyl or a propionyl chain by them.
_COUNTED = re.compile(r"(?:[A-Z][a-z]?[23]?){1,2}(?<=[23])|[A-Z][a-z]?2[A-Z][a-z]?", re.I)
_GLYCEROL = re.compile(r"^glycer(?:yl|ol|ine?)[ -]|[ -]?(?:(?:sn|rac)[ -])?glycer(?:ol|ide)$")
_OUTSIDE_BRACKETS = r"(?![^()]*\))"
_LOCANTS = re.compile(rf"(?:^|[ -])([123](?:, ?[123])*)-(?:o-)?{_OUTSIDE_BRACKETS}")
_TWO_ALIKE = re.compile(r"([123])-([a-z]+o)-?(di[a-z]+in)")
# In order of trust: hyphens, commas and spaces also occur inside an acid's name.
_SEPARATORS = [
    re.compile(separator + _OUTSIDE_BRACKETS, re.IGNORECASE)
    for separator in ("[/_]", ";", r"(?<!^c)[-, ]+(?=c?\d+:\d)", ",", "-", " ")
]
_UNNUMBERED_ACYL = r"(di)?([a-z]{2,}?(?:oyl|yl|(?<=[^n])o(?=di[a-z]+in$)|in$))[- ]?"
_MIDDLE = "(sn-2)"
_LONGEST_RUN = 8


@dataclass(frozen=True, slots=True)
class ChainTexts:
    """Each chain is a letter in its proper case, a chain length, or an acid's name."""

    chains: tuple[str, ...]
    positions_known: bool = True


def split_chains(name: str) -> ChainTexts:
    """The chains of a tidied name that has no crystal form in it, however many there are."""
    if plain := _PLAIN.fullmatch(name):
        return ChainTexts(plain.groups())
    body = _unwrapped(name)
    if alike := _THREE_ALIKE.fullmatch(body):
        return ChainTexts((next(filter(None, alike.groups())),) * 3)
    if codes := _THREE_CODES.fullmatch(body):
        return ChainTexts(codes.groups())
    if glyceride := _glyceride_chains(name, body.lower()):
        return glyceride
    splits = [parts for separator in _SEPARATORS if len(parts := separator.split(body)) > 1]
    if not splits:
        return ChainTexts(_run_of_letters(name, body))
    if "/" in body or "_" in body:
        parts = splits[0]
    else:
        parts = next((parts for parts in splits if len(parts) == 3), splits[0])
    return _listed_chains(name, [part.strip() for part in parts if part.strip()], "_" not in body)


def _unwrapped(name: str) -> str:
    if name.isalpha():
        return name
    while wrapped := _WRAPPINGS.fullmatch(name):
        name = next(filter(None, wrapped.groups()), "").strip()
    for pattern, shorthand in _RESPELLINGS:
        name = re.sub(pattern, shorthand, name)
    return name


def _listed_chains(name: str, parts: list[str], positions_known: bool) -> ChainTexts:
    if len(parts) == 3 and "0:0" in parts:
        raise _partial_glyceride(name, 3 - parts.count("0:0"))
    if len(parts) == 3 and "LA" in parts and all(len(part) < 5 for part in parts):
        raise BadNameError(
            f'In "{name}", LA may be linoleic or lauric acid. Write Li or La.',
            "/".join("Li" if part == "LA" else part for part in parts),
        )
    if len(middles := [part for part in parts if part.endswith(_MIDDLE)]) == 1:
        parts.remove(middles[0])
        parts.insert(1, middles[0].removesuffix(_MIDDLE))
        positions_known = True
    chains = tuple(p.capitalize() if p.capitalize() in ALL_LETTERS else p for p in parts)
    return ChainTexts(chains, positions_known)


def _partial_glyceride(name: str, chains: int) -> BadNameError:
    kind = "a diglyceride, with two chains" if chains == 2 else "a monoglyceride, with one chain"
    return other_lipid(name, kind)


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


def _glyceride_chains(name: str, text: str) -> ChainTexts | None:
    """The chains of a chemical name such as triolein or 1,3-dipalmitoyl-2-oleoylglycerol."""
    # French, Spanish and Italian end these names in -ine and -ina.
    text = re.sub(r"(?<=[a-z]{4})[ií]n[ae]$", "in", text.replace("é", "e"))
    bare = _GLYCEROL.sub("", text).removeprefix("sn-")
    if alike := _TWO_ALIKE.fullmatch(bare):
        others = ",".join(place for place in "123" if place != alike[1])
        bare = f"{alike[1]}-{alike[2]}-{others}-{alike[3]}"
    elif bare.startswith("tri") and (bare != text or bare.endswith("in")):
        bare = "1,2,3-" + bare
    elif (bare != text or bare.endswith("in")) and len(acyls := _unnumbered(bare)) == 3:
        return ChainTexts(acyls, positions_known=False)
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
            placed[place] = _as_acid(acyl)
    if len(placed) < 3 and bare != text and all(a.endswith("oyl") for a in placed.values()):
        raise _partial_glyceride(name, len(placed))
    return ChainTexts(tuple(placed[place] for place in sorted(placed)))


def _unnumbered(text: str) -> tuple[str, ...]:
    """The chains of a name that gives no positions, such as oleodipalmitin."""
    acyls = list(re.finditer(_UNNUMBERED_ACYL, text))
    if "".join(acyl[0] for acyl in acyls) != text:
        return ()
    return tuple(_as_acid(acyl[2]) for acyl in acyls for _ in range(2 if acyl[1] else 1))


def _as_acid(acyl: str) -> str:
    return re.sub(r"(?:in|o)$", "ic", acyl.strip("- "))
