"""The About view: the methods' sources, gathered from the models themselves."""

from tpc.core.notes import Reference
from tpc.liquids.registry import BEST, LIQUID_MODELS
from tpc.melting.registry import MODEL_NAMES, get_model


def sources() -> dict[str, list[Reference]]:
    """The references of each family of models, each once."""
    melting = (reference for name in MODEL_NAMES for reference in get_model(name).references)
    liquids = (model.reference for model in LIQUID_MODELS.values() if model is not BEST)
    return {"melting": list(dict.fromkeys(melting)), "liquids": list(dict.fromkeys(liquids))}
