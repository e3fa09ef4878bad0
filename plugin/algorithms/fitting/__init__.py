"""Helmert parameters and transformation fields."""
