"""The accuracy of each model on the literature compilation, as build/fit_melting.py found it."""

from dataclasses import dataclass

from tpc.melting.accuracy import Errors
from tpc.melting.order import OrderedShare

SCORES_FILE = "melting-accuracy.json"


@dataclass(frozen=True, slots=True)
class Score:
    """One entry of the file. Only a model that TPC fits can be cross-validated."""

    model: str
    errors: tuple[Errors, ...]
    cross_validated_errors: tuple[Errors, ...] | None
    order: OrderedShare
