import numpy as np
from qgis.core import QgsProject

from tests.rasters import write_raster
from tests.support import SAMPLES, make_layer

PARCEL = "Polygon ((4160000 5580000, 4160100 5580000, 4160100 5580100, 4160000 5580000))"


def reproject(folder):
    return {"INPUT": make_layer([PARCEL], "EPSG:7828", name=["007"]), "TARGET_CRS": "EPSG:4326"}


def reprojectraster(folder):
    path = write_raster(folder / "растр.tif", np.ones((20, 20), "uint8"), "EPSG:7828", 4160000, 5580000, 1)
    return {"INPUT": path, "TARGET_CRS": "EPSG:9821"}


def reprojectlayers(folder):
    layers = [reproject(folder)["INPUT"], str(reprojectraster(folder)["INPUT"])]
    return {"LAYERS": layers, "TARGET_CRS": "EPSG:9821", "LOAD": False}


def pipeline(folder):
    return {"SOURCE_CRS": "EPSG:7828", "TARGET_CRS": "EPSG:4326"}


def townkey(folder):
    return {
        "NAME": "Місто",
        "BASE_CRS": "EPSG:7828",
        "BASE_X": 5580000,
        "BASE_Y": 4200000,
        "ROTATION": "0 10 00",
    }


def loadtownkey(folder):
    return {"FILE": SAMPLES / "town_key_v1.json"}


def useinproject(folder):
    QgsProject.instance().addMapLayer(reproject(folder)["INPUT"])
    return {}
