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
from tpc.melting.chains import Chain, Chains, Maths
from tpc.melting.file_entries import FileFaultError, choice_in, numbers_in, table_in
from tpc.melting.interval_entries import interval_entries, intervals_in
from tpc.melting.model import Fusions, MeltingModel, Spreads, Step
from tpc.melting.ordered import OrderedModel
from tpc.melting.ordered_equations import ENTROPY_TERMS, MELTING_TERMS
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
            f"Parameters from {self.name}. What the notes say of measured TAGs refers to the data "
            "of the model that the fit started from."
        )
        return [Note("own_parameters", text), *self.base.caveats(tag)]

    def working(self, tag: Triglyceride) -> Sequence[Step]:
        return self.base.working(tag)

    def estimate(self, tag: Triglyceride) -> tuple[Fusions, Spreads | None]:
        return self.base.estimate(tag)

    @property
    def has_blind_spots(self) -> bool:
        return self.base.has_blind_spots

    def placing_seen(self, first: Chain, middle: Chain, last: Chain) -> object:
        return self.base.placing_seen(first, middle, last)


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
        **interval_entries(model.intervals),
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


def load_parameters(data: bytes, file_name: str) -> LoadedModel:
    """The model in a user's file."""
    try:
        document = _decoded(data)
        # Of the content, so that an editor's line ends or indentation do not change it.
        checksum = hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()
        base = model_of(document, f"{file_name} ({checksum[:8]})")
    except FileFaultError as fault:
        raise TpcError(f'Cannot use "{file_name}" as a parameter file: {fault}.') from None
    return LoadedModel(base.name, base.summary, base.references, base)


def _decoded(data: bytes) -> Any:
    if len(data) > LARGEST_FILE_BYTES:
        raise FileFaultError("it is far too large to be one")
    try:
        return json.loads(data)
    except (ValueError, RecursionError):
        raise FileFaultError("it is not JSON, or is cut off. Make one with tpc fit") from None


def model_of(document: Any, name: str) -> Parametric:
    """The model in a decoded file, with every number checked."""
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise FileFaultError(f'its "format" is not "{FORMAT}". Make one with tpc fit')
    version: Any = document.get("format_version")
    if type(version) not in (int, float) or version not in range(1, FORMAT_VERSION + 1):
        raise FileFaultError(
            f'its "format_version" is not one that this TPC reads, 1 to {FORMAT_VERSION}. '
            "Update TPC, or fit again"
        )
    heading = name, str(document.get("summary", "")), _references(document.get("references", []))
    if choice_in(document, "equations", ("ordered", "wesdorp")) == "wesdorp":
        return _wesdorp_model(document, *heading)
    terms = [term for term in MELTING_TERMS if version > 1 or term != "polyenes"]
    # Within these bounds no equation overflows.
    return OrderedModel(
        *heading,
        shortening=Shortening(*numbers_in(document.get("shortening"), "shortening", -3, 3)),
        melting=dict.fromkeys(MELTING_TERMS, (0, 0, 0))
        | table_in(document, "melting", terms, -10, 10),
        entropy=table_in(document, "entropy", ENTROPY_TERMS, -10, 10),
        intervals=intervals_in(document, may_be_pinned=version > 1),
    )


def _wesdorp_model(
    document: Mapping[str, Any], name: str, summary: str, references: tuple[Reference, ...]
) -> WesdorpModel:
    series = choice_in(document, "series", get_args(Series))
    table = table_in(document, "parameters", wesdorp_parameter_names(series), -1e5, 1e5)
    for divisor in _DIVISORS:
        if min(map(abs, table[divisor])) < 1e-6:
            raise FileFaultError(f'"{divisor}" is a divisor, and cannot be 0')
    guessed = document.get("guessed", {})
    if not isinstance(guessed, dict) or not all(
        key in ("h_O", "h_E", "h_J") and isinstance(forms, list) and all(f in FORMS for f in forms)
        for key, forms in guessed.items()
    ):
        raise FileFaultError('"guessed" must list crystal forms under h_O, h_E or h_J')
    return WesdorpModel(
        name,
        summary,
        references,
        series,
        pair_rule=choice_in(document, "pair_rule", get_args(PairRule)),
        asymmetry_rule=choice_in(document, "asymmetry_rule", get_args(AsymmetryRule)),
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
    raise FileFaultError('"references" must be a list of {"citation", "doi"}')
