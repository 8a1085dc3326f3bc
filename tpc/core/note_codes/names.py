"""Codes of the notes on how a name was read."""

TITLE = "Names"

WARNINGS: dict[str, str] = {
    "letters_assumed": "The letters have two readings, and one was chosen.",
    "class_letters": "Letters that often stand for a class, as SUS does, were read as three acids.",
}

CAUTIONS: dict[str, str] = {
    "case_assumed": "The name's upper and lower case were guessed.",
    "isomer_assumed": "The name leaves a double bond open, and the commonest isomer was taken.",
    "positions_open": "The name does not say which chain is where.",
    "word_passed_over": "A word or a footnote number beside a clear code was not understood.",
}

INFO: dict[str, str] = {}
