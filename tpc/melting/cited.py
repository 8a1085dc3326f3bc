"""The measured values that ship with the package, each with its source."""

from dataclasses import dataclass
from functools import cache

from tpc.core.resources import load_rows
from tpc.molecules.forms import Form, parse_form
from tpc.molecules.tag_names import parse_tag


@dataclass(frozen=True, slots=True)
class MeasuredValue:
    """A published measurement.

    Attributes:
        form: The crystal form, or None where the source does not state it.
        tm_c: Melting point in °C, or None.
        dh_kj_mol: Enthalpy of fusion in kJ/mol, or None.
        source: Where it was read.
    """

    form: Form | None
    tm_c: float | None
    dh_kj_mol: float | None
    source: str


@cache
def values_by_name() -> dict[str, tuple[MeasuredValue, ...]]:
    """The measurements under the name of each TAG and of its mirror image."""
    found: dict[str, tuple[MeasuredValue, ...]] = {}
    for row in load_rows("tag-cited.csv"):
        value = MeasuredValue(
            form=None if row["form"] == "unstated" else parse_form(row["form"]),
            tm_c=float(row["tm_c"]) if row["tm_c"] else None,
            dh_kj_mol=float(row["dh_kj_mol"]) if row["dh_kj_mol"] else None,
            source=row["source"],
        )
        tag = parse_tag(row["tag"]).tag
        for name in {tag.name, tag.mirrored().name}:
            found[name] = (*found.get(name, ()), value)
    return found
