"""The user's own parameter file and measurements, which site/state/own-data.js keeps."""

import json
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeAlias, TypedDict

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.melting.measurement import Measurement
from tpc.melting.model import MeltingModel
from tpc.melting.parameter_file import load_parameters
from tpc.melting.registry import get_model
from tpc.molecules.forms import parse_form
from tpc.molecules.tag_names import parse_tag

OWN_MODEL = "file"


class ParameterFile(TypedDict):
    name: str
    text: str


# What `modelArgument` gives: a model's name, or the loaded file.
ModelArgument: TypeAlias = str | ParameterFile


def model_from(choice: ModelArgument) -> MeltingModel:
    """The model that the page's picker shows."""
    if choice == OWN_MODEL:
        raise TpcError("No parameter file is loaded in this browser. Choose one, or another model.")
    if isinstance(choice, str):
        return get_model(choice)
    return _loaded(choice["text"], choice["name"])


@lru_cache(maxsize=1)
def _loaded(text: str, name: str) -> MeltingModel:
    return load_parameters(text.encode(), name)


def check_parameter_file(file: ParameterFile) -> None:
    """Refuse a file that holds no usable model, before the page stores it."""
    model_from(file)


def stored_form(
    name: str, measurements: tuple[Measurement, ...], notes: tuple[Note, ...] = ()
) -> dict[str, Any]:
    """Measurements as the page stores them, with any notes on how their table was read."""
    rows = [
        {"tag": m.tag.name, "form": m.form, "tm_c": m.tm_c, "dh_kj_mol": m.dh_kj_mol}
        | {"source": m.source}
        for m in measurements
    ]
    kept = [{"code": note.code, "text": note.text} for note in notes]
    return {"name": name, "rows": rows} | ({"notes": kept} if kept else {})


def built_in(path: Path) -> dict[str, Any]:
    """A lab's file, read when its copy of the site is built."""
    from tpc.tables.measurements import read_measurements

    table = read_measurements(path)
    if table.failures:
        raise TpcError("\n".join((f"{path} has rows that cannot be used:", *table.failures)))
    return stored_form(path.name, table.measurements, table.summary.notes)


@lru_cache(maxsize=1)
def measurements_from(argument: str) -> tuple[Measurement, ...]:
    """What `measurementsArgument` gives: JSON, as text so that it is read only when it changes."""
    return tuple(
        Measurement(
            tag=parse_tag(row["tag"]).tag,
            form=parse_form(row["form"]) if row["form"] else None,
            tm_c=row["tm_c"],
            dh_kj_mol=row["dh_kj_mol"],
            source=row["source"] or stored["name"],
        )
        for stored in json.loads(argument)
        for row in stored["rows"]
    )


def reading_notes_from(argument: str) -> list[Note]:
    """The notes on how the same measurements were read."""
    return [
        Note(note["code"], f"{stored['name']}: {note['text']}")
        for stored in json.loads(argument)
        for note in stored.get("notes", ())
    ]
