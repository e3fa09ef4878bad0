"""The quasigeoid and normal heights."""
