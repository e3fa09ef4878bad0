"""What a user can set for a raster in its layer's properties. The file, and so GDAL, knows nothing of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.systems.system import System


@dataclass(frozen=True)
class LayerSettings:
    system: System | None = None  # only if it is not the file's own
    nodata: tuple[tuple[int, float, float], ...] = ()  # a band's number, and a range of its values

    def blank(self, values: np.ndarray, band: int = 1) -> np.ndarray:
        """Put NaN in place of this band's no-data values, and return the same array."""
        for number, low, high in self.nodata:
            if number == band:
                # A 32-bit pixel holds only the nearest value to a typed −88.8888.
                values[(values >= low - 1e-7 * abs(low)) & (values <= high + 1e-7 * abs(high))] = np.nan
        return values


AS_IN_FILE = LayerSettings()
