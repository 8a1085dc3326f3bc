"""Write docs/notes.md from the registry of note codes."""

import sys

from toolchain.project import ROOT

PAGE = ROOT / "docs/notes.md"
INTRODUCTION = """\
# Notes

<!-- Made by build/list_notes.py from tpc/core/note_codes. -->

Every result carries `notes`, each with a `code`, a `level` and a `text`. A program should match
on the code, as the text may be reworded. CSV files hold the texts.

| Level | Meaning | On the page and in the terminal |
|---|---|---|
| `warning` | This result may mislead. | beside the number |
| `caution` | A known limit. | one quiet line |
| `info` | Source and method. | folded away |
"""


def notes_page() -> str:
    from tpc.core.note_codes import AREAS, NOTE_CODES

    lines = [INTRODUCTION]
    for area in AREAS:
        lines += f"## {area.TITLE}", "", "| Code | Level | Meaning |", "|---|---|---|"
        lines += (
            f"| `{code}` | {entry.level} | {entry.meaning} |"
            for code, entry in NOTE_CODES.items()
            if entry.area == area.TITLE
        )
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    sys.path.append(str(ROOT))
    PAGE.write_text(notes_page(), encoding="utf-8", newline="\n")
