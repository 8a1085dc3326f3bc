"""The liquid models by name."""

from tpc.core.errors import unknown_choice
from tpc.liquids.alhanif import Alhanif
from tpc.liquids.best import Best
from tpc.liquids.model import LiquidModel
from tpc.liquids.older_methods import OLDER_METHODS
from tpc.liquids.reconstructions import RECONSTRUCTIONS

BEST = Best()
LIQUID_MODELS: dict[str, LiquidModel] = {
    model.name: model for model in (BEST, Alhanif(), *OLDER_METHODS, *RECONSTRUCTIONS)
}


def liquid_model(name: str | None) -> LiquidModel:
    """The model of that name, or the default."""
    if name is None:
        return BEST
    if name not in LIQUID_MODELS:
        raise unknown_choice("liquid model", name, LIQUID_MODELS)
    return LIQUID_MODELS[name]
