"""Transformations fitted to common points."""
