from tests.support import make_layer, point_layer

MSK = "EPSG:9821"
CORNERS = [(300000, 5590000, 150), (304000, 5590500, 180), (302000, 5594000, 120), (302000, 5591500, 160)]
NAMES = ["Гора", "Яр", "Брід", "Млин"]


def _lines():
    line = "LineStringZ (300000 5590000 150, 303000 5594000 210)"
    return make_layer([line, None], MSK, slope=[5000.4, 1.0], angle=["36°52′12″", ""], zenith=[89.3, 90.0])


def _points(**columns):
    return point_layer(CORNERS, MSK, name=NAMES, angle=[10.0, 100, 190, 280], length=[500.0] * 4, **columns)


def _deflections():
    return _points(xi=[1.0, 2, 3, 2], eta=[4.0, 5, 3, 4])


def geodesicinverse(folder):
    return {"INPUT": _lines()}


def planeinverse(folder):
    return {"INPUT": _lines(), "ANGLE_FORMAT": 1}


def spatialinverse(folder):
    return {"INPUT": _lines()}


def geodesicdirect(folder):
    return {"INPUT": _points(), "AZIMUTH_FIELD": "angle", "DISTANCE_FIELD": "length"}


def planedirect(folder):
    return {"INPUT": _points(), "BEARING_FIELD": "angle", "DISTANCE_FIELD": "length"}


def spatialdirect(folder):
    return {**geodesicdirect(folder), "ZENITH_FIELD": "angle"}


def ellipsoidalarea(folder):
    return {"INPUT": make_layer(["Polygon ((30 50, 30.1 50, 30 50.1, 30 50))"])}


def ellipsoidquantities(folder):
    return {"INPUT": _points(), "AZIMUTH_FIELD": "angle"}


def reducedistances(folder):
    return {"INPUT": _lines(), "DISTANCE_FIELD": "slope"}


def setoutdistances(folder):
    return {"INPUT": _lines()}


def reducedirections(folder):
    return {"INPUT": _lines(), "DIRECTION_FIELD": "angle", "ZENITH_FIELD": "zenith", "MAX_DEGREE": 36}


def gridbearings(folder):
    return {"INPUT": _lines(), "ANGLE_FIELD": "angle"}


def scaledistortion(folder):
    return {
        "CRS": MSK,
        "EXTENT": "30,31,50,51 [EPSG:4326]",
        "RESOLUTION": 10,
        "HEIGHT": 150,
        "MAX_DEGREE": 36,
    }


def solvetriangles(folder):
    fields = {f"ANGLE_{each}_FIELD": "corner" for each in "ABC"}
    return {"INPUT": _points(corner=["60 00 01"] * 4), "SIDE_FIELD": "length", **fields}


def astrodeflections(folder):
    layer = point_layer([(30, 50, 200)], "EPSG:5561", latitude=["50 00 03"], longitude=["30 00 05"])
    return {"INPUT": layer, "ASTRO_LATITUDE_FIELD": "latitude", "ASTRO_LONGITUDE_FIELD": "longitude"}


def interpolatedeflections(folder):
    return {
        "INPUT": _points(),
        "LAPLACE": _deflections(),
        "XI_FIELD": "xi",
        "ETA_FIELD": "eta",
        "MAX_DEGREE": 36,
    }


def astrolevelling(folder):
    return {"INPUT": _deflections(), "XI_FIELD": "xi", "ETA_FIELD": "eta", "METHOD": 1, "MAX_DEGREE": 36}


def adjustlevelling(folder):
    sections = make_layer(
        [None] * 4, start=NAMES, end=NAMES[1:] + NAMES[:1], rise=[30.0, -60.002, 40.0, -9.995]
    )
    return {
        "INPUT": _points(known=[150.0, None, None, None]),
        "NAME_FIELD": "name",
        "FIXED_FIELD": "known",
        "SECTIONS": sections,
        "FROM_FIELD": "start",
        "TO_FIELD": "end",
        "DIFFERENCE_FIELD": "rise",
        "MAX_DEGREE": 36,
    }


def deformation(folder):
    second = point_layer([*CORNERS[:3], (302000.05, 5591500, 159.9)], MSK, name=NAMES)
    return {"FIRST": _points(), "FIRST_KEY": "name", "SECOND": second, "SECOND_KEY": "name"}
