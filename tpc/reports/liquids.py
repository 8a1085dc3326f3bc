"""What the tables of acids, oils and solvents share."""

from collections.abc import Iterable, Iterator, Sequence

from tpc.liquids.hansen import Hansen
from tpc.liquids.properties import LiquidProperties
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.registry import LIQUID_MODELS
from tpc.tables.report import Cell, Column, Table, notes_cell

HANSEN_COLUMNS = tuple(Column(f"hansen_{axis}_mpa05", f"δ{axis}, MPa½", 1) for axis in "dph")

_BEFORE_HANSEN = (
    Column("molar_mass_g_mol", "Molar mass, g/mol", 1),
    Column("tb_k", "Tb, K", 0),
    Column("tc_k", "Tc, K", 0),
    Column("dhvap_kj_mol", "ΔHv, kJ/mol", 1),
    Column("molar_volume_cm3_mol", "Molar volume, cm³/mol", 1),
    Column("density_g_cm3", "Density, g/cm³", 3),
    Column("hildebrand_mpa05", "Hildebrand δ, MPa½", 1),
)
_AFTER_HANSEN = (
    Column("hansen_total_mpa05", "Hansen total, MPa½", 1),
    Column("log_kow", "log Kow", 2),
)
PROPERTY_COLUMNS = (*_BEFORE_HANSEN, *HANSEN_COLUMNS, *_AFTER_HANSEN)
CONTEXT_COLUMNS = (
    Column("t_c", "T, °C"),
    Column("model", "Model"),
    Column("methods", "Methods"),
    Column("notes", "Notes"),
)

_SCREEN_COLUMNS = (
    Column("property", "Property"),
    Column("value", "Value", 1),
    Column("method", "Method"),
)


def hansen_cells(hansen: Hansen | None) -> list[Cell]:
    return [hansen.d, hansen.p, hansen.h] if hansen else [None] * 3


def property_cells(result: LiquidProperties) -> list[Cell]:
    """The cells under ``PROPERTY_COLUMNS``."""
    return [
        *(getattr(result, column.key) for column in _BEFORE_HANSEN),
        *hansen_cells(result.hansen_mpa05),
        *(getattr(result, column.key) for column in _AFTER_HANSEN),
    ]


def context_cells(result: LiquidProperties) -> list[Cell]:
    """The cells under ``CONTEXT_COLUMNS``."""
    keys = dict.fromkeys(used.property for used in result.methods)
    methods = "; ".join(f"{key}: {method_text(key, result.methods)}" for key in keys)
    t_c = "tb" if result.t_c is None else result.t_c
    return [t_c, result.model, methods, notes_cell(result.notes)]


def method_text(key: str, methods: Iterable[MethodUsed]) -> str:
    """The methods behind a property, each with the span of its mean errors.

    >>> method_text("log_kow", [MethodUsed("log_kow", "tpc-fit", 0.072, "log units")])
    'tpc-fit (mean error 0.07 log units)'
    """
    return " and ".join(_method_texts(key, methods))


def _method_texts(key: str, methods: Iterable[MethodUsed]) -> list[str]:
    by_method: dict[str, list[MethodUsed]] = {}
    for used in methods:
        if used.property == key:
            by_method.setdefault(used.method, []).append(used)
    return [method + _error_span(uses) for method, uses in by_method.items()]


def _error_span(uses: Sequence[MethodUsed]) -> str:
    errors = sorted(used.error for used in uses if used.error is not None)
    if not errors:
        return ""
    unit = uses[0].error_unit
    decimals = 2 if unit == "log units" else 1
    ends = dict.fromkeys(f"{error:.{decimals}f}" for error in (errors[0], errors[-1]))
    return f" (mean error {' to '.join(ends)} {unit})"


def conditions_text(result: LiquidProperties) -> str:
    where = "at the boiling point" if result.t_c is None else f"at {result.t_c:g} °C"
    return f"{where}, model {result.model}"


def screen_table(
    title: str, result: LiquidProperties, extra: Iterable[tuple[Column, Cell]] = ()
) -> Table:
    """One property a line, with its methods. Those without a value are left to the notes."""
    rows: list[list[Cell]] = []
    for column, value in (*zip(PROPERTY_COLUMNS, property_cells(result), strict=True), *extra):
        if value is not None:
            key = "hansen_mpa05" if column.key.startswith("hansen") else column.key
            first, *others = _method_texts(key, result.methods) or [""]
            rows.append([column.label, f"{value:z.{column.decimals}f}", first])
            rows += [["", "", other] for other in others]
    return Table(title, _SCREEN_COLUMNS, rows)


def references_table(results: Iterable[LiquidProperties]) -> Table:
    """The publications behind the methods that these results used."""
    names = dict.fromkeys(name for result in results for name in _model_names(result))
    rows = [[name, LIQUID_MODELS[name].reference.citation] for name in names]
    return Table("References", (Column("method", "Method"), Column("citation", "Citation")), rows)


def _model_names(result: LiquidProperties) -> Iterator[str]:
    yield result.model
    yield from (used.method for used in result.methods if used.method in LIQUID_MODELS)
