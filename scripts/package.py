"""Build the plugin's zip, and optionally unpack it into a QGIS profile."""

from __future__ import annotations

import argparse
import configparser
import shutil
import zipfile
from pathlib import Path

from scripts import ROOT

NAME = "uageodesy"
SIZE_LIMIT = 25_000_000  # of plugins.qgis.org
_CONTENTS = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "i18n/*.qm",
    "plugin/**/*.py",
    "resources/**/*",
    "docs/**/*",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    archive = folder / f"{NAME}-{metadata['general']['version']}.zip"
    files = sorted({path for pattern in _CONTENTS for path in ROOT.glob(pattern) if path.is_file()})
    with zipfile.ZipFile(archive, "w") as output:
        for path in files:
            # A fixed date and mode make the same source give the same zip.
            entry = zipfile.ZipInfo(f"{NAME}/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            output.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    if archive.stat().st_size > SIZE_LIMIT:
        raise SystemExit(f"{archive} is over the {SIZE_LIMIT / 1e6:g} MB that plugins.qgis.org takes")
    return archive


def install(archive: Path, profile: Path) -> Path:
    plugins = profile / "python" / "plugins"
    destination = plugins / NAME
    if destination.is_symlink() or (destination / ".git").exists():
        raise SystemExit(f"{destination} is a checkout or a link to one, and is left as it is")
    shutil.rmtree(destination, ignore_errors=True)
    with zipfile.ZipFile(archive) as source:
        source.extractall(plugins)
    return destination


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--install", type=Path, metavar="PROFILE")
    profile = parser.parse_args().install
    archive = build(ROOT / "dist")
    print(f"Built {archive.relative_to(ROOT)} ({archive.stat().st_size / 1e6:.1f} MB)")
    if profile:
        print(f"Installed in {install(archive, profile)}")
        print("Restart QGIS, and tick Ukrainian Geodesy under Plugins > Manage and Install Plugins.")


if __name__ == "__main__":
    main()
