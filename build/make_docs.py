"""Write the parts of the manual that are made from the package.

These are the library reference, the list of notes, and the worked examples' output and figures.
"""

import argparse
import sys

from toolchain.environment import enter_environment
from toolchain.project import ROOT, errors_as_exit

DOCS = ROOT / "docs"
FIGURES = DOCS / "figures"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--parity",
        nargs="+",
        default=[],
        choices=("tags", "fats", "oils"),
        help="also draw these parity plots, which need the reference data",
    )
    args = parser.parse_args()
    with errors_as_exit():
        enter_environment()
    sys.path.append(str(ROOT))
    # The package and its extras can be imported only inside the environment.
    from documentation.examples import renew_example
    from documentation.library import library_page
    from documentation.notes import notes_page
    from documentation.parity import REFERENCE_DATA, draw_parity_plots

    if args.parity and not REFERENCE_DATA.is_dir():
        sys.exit(f"The parity plots need the reference data, expected in {REFERENCE_DATA}.")
    for name, text in {"api.md": library_page(), "notes.md": notes_page()}.items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
    illustrated = [page for page in DOCS.glob("*.md") if ".svg)" in page.read_text("utf-8")]
    for page in [ROOT / "README.md", *illustrated]:
        renew_example(page, FIGURES)
    for topic in args.parity:
        draw_parity_plots(topic, FIGURES)


if __name__ == "__main__":
    main()
