"""What a row's label means beside the others: a class, a sum of listed rows, an isomer."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from tpc.molecules.acid import FattyAcid
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.cells.labels import Label, read_label
from tpc.tables.cells.numbers import is_value
from tpc.tables.cells.recognising import bare_name
from tpc.tables.cells.vocabulary import not_a_component, plain_words
from tpc.tables.compositions.tallying import Reading
from tpc.tables.grid import Row
from tpc.tables.layout.parts import Names
from tpc.tables.layout.value import Why

_CLASS_CODE = re.compile(r"G?(?:[SU]{3}|[SU][23₂₃][SU]?|[SU]{2}[2₂]|(?:SAT|UN?S?){3})")
_BARE_CODE = re.compile(r"[Cc]? ?\d+: ?[1-6]")
_TRANS = "trans|tfa"
_ISOMER = re.compile(rf"\b(?:({_TRANS}|cis)|(?:[nwω]|omega) ?([3679]))\b")
_MEMBERS: dict[str, Callable[[FattyAcid], bool]] = {
    "sa?fa|saturate[ds]": lambda acid: not acid.double_bonds,
    "mufa|mono ?unsaturate[ds]": lambda acid: len(acid.double_bonds) == 1,
    "pufa|poly ?unsaturate[ds]": lambda acid: len(acid.double_bonds) > 1,
    _TRANS: lambda acid: acid.trans_bonds > 0,
}


def subtotals_among(texts: Sequence[str], reading: Reading) -> dict[int, Why]:
    """The indexes of the labels that read as molecules, but only sum or compare other rows."""
    classes = class_rows(texts, reading.letters) if reading.kind == "tag" else set()
    labels = {i: reading.label(text) for i, text in enumerate(texts) if i not in classes}
    singles = [each for each in labels.values() if len(each.molecules) < 2 and not each.is_sum]
    listed = {molecule for each in singles for molecule in each.molecules}
    has_unidentified = any(each.is_unidentified for each in singles)

    def repeats(label: Label) -> bool:
        if label.role == "left_out":
            return label.is_sum and has_unidentified
        if len(label.molecules) > 1:
            return listed.issuperset(label.molecules)
        if not (label.is_sum and isinstance(family := label.molecules[0], FattyAcid)):
            return False
        # Without a row for oleic acid, "Total 18:1" is all that the table says of it.
        return family in listed or (
            family.trans_bonds > 0 and any(is_isomer_of(family, each) for each in listed)
        )

    found: dict[int, Why] = dict.fromkeys(classes, "class")
    found |= {index: "total" for index, label in labels.items() if repeats(label)}
    return found


def parts_among(texts: Sequence[str], reading: Reading) -> list[int]:
    """The indexes of the labels that stand for a part of the sample."""
    subtotals = subtotals_among(texts, reading)
    return [
        index
        for index, text in enumerate(texts)
        if text and index not in subtotals and reading.label(text).role in ("molecules", "left_out")
    ]


def is_isomer_of(family: FattyAcid | Triglyceride, member: FattyAcid | Triglyceride) -> bool:
    """Whether a row for ``family``, such as 18:1 or 18:1 trans, could include ``member``."""
    if not (isinstance(family, FattyAcid) and isinstance(member, FattyAcid)):
        return False
    return family.formula == member.formula and (not family.trans_bonds or member.trans_bonds > 0)


def is_class_code(text: str) -> bool:
    """Whether a label is written in S and U alone, as in SUS, S2U or "SUU + UUU"."""
    parts = re.split(r"\s*[+/,]\s*", re.sub(r"(?i)^(?:total|sum|[Σ∑])\s*", "", bare_name(text)))
    return all(_CLASS_CODE.fullmatch(re.sub(r"[- ]", "", part.upper())) for part in parts)


def class_rows(texts: Sequence[str], letters: Letters | None = None) -> set[int]:
    """The indexes of the labels that are classes, though in ``tpc`` letters they spell TAGs."""
    coded = {index for index, text in enumerate(texts) if len(text) < 40 and is_class_code(text)}
    others = [text for index, text in enumerate(texts) if index not in coded]
    is_butyric = any(re.fullmatch(r"(?=.*U)(?!SUM|UFA)[A-Z]{3}", text) for text in others)
    if not coded or is_butyric or (letters == "tpc" and not any(others)):
        return set()
    tristearins = {index for index in coded if texts[index].upper() == "SSS"}
    classes = coded - tristearins
    if any(re.search(r"St(?![a-z])", text) for text in others if len(text) < 20):
        return coded
    # SSS is the trisaturated class only beside the other classes, and only once.
    beside = [i for i in tristearins if {i - 1, i + 1} & classes]
    return classes | set(sorted(beside)[-1:])


def _names_class(text: str, words: str) -> bool:
    pattern = rf"(?:total |sum (?:of )?|[σ∑] ?)?(?:{words})s?(?: fatty acids| fats?| isomers)?"
    return re.fullmatch(pattern, plain_words(text)) is not None


def is_unlisted_class(label: str, listed: Iterable[object]) -> bool:
    """Whether a label such as "Σ PUFA" names a class that none of the listed acids belongs to."""
    holds = next((test for words, test in _MEMBERS.items() if _names_class(label, words)), None)
    acids = [acid for acid in listed if isinstance(acid, FattyAcid)] if holds else []
    return bool(holds and acids and not any(map(holds, acids)))


def names_by_section(rows: Sequence[Row], names: Names) -> dict[int, str]:
    """By row number, the full name of a bare code under a heading such as Trans or n-6 PUFA.

    Where no heading stands above the first acid, nothing shows where a section ends. Then only a
    code that is listed twice takes its heading.
    """
    if names.kind != "acid":
        return {}
    counts = Counter(map(names.name, rows))
    renamed, section, is_sectioned, has_begun = {}, "", False, False
    for row in rows:
        name = names.name(row)
        classes = [text for text in row.cells if not is_value(text) and _is_class(text)]
        isomer = next(filter(None, map(_isomer_of_class, classes)), "")
        if not (name and (bare := read_label(name, "acid", None).molecules)):
            is_title = not any(map(is_value, row.cells))
            section = isomer if is_title else ""
            is_sectioned |= is_title and bool(classes) and not has_begun
            continue
        has_begun, full = True, f"{name} {isomer or section}".strip()
        is_open = (is_sectioned or counts[name] > 1) and _BARE_CODE.fullmatch(name)
        if is_open and read_label(full, "acid", None).molecules not in ((), bare):
            renamed[row.number] = full
    return renamed


def _is_class(text: str) -> bool:
    return not_a_component(text) == "total"


def _isomer_of_class(text: str) -> str:
    """What a class says of each of its acids: "trans", or a family such as "n-6"."""
    found = _ISOMER.findall(plain_words(text))
    families = {family for _, family in found if family}
    geometries = {word for word, _ in found if word}
    if geometries and "cis" not in geometries:
        return "trans"
    return f"n-{families.pop()}" if len(families) == 1 else ""
