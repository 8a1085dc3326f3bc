"""What the parts of a fatty acid's name say, before they are checked against each other.

Names mix their parts freely ("Oleic acid, methyl ester (C18:1n9c)"), so each kind of part is
found and struck out in turn. A name is understood only if nothing is left.
"""

import re
from dataclasses import dataclass, field

from tpc.core.errors import nearest
from tpc.molecules.acid import FattyAcid, Geometry
from tpc.molecules.acid_catalogue import CHAIN_STEMS, NAMED_ACIDS, SYNONYMS
from tpc.molecules.acid_languages import in_english
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError

_OUTSIDE_THE_MODELS = {
    "a branched acid": (
        r"(?<![a-z])(?:ante-?)?iso(?!mer)|(?<![a-z])(?:i|ai?|br)[- ]?c? ?\d+:\d"
        r"|\d:0[- ]?(?:i|ai?|br)\b|\d-(?:di|tri|tetra)?methyl(?![- ]?ester)"
        r"|1[357]:0 \((?:i|ai?)\)|\d-?me[- ]?c?\d|phytan|pristan"
    ),
    "an oxygenated acid": r"ricinol|lesquerol|vernol|hydroxy|epoxy|oxo|(?<![a-z])oh\b|; ?\d?o",
    "a cyclic acid": r"cyclo|(?<![a-z])cy[- ]?c?\d|stercul|malval|chaulmoogr|hydnocarp",
    "not a fatty acid but a dimethyl acetal": r"(?<![a-z])dma\b",
    "a deuterated standard": r"(?-i:\(d[57]\))|\[d\d+\]",
    # Here case matters: 18:1e is an ether chain, and 18:1E a trans one.
    "a chain of an ether lipid": r"(?-i:\d:\d[ep]$)|^[op]-\d+:",
    "an acid of unidentified structure": r"^c? ?\d+[_:.] ?[x?]$|\d:\d ?i$",
}
_OUTSIDE_PATTERNS = {
    kind: re.compile(pattern, re.I) for kind, pattern in _OUTSIDE_THE_MODELS.items()
}

_BOND_WORDS = {"an": 0, "en": 1, "dien": 2, "trien": 3, "tetraen": 4, "pentaen": 5, "hexaen": 6}
_STEMS = CHAIN_STEMS | {"icos": 20, "henicos": 21}
_SYSTEMATIC = re.compile(
    rf"(?<![a-z])(?:n-)?({'|'.join(_STEMS)})a?(?:-([\d,ze]+)-)?({'|'.join(_BOND_WORDS)})"
    r"o(?:ic|ate|yl)(?![a-z])"
)
_GREEK = re.compile(
    r"(?:(?<![a-z])|(?<=homo))(alpha|alfa|gamma|α|γ|a|g|y)[- .]*(?=linolen|eleostear)"
)
_WORD = re.compile(r"(?<![a-z])(?:dihomo-)?(?:[αγ]-)?[a-z]{3,}")
# A dot or an underscore is how R and databases write the colon; it needs a letter in front.
_CODE = re.compile(
    r"(?<![\d.])(?:c ?)?(\d+) ?: ?(0|[1-9]\d*)(?![\d:])|(?<![a-z\d])[cx](\d\d?)[._](\d)(?!\d)"
)
_CARBONS_ALONE = re.compile(r"c ?([4-9]|[12]\d|30)")
_OMEGA = re.compile(r"(?:omega|ω|(?<![a-z])[ct]?[nw])[- .]*(\d+)")
_BOND_CLUE = re.compile(r"\d+|(?<![a-z])(?:cis|trans|tr|[ctze]{1,6})(?![a-z])")
_FILLER = re.compile(
    r"(?<![a-z])(?:fatty|acids?|(?:m?ethyl)|esters?|fames?|fa|me|all|delta|d(?=[- ]?\d)"
    r"|conjugated|cla|tms|trimethylsilyl|derivative)(?![a-z])|δ"
)
# Away from "linolenic", as in "C18:3 gamma", a Greek letter names the family of 18:3.
_GREEK_FAMILIES = {r"\b(?:alpha|alfa|α)\b": " n-3 ", r"\b(?:gamma|γ)\b": " n-6 "}
_CONJUGATED = re.compile(r"(?<![a-z])(?:clas?|conjugated)\b")
# A table's own symbol after a name, as in "Linoleic acid (L)".
_SYMBOL = re.compile(r"\((?:[abglmops]|l[an]|po|st|my|[aops]a)\)")
_PUNCTUATION = " ,.;-_()[]*†‡"


def _word_forms() -> dict[str, str]:
    """Each name's endings (oleic, oleate, oleoyl) mapped to the name."""
    forms: dict[str, str] = {}
    for name in (*NAMED_ACIDS, *SYNONYMS):
        stem = name.removesuffix("ic")
        endings = ("ic", "ate", "yl", "oyl") if stem != name else ("",)
        forms |= {(stem + ending).lower(): name for ending in endings}
    # Authors use these for chains of 6, 8 and 10 carbons alike.
    return {word: name for word, name in forms.items() if word not in ("caproyl", "capryl")}


