"""Results as pandas tables."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from tpc.core.errors import TpcError
from tpc.core.results import Result, of_one_kind
from tpc.core.version import VERSION_KEY, __version__

if TYPE_CHECKING:
    from collections.abc import Iterable

    import pandas as pd


def to_frame(result: "Result | Iterable[Result]") -> "pd.DataFrame":
    """A result as a flat pandas table, with the columns of the command's CSV file.

    Args:
        result: What a function of TPC returned, or a list of such results of one kind.

    Returns:
        A table whose columns end in their units. Numbers are unrounded, and a missing one is NaN.

    Raises:
        TpcError: For anything but results of one kind, or if pandas is not installed.

    Example:
        >>> import tpc
        >>> frame = tpc.to_frame(tpc.oil_properties(["olive", "palm"]))
        >>> list(frame["sample"]), "density_g_cm3" in frame
        (['olive', 'palm'], True)
    """
    results = of_one_kind(result)
    pandas = extra("pandas", "pandas", "tpc.to_frame")
    table = results[0].flat_table(results)
    frame: pd.DataFrame = pandas.DataFrame(table.rows, columns=[c.key for c in table.columns])
    for column in table.columns:
        # A quantity with no value at all is still a column of numbers.
        if column.decimals is not None and frame[column.key].isna().all():
            frame[column.key] = frame[column.key].astype(float)
    frame[VERSION_KEY] = __version__
    return frame


def extra(module: str, extra_name: str, purpose: str) -> ModuleType:
    """A package that TPC does not require, imported on first use."""
    try:
        return import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        raise TpcError(
            f"{purpose} needs {package}. Install it with pip install {package}, "
            f'or install TPC with its extra: pip install ".[{extra_name}]".'
        ) from error
