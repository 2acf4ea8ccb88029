"""Pythons that lack chosen packages, and QGIS profiles that hold the plugin's zip."""

import os
import runpy
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
WHEELS = Path(sys.prefix, "wheels")
ZIP = runpy.run_path(str(ROOT / ".ci" / "build_zip.py"))


def python_without(folder, *names):
    """A new Python that has the system's packages, less those whose names begin so."""
    venv.create(folder, symlinks=True)
    own = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    for entry in Path(np.__file__).parents[1].iterdir():
        if not entry.name.lower().startswith(("wntr", "epanet", "epyt", "__pycache__", *names)):
            (own / entry.name).symlink_to(entry)
    return folder / "bin" / "python"


def profile_with_plugin(folder):
    """Returns the profile's folder. QGIS finds it through QGIS_CUSTOM_CONFIG_PATH=folder."""
    profile = folder / "profiles" / "default"
    with zipfile.ZipFile(ZIP["build"](folder)) as archive:
        archive.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\npump_planner=true\n")
    return profile


def run(*command, cwd, status=0, **variables):
    """Away from the checkout, and from this machine's settings for pip and QGIS."""
    ours = ("PIP_", "PYTHON", "QGIS_", "PUMP_PLANNER_")
    environment = {name: text for name, text in os.environ.items() if not name.startswith(ours)}
    environment.update(PIP_CONFIG_FILE=os.devnull, PIP_NO_CACHE_DIR="1", OPENBLAS_NUM_THREADS="1")
    environment.update({name: str(value) for name, value in variables.items()})
    done = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment,
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done
