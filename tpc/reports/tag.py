"""Melting properties as tables."""

from collections.abc import Iterator, Sequence

from tpc.melting.model import Step
from tpc.melting.properties import FailedName, MeltingProperties
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.forms import FORM_SYMBOLS, FORMS
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

_FORM_COLUMNS = (
    Column("tm_c", "Tm, °C", 1),
    Column("tm_low_c", "Tm 90 % low, °C", 1),
    Column("tm_high_c", "Tm 90 % high, °C", 1),
    Column("dh_kj_mol", "ΔH, kJ/mol", 0),
    Column("dh_low_kj_mol", "ΔH 90 % low, kJ/mol", 0),
    Column("dh_high_kj_mol", "ΔH 90 % high, kJ/mol", 0),
    Column("dh_j_g", "ΔH, J/g", 0),
    Column("ds_j_mol_k", "ΔS, J/(mol·K)", 0),
)

# One row for each TAG, all forms across.
FLAT_COLUMNS = (
    Column("input", "Input"),
    Column("name", "Read as"),
    Column("formula", "Formula"),
    Column("molar_mass_g_mol", "M, g/mol", 1),
    Column("requested_form", "Form asked for"),
    *(
        Column(f"{form}_{column.key}", f"{FORM_SYMBOLS[form]} {column.label}", column.decimals)
        for form in FORMS
        for column in _FORM_COLUMNS
    ),
    Column("model", "Model"),
    Column("notes", "Notes"),
    Column("error", "Error"),
)

_MEASURED_COLUMNS = (
    Column("form", "Form"),
    Column("tm_c", "Tm, °C"),
    Column("dh_kj_mol", "ΔH, kJ/mol"),
    Column("source", "Source"),
)
_WORKING_COLUMNS = (
    Column("symbol", "Term"),
    *(Column(form, FORM_SYMBOLS[form], 3) for form in FORMS),
    Column("unit", "Unit"),
    Column("meaning", "Meaning"),
)


def flat_row(result: MeltingProperties | FailedName) -> list[Cell]:
    """The cells under ``FLAT_COLUMNS``."""
    if isinstance(result, FailedName):
        return [result.input, *[None] * (len(FLAT_COLUMNS) - 2), result.error]
    row: list[Cell] = [result.input, result.name, result.formula, result.molar_mass_g_mol]
    row.append(result.requested_form)
    for _, form in result.forms.items():
        row += form.tm_c, *(form.tm_interval_c or (None, None))
        row += form.dh_kj_mol, *(form.dh_interval_kj_mol or (None, None))
        row += form.dh_j_g, form.ds_j_mol_k
    return [*row, result.model, notes_cell(result.notes), None]


def tag_report(results: Sequence[MeltingProperties | FailedName]) -> Report:
    """The report of ``tpc tag``."""
    computed = [result for result in results if isinstance(result, MeltingProperties)]
    name = Column("name", "TAG")
    measured = [
        [r.name, m.form, m.tm_c, m.dh_kj_mol, m.source] for r in computed for m in r.measured
    ]
    working = [[r.name, *_working_row(step)] for r in computed for step in r.working]
    references = {reference: None for r in computed for reference in r.references}
    extras = (
        Table("Measured", (name, *_MEASURED_COLUMNS), measured),
        Table("Working", (name, *_WORKING_COLUMNS), working),
        Table(
            "References",
            (Column("citation", "Citation"), Column("doi", "DOI")),
            [[reference.citation, reference.doi] for reference in references],
        ),
    )
    return Report(
        data=results,
        tables=[
            Table("Melting properties", FLAT_COLUMNS, [flat_row(r) for r in results]),
            *(table for table in extras if table.rows),
        ],
        screen=(block for result in computed for block in _screen(result)),
        failures=[result.error for result in results if isinstance(result, FailedName)],
        nothing_computed=not computed,
    )


def _working_row(step: Step) -> list[Cell]:
    values = step.values * len(FORMS) if len(step.values) == 1 else step.values
    return [step.symbol, *values, step.unit, step.meaning]


def _screen(result: MeltingProperties) -> Iterator[Block]:
    acids = ", ".join(common_name(acid) or acid.shorthand for acid in result.tag.acids)
    yield _forms_table(f"{result.input} = {result.name}", result)
    yield f"{acids}; {result.formula}, {result.molar_mass_g_mol:.1f} g/mol; model {result.model}"
    yield from result.notes
    if result.measured:
        rows = [
            [FORM_SYMBOLS[m.form] if m.form else "unstated", m.tm_c, m.dh_kj_mol, m.source]
            for m in result.measured
        ]
        yield Table("Measured", _MEASURED_COLUMNS, rows)
    if result.working:
        yield Table("Working", _WORKING_COLUMNS, map(_working_row, result.working))
        for reference in result.references:
            yield reference.citation + (f", doi:{reference.doi}" if reference.doi else "")


def _forms_table(title: str, result: MeltingProperties) -> Table:
    tm, _, _, dh, _, _, dh_j_g, ds = _FORM_COLUMNS
    interval = Column("interval", "90 % interval")
    columns = [Column("form", "Form"), tm, interval, dh, interval, dh_j_g, ds]
    rows: list[list[Cell]] = [
        [
            FORM_SYMBOLS[name],
            *(form.tm_c, _span(form.tm_interval_c)),
            *(form.dh_kj_mol, _span(form.dh_interval_kj_mol)),
            *(form.dh_j_g, form.ds_j_mol_k),
        ]
        for name, form in result.forms.items()
    ]
    kept = [i for i, c in enumerate(columns) if c != interval or any(row[i] for row in rows)]
    return Table(title, [columns[i] for i in kept], [[row[i] for i in kept] for row in rows])


def _span(interval: tuple[float, float] | None) -> str | None:
    return f"{round(interval[0])} to {round(interval[1])}" if interval else None
