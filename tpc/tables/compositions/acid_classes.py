"""What the rows that name a class of acids, such as PUFA or Trans, say about the others."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from tpc.molecules.acid import FattyAcid
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.numbers import is_value
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.grid import Row
from tpc.tables.layout.names import NamesDown

_TRANS = "trans|tfa"
_MEMBERS: dict[str, Callable[[FattyAcid], bool]] = {
    "sa?fa|saturate[ds]": lambda acid: not acid.double_bonds,
    "mufa|mono ?unsaturate[ds]": lambda acid: len(acid.double_bonds) == 1,
    "pufa|poly ?unsaturate[ds]": lambda acid: len(acid.double_bonds) > 1,
    _TRANS: lambda acid: acid.trans_bonds > 0,
}


def _names_class(text: str, words: str) -> bool:
    pattern = rf"(?:total |sum (?:of )?|[σ∑] ?)?(?:{words})s?(?: fatty acids| fats?| isomers)?"
    return re.fullmatch(pattern, plain_words(text)) is not None


def is_unlisted_class(label: str, listed: Iterable[object]) -> bool:
    """Whether a label such as "Σ PUFA" names a class that none of the listed acids belongs to."""
    holds = next((test for words, test in _MEMBERS.items() if _names_class(label, words)), None)
    acids = [acid for acid in listed if isinstance(acid, FattyAcid)]
    return bool(holds and acids and not any(map(holds, acids)))


def with_trans_marked(body: Sequence[Row], names: NamesDown) -> Sequence[Row]:
    """The rows, with "trans" added to a code that is listed again under a heading Trans."""
    if names.kind != "acid":
        return body
    counts = Counter(map(names.name, body))
    marked, in_section = [], False
    for row in body:
        name = names.name(row)
        says_trans = any(_names_class(text, _TRANS) for text in row.cells if text[:1] in "tT")
        acids = read_label(name, "acid", None).molecules
        if not acids:
            in_section = says_trans and not any(is_value(text) for text in row.cells)
        is_bare = re.fullmatch(r"[Cc]? ?\d+: ?[1-6]", name) and counts[name] > 1
        cells = list(row.cells)
        if is_bare and acids and (in_section or says_trans):
            cells[names.columns[0]] += " trans"
        marked.append(Row(row.number, cells))
    return marked
