"""Geodesic problems, reductions, levelling and deformation."""
