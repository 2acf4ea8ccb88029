"""Tables are read by their headings, and models by what they ask for."""

import zipfile
from pathlib import Path

import pytest

from pump_planner.api import Limits, Study, load_network, size_network
from pump_planner.errors import StudyError
from pump_planner.network.options import set_option
from pump_planner.sizing.costs import Economics, PipeSize
from pump_planner.sizing.review import price_warnings
from pump_planner.sizing.roughness import hazen_williams_c
from pump_planner.sizing.tables import (
    parse_catalogue,
    parse_cost_table,
    parse_curve,
    read_sizing_table,
)
from pump_planner.sizing.trace import trace_lift

CASES = Path(__file__).resolve().parent.parent / "data" / "cases"
NEEDS_25_M = Study(limits=Limits(min_pressure=25), check_step_s=0)


@pytest.mark.parametrize("model", ["DDA", "PDA"])
def test_the_trace_reads_the_whole_demand_of_a_system_that_is_too_small(model):
    network = load_network(CASES / "undersized-lift.inp")
    network.sections["OPTIONS"] += [f"Demand Model {model}", "Required Pressure 10"]
    trace = trace_lift(network, "P", "T")
    assert trace.lift.daily_demand_m3 == pytest.approx(3456, abs=1)
    day = network.patterns["day"].multipliers
    assert trace.lift.demand_curve == pytest.approx([144 * value for value in day], abs=0.1)
    assert trace.lift.static_head_m == 60
    assert "does not deliver the whole demand" in " ".join(trace.notices)


@pytest.mark.parametrize(("formula", "old"), [("H-W", 60), ("D-W", 25), ("C-M", 0.022)])
def test_a_new_pipe_has_a_new_pipes_roughness(formula, old):
    network = load_network(CASES / "old-main.inp")
    set_option(network, "OPTIONS", ("HEADL",), f" Headloss {formula}")
    network.pipes["Main"].roughness = old
    proposal = size_network(network, NEEDS_25_M, pipes=["Main"])
    (change,), designed = proposal.best.changes, proposal.best.plan.problem.network
    # 50 L/s loses 21.7 m in 250 mm at C 130, and 64 m in 200 mm.
    assert (change.new_size, change.is_kept, proposal.best.plan.feasible) == (250, False, True)
    assert change.cost == pytest.approx(5000 * 371.39)
    assert hazen_williams_c(designed, designed.pipes["Main"]) == pytest.approx(130, abs=0.1)
    assert "minimum pressure" not in " ".join(proposal.notices)


def test_a_design_without_a_minimum_pressure_says_so():
    proposal = size_network(load_network(CASES / "old-main.inp"), pipes=["Main"])
    assert "no minimum pressure" in proposal.notices[0]
    assert proposal.notices[0] in proposal.best.plan.search.notices


def test_the_sample_tables():
    sizes = read_sizing_table(CASES / "dn-and-inside.csv", parse_catalogue)
    assert sizes == (PipeSize(108.4), PipeSize(156.4), PipeSize(204.2))
    first = read_sizing_table(CASES / "inches.csv", parse_catalogue)[0]
    assert (first.diameter_mm, first.cost_per_m) == pytest.approx((304.8, 52.1 / 0.3048))
    assert read_sizing_table(CASES / "curve-row-from-6h.txt", parse_curve) == tuple(range(10, 34))
    with pytest.raises(StudyError, match="line 3: size 150 has no price"):
        read_sizing_table(CASES / "gap.csv", parse_catalogue)
    with pytest.raises(StudyError, match="one day only"):
        read_sizing_table(CASES / "curve-two-days-in-rows.txt", parse_curve)
    mixed = Economics((PipeSize(100, 170), PipeSize(150)))
    assert "150 mm" in price_warnings(mixed, [100], [])[0]


@pytest.mark.parametrize(
    "text",
    [
        "Preço (R$/m);DN\n100;254\n200;508",
        "Material;DN;DE (mm);DI (mm);PN;Custo\nPVC;250;274;254;10;100\nPVC;500;532;508;10;200",
        "Diámetro (pulg),Precio por m\n10,100\n20,200",
        "Diameter (m),Cost per km\n0.254,100000\n0.508,200000",
        "Size in inches\tPrice per 100 ft\n10\t3048\n20\t6096",
        "Price list\n\nDiameter;Price\n(in);($/ft)\n10;30.48\n20;60.96",
        "Diameter in mm,Price in USD\n254,100\n508,200",
        "\tDN\tPrice\n\t254\t100\n\t508\t200",
        "d c\n254 100\n508 200",
    ],
)
def test_catalogues_by_their_headings(text):
    found = [value for s in parse_catalogue(text) for value in (s.diameter_mm, s.cost_per_m)]
    assert found == pytest.approx([254, 100, 508, 200])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("12;50\n16;70", "may be inches"),
        ("Diameter (in);Price\n12;50\n16;70", "per m or Price per ft"),
        ("Outside diameter;Price\n110;50\n160;70", "outside diameters"),
        ("DN;Price PVC;Price iron\n100;50;60\n150;70;80", "one of prices"),
    ],
)
def test_unclear_catalogues_are_refused(text, words):
    with pytest.raises(StudyError, match=words):
        parse_catalogue(text)


def test_cost_tables_by_their_units():
    assert parse_cost_table("preço;volume\n900;50\n1500;100").table == ((50, 900), (100, 1500))
    assert parse_cost_table("Volume (L);R$/m³\n50000;20\n100000;15").table[1] == (100, 1500)
    assert parse_cost_table("hp,price\n10,900\n20,1500", "pump").table[0][0] == pytest.approx(7.457)
    with pytest.raises(StudyError, match="unit that suits"):
        parse_cost_table("kW,price\n10,900\n20,1500", "tank")


def test_a_column_is_read_by_its_hours():
    hours = [(hour + 6) % 24 for hour in range(24)]
    for clock in (str, "{:02}:00".format, lambda h: f"{h % 12 or 12} {'AP'[h // 12]}M"):
        text = "\n".join(f"{clock(hour)};{hour + 10}" for hour in hours)
        assert parse_curve(text) == tuple(range(10, 34))


def test_a_workbook(tmp_path):
    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    headings = "".join(f'<c t="inlineStr"><is><t>{x}</t></is></c>' for x in ("DN", "Price"))
    rows = f"<row>{headings}</row><row><c><v>100</v></c><c><v>171.125</v></c></row>"
    with zipfile.ZipFile(tmp_path / "pipes.xlsx", "w") as book:
        sheets = '<sheets><sheet name="Pipes" sheetId="1" r:id="a"/></sheets>'
        book.writestr("xl/workbook.xml", f'<workbook {space} xmlns:r="{links}">{sheets}</workbook>')
        book.writestr(
            "xl/_rels/workbook.xml.rels",
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            f'<Relationship Id="a" Type="{links}/worksheet" Target="one.xml"/></Relationships>',
        )
        book.writestr("xl/one.xml", f"<worksheet {space}><sheetData>{rows}</sheetData></worksheet>")
    assert read_sizing_table(tmp_path / "pipes.xlsx", parse_catalogue) == (PipeSize(100, 171.125),)
