"""Codes of the notes on a fat's TAGs and its solid fat content."""

TITLE = "Fats"

WARNINGS: dict[str, str] = {
    "few_trisaturated": "The rule gives this fat too few trisaturated TAGs, so it melts too low.",
    "lauric_bias": "The curves of lauric fats come out too flat.",
    "no_pure_values": "The melting model has no values for some of the fat's TAGs.",
    "placing": "The placing rule does not suit this kind of fat.",
}

CAUTIONS: dict[str, str] = {
    "clear_point_from_traces": "The clear point is set by traces of high-melting TAGs.",
    "equilibrium": "The curve is the equilibrium in one crystal form.",
    "form_overridden": "The sample names another crystal form than the one asked for.",
    "incomplete_source": "The preset's source does not account for all of the fat.",
    "rule_not_used": "The sample lists its TAGs, so no placing rule was needed.",
    "sn2_conflict": "The sn-2 profile holds more of an acid than the whole fat allows.",
}

INFO: dict[str, str] = {
    "hydrogenated": "The fat was fully hydrogenated.",
    "lumped": "Similar TAGs were solved as one.",
    "preset": "The composition is a typical one; the text gives its source.",
    "rule": "How the acids were placed on the glycerol.",
}
