"""Lists of points in text, CSV and xlsx files. Start at `reader` and `writer`."""
