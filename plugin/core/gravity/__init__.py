"""The normal field, global models and the integral formulas."""
