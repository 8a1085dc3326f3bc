"""An acid's normal boiling point and critical temperature, and where each comes from."""

from functools import cache
from typing import Literal, NamedTuple, TypeAlias

from tpc.core.resources import load_json
from tpc.liquids.correlations import fitted, fixed_point_k
from tpc.liquids.measurements import measured_value
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid

FixedProperty: TypeAlias = Literal["tb_k", "tc_k"]
FIXED_PROPERTIES: tuple[FixedProperty, FixedProperty] = ("tb_k", "tc_k")

TABLE_2, MEASURED, ESTIMATED = "alhanif-table-2", "measured", "tpc-fit"


class FixedPoint(NamedTuple):
    kelvin: float
    method: str


def measured_first(key: FixedProperty, acid: FattyAcid) -> FixedPoint:
    """The measured value, or else an estimate from the chain's length.

    >>> measured_first("tb_k", FattyAcid(8))
    FixedPoint(kelvin=513.15, method='measured')
    """
    measured = measured_value(key, acid)
    if measured is not None:
        return FixedPoint(measured, MEASURED)
    return FixedPoint(fixed_point_k(fitted(key), acid), ESTIMATED)


def papers_first(key: FixedProperty, acid: FattyAcid) -> FixedPoint:
    """The value of Alhanif et al.'s Table 2 for its nine acids; else as ``measured_first``."""
    listed = _table_2().get(acid)
    return FixedPoint(float(listed[key]), TABLE_2) if listed else measured_first(key, acid)


@cache
def _table_2() -> dict[FattyAcid, dict[str, float]]:
    rows = load_json("alhanif-2022.json")["table_2"]
    return {parse_acid(name).acid: values for name, values in rows.items()}
