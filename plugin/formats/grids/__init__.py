"""Grids of ζ and of height differences. `files` reads and writes any of them."""
