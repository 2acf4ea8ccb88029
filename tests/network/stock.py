"""What stock EPANET makes of a file, to compare our reading and writing against."""

import shutil
import tempfile
import warnings
from pathlib import Path

from epanet import toolkit

SAMPLE = Path(__file__).resolve().parents[1] / "data" / "every-section.inp"


def seen_by_epanet(path):
    """The file's data lines as EPANET writes them back, and each node's head at each step."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        source, saved = Path(folder, "in.inp"), Path(folder, "saved.inp")
        shutil.copyfile(path, source)
        project = toolkit.createproject()
        try:
            toolkit.open(project, str(source), str(Path(folder, "in.rpt")), "")
            toolkit.saveinpfile(project, str(saved))
            heads = _heads(project)
        finally:
            toolkit.deleteproject(project)
        lines = [line.partition(b";")[0].split() for line in saved.read_bytes().splitlines()]
    return sorted(filter(None, lines)), heads


def _heads(project):
    nodes = range(1, toolkit.getcount(project, toolkit.NODECOUNT) + 1)
    heads = []
    toolkit.openH(project)
    toolkit.initH(project, 0)
    while True:
        toolkit.runH(project)
        heads += [toolkit.getnodevalue(project, node, toolkit.HEAD) for node in nodes]
        if toolkit.nextH(project) <= 0:
            toolkit.closeH(project)
            return heads
