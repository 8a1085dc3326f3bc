"""``tpc solvents``: extraction solvents for an oil, nearest first."""

from argparse import ArgumentParser, Namespace

from tpc.api.solvents import rank_solvents
from tpc.cli.liquid_options import add_oils, oils_of
from tpc.liquids.ranking import DEFAULT_BLENDS
from tpc.liquids.solvents import CHEM21_RANKS, ICH_CLASSES, SolventFilter
from tpc.reports.solvents import solvents_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_oils(parser)
    parser.add_argument(
        "--add",
        action="append",
        default=[],
        metavar="NAME=D,P,H[,BP][,CLASS]",
        help="a solvent of your own; with a CLASS (apolar, bridging, polar) it joins the blends",
    )
    parser.add_argument("--radius", type=float, metavar="R0", help="the oil's, in MPa½, for RED")
    parser.add_argument(
        "--blends",
        type=int,
        default=DEFAULT_BLENDS,
        metavar="N",
        help=f"blends in each list (default: {DEFAULT_BLENDS})",
    )
    group = parser.add_argument_group("filters (a solvent of unknown status does not pass)")
    group.add_argument("--food", action="store_true", help="listed for extracting edible fats")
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
    loaded = oils_of(args)
    rankings = rank_solvents(
        loaded,
        model=args.model,
        basis=args.basis,
        only=only,
        own=args.add,
        radius_mpa05=args.radius,
        blends=args.blends,
    )
    return solvents_report(rankings, loaded.messages)
