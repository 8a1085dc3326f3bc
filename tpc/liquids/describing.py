"""From a sample to its record: each declared property, with its method and its notes."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, replace
from functools import cache
from typing import Any

from tpc.core.notes import Note
from tpc.core.tabular import (
    declarations,
)
from tpc.liquids.caveats import notes_on
from tpc.liquids.conditions import Conditions
from tpc.liquids.mixing import Liquid
from tpc.liquids.process.estimates import estimate, method_for
from tpc.liquids.properties import (
    AcidProperties,
    AcidShare,
    Derived,
    OilProperties,
    Predicted,
    Process,
    total_percent,
)
from tpc.liquids.provenance import FROM_DHVAP, FROM_HANSEN, MethodUsed, method_of, methods_behind
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.mixtures import (
    Sample,
    TagMixture,
    acid_profile,
    mass_percents,
    mole_fractions,
)

_MOST_LEFT_OUT_PERCENT = 5

_FREE_ACIDS_NOTE = Note(
    "free_acids",
    "These are the properties of the free fatty acids. The oil itself is triglycerides: three "
    "times as large, and less hydrogen-bonded.",
)


def describe_acid(
    acid: FattyAcid, conditions: Conditions, text: str, notes: tuple[Note, ...] = ()
) -> AcidProperties:
    """``text`` is the name as it was given, and ``notes`` say how it was read."""
    shared = _declared_fields(AcidProperties, Liquid({acid: 1.0}, conditions), notes)
    return AcidProperties(
        name=acid.name, input=text, common_name=common_name(acid), formula=acid.formula, **shared
    )


def oil_liquid(sample: Sample, conditions: Conditions) -> Liquid:
    present = {acid: mass for acid, mass in acid_profile(sample).mass_percent.items() if mass > 0}
    if isinstance(sample, TagMixture) and conditions.basis == "triglycerides":
        return Liquid(mole_fractions(present), conditions, mole_fractions(sample.mass_percent))
    return Liquid(mole_fractions(present), conditions)


def describe_oil(
    profile: Sample, conditions: Conditions, state: Iterable[Note] = ()
) -> OilProperties:
    """``state`` says whether the oil would be liquid, which takes a melting model to know."""
    liquid = oil_liquid(profile, conditions)
    masses = mass_percents(liquid.acids)
    free = conditions.basis == "acids"
    # How the acids are placed on glycerol has no bearing on a liquid.
    notes = [note for note in profile.notes if note.code != "placing"] + list(state)
    if (unknown := total_percent(profile.left_out)) > _MOST_LEFT_OUT_PERCENT:
        text = (
            f"These values describe only {100 - unknown:.0f} % of the sample. The rest can change "
            "them greatly: castor oil's hydroxy acid makes it eight times as viscous."
        )
        notes.append(Note("rest_only", text))
    oil = OilProperties(
        name=profile.name,
        sample=profile.name,
        basis=conditions.basis,
        composition=tuple(
            AcidShare(acid.name, common_name(acid), masses[acid], 100 * x)
            for acid, x in liquid.acids.items()
        ),
        left_out=profile.left_out,
        **_declared_fields(OilProperties, liquid, (*notes, *([_FREE_ACIDS_NOTE] if free else []))),
    )
    object.__setattr__(oil, "profile", profile)
    return oil


def _declared_fields(record: type, liquid: Liquid, notes: tuple[Note, ...]) -> dict[str, Any]:
    """Each declared property of ``record``, with the methods behind them and the notes on them."""
    values: dict[str, object] = {}
    methods, missing, process_notes = list[MethodUsed](), list[str](), list[Note]()
    for key, source in _sources(record).items():
        if isinstance(source, Process) and (method := method_for(key, liquid)):
            found = estimate(method, liquid)
            values[key] = found.value
            process_notes += found.notes
            if found.value is None:
                missing.append(key)
            else:
                methods.append(method_of(found))
            continue
        values[key] = None if isinstance(source, Process) else source.value(liquid)
        if isinstance(source, Derived):
            continue
        if values[key] is None:
            missing.append(key)
        elif key == "hildebrand_mpa05":
            method_name = FROM_DHVAP if liquid.hildebrand_mpa05() else FROM_HANSEN
            methods.append(MethodUsed(key, method_name))
        else:
            methods += methods_behind(key, liquid)
    notes += (*_named(record, process_notes), *notes_on(liquid, missing))
    explained = {key for note in notes if note.code == "no_method" for key in note.about}
    if others := tuple(key for key in missing if key not in explained):
        names = ", ".join(declarations(record)[key].label for key in others)
        notes += (
            Note("no_method", f"The model {liquid.model.name} does not give: {names}.", others),
        )
    temperature = liquid.conditions.temperature
    t_c = None if temperature == "tb" else temperature
    return dict(values, model=liquid.model.name, t_c=t_c, methods=tuple(methods), notes=notes)


def _named(record: type, notes: Iterable[Note]) -> Iterator[Note]:
    """Each note once, behind the names of the properties that it concerns."""
    concerned: dict[Note, list[str]] = {}
    for note in notes:
        concerned.setdefault(replace(note, about=()), []).extend(note.about)
    for note, keys in concerned.items():
        first, *others = (declarations(record)[key].label for key in keys)
        names = ", ".join([first, *map(in_sentence, others)])
        yield replace(note, about=tuple(keys)).prefixed(f"{names}: ")


def in_sentence(label: str) -> str:
    """A property's label within a sentence, where names and symbols keep their capitals."""
    return (
        label if label.startswith(("Hansen", "Hildebrand", "Δ")) else label[0].lower() + label[1:]
    )


@cache
def _sources(record: Any) -> dict[str, Predicted | Derived | Process]:
    return {
        each.name: source
        for each in fields(record)
        for source in getattr(each.type, "__metadata__", ())
        if isinstance(source, Predicted | Derived | Process)
    }
