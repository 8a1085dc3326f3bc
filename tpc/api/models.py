"""From what a user gives as a melting model to the model."""

import os
from pathlib import Path
from typing import TypeAlias

from tpc.core.errors import TpcError
from tpc.melting.model import MeltingModel
from tpc.melting.parameter_file import LARGEST_FILE_BYTES, load_parameters
from tpc.melting.registry import MODEL_NAMES, get_model

# A model's name, the path of a parameter file, a model, or None for the default.
ModelChoice: TypeAlias = str | os.PathLike[str] | MeltingModel | None


def resolve_model(model: ModelChoice) -> MeltingModel:
    """The model that ``model`` names. A built-in name wins over a file of that name."""
    if isinstance(model, os.PathLike):
        return _read_model(Path(model))
    if isinstance(model, str) and model not in MODEL_NAMES and _is_path(model):
        return _read_model(Path(model))
    return get_model(model)


def _is_path(text: str) -> bool:
    # Unlike Path.is_file, this does not raise on text that no file could be named.
    return text.lower().endswith(".json") or os.sep in text or os.path.isfile(text)  # noqa: PTH113


def _read_model(path: Path) -> MeltingModel:
    try:
        with path.open("rb") as stream:
            data = stream.read(LARGEST_FILE_BYTES + 1)
    except OSError as error:
        raise TpcError(f'Cannot read the parameter file "{path}": {error.strerror}.') from None
    return load_parameters(data, path.name)
