"""Codes of the notes on acids, oils and solvents."""

TITLE = "Oils and solvents"

WARNINGS: dict[str, str] = {
    "beyond_reconstruction": "The acid is outside those from which the method was reconstructed.",
    "conjugated": "The oil has conjugated chains, which raise its viscosity and refractive index.",
    "dhvap_low": "The model's enthalpy of vaporisation is far below the measured one.",
    "free_acids": "The properties are those of the free fatty acids, not of the oil.",
    "no_solvent": "No solvent passes the filters.",
    "placing_matters": "The vapour pressure hangs on the unknown placing of short chains.",
    "radius_borrowed": "The default radius is an ordinary oil's, and the sample is unlike one.",
    "rest_only": "So much of the sample was left out that the values may be far off.",
    "sphere_open": "The solubility tests do not pin down the sphere.",
    "supercooled": "The sample would not be liquid; the values are those of its melt.",
    "unlike_oils_measured": "The chains are unlike those of any oil whose viscosity was measured.",
    "untreated": "The oil is shown as it is before the Fat view's treatment.",
}

CAUTIONS: dict[str, str] = {
    "as_tested": "The verdict is that of your own test, against the fitted sphere.",
    "at_25_c": "Some properties are given at 25 °C, whatever the temperature asked for.",
    "breaks_down": "At this temperature an oil slowly breaks down.",
    "dimers": "The acid's vapour forms pairs, which the method does not allow for.",
    "distance": "A verdict is for a dry solvent at room temperature, and says nothing of yield.",
    "doubtful_group": "A group value in the method's source is doubtful.",
    "estimated": "The value rests on an estimated one.",
    "extrapolated": "The molecule or the temperature is outside the method's data.",
    "few_data": "Few measurements stand behind the value.",
    "gas": "The solvent is a gas, and is used under pressure.",
    "hildebrand_high": "The Hildebrand parameter comes out too high.",
    "inferred_group": "A group value was inferred, as the method's source lacks it.",
    "may_crystallise": "The sample may be partly solid; the values are those of its melt.",
    "no_method": "The model gives no value for a property.",
    "no_substitute": "No solvent or blend can stand in for hexane.",
    "not_on_eu_list": "The food filter hid solvents that are not on the EU list.",
    "own_unblended": "Your own solvents are not used in blends.",
    "own_unfiltered": "Your own solvents are listed whatever the filters say.",
    "reconstruction": "The method is a reconstruction from its printed results.",
    "saturated_only": "The method was tested on saturated triglycerides only.",
    "screening": "The ranking is screening, not regulatory advice.",
    "sphere_misfit": "The best sphere gets some of the solubility tests wrong.",
    "status_unknown": "A filter hid solvents that have no class.",
    "terminal_bond": "A double bond at a chain's end is counted as an inner one.",
    "too_polar": "A polar solvent inside the sphere is held to be borderline.",
    "untested": "No measurement of such a liquid was at hand to test the method.",
    "volatile_traces": "Traces of free acids or water outweigh an oil's own vapour pressure.",
}

INFO: dict[str, str] = {
    "coverage": "Each method is scored on the values that it can describe.",
    "default_radius": "Where the default radius of an oil's sphere comes from.",
    "paper_comparison": "How to read the paper's comparison of methods.",
    "tabulated": "The Hansen parameters compared with are tabulated, not all measured.",
}
