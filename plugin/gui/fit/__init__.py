"""The dialog that fits parameters or a field to common points."""
