"""Text that is safe to print, on any console."""

import codecs
import io
import os
import re
import sys
import unicodedata
from pathlib import Path

_SPELT_OUT = {
    "α": "alpha",
    "β": "beta",
    "γ": "gamma",
    "δ": "delta ",
    "ω": "omega",
    "Δ": "d",
    "Σ": "sum",
    "′": "'",
    "°": "deg",
    "·": "*",
    "½": "^0.5",
    "∞": "inf",
    "±": "+/-",
    "×": "x",
    "≤": "<=",
    "≥": ">=",
    "→": "->",
    **dict.fromkeys("−–—─━", "-"),
    **dict.fromkeys("“”", '"'),
    "’": "'",
}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def prepare_console() -> None:
    """Have a console that is not UTF-8 spell out what it cannot show, and stand in for none."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open(mode, encoding="utf-8"))  # noqa: SIM115
    codecs.register_error("tpc-spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="tpc-spell-out")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    spelt = "".join(_SPELT_OUT.get(c, c) for c in error.object[error.start : error.end])
    bare = "".join(c for c in unicodedata.normalize("NFKD", spelt) if not unicodedata.combining(c))
    return bare.encode("ascii", "replace").decode(), error.end


def printable(text: str, encoding: str = "utf-8") -> str:
    """``text`` as it will appear: one line, without the escapes that a terminal would obey."""
    if text.isascii() and text.isprintable():
        return text
    inert = _CONTROL.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)
    return inert.encode(encoding, "tpc-spell-out").decode(encoding)


def tell(message: str) -> None:
    """Print a message to standard error."""
    print(printable(message), file=sys.stderr)
