"""The plugin's source. See docs/architecture.md for how its parts depend on each other."""
