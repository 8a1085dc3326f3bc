"""Codes of the notes on acids, oils and solvents."""

TITLE = "Oils and solvents"

WARNINGS: dict[str, str] = {
    "dhvap_low": "The model's enthalpy of vaporisation is far below the measured one.",
    "free_acids": "The properties are those of the free fatty acids, not of the oil.",
    "no_solvent": "No solvent passes the filters.",
    "untreated": "The oil is shown as it is before the Fat view's treatment.",
}

CAUTIONS: dict[str, str] = {
    "at_25_c": "Some properties are given at 25 °C, whatever the temperature asked for.",
    "dimers": "The acid's vapour forms pairs, which the method does not allow for.",
    "distance": "A Hansen distance ranks likeness, not yield.",
    "doubtful_group": "A group value in the method's source is doubtful.",
    "estimated": "The value rests on an estimated one.",
    "extrapolated": "The molecule or the temperature is outside the method's data.",
    "few_data": "Few measurements stand behind the value.",
    "gas": "The solvent is a gas, and is used under pressure.",
    "hildebrand_high": "The Hildebrand parameter comes out too high.",
    "inferred_group": "A group value was inferred, as the method's source lacks it.",
    "no_method": "The model gives no value for a property.",
    "no_substitute": "No solvent or blend can stand in for hexane.",
    "own_unblended": "Your own solvents are not used in blends.",
    "own_unfiltered": "Your own solvents are listed whatever the filters say.",
    "screening": "The ranking is screening, not regulatory advice.",
    "status_unknown": "A filter hid solvents that have no class.",
    "supercooled": "The values are for a liquid below its melting point.",
    "terminal_bond": "A double bond at a chain's end is counted as an inner one.",
}

INFO: dict[str, str] = {
    "coverage": "Each method is scored on the values that it can describe.",
    "tabulated": "The Hansen parameters compared with are tabulated, not all measured.",
}
