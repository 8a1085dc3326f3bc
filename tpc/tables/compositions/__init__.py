"""From a table and its layout to samples. Nothing here guesses."""
