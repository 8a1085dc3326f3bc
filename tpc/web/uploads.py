"""A file or pasted text from the page's file input, ready for the table readers."""

from typing import Any, TypedDict

from tpc.tables.options import PAGE_LIMITS, ReadOptions
from tpc.tables.source import Content


class Upload(TypedDict):
    """``options`` holds the user's answers to the questions that the file has raised."""

    name: str
    data: bytes | str
    options: dict[str, Any]


def opened(upload: Upload) -> tuple[Content, ReadOptions]:
    """The two arguments that every reader takes."""
    options = ReadOptions(**upload["options"], limits=PAGE_LIMITS)
    return Content(upload["data"], upload["name"]), options
