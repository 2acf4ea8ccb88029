"""Installs plugin/ under the name pump_planner, which pyproject.toml alone cannot express."""

from setuptools import find_packages, setup

setup(
    package_dir={"pump_planner": "plugin", "pump_planner.resources": "resources"},
    packages=[
        "pump_planner",
        "pump_planner.resources",
        *(f"pump_planner.{name}" for name in find_packages("plugin")),
    ],
    package_data={"pump_planner.resources": ["**/*"]},
)
