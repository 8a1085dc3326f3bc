"""The oldest browsers that the page supports, and what it must do without for their sake.

esbuild rewrites newer syntax for them, CSS nesting and prefixes included. It cannot supply a
missing feature, so the build refuses those below, which no browser in the tests would miss.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from toolchain.project import SITE, BuildError

# Pyodide's own limits, but for Firefox, which has had module workers and toSorted only since 115.
OLDEST_BROWSERS = {"Safari": "16.4", "Chrome": "112", "Edge": "112", "Firefox": "115"}

# From MDN's compatibility data. What only polishes a page, like text-wrap, is harmless to lack.
TOO_NEW_CSS = re.compile(
    r"""\b(light-dark|anchor|calc-size)\(
    | \b(rgb|hsl|hwb|lab|lch|oklab|oklch|color)\(from\b
    | @(starting-style|scope|property|position-try)\b
    | :(user-invalid|user-valid|popover-open|open|:details-content)\b
    | \b(field-sizing|anchor-name|position-anchor|interpolate-size)\s*:""",
    re.VERBOSE,
)
TOO_NEW_SCRIPT = re.compile(
    r"""\b(Object\.groupBy | Map\.groupBy | Promise\.(withResolvers|try) | Array\.fromAsync
    | AbortSignal\.any | URL\.(canParse|parse) | requestIdleCallback | showSaveFilePicker
    | scheduler\.(yield|postTask) | light-dark)\(
    | \.(union | intersection | symmetricDifference | isSubsetOf | isSupersetOf | isDisjointFrom
    | checkVisibility | (show|hide|toggle)Popover | startViewTransition | bytes)\(
    | \bpopovertarget\b""",
    re.VERBOSE,
)


def esbuild_targets() -> list[str]:
    safari = OLDEST_BROWSERS["Safari"]
    return [f"ios{safari}", *(name.lower() + since for name, since in OLDEST_BROWSERS.items())]


def oldest_browsers() -> str:
    """As a sentence gives them: "Safari 16.4, Chrome 112, … or Firefox 115"."""
    *others, last = (f"{name} {since}" for name, since in OLDEST_BROWSERS.items())
    return f"{', '.join(others)} or {last}"


def check_features(folder: Path = SITE) -> None:
    if found := list(_too_new(folder)):
        lines = "\n  ".join(found)
        raise BuildError(f"The page must run in {oldest_browsers()}. Too new for that:\n  {lines}")


def _too_new(folder: Path) -> Iterator[str]:
    for suffix, pattern in ((".css", TOO_NEW_CSS), (".js", TOO_NEW_SCRIPT)):
        for path in sorted(folder.rglob(f"*{suffix}")):
            for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
                if match := pattern.search(line):
                    yield f"{path.relative_to(folder.parent).as_posix()}:{number}: {match[0]}"
