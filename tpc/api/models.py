"""From what a user gives as a melting model to the model."""

from typing import TypeAlias

from tpc.melting.model import MeltingModel
from tpc.melting.registry import get_model

# A model's name, a model, or None for the default.
ModelChoice: TypeAlias = str | MeltingModel | None


def resolve_model(model: ModelChoice) -> MeltingModel:
    """The model that ``model`` names."""
    return get_model(model)
