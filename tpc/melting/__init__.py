"""Melting of pure triglycerides in their α, β′ and β forms."""
