"""A model's errors against measurements, by class of TAG and by form."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import Literal, NamedTuple, TypeAlias

from tpc.core.plain import NOT_IN_JSON
from tpc.melting.measurement import Measurement
from tpc.melting.model import MeltingModel
from tpc.melting.properties import predict
from tpc.molecules.forms import FORMS, Form
from tpc.molecules.triglyceride import Triglyceride

TagClass: TypeAlias = Literal["all", "saturated", "unsaturated", "single_acid"]
FormGroup: TypeAlias = Form | Literal["all", "unstated"]

# Single-acid TAGs are counted under saturated or unsaturated too.
_CLASSES: dict[TagClass, Callable[[Triglyceride], bool]] = {
    "all": lambda tag: True,
    "saturated": lambda tag: tag.is_saturated,
    "unsaturated": lambda tag: not tag.is_saturated,
    "single_acid": lambda tag: tag.is_single_acid,
}
_FORM_GROUPS: tuple[FormGroup, ...] = ("all", *FORMS, "unstated")


@dataclass(frozen=True, slots=True)
class Comparison:
    """A measurement beside its prediction.

    Attributes:
        name: The TAG, in LIPID MAPS shorthand.
        form: The crystal form. None if it is not stated, and then the prediction is β's.
        measured_tm_c: In °C.
        tm_c: The predicted melting point in °C.
        tm_interval_c: Its 90 % interval.
        measured_dh_kj_mol: In kJ/mol.
        dh_kj_mol: The predicted enthalpy of fusion in kJ/mol.
        dh_interval_kj_mol: Its 90 % interval.
        source: The measurement's source, as the table gives it.
        tag: The molecule.
    """

    name: str
    form: Form | None
    measured_tm_c: float | None
    tm_c: float | None
    tm_interval_c: tuple[float, float] | None
    measured_dh_kj_mol: float | None
    dh_kj_mol: float | None
    dh_interval_kj_mol: tuple[float, float] | None
    source: str
    tag: Triglyceride = field(repr=False, metadata=NOT_IN_JSON)

    @property
    def tm_error_k(self) -> float | None:
        return _error(self.tm_c, self.measured_tm_c)

    @property
    def dh_error_kj_mol(self) -> float | None:
        return _error(self.dh_kj_mol, self.measured_dh_kj_mol)


def _error(predicted: float | None, measured: float | None) -> float | None:
    return None if predicted is None or measured is None else predicted - measured


@dataclass(frozen=True, slots=True)
class Errors:
    """Predicted minus measured, for one class of TAG and one form.

    Attributes:
        tag_class: ``"all"``, ``"saturated"``, ``"unsaturated"`` or ``"single_acid"``.
        form: A form, ``"unstated"``, or ``"all"``, which leaves out the unstated.
        tm_count: Melting points compared.
        tm_missing: Those for which the model has no value. They are in no other figure.
        tm_bias_k: Mean error in K.
        tm_mae_k: Mean absolute error in K.
        tm_rmse_k: Root mean square error in K.
        tm_covered_percent: The share within the 90 % interval, where the model has one.
        dh_count: Enthalpies compared.
        dh_missing: Those for which the model has no value.
        dh_bias_kj_mol: Mean error in kJ/mol.
        dh_mae_kj_mol: Mean absolute error in kJ/mol.
        dh_rmse_kj_mol: Root mean square error in kJ/mol.
        dh_covered_percent: The share within the 90 % interval.
    """

    tag_class: TagClass
    form: FormGroup
    tm_count: int
    tm_missing: int
    tm_bias_k: float | None
    tm_mae_k: float | None
    tm_rmse_k: float | None
    tm_covered_percent: float | None
    dh_count: int
    dh_missing: int
    dh_bias_kj_mol: float | None
    dh_mae_kj_mol: float | None
    dh_rmse_kj_mol: float | None
    dh_covered_percent: float | None


class _Summary(NamedTuple):
    counted: int
    missing: int
    bias: float | None = None
    mae: float | None = None
    rmse: float | None = None
    covered_percent: float | None = None


def compare(measurement: Measurement, model: MeltingModel) -> Comparison:
    """The measurement beside what the model gives for it."""
    tag = measurement.tag
    found = predict(tag, model).forms[measurement.form or "beta"]
    return Comparison(
        tag.name,
        measurement.form,
        *(measurement.tm_c, found.tm_c, found.tm_interval_c),
        *(measurement.dh_kj_mol, found.dh_kj_mol, found.dh_interval_kj_mol),
        measurement.source,
        tag,
    )


def error_table(comparisons: Sequence[Comparison]) -> tuple[Errors, ...]:
    """A row for each class and form that holds a measurement, the whole first."""
    table = []
    for tag_class, belongs in _CLASSES.items():
        members = [c for c in comparisons if belongs(c.tag)]
        for group in _FORM_GROUPS:
            rows = [
                c for c in members if group == (c.form or "unstated") or (group == "all" and c.form)
            ]
            if rows:
                tm = _summary((c.measured_tm_c, c.tm_c, c.tm_interval_c) for c in rows)
                dh = _summary(
                    (c.measured_dh_kj_mol, c.dh_kj_mol, c.dh_interval_kj_mol) for c in rows
                )
                table.append(Errors(tag_class, group, *tm, *dh))
    return tuple(table)


def _summary(
    rows: Iterable[tuple[float | None, float | None, tuple[float, float] | None]],
) -> _Summary:
    known = [(measured, value, span) for measured, value, span in rows if measured is not None]
    errors = [predicted - measured for measured, predicted, _ in known if predicted is not None]
    missing = len(known) - len(errors)
    if not errors:
        return _Summary(0, missing)
    inside = [span[0] <= measured <= span[1] for measured, _, span in known if span]
    return _Summary(
        len(errors),
        missing,
        bias=fmean(errors),
        mae=fmean(map(abs, errors)),
        rmse=math.sqrt(fmean(error * error for error in errors)),
        covered_percent=100 * fmean(inside) if inside else None,
    )
