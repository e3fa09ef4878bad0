"""Transformation fields. Places and shifts in a plane are complex numbers here: east + i·north, in metres."""
