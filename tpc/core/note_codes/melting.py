"""Codes of the notes on the melting of pure TAGs, and on fitting."""

TITLE = "Pure TAGs and fitting"

WARNINGS: dict[str, str] = {
    "impossible_value": "The model's value is physically impossible, and is not given.",
    "implausible_value": "The model's melting point is higher than any TAG's can be.",
    "less_ordered": "The fit keeps fewer TAGs in the order α < β′ < β than its starting point.",
    "missing_parameter": "The model lacks a parameter that this TAG needs.",
    "not_all_ordered": "The fitted model leaves some common TAGs out of order.",
    "out_of_order": "The melting points or enthalpies break the order α < β′ < β.",
    "outside_fitted_range": "The TAG is unlike those that the model was fitted to.",
    "outside_model": "The model does not cover this TAG, and gives no values.",
}

CAUTIONS: dict[str, str] = {
    "beta_prime_stable": "TAGs of this shape are most stable in β′, and β may not form.",
    "contradictory_tags": "Measurements that break α < β′ < β were not fitted.",
    "doubtful_forms": "The crystal forms of the measurements behind this value are doubtful.",
    "form_unstated": "Some measurements state no crystal form.",
    "guessed_parameter": "The value uses a parameter that the model's authors guessed.",
    "isomers_alike": "The model gives this TAG and a positional isomer the same values.",
    "moved": "How far the fit moved the predictions, those of unmeasured TAGs included.",
    "nearest_analogue": "An acid was treated as the nearest one that the model knows.",
    "no_caveats": "Arrays carry no intervals and no notes on single TAGs.",
    "prior_seen_data": "The fit starts from a model that may have seen the same data.",
    "seen_in_fit": "The model may have been fitted to the values that it is tested on.",
    "too_few_data": "Some parameters had too few data, and kept their values.",
    "unmeasured_acid": "No TAG of this acid was among the measurements.",
    "values_missing": "The model has no value for some of the measurements.",
}

INFO: dict[str, str] = {
    "own_parameters": "The numbers come from your parameter file.",
}
