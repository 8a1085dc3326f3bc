"""What the tables of acids and oils share."""

from collections.abc import Iterable

from tpc.core.tabular import (
    Cell,
    Column,
    Table,
    quantities,
    row_reader,
    warned,
)
from tpc.liquids.curves import OilCurve
from tpc.liquids.method_words import method_texts
from tpc.liquids.process.references import CITATIONS
from tpc.liquids.properties import LiquidProperties
from tpc.liquids.registry import LIQUID_MODELS

_SCREEN_COLUMNS = (
    Column("property", "Property"),
    Column("value", "Value", 1),
    Column("method", "Method"),
)


def conditions_text(result: LiquidProperties) -> str:
    where = "at the boiling point" if result.t_c is None else f"at {result.t_c:g} °C"
    return f"{where}, model {result.model}"


def screen_table(title: str, result: LiquidProperties) -> Table:
    """One property a line, with its methods. Those without a value are left to the notes."""
    shown = quantities(type(result), spans=True)
    rows: list[list[Cell]] = []
    subjects: list[list[str]] = []
    for column, value in zip(shown, row_reader(shown)(result), strict=True):
        if value is not None:
            first, *others = method_texts(column.subjects[0], result.methods) or [""]
            rows.append([column.heading, column.text(value), first])
            rows += [["", "", other] for other in others]
            subjects += column.subjects, *([] for _ in others)
    return Table(title, _SCREEN_COLUMNS, rows, warned(result.notes, subjects))


def references_table(results: Iterable[LiquidProperties | OilCurve]) -> Table:
    """The publications behind the methods that these results used."""
    known = CITATIONS | {name: model.reference.citation for name, model in LIQUID_MODELS.items()}
    names = (name for each in results for name in (each.model, *(m.method for m in each.methods)))
    rows = [[name, known[name]] for name in dict.fromkeys(names) if name in known]
    return Table("References", (Column("method", "Method"), Column("citation", "Citation")), rows)
