"""The melting models, by name."""

from collections.abc import Callable
from functools import cache

from tpc.core.errors import unknown_choice
from tpc.core.resources import load_json
from tpc.melting.model import MeltingModel
from tpc.melting.parameter_file import model_of
from tpc.melting.wesdorp import published_model
from tpc.melting.zeberg import ZebergModel

ORDERED_FILE = "ordered-model.json"

_LOADERS: dict[str, Callable[[], MeltingModel]] = {
    "ordered": lambda: model_of(load_json(ORDERED_FILE), "ordered"),
    "wesdorp-a": lambda: published_model("wesdorp-a", "moorthy-2017.json"),
    "wesdorp-b": lambda: published_model("wesdorp-b", "moorthy-2017.json"),
    "seilert-1": lambda: published_model("seilert-1", "seilert-2021.json"),
    "seilert-2": lambda: published_model("seilert-2", "seilert-2021.json"),
    "zeberg": ZebergModel,
}

MODEL_NAMES = tuple(_LOADERS)
DEFAULT_MODEL = "ordered"


def get_model(model: str | MeltingModel | None = None) -> MeltingModel:
    """The model of that name, or the default. A model is passed through."""
    if isinstance(model, MeltingModel):
        return model
    return _load(DEFAULT_MODEL if model is None else model)


@cache
def _load(name: str) -> MeltingModel:
    if name not in _LOADERS:
        raise unknown_choice("melting model", name, MODEL_NAMES)
    return _LOADERS[name]()
