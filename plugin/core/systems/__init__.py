"""Coordinate systems and the routes between them."""
