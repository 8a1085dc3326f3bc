"""The methods behind a liquid's properties, in words."""

from collections.abc import Iterable, Sequence

from tpc.core.notes import CELSIUS, Scale
from tpc.liquids.provenance import MethodUsed

_DECIMALS = {"log units": 2, "index units": 3}


def methods_cell(methods: Sequence[MethodUsed]) -> str:
    """The methods of every property, as the text of one cell."""
    keys = dict.fromkeys(used.property for used in methods)
    return "; ".join(f"{key}: {method_text(key, methods)}" for key in keys)


def method_text(key: str, methods: Iterable[MethodUsed], scale: Scale = CELSIUS) -> str:
    """The methods behind a property, each with the span of its mean errors, and its range.

    >>> method_text("log_kow", [MethodUsed("log_kow", "tpc-fit", 0.072, "log units")])
    'tpc-fit (mean error 0.07 log units)'
    """
    return " and ".join(method_texts(key, methods, scale))


def method_texts(key: str, methods: Iterable[MethodUsed], scale: Scale = CELSIUS) -> list[str]:
    by_method: dict[str, list[MethodUsed]] = {}
    for used in methods:
        if used.property == key:
            by_method.setdefault(used.method, []).append(used)
    return [method + _error_span(uses, scale) for method, uses in by_method.items()]


def _error_span(uses: Sequence[MethodUsed], scale: Scale) -> str:
    errors = sorted(used.error for used in uses if used.error is not None)
    if not errors:
        return ""
    unit, span = uses[0].error_unit or "", uses[0].range_c
    ends = dict.fromkeys(f"{error:.{_DECIMALS.get(unit, 1)}f}" for error in (errors[0], errors[-1]))
    error = f"{' to '.join(ends)} {unit}".removesuffix(" index units")
    return f" (mean error {error}{f'; {scale.span(*span)}' if span else ''})"
