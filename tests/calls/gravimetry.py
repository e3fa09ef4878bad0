import numpy as np

from tests.gravity_surveys import FIELDS, extent, hill_dem, hill_survey, scattered, stations, write_lattice
from tests.support import point_layer
from uageodesy.plugin.core.grid import Lattice

AREA = (24.2, 48.2, 24.6, 48.6)
GRID = {"EXTENT": extent((24.3, 48.3, 24.5, 48.5)), "RESOLUTION": 3}
CELLS = Lattice.filling(AREA, 0.05)


def _survey():
    return {"INPUT": stations(*hill_survey(30, AREA)), **FIELDS}


def _residuals():
    longitude, latitude = scattered(30, AREA)
    return {"INPUT": point_layer(np.c_[longitude, latitude], residual=np.sin(9 * longitude))}


def reducegravity(folder):
    return {"INPUT": point_layer([(24.5, 48.2)], dg=[980750.0], h=[600.0]), **FIELDS}


def convertgravity(folder):
    return _survey()


def removegravity(folder):
    return {**_survey(), "DEM": hill_dem(folder / "рельєф.tif", AREA)}


def screengravity(folder):
    return _residuals()


def gridgravity(folder):
    return {**_residuals(), "CELL_SIZE": 5}


def integrategravity(folder):
    return {"INPUT": write_lattice(folder / "сітка.tif", CELLS, np.ones(CELLS.shape)), **GRID, "CAP": 0.3}


def integrategravityatpoints(folder):
    return {"INPUT": point_layer([(24.4, 48.4)]), "GRID": integrategravity(folder)["INPUT"], "CAP": 0.3}


def restoregravity(folder):
    return {"INPUT": write_lattice(folder / "залишки.tif", CELLS, *np.zeros((3, *CELLS.shape)))}


def restoregravityatpoints(folder):
    return {"INPUT": point_layer([(24.4, 48.4)], zeta_res=[0.1], xi_res=[1.0], eta_res=[-1.0])}


def gravimetricquasigeoid(folder):
    return {**_survey(), **GRID, "CAP": 0.3, "CELL_SIZE": 5}
