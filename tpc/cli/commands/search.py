"""``tpc search``: the TAGs that melt in a given range."""

from argparse import ArgumentParser, Namespace

from tpc.api.search import ORDERS, search
from tpc.cli.options import add_letters, add_melting_model
from tpc.core.errors import TpcError
from tpc.melting.space import SATURATIONS
from tpc.reports.search import SHOWN_ON_SCREEN, search_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--form", default="beta", help="alpha, beta_prime or beta (the default)")
    parser.add_argument("--tm-min", type=float, metavar="C", help="the lowest melting point, °C")
    parser.add_argument("--tm-max", type=float, metavar="C", help="the highest melting point, °C")
    parser.add_argument("--dh-min", type=float, metavar="J_G", help="the least enthalpy, J/g")
    parser.add_argument(
        "--acids",
        metavar="LIST",
        help="the acids to combine, as in P,S,18:1 (default: even saturated acids of 8 to 22 "
        "carbons, and oleic, elaidic, linoleic and linolenic)",
    )
    parser.add_argument(
        "--containing", default="", metavar="LIST", help="acids that each must hold"
    )
    parser.add_argument(
        "--saturation",
        choices=tuple(SATURATIONS),
        default="any",
        help="unsaturated: at least one such chain; mixed: chains of both kinds",
    )
    parser.add_argument(
        "--series", metavar="PATTERN", help="as in XXX or XOX: X runs from 4:0 to 26:0"
    )
    parser.add_argument("--sort", choices=tuple(ORDERS), help="default: dh_j_g, highest first")
    parser.add_argument(
        "--limit",
        type=int,
        metavar="N",
        help=f"default: all in a file, {SHOWN_ON_SCREEN} in a table on the terminal",
    )
    add_melting_model(parser)
    add_letters(parser)


def run(args: Namespace) -> Report:
    if args.limit is not None and args.limit < 1:
        raise TpcError(f"--limit is at least 1, not {args.limit}.")
    result = search(
        form=args.form,
        tm_min_c=args.tm_min,
        tm_max_c=args.tm_max,
        dh_min_j_g=args.dh_min,
        acids=args.acids,
        containing=args.containing,
        saturation=args.saturation,
        series=args.series,
        sort=args.sort,
        model=args.model,
        letters=args.letters,
    )
    return search_report(result, args.limit)
