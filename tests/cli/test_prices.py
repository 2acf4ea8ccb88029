import json
from pathlib import Path

from pump_planner.cli.main import main

FOLDER = Path(__file__).parents[1] / "data" / "cases" / "prices"


def test_a_question_names_its_flag_and_the_answer_is_printed(capsys):
    command = ["prices", str(FOLDER / "octopus-site-30.csv")]
    assert main(command) == 2
    assert '--column to one of: "Agile Import price (p/kWh)"' in capsys.readouterr().err
    assert main([*command, "--column", "import"]) == 0
    printed = capsys.readouterr().out
    assert "Step: 30 min" in printed and "Highest price: 0.2453 per kWh, at 19:00" in printed
    assert main([*command, "--column", "import", "--json"]) == 0
    read = json.loads(capsys.readouterr().out)
    assert (read["unit"], read["first_day"]) == ("p/kWh", "2026-03-10")
    assert read["prices_per_kwh"][38] == read["hourly_prices_per_kwh"][19] == 0.2453
