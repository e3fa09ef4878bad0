"""The no-data values that a user sets in a layer's properties, which GDAL does not see."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsRasterLayer


class UserNodata:
    def __init__(self, layer: QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        self._ranges = {
            band: [(each.min(), each.max()) for each in provider.userNoDataValues(band)]
            for band in range(1, layer.bandCount() + 1)
        }

    def blank(self, values: np.ndarray, band: int = 1) -> np.ndarray:
        """Put NaN in place of this band's no-data values, and return the same array."""
        for low, high in self._ranges[band]:
            # An open end of a range is NaN, which fails its comparison.
            values[~((values < low) | (values > high))] = np.nan
        return values
