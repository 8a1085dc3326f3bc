"""The composition editor's side in Python: samples to rows that can be edited, and back."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NotRequired, TypedDict

from tpc.core.errors import AmbiguousInputError, Choice, TpcError, unknown_choice
from tpc.core.notes import Note
from tpc.fats.placing import RULES
from tpc.fats.presets import PRESETS, preset, preset_name
from tpc.liquids.species import in_table_order
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.acid_names import AcidReading, parse_acid
from tpc.molecules.display import display_name
from tpc.molecules.forms import parse_form
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.mixtures import AcidProfile, Sample, TagMixture
from tpc.tables.cells.labels import read_label
from tpc.tables.compositions.mixing import LeftOutError
from tpc.tables.options import ReadOptions
from tpc.tables.samples import sample_from_amounts

ALLOW = "allow_left_out"
GO_ON = "Go on without them"
NOTE_KEY = "note"
# The notes of a reading stay with a sample whose rows are edited, so they say what they are about.
_NOTE_LEAD = "From the table: "

# The picker's groups, in its order.
_GROUPS = {
    "liquid": "Vegetable oils",
    "palm": "Palm oil and its fractions",
    "lauric": "Lauric fats",
    "butter": "Vegetable butters",
    "hydrogenated": "Hydrogenated",
    "animal": "Animal, milk and fish",
}
_LAURIC_PERCENT = 30
_BUTTER_SATURATED_PERCENT = 40


class Spec(TypedDict):
    """A preset by ``name`` alone, or a sample with ``rows`` of [label, mass %, sn-2 mass %].

    ``options`` may hold ``rule``, ``form``, ``letters`` and ``allow_left_out``; and ``note1``,
    ``note2`` and so on, each the ``code:text`` of a note on the table that the rows came from.
    ``sn1`` and ``sn3`` hold the profiles of the outer positions, as ``16:0=40|18:1=60``.
    """

    name: str
    rows: NotRequired[list[list[str]]]
    options: NotRequired[dict[str, Any]]


def samples_of(specs: Sequence[Spec]) -> tuple[Sample, ...]:
    """The samples, under distinct names. A question's choices say which sample they answer for."""
    samples: dict[str, Sample] = {}
    for index, spec in enumerate(specs):
        name = _title(spec)
        while name in samples:
            name = f"{name} ({index + 1})"
        try:
            samples[name] = _sample(name, spec)
        except LeftOutError as error:
            choice = Choice(f"{index}:yes", GO_ON)
            raise AmbiguousInputError(error.cause, ALLOW, [choice]) from None
        except AmbiguousInputError as error:
            choices = [Choice(f"{index}:{c.value}", c.label) for c in error.choices]
            raise AmbiguousInputError(f"{name}: {error.cause}", error.option, choices) from None
        except TpcError as error:
            raise TpcError(f"{name}: {error}") from None
    return tuple(samples.values())


def presets() -> list[dict[str, object]]:
    """Every preset, group by group, with the rows from which an edit starts."""
    profiles = [(entry.kind, preset(name)) for name, entry in PRESETS.items()]
    groups = [_group(kind, profile) for kind, profile in profiles]
    return [
        {"group": _GROUPS.get(group, group), "spec": spec_of(profile)}
        for group in dict.fromkeys((*_GROUPS, *groups))
        for (_, profile), own in zip(profiles, groups, strict=True)
        if own == group
    ]


def readings(labels: Sequence[str], letters: Letters | None = None) -> list[dict[str, object]]:
    """For each row's label, a few words on what it stands for, and whether it is at fault."""
    return [_reading(label.strip(), letters) for label in labels]


def spec_of(sample: Sample) -> Spec:
    """The rows that give ``sample`` back."""
    kept = 1 - sum(part.percent for part in sample.left_out) / 100
    options: dict[str, Any]
    if isinstance(sample, TagMixture):
        rows = [[display_name(tag), _text(kept * m), ""] for tag, m in sample.mass_percent.items()]
        options = {"form": sample.form}
    else:
        whole, middle = sample.mass_percent, sample.sn2_mass_percent or {}
        rows = [
            [_acid_label(acid), _text(kept * whole.get(acid, 0)), _text(middle.get(acid))]
            for acid in in_table_order({*whole, *middle})
        ]
        options = {
            "rule": sample.rule,
            "sn1": _profile_text(sample.sn1_mass_percent),
            "sn3": _profile_text(sample.sn3_mass_percent),
        }
    rows += [[label, _text(percent), ""] for label, percent in _left_out(sample).items()]
    return {"name": sample.name, "rows": rows, "options": {k: v for k, v in options.items() if v}}


def _group(kind: str, profile: AcidProfile) -> str:
    if kind != "vegetable":
        return kind
    if profile.mass_percent.get(FattyAcid(12), 0) >= _LAURIC_PERCENT:
        return "lauric"
    if profile.name.startswith("palm"):
        return "palm"
    saturated = sum(m for acid, m in profile.mass_percent.items() if not acid.double_bonds)
    return "butter" if saturated >= _BUTTER_SATURATED_PERCENT else "liquid"


