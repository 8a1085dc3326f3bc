"""Why a name could not be read."""

from tpc.core.errors import TpcError


class BadNameError(TpcError):
    """A name that is misspelt, incomplete or contradicts itself.

    Attributes:
        problem: What is wrong, without the suggestion.
        suggestion: The name that was probably meant, which can be read, or None.

    Example:
        >>> print(BadNameError('"olic" is not a known fatty acid.', "oleic"))
        "olic" is not a known fatty acid. Did you mean "oleic"?
    """

    def __init__(self, problem: str, suggestion: str | None = None) -> None:
        self.problem = problem
        self.suggestion = suggestion
        super().__init__(f'{problem} Did you mean "{suggestion}"?' if suggestion else problem)


class UnsupportedNameError(BadNameError):
    """The name of a real lipid that lies outside the models, such as a branched acid."""


class OtherLipidError(UnsupportedNameError):
    """The name of a lipid that is neither a fatty acid nor an ordinary triglyceride."""
