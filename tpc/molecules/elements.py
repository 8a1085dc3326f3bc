"""Formulas and molar masses of compounds of carbon, hydrogen and oxygen."""

# IUPAC conventional atomic weights, g/mol.
CARBON, HYDROGEN, OXYGEN = 12.011, 1.008, 15.999


def molar_mass(carbons: int, hydrogens: int, oxygens: int) -> float:
    """Molar mass in g/mol."""
    return carbons * CARBON + hydrogens * HYDROGEN + oxygens * OXYGEN
