"""The parts of a layout in words, and the roles that each kind of table offers."""

from tpc.tables.layout.value import CHAIN_ROLES, Column, Layout, Role, TableKind, Why

KIND_WORDS: dict[TableKind, str] = {
    "acid_profile": "a fatty-acid profile",
    "tag_composition": "a triglyceride composition",
    "tag_list": "a list of triglycerides",
    "measurements": "a table of measurements",
    "curves": "solid fat content against temperature",
}
ROLE_WORDS: dict[Role, str] = {
    "unused": "not used",
    "names": "names",
    "chain-1": "chain at sn-1",
    "chain-2": "chain at sn-2",
    "chain-3": "chain at sn-3",
    "class": "lipid classes",
    "amounts": "amounts",
    "sn-1": "sn-1 amounts",
    "sn-2": "sn-2 amounts",
    "sn-3": "sn-3 amounts",
    "sn-1,3": "sn-1,3 amounts",
    "other": "outside the models",
    "label": "sample names",
    "position": "positions",
    "unit": "units",
    "tm": "melting points",
    "dh": "enthalpies",
    "tm_merit": "merit of melting points",
    "dh_merit": "merit of enthalpies",
    "form": "crystal forms",
    "source": "sources",
    "temperature": "temperatures",
    "solids": "solid fat content",
}
WHY_WORDS: dict[Why, str] = {
    "asked": "asked",
    "text": "text",
    "total": "a total or subtotal",
    "class": "a class subtotal (S saturated, U unsaturated)",
    "ratio": "a ratio or another property",
    "standard": "an internal standard",
    "foreign": "neither a fatty acid nor a triglyceride",
    "other_table": "part of another table",
    "time": "times",
    "counter": "numbering",
    "statistic": "a statistic",
    "property": "another quantity",
    "repeat": "the same again",
    "unknown": "not understood",
}
UNITS: dict[Role, tuple[str, ...]] = {
    "tm": ("°C", "K", "°F"),
    "dh": ("kJ/mol", "J/g", "J/mol", "kcal/mol", "cal/g"),
    "temperature": ("°C", "K", "°F"),
    "solids": ("°C", "K", "°F"),
}

_POSITIONS: tuple[Role, ...] = ("sn-2", "sn-1", "sn-3", "sn-1,3")
_PARTS_OF_NAMES: tuple[Role, ...] = (*CHAIN_ROLES, "class")
_OFFERED: dict[tuple[TableKind, str], tuple[Role, ...]] = {
    ("acid_profile", "down"): ("names", "amounts", *_POSITIONS, "label", "position", "unit"),
    ("acid_profile", "across"): ("amounts", *_POSITIONS, "other", "label", "position"),
    ("tag_composition", "down"): ("names", "amounts", "label", "unit", *_PARTS_OF_NAMES),
    ("tag_composition", "across"): ("amounts", "other", "label"),
    ("tag_list", "down"): ("names", *_PARTS_OF_NAMES),
    ("tag_list", "across"): ("names",),
    ("measurements", "down"): (
        "names", "tm", "dh", "form", "unit", "source", "tm_merit", "dh_merit", *_PARTS_OF_NAMES,
    ),
    ("curves", "down"): ("temperature", "solids", "label"),
    ("curves", "across"): ("solids", "label"),
}  # fmt: skip


def roles_offered(layout: Layout) -> tuple[Role, ...]:
    """The roles that a column of such a table can have."""
    return (*_OFFERED.get((layout.kind, layout.orientation), ()), "unused")


def column_words(column: Column, layout: Layout) -> str:
    """A column's role, with whom it concerns or why it is not used."""
    if column.role == "unused" and layout.kind == "tag_list" and layout.orientation == "down":
        return "carried through"
    words = ROLE_WORDS[column.role]
    if column.role == "unused":
        return words if column.why in (None, "asked") else f"{words}: {WHY_WORDS[column.why]}"
    owner = " in ".join(filter(None, (column.name, column.sample)))
    basis = "by mole" if column.basis == "mole" else None
    details = filter(None, (column.form, column.unit if column.role != "solids" else None, basis))
    return ", ".join([f"{words} of {owner}" if owner else words, *details])
