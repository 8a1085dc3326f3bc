"""Fatty acids, triglycerides and mixtures of them; names in and out."""
