"""Where a table comes from: a file on disk, an upload or pasted text."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from tpc.core.errors import TpcError
from tpc.tables.options import MEGABYTE, Limits


@dataclass(frozen=True, slots=True)
class Content:
    """A file's bytes, or pasted text, with the file's name if it has one."""

    data: bytes | str
    name: str = ""

    @property
    def label(self) -> str:
        """How a message names it."""
        return f'"{self.name}"' if self.name else "the input"


@dataclass(frozen=True, slots=True)
class Cells:
    """A table that is already in rows and cells, header first: text, numbers, or None or NaN."""

    rows: Sequence[Sequence[object]]
    name: str = ""

    @property
    def label(self) -> str:
        """How a message names it."""
        return f'"{self.name}"' if self.name else "the table"


# A str is a path, unless it holds a line break: then it is the table itself.
Source: TypeAlias = str | os.PathLike[str] | bytes | Content | Cells


def load(source: Source, limits: Limits) -> Content:
    """The content of ``source``. No more of a file is read than the limit allows."""
    most = limits.file_mb * MEGABYTE
    if isinstance(source, Content):
        content = source
    elif isinstance(source, Cells):
        content = Content("\n".join("\t".join(map(str, row)) for row in source.rows), source.name)
    elif isinstance(source, bytes) or (isinstance(source, str) and {"\n", "\r"} & set(source)):
        content = Content(source)
    else:
        content = _read_file(Path(source), most + 1)
    if len(content.data) > most:
        raise TpcError(
            f"Cannot read {content.label}: it is larger than the limit of {limits.file_mb} MB. "
            "Split it into several files."
        )
    return content


def _read_file(path: Path, most: int) -> Content:
    try:
        with path.open("rb") as stream:
            return Content(stream.read(most), path.name)
    except FileNotFoundError:
        raise TpcError(f'There is no file "{path}".') from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise TpcError(f'Cannot read "{path}": {reason}.') from error
