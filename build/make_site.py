"""Write the deployable site into a folder."""

import argparse
from pathlib import Path

from assembly.site import make_site
from toolchain.project import errors_as_exit


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write it, such as _site")
    parser.add_argument(
        "--measurements",
        type=Path,
        metavar="FILE",
        help="a lab's own measurements, to show beside the predictions",
    )
    args = parser.parse_args()
    with errors_as_exit():
        make_site(args.folder, args.measurements)
    print(f"The site is in {args.folder}.")


if __name__ == "__main__":
    main()
