"""The manual's list of notes, from the registry of their codes."""

from tpc.core.note_codes import AREAS, NOTE_CODES

INTRODUCTION = """\
# Notes

<!-- Made by build/make_docs.py from tpc/core/note_codes. -->

Every result carries `notes`, each with a `code`, a `level` and a `text`. A program should match
on the code, as the text may be reworded. CSV files hold the texts.

| Level | Meaning | On the page and in the terminal |
|---|---|---|
| `warning` | This result may mislead. | beside the number |
| `caution` | A known limit. | one quiet line |
| `info` | Source and method. | folded away |
"""


def notes_page() -> str:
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
