"""A TAG's melting properties as a record: values, intervals, measurements and caveats."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Annotated

from tpc.core.notes import Note, Reference
from tpc.core.plain import NOT_IN_JSON
from tpc.core.quantities import MOLAR_MASS, Quantity
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, columns, tabulate, warned, without_empty
from tpc.core.units import ZERO_CELSIUS_K
from tpc.melting.cited import MeasuredValue, values_by_name
from tpc.melting.consistency import consistency_notes
from tpc.melting.model import Fusion, MeltingModel, Spread, Step
from tpc.molecules.forms import FORM_SYMBOLS, FORMS, Form
from tpc.molecules.tag_names import TagReading
from tpc.molecules.triglyceride import Triglyceride

TM = Quantity("Tm", "°C", 1)
DH_PER_MOLE = Quantity("ΔH", "kJ/mol", 0)
DH_PER_GRAM = Quantity("ΔH", "J/g", 0)

_NO_FUSIONS = (Fusion(math.nan, math.nan),) * 3
_NO_SPREADS = (None,) * 3
_ISOMERS_ALIKE = Note(
    "isomers_alike",
    "The model cannot tell this TAG from an isomer with another acid at sn-2, and gives both the "
    "same values. The real isomers may melt several kelvin apart.",
)


@dataclass(frozen=True, slots=True)
class FormProperties:
    """One crystal form. A value that the model lacks, or that is impossible, is None.

    Attributes:
        tm_c: Melting point in °C.
        dh_kj_mol: Enthalpy of fusion in kJ/mol.
        dh_j_g: The same in J/g.
        ds_j_mol_k: Entropy of fusion, ΔH/Tm, in J/(mol·K).
        tm_interval_c: The 90 % prediction interval of Tm, where the model has one.
        dh_interval_kj_mol: That of ΔH.
    """

    tm_c: Annotated[float | None, TM]
    dh_kj_mol: Annotated[float | None, DH_PER_MOLE]
    dh_j_g: Annotated[float | None, DH_PER_GRAM]
    ds_j_mol_k: Annotated[float | None, Quantity("ΔS", "J/(mol·K)", 0)]
    tm_interval_c: tuple[float, float] | None
    dh_interval_kj_mol: tuple[float, float] | None

    def gibbs_kj_mol(self, t_c: float) -> float | None:
        """The crystal's Gibbs energy less the liquid's at ``t_c``: ΔS·(T − Tm), with ΔCp = 0."""
        if self.tm_c is None or self.ds_j_mol_k is None:
            return None
        return self.ds_j_mol_k * (t_c - self.tm_c) / 1000


@dataclass(frozen=True, slots=True)
class Forms:
    """The three forms, by attribute or by name: ``forms.beta`` or ``forms["beta"]``."""

    alpha: FormProperties
    beta_prime: FormProperties
    beta: FormProperties

    def __getitem__(self, form: Form) -> FormProperties:
        return dict(self.items())[form]

    def items(self) -> Iterator[tuple[Form, FormProperties]]:
        return zip(FORMS, (self.alpha, self.beta_prime, self.beta), strict=True)


@dataclass(frozen=True, slots=True)
class MeltingProperties(Result):
    """What one model says of one TAG.

    Attributes:
        input: The name as it was given.
        name: How it was read, in LIPID MAPS shorthand.
        formula: Molecular formula.
        molar_mass_g_mol: In g/mol.
        model: The model's name.
        forms: The values of α, β′ and β. All are None for a TAG that the model does not cover.
        notes: Caveats, and the reason for any missing value.
        measured: Published measurements of this TAG, each with its source.
        references: The model's sources.
        tag: The molecule.
        requested_form: The form written with the name, if any.
        isomers: The other molecules that the name may mean, where it leaves positions open.
        working: The model's intermediate quantities, if they were asked for.
        same_isomers: The positional isomers to which the model gives the same values.
    """

    TITLE = "Melting properties"
    BRIEF = "name model forms.alpha.tm_c forms.beta_prime.tm_c forms.beta.tm_c"

    input: str
    name: Annotated[str, Quantity("Read as")]
    formula: str
    molar_mass_g_mol: Annotated[float, MOLAR_MASS]
    model: str
    forms: Forms
    notes: tuple[Note, ...]
    measured: tuple[MeasuredValue, ...]
    references: tuple[Reference, ...]
    tag: Triglyceride = field(repr=False, metadata=NOT_IN_JSON)
    requested_form: Annotated[Form | None, Quantity("Form asked for")] = None
    isomers: tuple[str, ...] = ()
    working: tuple[Step, ...] = ()
    same_isomers: tuple[str, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence["MeltingProperties | FailedName"]) -> Table:
        return tabulate(cls.TITLE, melting_columns(), results)

    def overview(self) -> Table:
        """A row for each form."""
        shown = [Column("form", "Form"), *columns(FormProperties, spans=True)]
        forms = (Joined(values, form=FORM_SYMBOLS[form]) for form, values in self.forms.items())
        table = tabulate(f"{self.input} = {self.name}, model {self.model}", shown, forms)
        return without_empty(replace(table, marked=warned(self.notes, zip(FORMS))))


@dataclass(frozen=True, slots=True)
class FailedName:
    """A name that could not be read, and why."""

    input: str
    error: str


@cache
def melting_columns() -> list[Column]:
    """Those of a table with a row for each TAG, and all forms across."""
    by_form = (
        replace(
            column,
            key=f"{form}_{column.key}",
            label=f"{FORM_SYMBOLS[form]} {column.label}",
            path=f"forms.{form}.{column.path or column.key}",
        )
        for form in FORMS
        for column in columns(FormProperties)
    )
    first, last = "input name formula molar_mass_g_mol requested_form", "* model notes"
    return columns(MeltingProperties, first, *by_form, last) + columns(FailedName, "error")


def predict(tag: Triglyceride, model: MeltingModel) -> MeltingProperties:
    """All three forms of a molecule."""
    same_isomers: tuple[str, ...] = ()
    if blind_spot := model.blind_spot(tag):
        fusions, spreads, notes = _NO_FUSIONS, None, [blind_spot]
    else:
        fusions, spreads = model.estimate(tag)
        notes = [*model.caveats(tag), *consistency_notes(fusions)]
        if same_isomers := tuple([isomer.name for isomer in model.same_isomers(tag)]):
            notes.append(_ISOMERS_ALIKE)
    name, molar_mass = tag.name, tag.molar_mass_g_mol
    return MeltingProperties(
        input=name,
        name=name,
        formula=tag.formula,
        molar_mass_g_mol=molar_mass,
        model=model.name,
        forms=Forms(*map(_form_properties, fusions, spreads or _NO_SPREADS, (molar_mass,) * 3)),
        notes=tuple(notes),
        measured=values_by_name().get(name, ()),
        references=model.references,
        tag=tag,
        same_isomers=same_isomers,
    )


def predict_reading(text: str, reading: TagReading, model: MeltingModel) -> MeltingProperties:
    """All three forms of the molecule that ``text`` was read as, with what the name left open."""
    tag = reading.tag
    result = predict(tag, model)
    return replace(
        result,
        input=text,
        notes=reading.notes + result.notes,
        requested_form=reading.form,
        isomers=() if reading.positions_known else tuple(i.name for i in tag.other_isomers()),
    )


def _form_properties(fusion: Fusion, spread: Spread | None, molar_mass: float) -> FormProperties:
    tm_k, dh = fusion
    tm_c = dh_kj_mol = dh_j_g = ds = tm_interval = dh_interval = None
    # NaN, a value that the model lacks, fails these comparisons too.
    if tm_k > 0:
        tm_c = tm_k - ZERO_CELSIUS_K
        if spread:
            tm_interval = tm_c - spread.tm_k, tm_c + spread.tm_k
    if dh > 0:
        dh_kj_mol, dh_j_g = dh, 1000 * dh / molar_mass
        ds = 1000 * dh / tm_k if tm_k > 0 else None
        if spread:
            dh_interval = dh - spread.dh_kj_mol, dh + spread.dh_kj_mol
    return FormProperties(tm_c, dh_kj_mol, dh_j_g, ds, tm_interval, dh_interval)