WORD_FORMS = _word_forms()


@dataclass(slots=True)
class Clues:
    """``sizes`` maps each part that states a size to its carbons and double bonds."""

    named: dict[str, FattyAcid] = field(default_factory=dict)
    sizes: dict[str, tuple[int, int]] = field(default_factory=dict)
    omegas: set[int] = field(default_factory=set)
    positions: list[int] = field(default_factory=list)
    geometries: list[Geometry] = field(default_factory=list)

    def take_systematic(self, match: re.Match[str]) -> str:
        self.sizes[match[0]] = _STEMS[match[1]], _BOND_WORDS[match[3]]
        return f" {match[2] or ''} "

    def take_word(self, match: re.Match[str]) -> str:
        if (name := WORD_FORMS.get(match[0])) is None:
            return match[0]
        acid = self.named[name] = NAMED_ACIDS[SYNONYMS.get(name, name)]
        self.sizes[name] = acid.carbons, len(acid.double_bonds)
        return " "

    def take_code(self, match: re.Match[str]) -> str:
        carbons, bonds = (int(number) for number in match.groups() if number)
        self.sizes[f"{carbons}:{bonds}"] = carbons, bonds
        return " "

    def take_omega(self, match: re.Match[str]) -> str:
        self.omegas.add(int(match[1]))
        return f" {match[0][0]} " if match[0][0] in "ct" else " "

    def take_bond_clue(self, match: re.Match[str]) -> str:
        clue = match[0]
        if not clue.isdigit():
            letters = clue[0] if clue in ("cis", "trans", "tr") else clue
            self.geometries += ["Z" if letter in "cz" else "E" for letter in letters]
        elif int(clue) not in self.positions:
            self.positions.append(int(clue))
        return " "


def read_clues(name: str) -> Clues:
    """The clues in a tidied name."""
    text = _GREEK.sub(lambda m: "α-" if m[1][0] in "aα" else "γ-", in_english(name.lower()))
    text = re.sub(r"(?:di-?)?homo[- ]?(?=γ)", "dihomo-", text)
    _refuse_if_outside_the_models(name)
    clues = Clues()
    if alone := _CARBONS_ALONE.fullmatch(text):
        clues.sizes[text] = int(alone[1]), 0
        return clues
    rest = _WORD.sub(clues.take_word, _SYSTEMATIC.sub(clues.take_systematic, text))
    rest = _CODE.sub(clues.take_code, rest)
    if clues.sizes:
        rest = _SYMBOL.sub(" ", rest)
    if (18, 3) in clues.sizes.values():
        for letter, family in _GREEK_FAMILIES.items():
            rest = re.sub(letter, family, rest)
    rest = _OMEGA.sub(clues.take_omega, rest)
    rest = _BOND_CLUE.sub(clues.take_bond_clue, _FILLER.sub(" ", rest))
    if _CONJUGATED.search(text) and not (clues.positions or "rumenic" in clues.named):
        raise UnsupportedNameError(
            f'"{name}" is a mixture of conjugated acids. Name one, as in 18:2(9Z,11E).'
        )
    if _CONJUGATED.search(text) and not clues.sizes:
        clues.sizes["CLA"] = 18, 2
    if rest.strip(_PUNCTUATION) or not clues.sizes:
        raise _not_understood(name, text, rest.strip(_PUNCTUATION), clues)
    return clues


def _refuse_if_outside_the_models(name: str) -> None:
    for kind, pattern in _OUTSIDE_PATTERNS.items():
        if pattern.search(name):
            raise UnsupportedNameError(
                f'"{name}" is {kind}. The models cover straight, unsubstituted acids only.'
            )


def _not_understood(name: str, text: str, rest: str, clues: Clues) -> BadNameError:
    if rest in ("caproyl", "capryl"):
        return BadNameError(
            f'"{rest}" is used for more than one chain. Write hexanoyl, octanoyl or decanoyl.'
        )
    suggestion = None
    for word in re.findall(r"[a-z]{4,}", rest):
        if guess := nearest(word, WORD_FORMS, cutoff=0.75):
            suggestion = (suggestion or text).replace(word, guess)
    if clues.sizes:
        return BadNameError(f'In "{name}", "{rest}" is not understood.', suggestion)
    if numbers := re.fullmatch(r"c ?(\d\d?)[-,;/ ](\d)", text):
        suggestion = f"{numbers[1]}:{numbers[2]}"
    hint = "" if suggestion else " Write a name such as oleic, or a code such as 18:1."
    return BadNameError(f'"{name}" is not a known fatty acid.{hint}', suggestion)
