import json
from pathlib import Path

import pytest

from pump_planner.cli.main import main
from pump_planner.errors import StudyError
from pump_planner.sizing.costs import PipeSize
from pump_planner.sizing.lift import read_lift
from pump_planner.sizing.tables import parse_catalogue, parse_cost_table, parse_curve

DATA = Path(__file__).resolve().parent.parent / "data"
EXAMPLE = ["--static-head", "10", "--length", "100", "--daily-demand", "755"]
DAY = [0.5 + hour / 10 for hour in range(24)]


@pytest.mark.slow
def test_writes_the_design_and_inputs_that_repeat_it(tmp_path, capsys):
    pattern = ["--pattern", str(DATA / "sizing-lift.inp"), "day"]
    stored = ["--lift", str(DATA / "lift-format-1.json"), "--years", "10"]
    assert main(["size", *stored, *pattern, "--out", str(tmp_path)]) == 0
    result = json.loads((tmp_path / "result.json").read_text())
    assert result["diameter_mm"] == 156.4 and result["year"] == 10
    assert result["tank_cost"] == pytest.approx(90000 + (result["tank_m3"] - 50) * 510000 / 950)
    assert result["by_diameter"][0]["main_cost"] == pytest.approx(180.5 * 1200)
    parts = (result[f"{part}_cost"] for part in ("main", "pump", "tank", "energy"))
    assert result["total_cost"] == pytest.approx(sum(parts))
    assert result["demand_m3h"][10] == pytest.approx(3 * result["demand_m3h"][0])
    assert "transient study" in capsys.readouterr().out
    lift = read_lift(tmp_path / "lift.json")
    assert (lift.tariff.name, lift.economics.years, lift.demand_curve[10]) == (
        "Tarifa única",
        10,
        1.5,
    )
    assert len((tmp_path / "hours.csv").read_text().splitlines()) == 49


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (EXAMPLE[2:], "--static-head is missing"),
        ([*EXAMPLE, "--length", "0"], "--length must be above 0"),
        ([*EXAMPLE, "--daily-demand", "-3"], "--daily-demand must be above 0"),
        ([*EXAMPLE, "--diameters"], "catalogue is empty"),
        ([*EXAMPLE, "--catalogue", "empty.csv"], "catalogue is empty"),
        ([*EXAMPLE, "--curve", "short.csv"], "this one has 3"),
        ([*EXAMPLE, "--pattern", str(DATA / "sizing-lift.inp"), "dai"], 'mean "day"'),
    ],
)
def test_bad_input_writes_nothing(flags, words, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("empty.csv").write_text("diameter;price\n")
    Path("short.csv").write_text("1\n2\n3\n")
    assert main(["size", *flags, "--out", "out"]) == 2
    assert words in capsys.readouterr().err
    assert not Path("out").exists()


@pytest.mark.parametrize(
    "text",
    [
        "\n".join(f"{value:.1f}" for value in DAY),
        ",".join(f"{value:.1f}" for value in DAY),
        "\t".join(f"{value:.1f}" for value in DAY).replace(".", ","),
        "fator\n" + "\n".join(f"{value:.1f}" for value in DAY).replace(".", ","),
        "hora;fator\n" + "\n".join(f"{h}:00;{v:.1f}".replace(".", ",") for h, v in enumerate(DAY)),
        "\n".join(f"{hour + 1},{value:.1f}" for hour, value in enumerate(DAY)),
    ],
)
def test_curves_as_people_write_them(text):
    assert parse_curve(text) == pytest.approx(DAY)


def test_price_tables_as_people_write_them():
    text = "DN;R$/m\n100;R$ 180,50\n150;200\n600;1.250,00\n"
    assert parse_catalogue(text) == (PipeSize(100, 180.5), PipeSize(150, 200), PipeSize(600, 1250))
    assert parse_cost_table("m3,price\n50,900\n100,1500").table == ((50, 900), (100, 1500))
    for text, words in (
        ("50;90.000\n100;150.000", "decimal or thousands"),
        ("50,900\n100,1500", "one number or two"),
        ("10;100\n#DIV/0!;500\n50;900", "line 2"),
        ("50;900\n100;800", "cannot cost less"),
        ("DN50;900\n100;1000\n200;1100", "line 1"),
    ):
        with pytest.raises(StudyError, match=words):
            parse_cost_table(text)
