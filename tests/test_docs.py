"""The manual's examples run as written, but for a smaller search budget."""

import json
import re
import runpy
import shlex
import shutil
from dataclasses import fields
from pathlib import Path

import pytest

from pump_planner import api
from pump_planner.api import (
    Decision,
    Limits,
    Study,
    example_network_path,
    load_network,
    read_batch,
    simulate,
)
from pump_planner.cli.main import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.M | re.S)
    return [
        pytest.param(text, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, text in enumerate(pattern.findall(page.read_text(encoding="utf-8")))
    ]


def commands(page):
    """Those with real arguments; a synopsis has words in capitals."""
    lines = re.findall(r"^ {4}(?:\.venv/bin/)?pump-planner (.*)", page.read_text("utf-8"), re.M)
    return [shlex.split(line) for line in lines if not re.search(r"\b[A-Z]{3,}", line)]


@pytest.fixture(autouse=True)
def town(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copyfile(example_network_path(), "town.inp")
    shutil.copytree(ROOT / "resources", "resources")


@pytest.mark.parametrize("code", blocks("python"))
@pytest.mark.slow
def test_a_python_example_runs(code):
    names = {}
    exec(re.sub(r"time_limit_s=\d+", "time_limit_s=2", code), names)
    assert names.keys() & {"plan", "network", "sizing"}


@pytest.mark.parametrize("text", blocks("json"))
def test_a_json_example_is_valid(text):
    if "scenarios" in json.loads(text):
        Path("batch.json").write_text(text, encoding="utf-8")
        assert read_batch("batch.json").scenarios
    else:
        assert simulate(load_network("town.inp"), Study.from_json(text)).cost > 0


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda p: p.stem)
@pytest.mark.slow
def test_the_commands_of_a_page_run_in_order(page):
    for arguments in commands(page):
        evaluations = {"optimize": "400", "rules": "10"}.get(arguments[0])
        budget = ["--max-evaluations", evaluations] if evaluations else []
        assert main([*arguments, *budget]) == 0, arguments


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_portuguese_tutorial_names_what_the_screens_show():
    def captions(name):
        text = " ".join((ROOT / "docs" / name).read_text(encoding="utf-8").split())
        return [part for bold in re.findall(r"\*\*(.+?)\*\*", text) for part in bold.split(" > ")]

    tool = runpy.run_path(str(ROOT / ".ci" / "update_translations.py"))
    shown = tool["translations"]("pt_BR")
    assert captions("tutorial.pt_BR.md") == [shown[text] for text in captions("tutorial.md")]


def test_the_readme_lists_every_page():
    table = PAGES[0].read_text(encoding="utf-8").partition("## Manual")[2]
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in table] == []


@pytest.mark.parametrize("record", [Study, Decision, Limits])
def test_every_key_of_a_study_is_described(record):
    page = (ROOT / "docs" / "study.md").read_text(encoding="utf-8")
    assert [item.name for item in fields(record) if f"`{item.name}`" not in page] == []


def test_every_public_name_is_described():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in api.__all__ if not re.search(rf"`{name}[`(]", page)] == []
