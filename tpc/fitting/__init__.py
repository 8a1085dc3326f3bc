"""Fitting and cross-validation of melting models. Needs NumPy and SciPy; the page never does."""
