"""How today's interface would break a program written against a recorded one."""


def in_arguments(recorded, now):
    """New arguments have defaults, and come last or go by keyword."""
    positional = [each for each in recorded if not each.startswith(".")]
    by_name = {each.lstrip(".").partition("=")[0]: each.lstrip(".") for each in now}
    if [each.partition("=")[0] for each in now[: len(positional)]] != [
        each.partition("=")[0] for each in positional
    ]:
        yield f"the order is no longer {positional}: put new ones last, or make them keyword-only"
    for each in recorded:
        name, has_default, _ = each.lstrip(".").partition("=")
        found = by_name.pop(name, None)
        if found is None or (has_default and found != each.lstrip(".")):
            yield f"{each} is now {found}"
    yield from (f"{name} is new, and needs a default" for name, e in by_name.items() if e == name)


def in_public_name(recorded, now):
    yield from in_arguments(recorded["arguments"], now["arguments"])
    yield from (f"is no {base}" for base in recorded.get("bases", ()) if base not in now["bases"])
    fields = [each.lstrip(".").partition("=")[0] for each in now["arguments"]]
    for member, arguments in recorded.get("members", {}).items():
        if member not in (*now["members"], *fields):
            yield f"{member} is gone"
        elif arguments is not None:
            yield from in_arguments(arguments, now["members"][member] or [])


# A flag that took one value may take more, and a required one may become optional.
_WIDER = {None: ("?", "+", "*"), "+": ("*",)}


def in_flags(recorded, now):
    for flag, was in recorded.items():
        if flag not in now:
            yield f"{flag} is gone"
            continue
        found = now[flag]
        if found["values"] not in (was["values"], *_WIDER.get(was["values"], ())):
            yield f"{flag} takes another number of values"
        if found["choices"] and not set(was["choices"] or "*") <= set(found["choices"]):
            yield f"{flag} has lost choices"
        # Which model is the default may improve, as a model's numbers may.
        if was["default"] and flag != "--model" and found["default"] != was["default"]:
            yield f"{flag} has another default"
    for flag, found in now.items():
        if found["required"] and not recorded.get(flag, {}).get("required"):
            yield f"{flag} is now required"


def in_shape(recorded, now):
    for path, kinds in recorded.items():
        # A result may have lost its last note.
        if "notes[]" in path and path.partition("notes[]")[0] + "notes[]" not in now:
            continue
        if path not in now:
            yield f"{path} is gone"
        elif kinds and not set(now[path].split()) <= set(kinds.split()):
            yield f"{path} held {kinds}, and holds {now[path]}"


def in_columns(recorded, now):
    if gone := [column for column in recorded if column not in now]:
        yield f"columns are gone: {gone}"
    elif [column for column in now if column in recorded] != recorded:
        yield f"the columns' order is no longer {recorded}"
