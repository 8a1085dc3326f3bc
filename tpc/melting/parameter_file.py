"""Parameter files: a model's numbers as versioned JSON, with a record of their fit."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, get_args

from tpc.core.errors import TpcError
from tpc.core.notes import Note, Reference
from tpc.core.plain import plain
from tpc.core.version import __version__
from tpc.melting.chains import Chains, Maths
from tpc.melting.model import Fusions, MeltingModel, Spread, Step
from tpc.melting.ordered import OrderedModel
from tpc.melting.ordered_equations import ENTROPY_TERMS, MELTING_TERMS
from tpc.melting.ordered_range import FAMILIES
from tpc.melting.ordered_terms import Shortening
from tpc.melting.wesdorp import WesdorpModel
from tpc.melting.wesdorp_equations import AsymmetryRule, PairRule, Series
from tpc.molecules.forms import FORMS
from tpc.molecules.triglyceride import Triglyceride

FORMAT, FORMAT_VERSION = "tpc-melting-parameters", 2
LARGEST_FILE_BYTES = 1_000_000

# The models that a file can hold.
Parametric: TypeAlias = OrderedModel | WesdorpModel

_SHARED = "h0 h s0 s hxy sxy k x0 hodd h_O h_E h_J B_O B_J B_N"
_UNSATURATION = "A_O A_E A_J A_N A_OO A_EE A_JJ A_NN A_OJ A_ON A_JN"
_OF_SERIES = {
    "from_entropy": "",
    "from_entropy_own_limit": "T_inf",
    "polynomial": "T_inf A0 Aodd Ax Ax2 Axy Ay Ay2 B0 Bodd Bx Bx2 Bxy By By2",
}
_DIVISORS = ("h", "s", "k")


def wesdorp_parameter_names(series: Series) -> list[str]:
    """The parameters that Wesdorp's equations use with that series."""
    return f"{_SHARED} {_UNSATURATION} {_OF_SERIES[series]}".split()


@dataclass(frozen=True, eq=False)
class LoadedModel(MeltingModel):
    """A user's parameters. The name holds the file's checksum, and every result gets a note."""

    name: str
    summary: str
    references: tuple[Reference, ...]
    base: Parametric

    def evaluate(self, chains: Chains, maths: Maths) -> Fusions:
        return self.base.evaluate(chains, maths)

    def caveats(self, tag: Triglyceride) -> list[Note]:
        text = (
            f"Parameters from {self.name}. Notes on the fitted range describe the data of the "
            "model that the fit started from."
        )
        return [Note("own_parameters", text), *self.base.caveats(tag)]

    def working(self, tag: Triglyceride) -> Sequence[Step]:
        return self.base.working(tag)

    def spreads(self, tag: Triglyceride, fusions: Fusions) -> tuple[Spread, Spread, Spread] | None:
        return self.base.spreads(tag, fusions)


def parameter_text(model: Parametric, fit: object) -> str:
    """The file for ``model``. ``fit`` is the record of where its numbers came from."""
    document = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "tpc_version": __version__,
        "summary": model.summary,
        "references": model.references,
        **(_ordered_entries(model) if isinstance(model, OrderedModel) else _wesdorp_entries(model)),
        "fit": fit,
    }
    return readable_json(document)


def readable_json(value: object) -> str:
    """Indented JSON, with each list of numbers on one line."""
    text = json.dumps(plain(value), indent=2, ensure_ascii=False)
    numbers = re.compile(r"\[\n([-+\d.e,\s]+)\]")
    return numbers.sub(lambda match: f"[{' '.join(match[1].split())}]", text) + "\n"


def _ordered_entries(model: OrderedModel) -> dict[str, object]:
    return {
        "equations": "ordered",
        "shortening": list(model.shortening),
        "melting": model.melting,
        "entropy": model.entropy,
        "tm_half_widths_k": model.tm_half_widths_k,
        "dh_half_widths": model.dh_half_widths,
    }


def _wesdorp_entries(model: WesdorpModel) -> dict[str, object]:
    names = wesdorp_parameter_names(model.series)
    return {
        "equations": "wesdorp",
        "series": model.series,
        "pair_rule": model.pair_rule,
        "asymmetry_rule": model.asymmetry_rule,
        "parameters": {name: [form[name] for form in model.parameters] for name in names},
        "guessed": model.guessed,
    }


class _FaultError(Exception):
    """What is wrong with a file, as the end of a sentence about it."""


