"""The gravimetric quasigeoid and its steps."""
