"""A known composition written out in a random shape, among decoys. The seed decides all."""

import csv
import io
import random
from typing import NamedTuple

from tests.tables.helpers import workbook

# In the order in which they leave a column, each in its usual spellings.
ACIDS = {
    "12:0": ("C12:0", "12:0", "Lauric acid", "C12.0"),
    "14:0": ("C14:0", "14:0", "Myristic acid", "C14.0"),
    "16:0": ("C16:0", "16:0", "Palmitic acid", "C16.0"),
    "18:0": ("C18:0", "18:0", "Stearic acid", "C18.0"),
    "18:1(9Z)": ("C18:1n9c", "18:1", "Oleic acid", "C18.1n.9"),
    "18:2(9Z,12Z)": ("C18:2 n-6", "18:2", "Linoleic acid", "C18.2n.6"),
    "18:3(9Z,12Z,15Z)": ("C18:3n3", "18:3", "α-Linolenic acid", "C18.3n.3"),
    "20:0": ("C20:0", "20:0", "Arachidic acid", "C20.0"),
}
TAGS = {
    "PPP": ("PPP", "TG(16:0/16:0/16:0)"),
    "POP": ("POP", "TG(16:0/18:1/16:0)"),
    "POO": ("POO", "TG(16:0/18:1/18:1)"),
    "OOO": ("OOO", "TG(18:1/18:1/18:1)"),
    "POS": ("POS", "TG(16:0/18:1/18:0)"),
    "SOS": ("SOS", "TG(18:0/18:1/18:0)"),
}
SAMPLE_NAMES = (
    ("A", "B", "C", "D"),
    ("Lot 1", "Lot 2", "Lot 3", "Lot 4"),
    ("Olive", "Palm", "Shea", "Sal"),
    ("CPO", "PKO", "SBO", "RBO"),
    ("CV-15", "SE Asia palm", "Mutant (CAS-9)", "Wild type"),
    ("Ядро", "Жмых", "Семена", "Шрот"),
)
PEOPLE = ("Pam", "Sam", "Tom", "Meg", "POL", "MOP", "Ann", "J. Doe")
# The last headings of each kind are in no vocabulary of the reader's.
HEADINGS = {
    "person": ("Analyst", "operator", "Laborant", "Kuka"),
    "vial": ("Vial", "Replicate", "Pos.", "Putki"),
    "number": ("Peak", "#", "Vial", "Sıra"),
    "time": ("RT", "Ret. time (min)", "Время", "Idő", "Waktu"),
    "ratio": ("Ratio", "RRF", "Response factor", "Kerroin", "K"),
    "statistic": ("SD", "SEM", "CV %", "p-value", "Hajonta", "Odch."),
    "bound": ("Min", "Lower limit", "Alaraja"),
}


class Case(NamedTuple):
    """The file, and each sample's true mass percent by molecule."""

    source: str | bytes
    truth: list[dict[str, float]]


def random_case(seed: int) -> Case:
    rng = random.Random(seed)
    pool = rng.choice((ACIDS, ACIDS, TAGS))
    keys = sorted(rng.sample(list(pool), rng.randint(3, len(pool))), key=list(pool).index)
    spelling = rng.randrange(len(pool[keys[0]]))
    labels = [pool[key][spelling] for key in keys]
    names = rng.choice(SAMPLE_NAMES)[: rng.choice((1, 1, 2, 3, 4))]
    scale = rng.choice(("percent", "percent", "percent", "fraction", "area"))
    amounts = [_amounts(rng, len(keys), scale) for _ in names]
    shape = rng.choice((_in_columns, _in_columns, _in_rows, _long, _stacked))
    heading = rng.choice(("Name", "TAG" if pool is TAGS else "Fatty acid", "Yhdiste"))
    measure = rng.choice(("Area", "Määrä") if scale == "area" else ("%", "Amount", "Osuus"))
    rows = shape(rng, [heading, *labels], names, amounts, measure)
    if rng.random() < 0.3:
        rows = [["Results of 3 March"], [], *rows]
    truth = [{k: 100 * x / sum(each) for k, x in zip(keys, each, strict=True)} for each in amounts]
    return Case(_written(rng, rows), truth)


