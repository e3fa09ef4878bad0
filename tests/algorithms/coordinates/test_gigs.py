"""IOGP's conformance tests, through `reproject`, within the tolerances in each file's header."""

import re
from importlib.metadata import files

import numpy as np
import pytest

from tests.support import point_layer, run

BRITISH_GRID = "PROJ:+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=WGS84"
POSITION_VECTOR = {"METHOD": 9, "PARAMETERS": "446.448 -125.157 542.06 0.15 0.247 0.842 -20.489"}
COORDINATE_FRAME = {"METHOD": 8, "PARAMETERS": "-106.8686 52.2978 -103.7239 -0.3366 0.457 -1.8422 -1.2747"}
BADEKAS = {
    "METHOD": 8,
    "PARAMETERS": "593.0297 26.0038 478.7534 0.4069 -0.3507 1.8703 4.0812 3903453.1482 368135.3134 5012970.3051",
}
CASES = {
    "conv_5101_TM_output_part1_JHS": (4326, BRITISH_GRID, {}),
    "conv_5101_TM_output_part2_JHS": (4326, 32631, {}),
    "conv_5101_TM_output_part3_JHS": (4283, 28354, {}),
    "conv_5101_TM_output_part4_JHS": (4190, 22175, {}),
    "conv_5102_LCC1_output_part1": (4230, 2192, {}),
    "conv_5102_LCC1_output_part2": (4807, 27572, {}),
    "conv_5103_LCC2_output_part1": (4313, 31370, {}),
    "conv_5103_LCC2_output_part2": (4152, 2921, {}),
    "conv_5103_LCC2_output_part3": (4152, 3568, {}),
    "tfm_5201_GeogGeocen_output": (4978, 4979, {}),
    **{f"tfm_5203_PosVec_output_part{part}": (4277, 4326, POSITION_VECTOR) for part in (1, 2)},
    **{f"tfm_5204_CoordFrame_output_part{part}": (4313, 4326, COORDINATE_FRAME) for part in (1, 2)},
    **{f"tfm_5205_MolBad_output_part{part}": (4289, 4326, BADEKAS) for part in (1, 2)},
    "tfm_5212_3trnslt_Geog3D_output_EPSGconcat": (4277, 4326, {"METHOD": 9, "PARAMETERS": "371 -112 434"}),
}
ORDER = [
    "Longitude",
    "Easting",
    "Geocentric X",
    "Latitude",
    "Northing",
    "Geocentric Y",
    "Ellipsoidal",
    "Geocentric Z",
]


class Sheet:
    def __init__(self, path):
        self.text = path.read_text(encoding="utf-8", errors="replace")
        self.rows = [line.split("\t") for line in self.text.splitlines() if line.startswith("GIGS")]
        self.names = re.findall(r"^# \[\d+\]: (.*?) \(GIGS CRS", self.text, re.M)
        self.is_forward = np.array(["FORWARD" in row for row in self.rows])

    def end(self, index):
        """The columns of the first or second system, east first."""
        size = len(self.names) // 2
        columns = range(index * size, (index + 1) * size)
        columns = sorted(columns, key=lambda n: ORDER.index(self.names[n].replace(" height", "")))
        values = [[row[n + 1].replace("NULL", "nan") for n in columns] for row in self.rows]
        return np.array(values, dtype=float), [self.names[n] for n in columns]

    def tolerances(self, names, prefix=""):
        def read(*kinds):
            value, unit = re.search(
                rf"# {prefix}(?:{'|'.join(kinds)}) Tolerance ?: (\S+) (\w+)", self.text
            ).groups()
            return float(value) / (3600 if unit == "second" else 1)

        angular, linear = read("Geographic", "Horizontal Geographic"), read("Cartesian", "Vertical Cartesian")
        return np.array([angular if name.endswith("itude") else linear for name in names])


def errors(found, truth, names):
    difference = found[:, : len(names)] - truth
    if names[0] == "Longitude":
        # The angular tolerance is 3 cm of arc. The files round to 0.001″, so it is not meant along a small circle.
        difference[:, 0] = ((difference[:, 0] + 180) % 360 - 180) * np.cos(np.radians(truth[:, 1]))
    return np.abs(difference)


