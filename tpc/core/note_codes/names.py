"""Codes of the notes on how a name was read."""

TITLE = "Names"

WARNINGS: dict[str, str] = {
    "letters_assumed": "The letters have two readings, and one was chosen.",
}

CAUTIONS: dict[str, str] = {
    "case_assumed": "The name's upper and lower case were guessed.",
    "class_letters": "Letters that often stand for classes of acids were read as single acids.",
    "isomer_assumed": "The name leaves a double bond open, and the commonest isomer was taken.",
    "positions_open": "The name does not say which chain is where.",
}

INFO: dict[str, str] = {}
