"""``tpc solvents``: which solvents dissolve an oil."""

from argparse import ArgumentParser, Namespace

from tpc.api.solvents import own_solvents, rank_solvents
from tpc.cli.liquid_options import add_oils, oils_of
from tpc.cli.options import source_of
from tpc.cli.reading import reading_options
from tpc.liquids.screening import DEFAULT_BLENDS
from tpc.liquids.solvents import CHEM21_RANKS, ICH_CLASSES, SolventFilter
from tpc.liquids.sphere import DEFAULT_RADIUS_MPA05
from tpc.reports.solvents import solvents_report
from tpc.tables.report import Report
from tpc.tables.solubility import read_solubility

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_oils(parser, required=False)
    parser.add_argument(
        "--add",
        action="append",
        default=[],
        metavar="NAME=D,P,H[,BP][,CLASS]",
        help="a solvent of your own; with a CLASS (apolar, bridging, polar) it joins the blends",
    )
    parser.add_argument(
        "--radius",
        type=float,
        metavar="R0",
        help=f"of the oil's sphere, in MPa½ (default: {DEFAULT_RADIUS_MPA05:g})",
    )
    parser.add_argument(
        "--tests",
        metavar="FILE",
        help="fit the oil's sphere to a table of solvents that did and did not dissolve it; "
        "the oil itself may then be left out",
    )
    parser.add_argument(
        "--blends",
        type=int,
        default=DEFAULT_BLENDS,
        metavar="N",
        help=f"blends in each list (default: {DEFAULT_BLENDS})",
    )
    group = parser.add_argument_group(
        "filters (a solvent without the class asked for does not pass)"
    )
    group.add_argument("--food", action="store_true", help="on the EU list for extracting fats")
    group.add_argument("--chem21", type=str.lower, choices=CHEM21_RANKS, help="this rank or better")
    group.add_argument(
        "--ich-class", type=int, choices=ICH_CLASSES, help="this ICH Q3C class or a safer one"
    )
    group.add_argument("--bp-min", type=float, metavar="C", help="the lowest boiling point")
    group.add_argument("--bp-max", type=float, metavar="C", help="the highest boiling point")


def run(args: Namespace) -> Report:
    only = SolventFilter(
        chem21=args.chem21,
        ich_class=args.ich_class,
        food=args.food,
        bp_min_c=args.bp_min,
        bp_max_c=args.bp_max,
    )
    loaded = oils_of(args) if args.sources else None
    own, tests = own_solvents(args.add), None
    if args.tests is not None:
        tests = read_solubility(source_of(args.tests), reading_options(args), own)
    rankings = rank_solvents(
        loaded,
        model=args.model,
        basis=args.basis,
        only=only,
        own=own,
        radius_mpa05=args.radius,
        blends=args.blends,
        tests=tests,
    )
    messages = [line for table in (loaded, tests) if table for line in table.messages]
    return solvents_report(rankings, messages)
