"""Why a name could not be read."""

from tpc.core.errors import TpcError


class BadNameError(TpcError):
    """A name that is misspelt, incomplete or contradicts itself.

    ``suggestion`` is the nearest name that can be read, if one is close.
    """

    def __init__(self, problem: str, suggestion: str | None = None) -> None:
        self.problem = problem
        self.suggestion = suggestion
        super().__init__(f'{problem} Did you mean "{suggestion}"?' if suggestion else problem)


class UnsupportedNameError(BadNameError):
    """The name of a real lipid that lies outside the models, such as a branched acid."""
