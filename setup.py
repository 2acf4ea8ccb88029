"""Installs plugin/ under the name pump_planner, which pyproject.toml alone cannot express."""

from pathlib import Path

from setuptools import find_packages, setup

DATA = {"resources": ["**/*"], "i18n": ["*.ts"]}
FOLDERS = {f"pump_planner.{name}": name for name in DATA if Path(name).is_dir()}

setup(
    package_dir={"pump_planner": "plugin", **FOLDERS},
    packages=[
        "pump_planner",
        *FOLDERS,
        *(f"pump_planner.{name}" for name in find_packages("plugin")),
    ],
    package_data={package: DATA[name] for package, name in FOLDERS.items()},
)
