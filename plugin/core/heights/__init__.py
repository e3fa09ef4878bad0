"""Quasigeoid surfaces, GNSS levelling and height systems."""
