from tests.support import point_layer


def quasigeoid(folder):
    return {"EXTENT": "30,31,50,51 [EPSG:4326]", "RESOLUTION": 5, "MAX_DEGREE": 90}


def gravityfield(folder):
    return {"INPUT": point_layer([(30.5, 50.45, 180.0), (24.5, 48.16, 2100.0)]), "MAX_DEGREE": 90}
