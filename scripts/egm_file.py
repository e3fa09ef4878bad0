"""Write a model in GeographicLib's format, so that its `Gravity` can check and race ours."""

from __future__ import annotations

import struct
from pathlib import Path

from uageodesy.plugin.core.gravity.model import GravityModel, packed_index
from uageodesy.plugin.core.gravity.normal import GRS80_FIELD

_IDENTIFIER = "COPY0001"


def write_egm(model: GravityModel, path: Path) -> Path:
    """`path` ends in .egm. With no ζ-to-geoid terms, `Gravity -H` gives ζ on the ellipsoid."""
    harmonics = model.harmonics
    keys = {
        "Name": model.name,
        "ModelRadius": harmonics.radius,
        "ModelMass": harmonics.gm,
        "AngularVelocity": "7292115e-11",
        "ReferenceRadius": 6378137,
        "ReferenceMass": GRS80_FIELD.gm,
        "Flattening": GRS80_FIELD.ellipsoid.flattening,
        "HeightOffset": model.zero_term,
        "ID": _IDENTIFIER,
    }
    path.write_text("EGMF-1\n" + "".join(f"{key} {value}\n" for key, value in keys.items()), encoding="utf-8")
    cosine, sine = harmonics.values.astype("<f8")
    cosine[0] = 0
    with open(f"{path}.cof", "wb") as file:
        file.write(struct.pack("<8sii", _IDENTIFIER.encode(), harmonics.degree, harmonics.degree))
        file.write(cosine.tobytes() + sine[packed_index(harmonics.degree, 1, 1) :].tobytes())
        file.write(struct.pack("<ii", -1, -1))
    return path
