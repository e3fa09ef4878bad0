"""The only package that touches pyproj. Plain values go in and come out."""
