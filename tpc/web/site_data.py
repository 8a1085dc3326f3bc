"""What is computed when the site is built, so that the page has it before Python starts."""

from collections.abc import Iterator
from dataclasses import is_dataclass
from pathlib import Path
from typing import Any

import tpc
from tpc.core.tabular import columns, declarations
from tpc.core.units import ZERO_CELSIUS_K
from tpc.core.version import __version__
from tpc.fats.presets import PRESETS
from tpc.melting.registry import DEFAULT_MODEL, MODEL_NAMES, get_model
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.tables.options import PAGE_LIMITS
from tpc.web import about, own_data, tag
from tpc.web.wire import encode

EXAMPLE_TAG = "POS"


def site_data(runtime: dict[str, Any], measurements: Path | None = None) -> str:
    """The JSON that site/state/site-data.js reads, with a lab's ``measurements`` if given."""
    built_in = own_data.built_in(measurements) if measurements else None
    example = tag.describe(
        EXAMPLE_TAG, DEFAULT_MODEL, measurements=encode([built_in] if built_in else [])
    )
    return encode(
        {
            "version": __version__,
            "runtime": runtime,
            "zero_celsius_k": ZERO_CELSIUS_K,
            "file_limit_mb": PAGE_LIMITS.file_mb,
            "default_model": DEFAULT_MODEL,
            "models": [{"name": name, "summary": get_model(name).summary} for name in MODEL_NAMES],
            "measurements": built_in,
            "preset_titles": {name: entry.title for name, entry in PRESETS.items()},
            "tag": {"example": example, "acids": map(tag.chain, NAMED_ACIDS.values())},
            "quantities": _quantities(),
            "about": about.sources(),
        }
    )


def _quantities() -> dict[str, dict[str, object]]:
    """The declared quantities of each public record, for site/ui/quantities.js."""
    records = (getattr(tpc, name) for name in dir(tpc))
    return {
        record.__name__: dict(_declared(record))
        for record in records
        if isinstance(record, type) and is_dataclass(record) and declarations(record)
    }


def _declared(record: type) -> Iterator[tuple[str, dict[str, object]]]:
    for key, quantity in declarations(record).items():
        for column in columns(record, key):
            if column.subjects[0] == key and column.decimals is not None:
                shown = {"label": column.label, "unit": column.unit, "decimals": column.decimals}
                yield (
                    column.key,
                    shown
                    | {
                        "path": column.subjects,
                        "significant": column.significant,
                        "absolute": quantity.absolute,
                    },
                )
