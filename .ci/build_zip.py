"""Pack the plugin as QGIS installs it: one folder, pump_planner, holding everything."""

import configparser
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ("metadata.txt", "LICENSE", "README.md")
# Each folder's place in the zip, and what is taken from it.
FOLDERS = {
    "plugin": ("", "*.py"),
    "resources": ("resources", "*"),
    "i18n": ("i18n", "*.ts"),
    "docs": ("docs", "*"),
}
ADDRESSES = ("homepage", "repository", "tracker")


def build(folder: Path, root: Path = ROOT) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / "pump_planner.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for inside, path in _sources(root):
            archive.write(path, "pump_planner" / inside)
    return target


def missing_addresses(root: Path = ROOT) -> list[str]:
    metadata = configparser.ConfigParser()
    metadata.read(root / "metadata.txt", encoding="utf-8")
    return [key for key in ADDRESSES if not metadata["general"].get(key)]


def _sources(root: Path) -> Iterator[tuple[Path, Path]]:
    for name in FILES:
        yield Path(name), root / name
    for source, (place, pattern) in FOLDERS.items():
        for path in sorted((root / source).rglob(pattern)):
            inside = path.relative_to(root / source)
            is_litter = any(part.startswith((".", "__pycache__")) for part in inside.parts)
            if path.is_file() and not is_litter:
                yield place / inside, path


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
    if missing := ", ".join(missing_addresses()):
        print(f"Before uploading to plugins.qgis.org, fill in metadata.txt: {missing}.")
