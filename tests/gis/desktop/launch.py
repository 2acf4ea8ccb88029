"""Runs a script in the real QGIS desktop. As a command, it retakes the pictures in docs/images."""

import json
import os
import runpy
import signal
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
# No news feed, so that QGIS stays off the network; numbers as they are written in Brazil.
SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[locale]
overrideFlag=true
userLocale={language}
globalLocale={locale}
"""


def run_in_qgis(script, folder, locale, pictures=None, language="en_US"):
    """From an empty profile in `folder`, beside the plugin's zip. Returns what the script saw."""
    runpy.run_path(str(ROOT / ".ci" / "build_zip.py"))["build"](folder)
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    (folder / "temporary").mkdir()
    settings.write_text(SETTINGS.format(locale=locale, language=language))
    venv_scripts = sysconfig.get_path("scripts") if sys.prefix != sys.base_prefix else None
    environment = {
        **{key: value for key, value in os.environ.items() if not key.startswith("QGIS_")},
        "QT_QPA_PLATFORM": "xcb",
        "TMPDIR": str(folder / "temporary"),  # QGIS warns of layers in its temporary folder
        "TZ": "America/Sao_Paulo",
        # This gives QGIS wntr. It does not give the editable install, which needs its .pth file.
        "PYTHONPATH": os.pathsep.join([sysconfig.get_path("purelib"), str(HERE)]),
        # With an activated virtual environment first on PATH, QGIS would read that .pth file.
        "PATH": os.pathsep.join(place for place in os.get_exec_path() if place != venv_scripts),
        "PUMP_PLANNER_WALK": str(folder),
    }
    if pictures:
        pictures = Path(pictures).resolve()
        pictures.mkdir(parents=True, exist_ok=True)
        environment["PUMP_PLANNER_SCREENSHOTS"] = str(pictures)
    command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", str(folder), "--code", str(HERE / script)]
    log = folder / "qgis.log"
    with log.open("w") as output:
        qgis = subprocess.Popen(
            command,
            env=environment,
            cwd=folder,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            qgis.wait(timeout=900)
        finally:
            if qgis.poll() is None:
                os.killpg(qgis.pid, signal.SIGTERM)
    assert (folder / "seen.json").exists(), log.read_text()
    seen = json.loads((folder / "seen.json").read_text())
    assert not seen["errors"], "\n".join(seen["errors"])
    assert qgis.returncode == 0, log.read_text()
    return {**seen, "folder": folder}


def retake(script, language):
    from PIL import Image  # matplotlib brings it

    with tempfile.TemporaryDirectory() as scratch:
        run_in_qgis(script, Path(scratch), language, Path(scratch, "pictures"), language)
        for picture in Path(scratch, "pictures").iterdir():
            # A third of the size, since the manual ships in the zip.
            small = Image.open(picture).convert("RGB").quantize(256, Image.FASTOCTREE)
            small.save(ROOT / "docs" / "images" / picture.name, optimize=True)


if __name__ == "__main__":
    retake("tutorial.py", "pt_BR")
    (ROOT / "docs" / "images" / "reading.pt_BR.png").unlink()  # no page shows it
    for script in ("tutorial.py", "extension.py", "../panel/analysis_picture.py"):
        retake(script, "en_US")