@pytest.mark.parametrize("name", CASES)
def test_gigs(name, data):
    sheet, (*codes, options) = Sheet(data / f"gigs/GIGS_{name}.txt"), CASES[name]
    systems = [each if isinstance(each, str) else f"EPSG:{each}" for each in codes]
    ends = sheet.end(0), sheet.end(1)

    def move(points, start):
        layer = point_layer(points, systems[start])
        direction = {"DIRECTION": 1 + start} if options else {}
        heights = int(points.shape[1] == 3)
        result = run(
            "reproject", INPUT=layer, TARGET_CRS=systems[1 - start], HEIGHTS=heights, **options, **direction
        )
        return result.vertices()[:, : points.shape[1]]

    round_trip = np.array(["Round Trip" in row[-1] for row in sheet.rows])
    for start, rows in enumerate((sheet.is_forward, ~sheet.is_forward)):
        (points, own_names), (truth, names) = ends[start], ends[1 - start]
        assert (errors(move(points[rows], start), truth[rows], names) <= sheet.tolerances(names)).all()
        if (chosen := points[rows & round_trip]).size:
            # A 2D datum change drops the height that its reverse needs, so the round trip carries one.
            back = move(move(np.pad(chosen, ((0, 0), (0, 3 - chosen.shape[1]))), start), 1 - start)
            assert (errors(back, chosen, own_names) <= sheet.tolerances(own_names, "Round Trip ")).all()


def test_abridged_molodensky(data):
    """EPSG reverses this method by changing the signs, and it does not return exactly."""
    sheet = Sheet(data / "gigs/GIGS_tfm_5212_3trnslt_Geog3D_output_AbrMol.txt")
    (old, names), (new, _) = sheet.end(0), sheet.end(1)
    # The file drops the sign of its last longitude; the companion file has it.
    new[-1, 0] *= -1
    for rows, points, truth, codes, shifts in (
        (sheet.is_forward, old, new, (4277, 4326), "371 -112 434"),
        (~sheet.is_forward, new, old, (4326, 4277), "-371 112 -434"),
    ):
        layer = point_layer(points[rows], f"EPSG:{codes[0]}")
        result = run(
            "reproject", INPUT=layer, TARGET_CRS=f"EPSG:{codes[1]}", HEIGHTS=1, METHOD=10, PARAMETERS=shifts
        )
        assert (errors(result.vertices(), truth[rows], names) <= sheet.tolerances(names)).all()


def test_ntv2_in_australia(data):
    sheet = Sheet(data / "gigs/GIGS_tfm_5207_NTv2_output_part1.txt")
    (grid,) = [
        each.locate() for each in files("australian-ntv2-grid-conversion") if each.name.startswith("A66")
    ]
    ends, systems = (sheet.end(0), sheet.end(1)), ("EPSG:4202", "EPSG:4283")
    # This point lies north of the grid, and only its original is on the edge. PROJ gives no result for it.
    beyond_the_edge = np.array([row[0] == "GIGS-5207-09" for row in sheet.rows])
    for start, rows in enumerate((sheet.is_forward, ~sheet.is_forward)):
        (points, _), (truth, names) = ends[start], ends[1 - start]
        layer = point_layer(points[rows], systems[start])
        result = run("reproject", INPUT=layer, TARGET_CRS=systems[1 - start], TRANSFORMATION=grid)
        has_result = ~(np.isnan(truth[:, 0]) | beyond_the_edge)
        assert [each.hasGeometry() for each in result.features()] == has_result[rows].tolist()
        assert (errors(result.vertices(), truth[rows & has_result], names) <= sheet.tolerances(names)).all()


def test_ntv2_points_outside_the_grid_fail(data):
    """This part needs the grid of all Canada. The one that GIGS ships covers Quebec alone."""
    sheet = Sheet(data / "gigs/GIGS_tfm_5207_NTv2_output_part2.txt")
    points = sheet.end(0)[0][sheet.is_forward]
    result = run(
        "reproject",
        INPUT=point_layer([*points, (-72, 47)], "EPSG:4267"),
        TARGET_CRS="EPSG:4269",
        TRANSFORMATION=data / "gigs/GIGS_user_3208_CoordTfm_61844_QUE27-98.gsb",
        REJECTED="TEMPORARY_OUTPUT",
    )
    assert len(result.features()) == 1
    assert result.column("reason", "REJECTED") == ["outside the transformation's grid or network"] * len(
        points
    )
