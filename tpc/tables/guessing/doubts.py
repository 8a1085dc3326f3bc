"""What stands against a guess. Guessing goes on regardless, so that there is a layout to show."""

from collections.abc import Iterator
from contextlib import contextmanager

from tpc.core.errors import TpcError


class Doubts:
    """Keeps the first question or refusal, since later ones may only follow from it."""

    def __init__(self) -> None:
        self.first: TpcError | None = None

    def add(self, problem: TpcError) -> None:
        self.first = self.first or problem

    @contextmanager
    def collected(self) -> Iterator[None]:
        """A step that may be given up."""
        try:
            yield
        except TpcError as problem:
            self.add(problem)
