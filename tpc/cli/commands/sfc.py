"""``tpc sfc``: solid fat content against temperature."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tpc.api.sfc import DEFAULT_TEMPERATURES_C, solid_fat_content
from tpc.cli.fats import add_blending, add_fats, add_form, add_method, finished_fats, number
from tpc.cli.options import add_melting_model
from tpc.cli.progress import progress_bar
from tpc.core.errors import TpcError
from tpc.fats.temperatures import temperature_span
from tpc.reports.sfc import sfc_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_fats(parser)
    add_blending(parser)
    add_method(parser)
    add_form(parser)
    parser.add_argument(
        "--temperatures",
        type=_temperatures,
        default=DEFAULT_TEMPERATURES_C,
        metavar="10,15,…",
        help="in °C: a list, or FIRST:LAST:STEP (default: 0:70:5)",
    )
    parser.add_argument(
        "--fractionate-at",
        type=number,
        metavar="C",
        help="also give the TAGs of the solid and the liquid at this temperature (not in CSV)",
    )
    add_melting_model(parser)


def run(args: Namespace) -> Report:
    fats, messages = finished_fats(args)
    with progress_bar("Melting") as progress:
        results = solid_fat_content(
            fats,
            form=args.form,
            temperatures_c=args.temperatures,
            fractionate_at_c=args.fractionate_at,
            method=args.method,
            model=args.model,
            progress=progress,
        )
    if args.fractionate_at is not None and "csv" in (args.format, str(args.output)[-3:].lower()):
        messages.append("CSV holds the curves only. For the fractions, write .xlsx or .json.")
    return sfc_report(results, messages)


def _temperatures(text: str) -> list[float]:
    return [t for part in text.split(",") for t in (_span(part) if ":" in part else [number(part)])]


def _span(text: str) -> list[float]:
    bounds = [number(part) for part in text.split(":")]
    if len(bounds) != 3:
        raise ArgumentTypeError(f"write {text!r} as FIRST:LAST:STEP, such as 0:60:5")
    try:
        return temperature_span(*bounds)
    except TpcError as error:
        raise ArgumentTypeError(str(error)) from None
