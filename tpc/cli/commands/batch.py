"""``tpc batch``: melting properties for every row of a file."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import replace

from tpc.api.batch import Batch, BatchResult, FailedRow, batch
from tpc.cli.options import add_melting_model, source_of
from tpc.cli.progress import progress_bar
from tpc.cli.reading import add_reading_options, reading_options
from tpc.reports.batch import batch_report
from tpc.tables.report import Report

HAS_CHART = True

_ROWS_PER_STEP = 1000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="CSV, TSV, XLSX, Markdown or a plain list; - is standard input"
    )
    add_melting_model(parser)
    add_reading_options(parser, samples=False, numbers=False)


def run(args: Namespace) -> Report:
    results = batch(source_of(args.file), model=args.model, options=reading_options(args))
    # Rows that scroll past on the terminal show their own progress, and a bar would garble them.
    is_watched = args.output in (None, "-") and sys.stdout.isatty()
    report = batch_report(
        results if is_watched else _with_progress(results),
        results.headings,
        results.summary,
        any_computed=any(isinstance(entry, BatchResult) for entry in results),
    )
    return replace(report, charted=results)


def _with_progress(results: Batch) -> Iterator[BatchResult | FailedRow]:
    with progress_bar("Computing") as progress:
        for done, entry in enumerate(results):
            if done % _ROWS_PER_STEP == 0:
                progress(done / len(results))
            yield entry
