"""What the parts of a fatty acid's name say, before they are checked against each other.

Names mix their parts freely ("Oleic acid, methyl ester (C18:1n9c)"), so each kind of part is
found and struck out in turn. A name is understood only if nothing is left, or else plain words
beside a code that leaves no doubt.
"""

import re
from dataclasses import dataclass, field

from tpc.molecules.acid import FattyAcid, Geometry
from tpc.molecules.acid_catalogue import CHAIN_STEMS, NAMED_ACIDS, SYNONYMS, common_name
from tpc.molecules.acid_languages import in_english
from tpc.molecules.letter_schemes import CLASHING, SCHEMES
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.other_lipids import refuse_other_lipids
from tpc.molecules.slips import is_within, meant_word

_OUTSIDE_THE_MODELS = {
    "a branched acid": (
        r"(?<![a-z])(?:ante-?)?iso(?!mer)|(?<![a-z])(?:i|ai?|br)[- ]?c? ?\d+:\d"
        r"|\d:0[- ]?(?:i|ai?|br)\b|\d-(?:di|tri|tetra)?methyl(?![- ]?ester)"
        r"|1[357]:0 \((?:i|ai?)\)|\d-?me[- ]?c?\d|phytan|pristan"
    ),
    "an oxygenated acid": r"ricinol|lesquerol|vernol|hydroxy|epoxy|oxo|(?<![a-z])oh\b|; ?\d?o",
    "a cyclic acid": r"cyclo|(?<![a-z])cy[- ]?c?\d|stercul|malval|chaulmoogr|hydnocarp",
    "an acid with a triple bond": r"[a-z]yno?(?:ic|ate)\b|tariric",
    "a dicarboxylic acid": r"dio(?:ic|ate)|dicarbox|azelaic|sebacic|(?<![a-z])dca?\b",
    "not a fatty acid but a dimethyl acetal": r"(?<![a-z])dma\b",
    "a deuterated standard": r"(?-i:\(d[57]\))|\[d\d+\]|(?:acid|ate)-d\d",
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
# R and databases write a dot or an underscore for the colon, and INFOODS writes F18D1.
_CODE = re.compile(
    r"(?<![\d.])(?:(?<![a-z]{3})c |c)?(\d+) ?: ?(0|[1-9]\d*)(?![\d:])"
    r"|(?<![a-z\d])(?:[cx]|fa[._]?)(\d\d?)[._](\d)(?!\d)|(?<![\w.])(\d\d?)_([0-6])(?!\d)"
    r"|^f(\d\d?)d(\d)(?!\d)"
)
_CARBONS_ALONE = re.compile(r"c ?([4-9]|[12]\d|30)")
_OMEGA = re.compile(r"(?:omega|ω|(?<![a-z])[ct]?[nw])[- ._]*(\d+)((?:,\d+)*)")
_BOND_CLUE = re.compile(r"\d+|(?<![a-z])(?:cis|trans|tr|[ctze]{1,6})(?![a-z])")
_FILLER = re.compile(
    r"(?<![a-z])(?:fatty|acids?|(?:m?ethyl)|esters?|fames?|fa|me|all|delta|d(?=[- ]?\d)"
    r"|conjugated|cla|tms|trimethylsilyl|derivative|faee|ffa|nefa|conj"
    r"|isomers?|undifferentiated|not further defined|content)(?![a-z])|δ"
)
# Away from "linolenic", as in "C18:3 gamma", a Greek letter names the family of 18:3.
_GREEK_FAMILIES = {r"\b(?:alpha|alfa|α)\b": " n-3 ", r"\b(?:gamma|γ)\b": " n-6 "}
_CONJUGATED = re.compile(r"(?<![a-z])(?:clas?|conj(?:ugated)?)\b")
# A table's own symbol after a name, as in "Linoleic acid (L)".
_SYMBOL = re.compile(r"\((?:[abglmops]|l[an]|po|st|my|[aops]a)\)")
# Abbreviations with several meanings, which are read only beside a code that they fit.
_ABBREVIATION = re.compile(r"(?<![a-z])(?:[almoprsv]a|lna|eta|poa)(?![a-z])")
_ABBREVIATED_SIZES = {
    "la": ((12, 0), (18, 2)),
    "ma": ((14, 0), (20, 3)),
    "pa": ((16, 0),),
    "poa": ((16, 1),),
    "sa": ((18, 0),),
    "oa": ((18, 1),),
    "va": ((18, 1),),
    "ra": ((18, 2),),
    "lna": ((18, 3),),
    "aa": ((20, 0), (20, 4)),
    "eta": ((20, 3), (20, 4)),
}
# Food tables put an acid's class before it, as in "MUFA 18:1". Later, TFA may be "total".
_CLASS = re.compile(r"(?<![a-z])(?:sfa|safa|[mp]ufa|saturated|(?:mono|poly)unsaturated)\b|^tfa\b")
_BONDS_OF_CLASS = {"s": range(1), "m": range(1, 2), "p": range(2, 99), "t": range(1, 99)}
# Beside a code, these make it something other than the amount of that one acid.
_NEVER_PASSED_OVER = re.compile(
    r"tota|sum|other|ratio|standard|istd|exc[el]|without|minus|rest|unknown|unident|branch|trans"
    r"|conj|oxid|glycer|lipid|time|area|height|mean|error|stdev|index|factor|position|split"
)
_MOST_WORDS_PASSED_OVER = 3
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
    classes: list[str] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)

    @property
    def is_placed(self) -> bool:
        """Whether the double bonds, if there are any, are told where to be."""
        is_saturated = not any(bonds for _, bonds in self.sizes.values())
        return is_saturated or bool(self.named or self.positions or self.omegas)

    def take_class(self, match: re.Match[str]) -> str:
        if any(bonds not in _BONDS_OF_CLASS[match[0][0]] for _, bonds in self.sizes.values()):
            return match[0]
        self.classes.append(match[0])
        return " "

    def take_abbreviation(self, match: re.Match[str]) -> str:
        return " " if set(self.sizes.values()) <= set(_ABBREVIATED_SIZES[match[0]]) else match[0]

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
        further = match[2]
        carbons, bonds = next(iter(self.sizes.values()), (0, 0))
        # In "18:2ω6,9" every bond is counted from the methyl end.
        if further and further.count(",") + 1 == bonds:
            self.positions += sorted(carbons - int(n) for n in (match[1] + further).split(","))
            further = ""
        return f" {match[0][0] if match[0][0] in 'ct' else ''} {further} "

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
    text = _plain_text(name)
    _refuse_if_outside_the_models(name)
    clues = Clues()
    if alone := _CARBONS_ALONE.fullmatch(text):
        clues.sizes[text] = int(alone[1]), 0
        return clues
    rest = _WORD.sub(clues.take_word, _SYSTEMATIC.sub(clues.take_systematic, text))
    rest = _CODE.sub(clues.take_code, rest)
    if clues.sizes:
        rest = _ABBREVIATION.sub(clues.take_abbreviation, _SYMBOL.sub(" ", rest))
        rest = _CLASS.sub(clues.take_class, rest)
    if (18, 3) in clues.sizes.values():
        for letter, family in _GREEK_FAMILIES.items():
            rest = re.sub(letter, family, rest)
    rest = _OMEGA.sub(clues.take_omega, rest)
    rest = _BOND_CLUE.sub(clues.take_bond_clue, _FILLER.sub(" ", rest))
    if "tfa" in clues.classes and not clues.geometries:
        clues.geometries.append("E")
    if _CONJUGATED.search(text) and not (clues.positions or "rumenic" in clues.named):
        raise UnsupportedNameError(
            f'"{name}" is a mixture of conjugated acids. Name one, as in 18:2(9Z,11E).'
        )
    if _CONJUGATED.search(text) and not clues.sizes:
        clues.sizes["CLA"] = 18, 2
    clues.passed_over = re.findall(f"[^{re.escape(_PUNCTUATION)}]+", rest)
    if not clues.sizes or (clues.passed_over and not _may_pass_over(text, clues)):
        raise _not_understood(name, text, clues)
    return clues


