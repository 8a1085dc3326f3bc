"""The About view: the methods' sources, gathered from the models themselves."""

from typing import Any

from tpc.melting.registry import MODEL_NAMES, get_model


def sources() -> dict[str, Any]:
    melting = (reference for name in MODEL_NAMES for reference in get_model(name).references)
    return {"melting": list(dict.fromkeys(melting))}
