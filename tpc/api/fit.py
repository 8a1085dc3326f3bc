"""Fitting a melting model to a table of measurements."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, fields, replace
from importlib.util import find_spec
from pathlib import Path
from typing import Self

from tpc.api.models import ModelChoice, resolve_model
from tpc.api.validate import error_columns
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.plain import NOT_IN_JSON
from tpc.core.progress import finish
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, tabulate
from tpc.fitting.curation import contradictory_tags
from tpc.fitting.movement import movement_notes
from tpc.melting.accuracy import Errors, compare, error_table
from tpc.melting.measurement import Measurement
from tpc.melting.model import MeltingModel
from tpc.melting.ordered import OrderedModel
from tpc.melting.parameter_file import LoadedModel, Parametric, load_parameters, parameter_text
from tpc.melting.provenance import DataFile, Provenance
from tpc.molecules.display import display_name
from tpc.tables.measurements import read_measurements
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source, load
from tpc.tables.summary import listing
from tpc.tables.writing import replacing

DEFAULT_PRIOR = "wesdorp-b"


@dataclass(frozen=True, slots=True)
class Fit(Provenance, Result):
    """A fit and its record.

    Attributes:
        data: The table that was fitted: its name, checksum and counts.
        method: The choices made for the fit, and those that it made itself.
        held_at_prior: The parameters that had too few data, and kept their values.
        errors: The fitted model's errors on the table, by class and form, the whole first.
        cross_validated_errors: The same for TAGs left out of the fit, or None without ``folds``.
        order: How many of the common TAGs melt in the order α < β′ < β.
        model: The fitted model's name in results.
        notes: How far the values moved, and what was not fitted.
        failures: The rows that could not be read.
        reading: How the table was read.
        parameters: The fitted model. Pass it as ``model=`` to any function.
        prior_errors: The errors on the table before the fit.
    """

    TITLE = "Errors"
    BRIEF = "model method.prior errors order.percent failures"

    model: str
    notes: tuple[Note, ...]
    failures: tuple[str, ...]
    reading: tuple[str, ...]
    parameters: MeltingModel = field(repr=False, metadata=NOT_IN_JSON)
    prior_errors: tuple[Errors, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        rows = (
            Joined(errors, result, errors=kind)
            for result in results
            for kind, table in (
                ("fitted", result.errors),
                ("cross_validated", result.cross_validated_errors or ()),
            )
            for errors in table
        )
        return tabulate(cls.TITLE, [Column("errors", "Errors"), *error_columns()], rows)


def fit(
    source: Source,
    *,
    output: str | os.PathLike[str] | None = None,
    model: ModelChoice = None,
    constrained: bool = True,
    consistent_only: bool = False,
    folds: int | None = None,
    seed: int = 0,
    options: ReadOptions | None = None,
    progress: Callable[[float], object] | None = None,
) -> Fit:
    """Refit a melting model to a table of measurements. Needs SciPy.

    Args:
        source: A file, its text or a DataFrame, with the columns ``tag``, ``form``, ``tm_c`` (°C)
            and ``dh_kj_mol`` (kJ/mol).
        output: The parameter file to write, ending in ``.json``.
        model: The model or parameter file to start from and stay near; by default wesdorp-b.
            To add a few measurements of your own, choose ``"ordered"``.
        constrained: Whether to push the common TAGs into the order α < β′ < β.
        consistent_only: Whether to leave out the TAGs whose own values break that order.
        folds: The number of folds of a cross-validation, grouped by molecule.
        seed: For the starting points and the folds.
        options: How to read the file.
        progress: Called with the share done, from 0 to 1.

    Returns:
        The fitted model, with its errors.

    Example:
        >>> table = "tag,form,tm_c\\nPPP,beta,66.4\\nSSS,beta,73\\nMMM,beta,57"
        >>> fit(table, model="ordered").order.percent
        100.0

    Reference:
        Seilert, Moorthy, Kearsley and Flöter (2021), doi:10.1002/aocs.12515, for the constrained
        fit of Wesdorp's equations.
    """
    _check_choices(output, folds, seed)
    prior = refittable(DEFAULT_PRIOR if model is None else model)
    if isinstance(prior, OrderedModel) and not constrained:
        raise TpcError("The ordered model has no unconstrained fit: its equations keep the order.")
    options = options or ReadOptions()
    content = load(source, options.limits)
    table = read_measurements(content, options)
    data = DataFile.of(content.name, content.data, table.measurements)
    _check_data(table.measurements, prior, consistent_only, folds)

    from tpc.fitting.procedure import Procedure

    procedure = Procedure(prior, constrained, consistent_only, seed)
    fitted, record = finish(procedure.run(table.measurements, (data,), folds), progress)
    summary = f"{prior.name}, refitted to {content.name or 'measurements'}"
    text = parameter_text(replace(fitted, summary=summary), record).encode()
    parameters = _read_back(text, Path(output).name if output else "refit")
    if output:
        with replacing(output) as stream:
            stream.write(text)
    return Fit(
        **{each.name: getattr(record, each.name) for each in fields(record)},
        model=parameters.name,
        notes=(
            *table.summary.notes,
            *movement_notes(prior, fitted, record.order),
            *_notes(record, table.measurements, prior),
        ),
        failures=table.failures,
        reading=table.summary.lines,
        parameters=parameters,
        prior_errors=error_table([compare(row, prior) for row in table.measurements]),
    )


def _read_back(text: bytes, name: str) -> MeltingModel:
    """Done before writing, so that no file is made that could not be used."""
    try:
        return load_parameters(text, name)
    except TpcError as error:
        raise TpcError(
            "The fit ran to impossible parameters, so nothing was saved. "
            "Check the table's names, forms and units: tpc validate shows its errors."
        ) from error


def _check_choices(output: str | os.PathLike[str] | None, folds: int | None, seed: int) -> None:
    if not find_spec("scipy"):
        raise TpcError('Fitting needs SciPy. Install TPC with its extra: pip install ".[fit]".')
    if output is not None and Path(output).suffix.lower() != ".json":
        raise TpcError(f'The name of a parameter file ends in .json, and "{output}" does not.')
    if folds is not None and folds < 2:
        raise TpcError(f"Cross-validation needs at least 2 folds, not {folds}.")
    if seed < 0:
        raise TpcError(f"A seed is 0 or more, not {seed}.")


def refittable(model: ModelChoice) -> Parametric:
    """The equations and parameters of ``model``, for a fit to start from."""
    chosen = resolve_model(model)
    prior = chosen.base if isinstance(chosen, LoadedModel) else chosen
    if not isinstance(prior, Parametric):
        raise TpcError(f"{chosen.name} cannot be refitted. Choose another model.")
    return prior


def _check_data(
    measurements: Sequence[Measurement],
    prior: MeltingModel,
    consistent_only: bool,
    folds: int | None,
) -> None:
    stated = {m.tag.canonical() for m in measurements if m.form}
    if not stated:
        raise TpcError(
            "No value states its crystal form, so none can be fitted. Add a form column."
        )
    molecules = {tag for tag in stated if not prior.blind_spot(tag)}
    if not molecules:
        raise TpcError(
            f"{prior.name} cannot describe the chains of any of these TAGs, so none can be fitted."
        )
    if consistent_only and molecules <= set(contradictory_tags(measurements)):
        raise TpcError("The values of every TAG break α < β′ < β, so no consistent part is left.")
    if folds and folds > len(molecules):
        raise TpcError(f"{folds} folds need as many TAGs, and the table has {len(molecules)}.")


def _notes(
    record: Provenance, measurements: Sequence[Measurement], prior: MeltingModel
) -> Iterator[Note]:
    method, order = record.method, record.order
    if unstated := sum(m.form is None for m in measurements):
        yield Note("form_unstated", f"Rows not fitted, as they state no crystal form: {unstated}.")
    if blind := sorted({display_name(m.tag) for m in measurements if prior.blind_spot(m.tag)}):
        yield Note(
            "values_missing",
            f"Not fitted, as the model cannot describe their chains: {listing(blind)}. "
            "The fitted model gives no values for them either.",
        )
    if method.consistent_only and (tags := contradictory_tags(measurements)):
        yield Note(
            "contradictory_tags",
            "Not fitted, as their own values break α < β′ < β, but counted in the errors: "
            f"{', '.join(map(display_name, tags))}.",
        )
    if held := record.held_at_prior:
        yield Note(
            "too_few_data",
            f"The table has too few TAGs to fit {len(held)} of the parameters, so these stay as "
            f"in {method.prior}. The parameter file lists them under held_at_prior.",
        )
    if method.constrained and order.ordered < order.total:
        yield Note(
            "not_all_ordered",
            f"For {order.total - order.ordered:,} of {order.total:,} TAGs of common acids, the "
            "values still break the order α < β′ < β. Forcing them would spoil the fit.",
        )
    if method.folds:
        yield Note(
            "prior_seen_data",
            f"The cross-validated errors are too small for any TAG that {method.prior} was itself "
            "fitted to, since every fold starts from that model.",
        )
