"""What a release offers, in a form that can be stored and compared."""