def _plain_text(name: str) -> str:
    """In lower case and in English, with words that were run together parted."""
    parted = re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z]{3})|(?<=ic)(?=acid)", " ", name).lower()
    text = _GREEK.sub(lambda m: "α-" if m[1][0] in "aα" else "γ-", in_english(parted, _is_name))
    return re.sub(r"(?:di[- ]?)?homo[- ]?(?=γ)", "dihomo-", text)


def _is_name(word: str) -> bool:
    return word in WORD_FORMS or bool(_SYSTEMATIC.fullmatch(word) or _GREEK.match(word))


def _may_pass_over(text: str, clues: Clues) -> bool:
    """Whether the words that are left are plain ones, beside a code that is surely an acid's."""
    words = clues.passed_over
    if len(words) > _MOST_WORDS_PASSED_OVER or not re.search(r"\d ?: ?\d", text):
        return False
    # "Dilution 20:1" is no acid, and an unknown name beside 18:3 may be that of another isomer.
    is_named = any(word.endswith(("ic", "ate", "ique", "ico")) for word in words)
    if not clues.is_placed and (is_named or not re.search(r"(?<![a-z])c ?\d+ ?:", text)):
        return False
    return all(
        word.isalpha()
        and (len(word) > 3 or not word.isascii())
        and not _NEVER_PASSED_OVER.search(word)
        and not any(is_within(1, word, known) for known in WORD_FORMS)
        for word in words
    )


def _refuse_if_outside_the_models(name: str) -> None:
    # PA is also short for palmitic acid.
    if not re.match(r"PA\W*C?16:0\W*$", name):
        refuse_other_lipids(name)
    for kind, pattern in _OUTSIDE_PATTERNS.items():
        if pattern.search(name):
            raise UnsupportedNameError(
                f'"{name}" is {kind}. The models cover straight, unsubstituted acids only.'
            )


def _not_understood(name: str, text: str, clues: Clues) -> BadNameError:
    rest = " ".join(clues.passed_over)
    if rest in ("caproyl", "capryl"):
        return BadNameError(
            f'"{rest}" is used for more than one chain. Write hexanoyl, octanoyl or decanoyl.'
        )
    if sizes := _ABBREVIATED_SIZES.get(text):
        codes = " or ".join(f"{carbons}:{bonds}" for carbons, bonds in sizes)
        return BadNameError(f'"{name}" may stand for {codes}. Write the code, or the full name.')
    respelt = re.sub(
        r"[a-z]{4,}",
        lambda word: (word[0] in clues.passed_over and meant_word(word[0], WORD_FORMS)) or word[0],
        text,
    )
    suggestion = respelt if respelt != text else None
    if clues.sizes:
        return BadNameError(f'In "{name}", "{rest}" is not understood.', suggestion)
    if numbers := re.fullmatch(r"c ?(\d\d?)[-,;/ ]?([0-6])", text):
        suggestion = f"{numbers[1]}:{numbers[2]}"
    elif name in SCHEMES["common"] and name not in CLASHING:
        suggestion = common_name(SCHEMES["common"][name])
    hint = "" if suggestion else " Write a name such as oleic, or a code such as 18:1."
    return BadNameError(f'"{name}" is not a known fatty acid.{hint}', suggestion)
