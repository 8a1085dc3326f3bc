"""Fatty acids known by name, and the isomer that a bare code such as 20:1 stands for."""

from tpc.molecules.acid import DoubleBond, FattyAcid


def _cis(carbons: int, *positions: int) -> FattyAcid:
    return FattyAcid(carbons, tuple(DoubleBond(position, "Z") for position in positions))


def _with_trans(carbons: int, trans: tuple[int, ...], cis: tuple[int, ...] = ()) -> FattyAcid:
    bonds = [DoubleBond(p, "E") for p in trans] + [DoubleBond(p, "Z") for p in cis]
    return FattyAcid(carbons, tuple(bonds))


# The words for 2 to 30 carbons, as in "hexadec-anoic".
_CHAIN_WORDS = (
    "eth prop but pent hex hept oct non dec undec dodec tridec tetradec pentadec hexadec heptadec "
    "octadec nonadec eicos heneicos docos tricos tetracos pentacos hexacos heptacos octacos "
    "nonacos triacont"
)
CHAIN_STEMS = {stem: carbons for carbons, stem in enumerate(_CHAIN_WORDS.split(), start=2)}

_SATURATED_NAMES = {
    2: "acetic",
    3: "propionic",
    4: "butyric",
    5: "valeric",
    6: "caproic",
    7: "enanthic",
    8: "caprylic",
    9: "pelargonic",
    10: "capric",
    12: "lauric",
    14: "myristic",
    16: "palmitic",
    17: "margaric",
    18: "stearic",
    20: "arachidic",
    22: "behenic",
    24: "lignoceric",
    26: "cerotic",
    28: "montanic",
    30: "melissic",
}

# One name for each acid: the one that is shown.
NAMED_ACIDS: dict[str, FattyAcid] = {
    **{
        _SATURATED_NAMES.get(carbons, f"{stem}anoic"): FattyAcid(carbons)
        for stem, carbons in CHAIN_STEMS.items()
    },
    "caproleic": _cis(10, 9),
    "lauroleic": _cis(12, 9),
    "myristoleic": _cis(14, 9),
    "myristelaidic": _with_trans(14, (9,)),
    "palmitoleic": _cis(16, 9),
    "palmitelaidic": _with_trans(16, (9,)),
    "sapienic": _cis(16, 6),
    "margaroleic": _cis(17, 9),
    "oleic": _cis(18, 9),
    "elaidic": _with_trans(18, (9,)),
    "petroselinic": _cis(18, 6),
    "petroselaidic": _with_trans(18, (6,)),
    "cis-vaccenic": _cis(18, 11),
    "vaccenic": _with_trans(18, (11,)),
    "linoleic": _cis(18, 9, 12),
    "linolelaidic": _with_trans(18, (9, 12)),
    "taxoleic": _cis(18, 5, 9),
    "rumenic": _with_trans(18, (11,), cis=(9,)),
    "α-linolenic": _cis(18, 9, 12, 15),
    "γ-linolenic": _cis(18, 6, 9, 12),
    "pinolenic": _cis(18, 5, 9, 12),
    "linolenelaidic": _with_trans(18, (9, 12, 15)),
    "calendic": _with_trans(18, (8, 10), cis=(12,)),
    "catalpic": _with_trans(18, (9, 11), cis=(13,)),
    "punicic": _with_trans(18, (11,), cis=(9, 13)),
    "α-eleostearic": _with_trans(18, (11, 13), cis=(9,)),
    "stearidonic": _cis(18, 6, 9, 12, 15),
    "gadoleic": _cis(20, 9),
    "gondoic": _cis(20, 11),
    "paullinic": _cis(20, 13),
    "dihomo-γ-linolenic": _cis(20, 8, 11, 14),
    "mead": _cis(20, 5, 8, 11),
    "sciadonic": _cis(20, 5, 11, 14),
    "arachidonic": _cis(20, 5, 8, 11, 14),
    "EPA": _cis(20, 5, 8, 11, 14, 17),
    "cetoleic": _cis(22, 11),
    "erucic": _cis(22, 13),
    "brassidic": _with_trans(22, (13,)),
    "adrenic": _cis(22, 7, 10, 13, 16),
    "DPA": _cis(22, 7, 10, 13, 16, 19),
    "osbond": _cis(22, 4, 7, 10, 13, 16),
    "DHA": _cis(22, 4, 7, 10, 13, 16, 19),
    "nervonic": _cis(24, 15),
}

# "Behinic" and "ceric" are the spellings of Moorthy et al.'s Table 1.
SYNONYMS = {
    "behinic": "behenic",
    "ceric": "cerotic",
    "undecylic": "undecanoic",
    "tridecylic": "tridecanoic",
    "pentadecylic": "pentadecanoic",
    "nonadecylic": "nonadecanoic",
    "heneicosylic": "heneicosanoic",
    "tricosylic": "tricosanoic",
    "oenanthic": "enanthic",
    "cetylic": "palmitic",
    "margarinic": "margaric",
    "linolic": "linoleic",
    "selacholeic": "nervonic",
    "clupanodonic": "DPA",
    "arachic": "arachidic",
    "caprinic": "capric",
    "asclepic": "cis-vaccenic",
    "petroselic": "petroselinic",
    "linoelaidic": "linolelaidic",
    "linolenic": "α-linolenic",
    "eleostearic": "α-eleostearic",
    "timnodonic": "EPA",
    "cervonic": "DHA",
    "ALA": "α-linolenic",
    "GLA": "γ-linolenic",
    "DGLA": "dihomo-γ-linolenic",
    "SDA": "stearidonic",
    "ARA": "arachidonic",
}

_COMMON_NAMES = {acid: name for name, acid in NAMED_ACIDS.items()}

# Where the common isomer departs from the rule in `common_omega`.
_OMEGA_EXCEPTIONS = {(15, 1): 5, (16, 2): 4, (20, 3): 6, (20, 4): 6, (22, 4): 6}


def common_name(acid: FattyAcid) -> str | None:
    """The name that chemists use for ``acid``, if it has one.

    >>> common_name(FattyAcid(16))
    'palmitic'
    """
    return _COMMON_NAMES.get(acid)


def common_omega(carbons: int, double_bonds: int) -> int:
    """The n-x family of the common isomer: Δ9 up to 18:1, then n-9; dienes n-6; others n-3."""
    if (carbons, double_bonds) in _OMEGA_EXCEPTIONS:
        return _OMEGA_EXCEPTIONS[carbons, double_bonds]
    if double_bonds == 1:
        return min(9, carbons - 9)
    return 6 if double_bonds == 2 else 3
