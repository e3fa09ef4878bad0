from tests.support import point_layer

CHERKASY = [(4268100.25, 5469500.5, 110.5), (4268200.75, 5469600.25, 112.25)]


def importpoints(folder):
    path = folder / "каталог.txt"
    path.write_text("№;X;Y;H\n007;5469500,50;4268100,25;110,5\n", encoding="cp1251")
    return {"FILE": path, "CRS": "EPSG:7828"}


def exportpoints(folder):
    return {"INPUT": point_layer(CHERKASY, "EPSG:7828", name=["007", "Рп 2"])}


def identifycrs(folder):
    return {"INPUT": point_layer(CHERKASY, None)}


def addcoordinates(folder):
    return {
        "INPUT": point_layer(CHERKASY, "EPSG:7828"),
        "TARGET_CRS": "EPSG:9861",
        "COLUMNS": [0, 1, 2, 3, 4, 5],
    }
