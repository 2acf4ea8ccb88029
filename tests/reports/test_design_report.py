import html
import re
from dataclasses import replace

import pytest

from pump_planner.api import Limits, SearchOptions
from pump_planner.cli.main import main
from pump_planner.design.design_study import DesignStudy, LoadingCase, PipeGroup
from pump_planner.design.find import design_network
from pump_planner.design.products import CataloguePipe
from pump_planner.design.works import with_works
from pump_planner.network.reader import parse_inp
from pump_planner.reports.design import design_report
from pump_planner.reports.design_charts import profile_ends, profile_figure
from pump_planner.reports.design_tables import before_and_after

INP = """[JUNCTIONS]
 A 10 0
 <b>$B 20 {flow}
 Side 0 0.01
[RESERVOIRS]
 R {head}
[PIPES]
 First R A 1000 {size} 130
 Second A <b>$B 500 {size} 130
 Branch A Side 100 {size} 130
[OPTIONS]
 Units {units}
[COORDINATES]
 R 0 0
 A 1000 0
 <b>$B 1500 0
 Side 1000 100
"""
METRIC = INP.format(flow=20, head=50, size=50, units="LPS")
STUDY = DesignStudy(
    catalogue=tuple(CataloguePipe(mm, mm / 2, "<i>PVC") for mm in (50, 100, 150)),
    pipes=(PipeGroup(planned=True),),
    cases=(LoadingCase("Peak"), LoadingCase("Still", "static", max_pressure=45)),
    limits=Limits(min_pressure=15),
    search=SearchOptions(max_evaluations=100, workers=1),
)


def text_of(page):
    return html.unescape(re.sub(r"\s+", " ", re.sub(r"<[^>]*>", " ", page)))


@pytest.fixture(scope="module")
def design():
    return design_network(parse_inp(METRIC), STUDY)


def test_the_report_holds_what_is_ordered_from(design):
    page = design_report(parse_inp(METRIC), design)
    text = text_of(page)
    assert "<b>$B" not in page and "<i>" not in page
    assert re.findall(r'alt="([^"]*)"', page) == ["Map of works", "Hydraulic profile"]
    assert "<i>PVC 150 mm 1,500.0 m 75.00 112,500 Total 115,000" in text
    # By hand: 20 L/s in 150 mm is 1.13 m/s, and loses 14.3 m in 1,500 m at C = 130.
    assert re.search(r'"Peak". Its lowest pressure is 15\.[67]\d m at <b>\$B, .* 1.13 m/s', text)
    assert (
        "largest size on offer: First, Second." in text and "smallest size on offer: Branch" in text
    )


def test_the_profile_runs_from_the_source_to_the_critical_junction(design):
    built = with_works(parse_inp(METRIC), STUDY, design.works)
    grade, ground = profile_figure(built, design, *profile_ends(built, design), 7).axes[0].lines
    assert list(grade.get_xdata()) == [0, 1000, 1500]
    assert list(grade.get_ydata()) == pytest.approx([50, 40.45, 35.68], abs=0.1)
    assert list(ground.get_ydata())[1:] == [10, 20]


def test_old_breaches_are_told_from_new_ones(design):
    parts = before_and_after(design, 5)
    assert "Side" in parts["Already broken before, and still broken"][0]
    assert "<b>$B" in " ".join(parts["Already broken before, and mended by the works"])
    assert list(before_and_after(replace(design, breaches_before=()), 5)) == [
        "Broken with the works, and not before"
    ]


def test_the_command_writes_it_in_the_models_units(tmp_path):
    town, catalogue = tmp_path / "us.inp", tmp_path / "pipes.csv"
    town.write_text(INP.format(flow=300, head=200, size=2, units="GPM").partition("[COORD")[0])
    catalogue.write_text("Diameter (in),Price per ft\n6,30\n")
    flags = ["--pipes", "all", "--planned", "--min-pressure", "20", "--max-evaluations", "20"]
    out = tmp_path / "out"
    assert (
        main(["design", str(town), "--out", str(out), "--catalogue", str(catalogue), *flags]) == 0
    )
    text = text_of((out / "report.html").read_text("utf-8"))
    assert "1,600.0 ft 30.00 48,000" in text and "6.0 in" in text and "no coordinates" in text
