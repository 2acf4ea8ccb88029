import contextlib
import random

import pytest
from hypothesis import given, settings
from network.generated import networks
from network.stock import SAMPLE, seen_by_epanet

from pump_planner.errors import NetworkError
from pump_planner.network.model import Demand
from pump_planner.network.reader import parse_inp, read_inp
from pump_planner.network.writer import format_inp, write_inp

TEXT = SAMPLE.read_text(encoding="utf-8")
SMALL = """[JUNCTIONS]
1 0 1
2 0 2
3 0 1
[RESERVOIRS]
R 50
[PIPES]
1 R 1 100 10 100
2 1 2 100 10 100
3 1 2 100 10 100 0 CV
9 2 3 100 10 100
[PUMPS]
4 R 2 POWER 5 SPEED 0.8
[VALVES]
5 2 3 10 PRV 20
"""


def assert_epanet_sees_no_change(text, folder):
    before, after = folder / "before.inp", folder / "after.inp"
    before.write_text(text, encoding="utf-8")
    write_inp(read_inp(before), after)
    lines, heads = seen_by_epanet(before)
    # Pipes are written before pumps, and another order of links rounds differently.
    assert seen_by_epanet(after) == (lines, pytest.approx(heads, rel=1e-11))


@pytest.mark.parametrize(
    "extra",
    [
        "[STATUS]\n2 5 CLOSED",
        "[STATUS]\n4 5 0.5",
        "[STATUS]\n/ 2 CLOSED",
        "[STATUS]\n4 OPEN\n2 0",
        "[DEMANDS]\nR 2\n1 3 ;shops\n1 4",
        "[ROUGHNESS]\n1 50",
        "[pipes];the new ones\n7 1 2 5 6 90",
        "[TANKS]\nR2 40\n[PIPES]\n7 R2 2 500 6 90",
        "[PATTERNS]\n1 " + " ".join(f"{1 + i / 1000:.4f}" for i in range(168)),
        '[PIPES]\nP6" 1 2 5 6 90',
    ],
)
def test_odd_forms_mean_what_they_mean_to_epanet(extra, tmp_path):
    assert_epanet_sees_no_change(f"{SMALL}{extra}\n", tmp_path)


def test_every_section_survives(tmp_path):
    assert_epanet_sees_no_change(TEXT, tmp_path)


def test_titles_labels_and_comments_survive_in_their_places():
    network = parse_inp(TEXT)
    written = format_inp(network)
    for line in TEXT.splitlines():
        assert line.partition(";")[2] in written
    assert written.startswith("; Written for the tests")
    assert "[TITLE]\nVila São João\nRevisão de março\n" in written
    assert '"Praça da Sé"  Praça' in written
    assert "; Zona alta\n Praça " in written
    assert written.endswith("[END]\nNotas do projetista\n[fim]\n")
    assert network.junctions["J2"].demands[2] == Demand(0.75, "rio", "Indústria")
    assert network.patterns["dia"].description == "Consumo diário"
    assert format_inp(parse_inp(written)) == written


def test_multipliers_that_epanet_skips_are_kept_and_reported():
    network = parse_inp(SMALL + "[PATTERNS]\nweek " + " ".join(map(str, range(1, 61))))
    assert network.patterns["week"].multipliers == list(range(1, 40))
    assert "only 39 of the 60" in network.notices[0]
    assert ";week 40 41" in format_inp(network)


@pytest.mark.parametrize(
    ("numbers", "points", "power"),
    [
        ("15", None, 15),
        ("60 200", [(200, 60)], None),
        ("90 70 200 30 400 500", [(0, 90), (200, 70), (400, 30)], None),
    ],
)
def test_pump_lines_of_epanet_1(numbers, points, power):
    network = parse_inp(f"{SMALL}[PUMPS]\nold R 1 {numbers}\n[CURVES]\nold 1 1")
    pump = network.pumps["old"]
    assert pump.power == power
    assert (network.curves[pump.head_curve].points if pump.head_curve else None) == points
    assert network.curves["old"].points == [(1, 1)]


def test_the_last_demand_multiplier_wins():
    multiply, option = "[DEMANDS]\nMULTIPLY 2\n", "[OPTIONS]\nDemand Multiplier 3\n"
    assert parse_inp(SMALL + option + multiply).sections["OPTIONS"] == [" DEMAND MULTIPLIER 2"]
    assert parse_inp(SMALL + multiply + option).sections["OPTIONS"] == ["Demand Multiplier 3"]


def test_a_quoted_id_or_a_long_description_does_not_mislead_epanet(tmp_path):
    plain = parse_inp(SMALL + "[JUNCTIONS]\nnew 7\n[PIPES]\n7 new 1 5 6 90")
    odd = parse_inp(
        SMALL + '[JUNCTIONS]\n"a long new name" 7\n[PIPES]\n7 "a long new name" 1 5 6 90'
    )
    odd.junctions["a long new name"].description = "99 99 99"
    odd.pipes["1"].description = "relined in 1999 " * 200
    for name, network in (("plain", plain), ("odd", odd)):
        write_inp(network, tmp_path / name)
    assert seen_by_epanet(tmp_path / "odd")[1] == seen_by_epanet(tmp_path / "plain")[1]
    assert format_inp(odd).count("relined") == 200


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(networks())
def test_generated_networks_read_back_equal(network):
    assert parse_inp(format_inp(network)) == network


def test_a_mangled_file_gives_a_network_or_our_own_error():
    rng = random.Random(3)
    words = [*TEXT.split(), '"', '""', ";", "[", "nan", "1e999", "1,5", "\x0c", "\xa0", "MULT", "٣"]
    outcomes = []
    for _ in range(1500):
        lines = [line.split() for line in TEXT.splitlines()]
        for line in rng.sample(lines, rng.randint(1, 3)):
            place = rng.randint(0, len(line))
            line[place : place + rng.choice([0, 1, 9])] = rng.choices(words, k=rng.randint(0, 2))
        with contextlib.suppress(NetworkError):
            outcomes.append(format_inp(parse_inp("\n".join(map(" ".join, lines)))))
    assert 100 < len(outcomes) < 1400
