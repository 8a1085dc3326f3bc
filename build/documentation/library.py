"""The manual's library reference, from the docstrings of the names in ``tpc.__all__``."""

import dataclasses
import inspect
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import tpc

INTRODUCTION = """\
# Library reference

<!-- Made by build/make_docs.py from the package's docstrings. -->

These are the names that `import tpc` offers. [The library](library.md) shows how they are used.
The examples leave out `tpc.` before a name.
"""
_SECTION = re.compile(r"^([A-Z][a-z]+(?: [a-z]+)?):(?=\n    )", re.MULTILINE)
_LISTS = ("Args", "Attributes", "Raises")
_WIDTH = 80
_LONG_TUPLE = re.compile(r"\((\d+, \d+)(?:, \d+){10,}, (\d+)\)")


def library_page() -> str:
    public = {name: getattr(tpc, name) for name in vars(tpc)["__all__"]}
    classes = {name: item for name, item in public.items() if inspect.isclass(item)}
    errors = {name: item for name, item in classes.items() if issubclass(item, Exception)}
    parts = {
        "Functions": [name for name in public if name not in classes],
        "Results and other types": [name for name in classes if name not in errors],
        "Errors": list(errors),
    }
    blocks = [INTRODUCTION.strip()]
    for title, names in parts.items():
        blocks += f"## {title}", _contents({name: public[name] for name in names})
        for name in names:
            blocks += f"### {_heading(name)}", *_entry(name, public[name])
            if related := _types_in(public[name], classes):
                blocks.append(f"See {', '.join(map(_link, related))}.")
    return "\n\n".join(blocks) + "\n"


def _heading(name: str) -> str:
    """Anchors have no case, so ``Batch`` needs a word to tell it from ``batch``."""
    return f"class `{name}`" if name[0].isupper() else f"`{name}`"


def _link(name: str) -> str:
    anchor = _heading(name).lower().replace("`", "").replace(" ", "-")
    return f"[`{name}`](#{anchor})"


def _contents(items: Mapping[str, Any]) -> str:
    """Functions with their first lines. The types are too many for that."""
    if not all(map(inspect.isfunction, items.values())):
        return ", ".join(map(_link, items))
    summaries = {
        name: inspect.cleandoc(item.__doc__).split("\n")[0] for name, item in items.items()
    }
    return "\n".join(f"- {_link(name)}: {_markdown(text)}" for name, text in summaries.items())


def _types_in(item: Any, classes: Mapping[str, type]) -> list[str]:
    """The public types that a function returns, or that a record holds."""
    if dataclasses.is_dataclass(item):
        annotations = [field.type for field in dataclasses.fields(item) if field.name[0] != "_"]
    else:
        annotations = [getattr(item, "__annotations__", {}).get("return")]
    words = set(re.findall(r"\w+", str(annotations)))
    return [name for name in classes if name in words and name != item.__name__]


def _entry(name: str, item: Any) -> Iterator[str]:
    opening, *sections = _SECTION.split(inspect.cleandoc(item.__doc__ or ""))
    yield from _prose(opening)
    if inspect.isfunction(item):
        yield _fenced(_call(name, item))
    for title, text in zip(sections[::2], sections[1::2], strict=True):
        yield from _section(title, text)
    if dataclasses.is_dataclass(item) and "Attributes" not in sections[::2]:
        names = (field.name for field in dataclasses.fields(item) if field.name[0] != "_")
        yield "Fields: " + ", ".join(f"`{name}`" for name in names) + "."


def _call(name: str, function: Any) -> str:
    """The signature without its annotations, whose text differs between versions of Python."""
    parameters = inspect.signature(function).parameters.values()
    bare = inspect.Signature([p.replace(annotation=p.empty) for p in parameters])
    call = _LONG_TUPLE.sub(r"(\1, …, \2)", f"tpc.{name}{bare}")
    return textwrap.fill(call, _WIDTH, subsequent_indent="    ")


def _section(title: str, text: str) -> Iterator[str]:
    """A section is what is indented under its title. Ordinary text may follow it."""
    indented, *rest = re.split(r"\n(?=\S)", text, maxsplit=1)
    body = textwrap.dedent(indented).strip()
    if title in _LISTS:
        yield f"**{'Arguments' if title == 'Args' else title}**"
        yield "\n".join(map(_list_item, re.split(r"\n(?=\S)", body)))
    elif body.startswith(">>>"):
        yield _fenced(body)
    else:
        yield from _prose(f"**{title}.** {body}")
    yield from _prose("".join(rest))


def _list_item(entry: str) -> str:
    name, _, text = " ".join(entry.split()).partition(": ")
    return f"- `{name}`: {_markdown(text)}"


def _prose(text: str) -> Iterator[str]:
    for paragraph in filter(None, text.strip().split("\n\n")):
        yield _fenced(paragraph) if paragraph.startswith(">>>") else _markdown(paragraph)


def _markdown(text: str) -> str:
    return text.replace("``", "`")


def _fenced(code: str) -> str:
    return f"```python\n{code}\n```"
