"""Pack the plugin as QGIS installs it: one folder, pump_planner, holding everything."""

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = {"plugin": "", "resources": "resources", "i18n": "i18n"}
FILES = ("metadata.txt", "LICENSE", "README.md")


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / "pump_planner.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in FILES:
            archive.write(ROOT / name, Path("pump_planner", name))
        for source, place in FOLDERS.items():
            for path in sorted((ROOT / source).rglob("*")):
                if path.is_file() and "__pycache__" not in path.parts:
                    inside = path.relative_to(ROOT / source)
                    archive.write(path, Path("pump_planner", place, inside))
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
