"""What each row of a composition stands for: molecules, a part left out, or a subtotal."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.forms import Form
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.cells.recognising import NameKind, bare_name, from_clock
from tpc.tables.cells.vocabulary import (
    OTHER,
    OTHER_LIPIDS,
    STANDARD,
    SUBTOTAL,
    TOTAL,
    not_a_component,
    plain_words,
)

CLASS_SUBTOTAL = "a class subtotal (S saturated, U unsaturated)"
UNIDENTIFIED = "not identified"

_JOINERS = (r"\s*(?:\+|&|\band\b|\bor\b)\s*", r"\s*[/+]\s*", r"\s*[,;]\s*")
_CLASS_CODE = re.compile(r"G?(?:[SU]{3}|[SU][23₂₃][SU]?|[SU]{2}[2₂]|(?:SAT|UN?S?){3})")
_ISOMER = re.compile(r"(?:[nωw][-−]?\d\d?)? ?(?:c|t|cis|trans)?", re.IGNORECASE)
_LONGEST_LABEL = 400


@dataclass(frozen=True, slots=True)
class Label:
    """``reason`` says why a row is left out, skipped or bad. Several molecules co-elute."""

    role: Literal["molecules", "left_out", "skipped", "bad"]
    reason: str = ""
    molecules: tuple[FattyAcid | Triglyceride, ...] = ()
    names: tuple[str, ...] = ()
    form: Form | None = None
    notes: tuple[Note, ...] = ()
    is_sum: bool = False


def read_labels(
    texts: Sequence[str], kind: NameKind, letters: Letters | None, ignore: Iterable[str]
) -> list[Label]:
    """The labels of one sample's rows, each read in the light of the others."""
    ignored = {text.strip().casefold() for text in ignore}
    classes = class_rows(texts, letters) if kind == "tag" else set()
    labels = [
        Label("skipped", "asked")
        if text.casefold() in ignored
        else Label("skipped", CLASS_SUBTOTAL)
        if index in classes
        else read_label(text, kind, letters)
        for index, text in enumerate(texts)
    ]
    singles = [label for label in labels if len(label.molecules) < 2 and not label.is_sum]
    return [Label("skipped", SUBTOTAL) if _repeats(each, singles) else each for each in labels]


def _repeats(label: Label, singles: Sequence[Label]) -> bool:
    """Whether a row only sums or compares others, as "Total 18:1" and "EPA + DHA" may."""
    if label.role == "left_out":
        return label.is_sum and any(each.reason == UNIDENTIFIED for each in singles)
    if len(label.molecules) < 2 and not label.is_sum:
        return False
    listed = {molecule for each in singles for molecule in each.molecules}
    if len(label.molecules) > 1:
        return listed.issuperset(label.molecules)
    return any(is_isomer_of(label.molecules[0], molecule) for molecule in listed)


def is_isomer_of(family: FattyAcid | Triglyceride, member: FattyAcid | Triglyceride) -> bool:
    """Whether a row for ``family``, such as 18:1 or 18:1 trans, could include ``member``."""
    if not (isinstance(family, FattyAcid) and isinstance(member, FattyAcid)):
        return False
    return family.formula == member.formula and (not family.trans_bonds or member.trans_bonds > 0)


@lru_cache(maxsize=8192)
def read_label(text: str, kind: NameKind, letters: Letters | None) -> Label:
    """One label on its own."""
    words = plain_words(text)
    if STANDARD.search(words):
        return Label("skipped", "an internal standard")
    if not words or OTHER.search(words):
        return Label("left_out", UNIDENTIFIED, is_sum=bool(TOTAL.search(words)))
    if kind == "tag" and OTHER_LIPIDS.fullmatch(words):
        return Label("left_out", "not a triglyceride")
    if TOTAL.search(words) and kind == "acid" and (family := _summed_family(text)):
        return family
    if reason := not_a_component(text):
        return Label("skipped", reason)
    label = _molecule(bare_name(text) or text, kind, letters)
    if label.role != "molecules" and (together := _co_eluting(text, kind, letters)):
        return together
    if label.molecules and from_clock(text):
        note = "Codes that a spreadsheet had turned into times, as 18:1 into 18:01, were read back."
        return replace(label, notes=(*label.notes, Note("codes_as_times", note)))
    return label


def _summed_family(text: str) -> Label | None:
    rest = re.sub(r"(?i)\b(?:total|sum|of)\b|[Σ∑]", "", text)
    label = _molecule(bare_name(rest).strip("() "), "acid", None)
    is_unsaturated = any(isinstance(m, FattyAcid) and m.double_bonds for m in label.molecules)
    return replace(label, is_sum=True) if is_unsaturated else None


def _molecule(name: str, kind: NameKind, letters: Letters | None) -> Label:
    try:
        if kind == "acid":
            acid = parse_acid(name)
            return Label("molecules", molecules=(acid.acid,), names=(name,), notes=acid.notes)
        tag = parse_tag(name, letters)
    except UnsupportedNameError:
        return Label("left_out", "outside the models")
    except BadNameError as error:
        return Label("bad", str(error))
    notes = tuple(note for note in tag.notes if note.code != "positions_open")
    if not tag.positions_known:
        text = "Names with _ leave the chains' positions open; they were taken as written."
        notes += (Note("positions_open", text),)
    return Label("molecules", "", (tag.tag.canonical(),), (name,), tag.form, notes)


def _co_eluting(text: str, kind: NameKind, letters: Letters | None) -> Label | None:
    for joiner in _JOINERS if len(text) <= _LONGEST_LABEL else ():
        names = re.split(rf"{joiner}(?![^()]*\))", bare_name(text))
        if not (1 < len(names) <= 8 and all(names)):
            continue
        # In "C18:1 n-9 + n-7" the code holds for both.
        if kind == "acid" and (code := re.search(r"\d+:\d", names[0])):
            names = [f"{code[0]} {n}" if _ISOMER.fullmatch(n) else n for n in names]
        parts = [_molecule(name, kind, letters) for name in names]
        if all(part.molecules for part in parts):
            molecules = tuple(part.molecules[0] for part in parts)
            notes = tuple(note for part in parts for note in part.notes)
            return Label("molecules", "", molecules, tuple(names), parts[0].form, notes)
    return None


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
