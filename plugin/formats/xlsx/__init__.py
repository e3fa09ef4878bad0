"""Excel workbooks as rows of text.

GDAL's driver is not used: it drops row numbers and number formats, so a name shown as 007 would read 7.
"""
