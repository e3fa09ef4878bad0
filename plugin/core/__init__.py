"""Geodesy on arrays and frozen values. Imports without QGIS or Qt."""
