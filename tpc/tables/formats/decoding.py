"""What kind of file some bytes are and, if they are text, in which encoding."""

import codecs
import re
from typing import NamedTuple

from tpc.core.errors import TpcError, choosing
from tpc.tables.source import Content

ZIP_SIGNATURE = b"PK\x03\x04"
SAVE_AS = "Save the table as XLSX or CSV, or copy it and paste it as text."

_FOREIGN_BYTES = {
    rb"\s*%PDF-": "a PDF",
    rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08].\x00\x00": (
        "an old Excel file (.xls), or an Office file protected by a password"
    ),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*": "an image",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY": "a compressed archive",
}
_FOREIGN_TEXT = {
    r"\{\\rtf": "an RTF document",
    r"<(?:\?xml|!doctype|html|table|head|body|meta)": "HTML or XML",
    r'\[\s*\{\s*"|\{\s*"[^"\n]*"\s*:': "JSON",
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16"),
)
_HEAD = 4096


class Text(NamedTuple):
    """Text held as UTF-8, which takes a quarter of the memory that a str may."""

    utf8: bytes
    encoding: str


def refusal(content: Content, kind: str) -> TpcError:
    """The error for a kind of file that is not read."""
    return TpcError(f"Cannot read {content.label}: it is {kind}. {SAVE_AS}")


def decode(content: Content, encoding: str | None) -> Text:
    """The content as text with plain line ends. Anything else is refused by name."""
    if isinstance(content.data, str):
        text, name = content.data, ""
    else:
        for signature, kind in _FOREIGN_BYTES.items():
            if re.match(signature, content.data[:_HEAD], re.DOTALL):
                raise refusal(content, kind)
        text, name = _decoded(content, content.data, encoding)
    # A DOS end-of-file mark or NUL padding may follow the last line.
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise refusal(content, "binary data, not text")
    for opening, kind in _FOREIGN_TEXT.items():
        if re.match(opening, text[:_HEAD].lstrip(), re.IGNORECASE):
            raise refusal(content, kind)
    utf8 = text.encode(errors="replace").replace(codecs.BOM_UTF8, b"")
    for line_end in (b"\r\r\n", b"\r\n", b"\r", "\u2028".encode(), "\u2029".encode()):
        utf8 = utf8.replace(line_end, b"\n")
    return Text(utf8, name)


def _decoded(content: Content, data: bytes, chosen: str | None) -> tuple[str, str]:
    encoding, name = (chosen, chosen) if chosen else _marked_encoding(data)
    try:
        return data.decode(encoding), name
    except LookupError:
        raise TpcError(f'There is no text encoding "{encoding}".') from None
    except ValueError:
        if encoding != "utf-8" or chosen:
            raise TpcError(
                f"Cannot read {content.label}: it is cut off, or is not {name} text."
            ) from None
    # Text in Windows-1252 is hardly ever valid UTF-8 by chance.
    mended = data.decode(errors="replace")
    if 2 * mended.count("\ufffd") < len(mended) - len(mended.encode("ascii", errors="ignore")):
        return mended, "UTF-8, with damaged characters"
    data = data.removeprefix(codecs.BOM_UTF8)
    # Western words have an accent here and there; in other scripts every byte is above ASCII.
    is_foreign = re.search(rb"[\x80-\xff]{4}", data)
    doubt = f", but it may need {choosing('encoding', 'cp1251')} or the like" if is_foreign else ""
    return data.decode("cp1252", errors="replace"), f"Windows-1252{doubt}"


def _marked_encoding(data: bytes) -> tuple[str, str]:
    for mark, encoding, name in _MARKS:
        if data.startswith(mark):
            return encoding, name
    # Without a mark, UTF-16 shows in the zero half of every ASCII character.
    head = data[:_HEAD]
    for zeros, others, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if head[zeros::2].count(0) > len(head) / 4 > 4 * head[others::2].count(0):
            return encoding, "UTF-16"
    return "utf-8", "UTF-8"
