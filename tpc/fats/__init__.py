"""Real fats: their triglycerides, blends and solid-liquid equilibrium."""
