"""Codes of the notes on measured curves, blends and recipes."""

TITLE = "Formulating"

WARNINGS: dict[str, str] = {
    "anchor_implausible": "A fat had to be adjusted so much that its curve may be another fat's.",
    "anchor_lost": "A treatment changed the TAGs, so the measured curve is not used.",
    "measured_unmatched": "A fat has no measured curve of its name, and a curve has no fat.",
    "target_out_of_reach": "No blend of these fats comes near the target, or inside its bands.",
    "limit_in_the_way": "A limit on a share, or a cap on acids, keeps every recipe from fitting.",
}

CAUTIONS: dict[str, str] = {
    "anchor_range": "An anchored fat is still solid where its measured curve ends.",
    "blend_not_unique": "Quite different blends match the target about as well.",
    "price_missing": "Some fats have no price, so a recipe that holds them has no cost.",
    "form_changes": "The crystal form changes along an iso-solid diagram.",
    "eutectic": "Some blends of two fats are softer than either fat alone.",
}

INFO: dict[str, str] = {
    "anchored": "What was adjusted to bring a fat to its measured curve.",
}
