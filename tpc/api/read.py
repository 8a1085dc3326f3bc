"""How a table is read: to see it, to correct it, and to save it for the next file."""

import os

from tpc.core.errors import unknown_choice
from tpc.tables.layout.stored import layout_to_json
from tpc.tables.layout.value import Layout
from tpc.tables.options import ReadOptions
from tpc.tables.preview import READERS, ReadAs, TablePreview, preview
from tpc.tables.source import Source
from tpc.tables.writing import replacing


def preview_table(
    source: Source,
    *,
    read_as: ReadAs | None = None,
    rows: int = 40,
    options: ReadOptions | None = None,
) -> TablePreview:
    """The layout of a table, marked on its first rows, even if reading it would fail.

    Args:
        source: A file's path, pasted text or a DataFrame.
        read_as: ``"samples"``, ``"tag_list"``, ``"measurements"`` or ``"curves"``. By default,
            whichever the table holds.
        rows: How many of the first rows to show.
        options: Answers to the file's questions, or a layout to try on it.

    Returns:
        The preview. Its ``layout`` can be changed, saved, and given to ``ReadOptions``.

    Raises:
        TpcError: The file cannot be opened, or the layout given is not one.

    Example:
        >>> found = preview_table("Acid,RT,Olive\\nC16:0,14.8,12\\nC18:1,19.6,88")
        >>> [column.words for column in found.columns[0]]
        ['names', 'not used: times', 'amounts of Olive']

    Reference:
        The manual's page "Files" describes layouts.
    """
    if read_as is not None and read_as not in READERS:
        raise unknown_choice("kind of table", read_as, READERS)
    return preview(source, options or ReadOptions(), read_as, max(rows, 1))


def save_layout(layout: Layout, path: str | os.PathLike[str]) -> None:
    """Write a layout to a JSON file, which the library, the commands and the page all take.

    Args:
        layout: The layout, usually that of a ``preview_table``.
        path: The file to write.

    Example:
        >>> import tempfile, tpc
        >>> layout = preview_table("Acid,Area\\nC16:0,12\\nC18:1,88").layout
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     save_layout(layout, path := f"{folder}/gc.json")
        ...     options = tpc.ReadOptions(layout=path)
        ...     len(tpc.oil_properties("Acid,Area\\nC18:1,30\\nC18:2,70", options=options))
        1

    Reference:
        The manual's page "Files" describes the format.
    """
    with replacing(path) as stream:
        stream.write(layout_to_json(layout).encode(errors="replace"))
