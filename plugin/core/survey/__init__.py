"""Survey computations on the ellipsoid."""