def _carried_notes(spec: Spec) -> Iterator[Note]:
    for key, value in spec.get("options", {}).items():
        if key.startswith(NOTE_KEY):
            code, _, text = value.partition(":")
            yield Note(code, _NOTE_LEAD + text)


def _title(spec: Spec) -> str:
    known = None if "rows" in spec else preset_name(spec["name"])
    return PRESETS[known].title if known else spec["name"].strip() or "Unnamed"


def _sample(name: str, spec: Spec) -> Sample:
    if "rows" not in spec:
        return replace(preset(spec["name"]), name=name)
    sample = from_rows(name, spec)
    return replace(sample, notes=(*_carried_notes(spec), *sample.notes))


def from_rows(name: str, spec: Spec) -> Sample:
    """The sample that a spec's rows give, with only the notes that they raise themselves."""
    options = spec.get("options", {})
    whole, middle = (_column(spec["rows"], column) for column in (1, 2))
    if not whole:
        raise TpcError("Type a fatty acid or a triglyceride and its amount, or paste a table.")
    reading = ReadOptions(
        letters=options.get("letters"), decimal="point", allow_left_out=options.get(ALLOW) == "yes"
    )
    sample = sample_from_amounts(name, whole, reading, sn2=middle)
    if isinstance(sample, AcidProfile):
        if options.get("rule") not in (None, *RULES):
            raise unknown_choice("rule", options["rule"], RULES)
        sn1, sn3 = (_profile_in(options.get(position)) for position in ("sn1", "sn3"))
        return replace(sample, rule=options.get("rule"), sn1_mass_percent=sn1, sn3_mass_percent=sn3)
    if middle:
        raise TpcError("A list of triglycerides takes no sn-2 amounts.")
    return replace(sample, form=parse_form(options["form"])) if "form" in options else sample


def _profile_text(percents: Mapping[FattyAcid, float] | None) -> str:
    return "|".join(f"{_acid_label(acid)}={_text(m)}" for acid, m in (percents or {}).items())


def _profile_in(text: str | None) -> Mapping[FattyAcid, float] | None:
    if not text:
        return None
    amounts = dict(pair.partition("=")[::2] for pair in text.split("|"))
    profile = sample_from_amounts("position", amounts, ReadOptions(decimal="point"))
    if not isinstance(profile, AcidProfile):
        raise TpcError("The sn-1 and sn-3 profiles must be of fatty acids.")
    return profile.mass_percent


def _column(rows: Sequence[Sequence[str]], column: int) -> dict[str, str]:
    """Amounts by label. A comma in a single box is a decimal mark, as everywhere in the page."""
    amounts: dict[str, str] = {}
    for row in rows:
        label, amount = row[0].strip(), row[column].strip()
        if not amount:
            continue
        if not label:
            raise TpcError(f"The amount {amount} has no name beside it.")
        if label in amounts:
            raise TpcError(f'"{label}" is listed twice.')
        amounts[label] = amount.replace(",", ".")
    return amounts


def _text(percent: float | None) -> str:
    """More digits than an analysis resolves, but few enough to edit. No trace rounds to zero."""
    if percent is None:
        return ""
    return f"{round(percent, 3):g}" if percent >= 0.1 else f"{percent:.3g}"


def _acid_label(acid: FattyAcid) -> str:
    """The shortest familiar label that reads back as ``acid`` with nothing assumed."""
    for label in (acid.shorthand.partition("(")[0], common_name(acid)):
        try:
            if label and parse_acid(label) == AcidReading(acid):
                return label
        except TpcError:
            continue
    return acid.shorthand


def _left_out(sample: Sample) -> dict[str, float]:
    """Percent by a label that will be left out again."""
    percents: dict[str, float] = {}
    for part in sample.left_out:
        again = read_label(part.label, "tag" if isinstance(sample, TagMixture) else "acid", None)
        label = part.label if again.role == "left_out" and not again.is_sum else "Other"
        percents[label] = percents.get(label, 0.0) + part.percent
    return percents


def _reading(label: str, letters: Letters | None) -> dict[str, object]:
    read = read_label(label, "acid", None)
    if read.role != "molecules" and (as_tag := read_label(label, "tag", letters)).molecules:
        read = as_tag
    words = {"left_out": "left out", "skipped": "skipped", "bad": "not understood"}.get(
        read.role, ""
    )
    acids = [molecule for molecule in read.molecules if isinstance(molecule, FattyAcid)]
    if acids:
        words = " + ".join(_other_name(acid, label) for acid in acids)
    return {"text": words if label else "", "bad": bool(label) and read.role == "bad"}


def _other_name(acid: FattyAcid, label: str) -> str:
    """The name for a code, and the code for a name."""
    name = common_name(acid)
    return name if name and ":" in label else acid.shorthand