def _amounts(rng, count, scale):
    weights = [rng.lognormvariate(0, 1.3) for _ in range(count)]
    total = {"percent": 100, "fraction": 1, "area": rng.uniform(2e4, 9e4)}[scale]
    digits = {"percent": 2, "fraction": 4, "area": 1}[scale]
    return [max(round(total * w / sum(weights), digits), 10**-digits) for w in weights]


def _decoy(rng, kind, beside):
    """A column that is no amount, as long as the amounts ``beside`` it."""
    count = len(beside)
    match kind:
        case "person":
            cells = [rng.choice(PEOPLE) for _ in range(count if rng.random() < 0.5 else 1)]
        case "vial":
            cells = [f"S{rng.randint(1, 9)}{rng.choice('ABC')}" for _ in beside]
        case "number":
            cells = sorted(rng.sample(range(1, 40), count))
        case "time":
            cells = sorted(round(rng.uniform(5, 40), 2) for _ in beside)
        case "ratio":
            cells = [round(rng.uniform(0.5, 2), 2) for _ in beside]
        case "statistic":
            cells = [round(x * rng.uniform(0.01, 0.08), 4) for x in beside]
        case "bound":
            cells = [round(x * rng.uniform(0.7, 0.95), 4) for x in beside]
    return [rng.choice(HEADINGS[kind]), *(cells * count)[:count]]


def _with_decoys(rng, columns, beside, kinds=tuple(HEADINGS)):
    for kind in rng.sample(kinds, rng.choice((0, 1, 1, 2, 3))):
        columns.insert(rng.randint(0, len(columns)), _decoy(rng, kind, beside))
    return [list(row) for row in zip(*columns, strict=True)]


def _in_columns(rng, labels, names, amounts, measure):
    headings = names if len(names) > 1 else [measure]
    columns = [[heading, *each] for heading, each in zip(headings, amounts, strict=True)]
    return _with_decoys(rng, [labels, *columns], amounts[0])


def _in_rows(rng, labels, names, amounts, _):
    affix = rng.choice(("{}", "{}", "{} (%)", "{} : Area", "percent_{}"))
    columns = [[affix.format(x), *(each[i] for each in amounts)] for i, x in enumerate(labels[1:])]
    columns.insert(0, [rng.choice(("Sample", "id", "Näyte")), *names])
    return _with_decoys(rng, columns, [each[0] for each in amounts])


def _long(rng, labels, names, amounts, measure):
    flat = [x for each in amounts for x in each]
    columns = [
        [rng.choice(("Sample", "Näyte")), *(name for name in names for _ in labels[1:])],
        [labels[0], *labels[1:] * len(names)],
        [measure, *flat],
    ]
    return _with_decoys(rng, columns, flat)


def _stacked(rng, labels, names, amounts, measure):
    seed, rows = rng.random(), []
    for name, each in zip(names, amounts, strict=True):
        rows += [[name], *_with_decoys(random.Random(seed), [labels, [measure, *each]], each), []]
    return rows


def _written(rng, rows):
    form = rng.choice((",", ",", ";", "\t", "|", "xlsx"))
    if form == "xlsx":
        return workbook(rows)
    mark = "," if form == ";" else "."
    rows = [[str(x).replace(".", mark) if type(x) is float else str(x) for x in r] for r in rows]
    if form == "|":
        return "".join(
            f"| {' | '.join(row)} |\n" if len(row) > 1 else f"{''.join(row)}\n" for row in rows
        )
    stream = io.StringIO()
    csv.writer(stream, delimiter=form).writerows(rows)
    return stream.getvalue()
