"""Reprojection, systems and point files."""
