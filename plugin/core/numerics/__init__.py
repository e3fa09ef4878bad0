"""Numerical methods that several subjects share, in numpy alone."""