def load_parameters(data: bytes, file_name: str) -> LoadedModel:
    """The model in a user's file."""
    try:
        document = _decoded(data)
        # Of the content, so that an editor's line ends or indentation do not change it.
        checksum = hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()
        base = model_of(document, f"{file_name} ({checksum[:8]})")
    except _FaultError as fault:
        raise TpcError(f'Cannot use "{file_name}" as a parameter file: {fault}.') from None
    return LoadedModel(base.name, base.summary, base.references, base)


def _decoded(data: bytes) -> Any:
    if len(data) > LARGEST_FILE_BYTES:
        raise _FaultError("it is far too large to be one")
    try:
        return json.loads(data)
    except (ValueError, RecursionError):
        raise _FaultError("it is not JSON, or is cut off. Make one with tpc fit") from None


def model_of(document: Any, name: str) -> Parametric:
    """The model in a decoded file, with every number checked."""
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise _FaultError(f'its "format" is not "{FORMAT}". Make one with tpc fit')
    version = document.get("format_version")
    if version not in range(1, FORMAT_VERSION + 1):
        raise _FaultError(
            f'its "format_version" is not one that this TPC reads, 1 to {FORMAT_VERSION}. '
            "Update TPC, or fit again"
        )
    heading = name, str(document.get("summary", "")), _references(document.get("references", []))
    if _choice(document, "equations", ("ordered", "wesdorp")) == "wesdorp":
        return _wesdorp_model(document, *heading)
    terms = [term for term in MELTING_TERMS if version > 1 or term != "polyenes"]
    # Within these bounds no equation overflows, and no interval of ΔH reaches 0.
    return OrderedModel(
        *heading,
        shortening=Shortening(*_three(document.get("shortening"), "shortening", -3, 3)),
        melting=dict.fromkeys(MELTING_TERMS, (0, 0, 0))
        | _table(document, "melting", terms, -10, 10),
        entropy=_table(document, "entropy", ENTROPY_TERMS, -10, 10),
        tm_half_widths_k=_table(document, "tm_half_widths_k", FAMILIES, 0, 250),
        dh_half_widths=_table(document, "dh_half_widths", FAMILIES, 0, 0.95),
    )


def _wesdorp_model(
    document: Mapping[str, Any], name: str, summary: str, references: tuple[Reference, ...]
) -> WesdorpModel:
    series = _choice(document, "series", get_args(Series))
    table = _table(document, "parameters", wesdorp_parameter_names(series), -1e5, 1e5)
    for divisor in _DIVISORS:
        if min(map(abs, table[divisor])) < 1e-6:
            raise _FaultError(f'"{divisor}" is a divisor, and cannot be 0')
    guessed = document.get("guessed", {})
    if not isinstance(guessed, dict) or not all(
        key in ("h_O", "h_E", "h_J") and isinstance(forms, list) and all(f in FORMS for f in forms)
        for key, forms in guessed.items()
    ):
        raise _FaultError('"guessed" must list crystal forms under h_O, h_E or h_J')
    return WesdorpModel(
        name,
        summary,
        references,
        series,
        pair_rule=_choice(document, "pair_rule", get_args(PairRule)),
        asymmetry_rule=_choice(document, "asymmetry_rule", get_args(AsymmetryRule)),
        parameters=[{key: row[i] for key, row in table.items()} for i in range(len(FORMS))],
        guessed=guessed,
    )


def _references(entries: Any) -> tuple[Reference, ...]:
    if isinstance(entries, list) and all(
        isinstance(entry, dict)
        and isinstance(entry.get("citation"), str)
        and isinstance(entry.get("doi"), str | None)
        for entry in entries
    ):
        return tuple(Reference(entry["citation"], entry.get("doi")) for entry in entries)
    raise _FaultError('"references" must be a list of {"citation", "doi"}')


def _choice(document: Mapping[str, Any], key: str, choices: Sequence[str]) -> Any:
    if document.get(key) not in choices:
        raise _FaultError(f'"{key}" must be one of {", ".join(choices)}')
    return document[key]


def _table(
    document: Mapping[str, Any], key: str, names: Sequence[str], low: float, high: float
) -> dict[Any, list[float]]:
    table = document.get(key)
    if not isinstance(table, dict):
        raise _FaultError(f'it has no table "{key}"')
    for name in table:
        if name not in names:
            raise _FaultError(f'"{key}" holds "{name}", which the equations do not use')
    return {name: _three(table.get(name), f"{key}: {name}", low, high) for name in names}


def _three(values: Any, label: str, low: float, high: float) -> list[float]:
    if not (
        isinstance(values, list)
        and len(values) == 3
        and all(type(value) in (int, float) and low <= value <= high for value in values)
    ):
        raise _FaultError(f'"{label}" must be three numbers from {low:g} to {high:g}')
    return [float(value) for value in values]
