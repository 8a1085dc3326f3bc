"""Codes of the notes on a fat's TAGs and its solid fat content."""

TITLE = "Fats"

WARNINGS: dict[str, str] = {
    "few_trisaturated": "The vegetable rule gives this fat too few trisaturated TAGs.",
    "kind_in_doubt": "The profile may be a blend, a mid-fraction or an incomplete milk fat.",
    "lauric_bias": "No longer given. The curves of lauric fats came out too flat.",
    "no_pure_values": "The melting model has no values for some of the fat's TAGs.",
    "placing": "No longer given. No placing rule suited this kind of fat.",
    "slow_to_crystallise": "The fat is rich in POP, so its reading depends on its tempering.",
    "unmeasured_tags": "Much of the fat is TAGs unlike any whose melting was measured.",
}

CAUTIONS: dict[str, str] = {
    "clear_point_from_traces": "The clear point is set by traces of high-melting TAGs.",
    "equilibrium": "The curve is the equilibrium in one crystal form.",
    "form_overridden": "The sample names another crystal form than the one asked for.",
    "incomplete_source": "The preset's source does not account for all of the fat.",
    "not_compared": "No measured curve of such a fat was compared, so the intervals are wider.",
    "rule_not_used": "The sample says where its acids are, so no placing rule was needed.",
    "sn2_conflict": "The profiles of the positions and of the whole fat disagree.",
    "tempered": "The fat is taken as tempered into β, wholly or in part.",
    "uncertain_tags": "The melting points of some of the fat's TAGs are less certain than most.",
}

INFO: dict[str, str] = {
    "fraction": "Where an olein or a stearin was cut, with its yield and iodine value.",
    "hydrogenated": "The fat was fully hydrogenated.",
    "lumped": "Similar TAGs were solved as one.",
    "nmr": "The curve estimates an NMR reading; the text gives its usual error.",
    "preset": "The composition is a typical one; the text gives its source.",
    "rule": "How the acids were placed on the glycerol, and what the fat was taken for.",
}
