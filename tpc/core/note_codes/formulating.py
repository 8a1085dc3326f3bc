"""Codes of the notes on blends and recipes."""

TITLE = "Formulating"

WARNINGS: dict[str, str] = {
    "target_out_of_reach": "No blend of these fats comes near the target.",
}

CAUTIONS: dict[str, str] = {
    "blend_not_unique": "Quite different blends match the target about as well.",
}

INFO: dict[str, str] = {}
