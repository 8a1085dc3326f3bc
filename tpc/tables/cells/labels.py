"""What the label of a row in a composition stands for: molecules, a part left out, or neither."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.forms import Form
from tpc.molecules.groups import acids_in_group, tags_in_group
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.cells.recognising import NameKind, bare_name, from_clock
from tpc.tables.cells.vocabulary import (
    OTHER,
    OTHER_LIPIDS,
    STANDARD,
    TOTAL,
    not_a_component,
    plain_words,
)
from tpc.tables.layout.value import Why


@dataclass(frozen=True, slots=True)
class Label:
    """A label read. Several molecules co-elute.

    ``reason`` tells people why a row is left out or bad, and ``why`` says why it is skipped.
    A bad label ``is_misspelt`` if a name lies close to it.
    """

    role: Literal["molecules", "left_out", "skipped", "bad"]
    reason: str = ""
    molecules: tuple[FattyAcid | Triglyceride, ...] = ()
    names: tuple[str, ...] = ()
    form: Form | None = None
    notes: tuple[Note, ...] = ()
    why: Why | None = None
    is_sum: bool = False
    is_unidentified: bool = False
    is_misspelt: bool = False


@lru_cache(maxsize=16_384)
def read_label(text: str, kind: NameKind, letters: Letters | None) -> Label:
    """One label on its own."""
    words = plain_words(text)
    if STANDARD.search(words):
        return Label("skipped", why="standard")
    if not words or OTHER.search(words):
        is_sum = bool(TOTAL.search(words))
        return Label("left_out", "not identified", is_sum=is_sum, is_unidentified=True)
    if kind == "tag" and OTHER_LIPIDS.fullmatch(words):
        return Label("left_out", "not a triglyceride")
    if TOTAL.search(words) and kind == "acid" and (family := _summed_family(text)):
        return family
    if why := not_a_component(text):
        return Label("skipped", why=why)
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
    # "Total C18" sums every acid of that length.
    is_one_acid = label.molecules and not re.fullmatch(r"\W*C ?\d+\W*", rest, re.IGNORECASE)
    return replace(label, is_sum=True) if is_one_acid else None


def _molecule(name: str, kind: NameKind, letters: Letters | None) -> Label:
    try:
        if kind == "acid":
            acid = parse_acid(name)
            return Label("molecules", molecules=(acid.acid,), names=(name,), notes=acid.notes)
        tag = parse_tag(name, letters)
    except UnsupportedNameError:
        return Label("left_out", "outside the models")
    except BadNameError as error:
        return Label("bad", str(error), is_misspelt=error.suggestion is not None)
    notes = tuple(note for note in tag.notes if note.code != "positions_open")
    if not tag.positions_known:
        text = "Names with _ leave the chains' positions open; they were taken as written."
        notes += (Note("positions_open", text),)
    return Label("molecules", "", (tag.tag.canonical(),), (name,), tag.form, notes)


def _co_eluting(text: str, kind: NameKind, letters: Letters | None) -> Label | None:
    bare = bare_name(text)
    names = acids_in_group(bare) if kind == "acid" else tags_in_group(bare, letters)
    if not (parts := [_molecule(name, kind, letters) for name in names]):
        return None
    molecules = tuple(molecule for part in parts for molecule in part.molecules)
    notes = tuple(note for part in parts for note in part.notes)
    return Label("molecules", "", molecules, names, parts[0].form, notes)
