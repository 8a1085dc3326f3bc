"""A file or pasted text from the page's file input, ready for the table readers."""

from typing import Any, TypedDict

from tpc.tables.options import PAGE_LIMITS, ReadOptions
from tpc.tables.source import Content


class Upload(TypedDict):
    """``options`` holds the user's answers to the file's questions, and perhaps a layout."""

    name: str
    data: bytes | str
    options: dict[str, Any]


def opened(upload: Upload) -> tuple[Content, ReadOptions]:
    """The two arguments that every reader takes."""
    answers = upload["options"]
    # The answer to a question is always text.
    agreed: dict[str, Any] = {"allow_left_out": answers.get("allow_left_out") == "yes"}
    options = ReadOptions(**answers | agreed, limits=PAGE_LIMITS)
    return Content(upload["data"], upload["name"]), options
