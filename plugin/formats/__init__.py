"""One module for each file format. Imports without QGIS or Qt."""
