import numpy as np

from tests.quasigeoids import scattered, surface, write_gtx
from tests.rasters import write_raster
from tests.support import point_layer


def normalheights(folder):
    return {"INPUT": point_layer(scattered(3))}


def convertheightsystem(folder):
    return {"INPUT": point_layer(scattered(3))}


def fitquasigeoid(folder):
    rows = scattered(6)
    layer = point_layer(rows, H=rows[:, 2] - surface(rows[:, 0], rows[:, 1]))
    return {"INPUT": layer, "NORMAL_FIELD": "H", "EXTENT": "30,31.5,50,51 [EPSG:4326]", "RESOLUTION": 5}


def exportquasigeoid(folder):
    return {"GRID": write_gtx(folder / "квазігеоїд.gtx")}


def demheights(folder):
    return {"INPUT": write_raster(folder / "цмр.tif", np.full((4, 5), 180.0), "EPSG:4326", 30.5, 50.5, 0.01)}
