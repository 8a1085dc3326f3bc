"""Write the parts of the manual that are made from the package."""

import sys

from toolchain.environment import enter_environment
from toolchain.project import ROOT, errors_as_exit


def main() -> None:
    with errors_as_exit():
        enter_environment()
    sys.path.append(str(ROOT))
    # The package and its extras can be imported only inside the environment.
    from documentation.library import library_page
    from documentation.notes import notes_page

    for name, text in {"api.md": library_page(), "notes.md": notes_page()}.items():
        (ROOT / "docs" / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
