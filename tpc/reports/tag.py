"""Melting properties as tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tpc.core.note_codes.names import WARNINGS as READING_WARNINGS
from tpc.core.tabular import (
    Cell,
    Column,
    Table,
)
from tpc.melting.model import Step
from tpc.melting.properties import DH_PER_MOLE, TM, FailedName, MeltingProperties
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.display import display_name
from tpc.molecules.forms import FORM_SYMBOLS, FORMS
from tpc.molecules.letters import two_readings
from tpc.molecules.tag_names import parse_tag
from tpc.tables.report import Block, Report

# A measurement keeps the digits that its source gives.
_MEASURED_COLUMNS = (
    Column("form", "Form"),
    Column("tm_c", TM.label, unit=TM.unit),
    Column("dh_kj_mol", DH_PER_MOLE.label, unit=DH_PER_MOLE.unit),
    Column("source", "Source"),
)
_WORKING_COLUMNS = (
    Column("symbol", "Term"),
    *(Column(form, FORM_SYMBOLS[form], 3) for form in FORMS),
    Column("unit", "Unit"),
    Column("meaning", "Meaning"),
)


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
            MeltingProperties.flat_table(results),
            *(table for table in extras if table.rows),
        ],
        screen=(block for result in computed for block in _screen(result)),
        failures=[result.error for result in results if isinstance(result, FailedName)],
        nothing_computed=not computed,
        charted=computed,
    )


def _working_row(step: Step) -> list[Cell]:
    values = step.values * len(FORMS) if len(step.values) == 1 else step.values
    return [step.symbol, *values, step.unit, step.meaning]


def _title(result: MeltingProperties) -> str:
    """The name as given, in symbols where its acids have them, and in shorthand."""
    symbols = display_name(result.tag)
    names = (result.input, result.input if "/" in symbols else symbols, result.name)
    return " = ".join(dict.fromkeys(names))


def _screen(result: MeltingProperties) -> Iterator[Block]:
    acids = ", ".join(common_name(acid) or acid.shorthand for acid in result.tag.acids)
    # Above the numbers, which may be those of another molecule than was meant.
    doubts = [note for note in result.notes if note.code in READING_WARNINGS]
    yield from doubts
    if doubts and (readings := two_readings(result.input)):
        yield f"For {readings[1]['display_name']}, add --letters {readings[1]['letters']}."
    open_positions = [note for note in result.notes if note.code == "positions_open"]
    yield from (note.text for note in open_positions)
    title = _title(result)
    if any(form.tm_c is not None or form.dh_kj_mol for _, form in result.forms.items()):
        yield replace(result.overview(), title=title)
    else:
        yield title
    yield f"{acids}; {result.formula}, {result.molar_mass_g_mol:.1f} g/mol; model {result.model}"
    if result.same_isomers:
        alike = (display_name(parse_tag(name).tag) for name in result.same_isomers)
        yield f"The same numbers as for {' and '.join(alike)}."
    yield from (note for note in result.notes if note not in doubts + open_positions)
    if not result.working:
        yield from result.references
    if result.measured:
        rows = [
            [FORM_SYMBOLS[m.form] if m.form else "unstated", m.tm_c, m.dh_kj_mol, m.source]
            for m in result.measured
        ]
        yield Table("Measured", _MEASURED_COLUMNS, rows)
    if result.working:
        yield Table("Working", _WORKING_COLUMNS, map(_working_row, result.working))
        yield from (reference.line for reference in result.references)
