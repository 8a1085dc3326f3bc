"""Typographic variety removed from a name before it is read."""

import re
import unicodedata

from tpc.molecules.name_errors import BadNameError

MAX_NAME_LENGTH = 200

_PLAIN = str.maketrans(
    dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("′’‘´`ʹʼ", "'")
    | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad", "")
    | {"∶": ":", "∆": "Δ", "ß": "β", "ꞵ": "β", "ɷ": "ω", "ϖ": "ω"}
)
# What a Russian keyboard gives for the C of C18:1.
_CYRILLIC_C = re.compile(r"[\u0421\u0441](?= ?\d)")


def tidy(text: str) -> str:
    """``text`` with plain dashes, primes and digits, and single spaces.

    >>> tidy(" C₁₈:₁  ω−9 ")
    'C18:1 ω-9'
    """
    if len(text) > MAX_NAME_LENGTH:
        raise BadNameError(f"A name has at most {MAX_NAME_LENGTH} characters, not {len(text)}.")
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)
        text = _CYRILLIC_C.sub("C", text)
    text = " ".join(text.split())
    if not text:
        raise BadNameError("The name is empty.")
    return text
