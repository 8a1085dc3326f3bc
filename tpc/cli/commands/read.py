"""``tpc read``: how a file would be read, and its layout to save."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace

from tpc.api.read import preview_table
from tpc.cli.options import source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.core.errors import TpcError
from tpc.reports.read import own_fats_report, read_report
from tpc.tables.layout.value import Layout
from tpc.tables.my_fats import OwnFats, my_fats_or_content
from tpc.tables.preview import READERS, TablePreview
from tpc.tables.report import Report


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = (
        "-o LAYOUT.json saves the layout; --layout LAYOUT.json applies it in any command."
    )
    parser.add_argument("file", metavar="FILE", help="any table; - is standard input")
    parser.add_argument(
        "--as", dest="read_as", choices=READERS, help="default: whichever the table holds"
    )
    parser.add_argument(
        "--role",
        action="append",
        default=[],
        type=_assignment,
        metavar="COLUMN=ROLE",
        help="correct a column, as in C=amounts, D=sn-2:Palm or E=unused; may be repeated",
    )
    parser.add_argument(
        "--row",
        action="append",
        default=[],
        type=_assignment,
        metavar="NUMBER=ROLE",
        help="correct a row: header, data, data:NAME, other, unused or title; may be repeated",
    )
    parser.add_argument("--rows", type=int, default=40, metavar="N", help="how many to show (40)")
    add_reading_options(parser)


def run(args: Namespace) -> Report:
    options = reading_options(args)
    source = my_fats_or_content(source_of(args.file), options)
    if isinstance(source, OwnFats):
        if args.output:
            raise TpcError("A My fats table has a fixed form, so it has no layout to save.")
        return own_fats_report(source)
    reach = max([args.rows, *(int(key) for key, _, _ in args.row if key.isdecimal())])
    found = preview_table(source, read_as=args.read_as, rows=reach, options=options)
    if args.role or args.row:
        options = replace(options, layout=_corrected(found, args), column=None, name_column=None)
        found = preview_table(source, read_as=args.read_as, rows=args.rows, options=options)
    return read_report(found)


def _assignment(text: str) -> tuple[str, str, str | None]:
    key, equals, value = text.rpartition("=")
    if not (key and equals):
        raise ArgumentTypeError(f'write "{text}" as C=amounts, or as 12=unused')
    role, _, detail = value.partition(":")
    return key, role.strip(), detail or None


def _corrected(found: TablePreview, args: Namespace) -> Layout:
    """Rows first, since a new header gives the columns new headings."""
    for key, role, name in args.row:
        if not key.isdecimal():
            raise TpcError(f'A row goes by its number, not by "{key}".')
        found = replace(found, layout=found.with_row(int(key), role, name=name))
    detail = "sample" if found.layout.orientation == "down" else "name"
    for key, role, text in args.role:
        found = replace(found, layout=found.with_column(key, role, **{detail: text}))
    return found.layout
