import base64
import csv
import json
from dataclasses import replace
from html.parser import HTMLParser

import numpy as np
import pytest
import wntr

from pump_planner import __version__
from pump_planner.analysis.elements import element_results
from pump_planner.api import (
    Band,
    Lift,
    Limits,
    Meter,
    Plan,
    SearchOptions,
    Tariff,
    example_network_path,
    load_network,
    optimize,
    size_lift,
    write_results,
)
from pump_planner.cli.main import main
from pump_planner.errors import StudyError
from pump_planner.example import example_studies
from pump_planner.network.reader import parse_inp
from pump_planner.operation.by_hand import changed_by_hand, editable_schedule, with_slot
from pump_planner.operation.schedule import value_at
from pump_planner.reports.operator_sheet import operator_html
from pump_planner.reports.report import report_html, write_report
from pump_planner.reports.series import Element, element_series
from pump_planner.reports.subject import Subject

SEARCH = SearchOptions(max_evaluations=8, workers=1, seed=7)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.rows, self.text, self._in_cell = set(), [], [], "", False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]
        self._in_cell = tag in ("td", "th")
        if tag == "tr":
            self.rows.append([])
        elif self._in_cell:
            self.rows[-1].append("")

    def handle_endtag(self, tag):
        self._in_cell = False

    def handle_data(self, data):
        self.text += data
        if self._in_cell:
            self.rows[-1][-1] += data


def plan_of(study_name, network=None, **changes):
    study = replace(example_studies()[study_name], search=SEARCH, **changes)
    plan = optimize(network or load_network(example_network_path()), study)
    schedule = editable_schedule(plan)
    return replace(plan, schedule=schedule, outcome=plan.problem.replay(schedule))


@pytest.fixture(scope="module")
def plan():
    return plan_of("1-pumps", start_clock="06:00")


def test_the_command_writes_a_whole_report_that_agrees_with_its_tables(tmp_path):
    budget = ["--max-evaluations", "8", "--seed", "7", "--workers", "1"]
    main(["optimize", str(example_network_path()), "--out", str(tmp_path), *budget])
    result = json.loads((tmp_path / "result.json").read_text())
    page = Page((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert ["Cost", f"{result['baseline_cost']:,.2f}", f"{result['cost']:,.2f}"] in page.rows
    assert ["Pump Planner", __version__] in page.rows and ["Engine", result["engine"]] in page.rows
    assert "seed 7" in page.text
    shown = float(page.text.split("can cost less than ")[1].split(". ")[0])
    assert 0 <= result["cost_lower_bound"] - shown < 0.01
    assert len(page.links) >= 4 and not page.tags & {"script", "link"}
    for link in page.links:
        assert base64.b64decode(link.removeprefix("data:image/png;base64,")).startswith(b"\x89PNG")
    for name, column, total in (
        ("pumps.csv", "energy_kwh", "energy_kwh"),
        ("baseline_bill.csv", "cost", "baseline_cost"),
    ):
        rows = csv.DictReader((tmp_path / name).read_text(encoding="utf-8-sig").splitlines())
        assert sum(float(row[column]) for row in rows) == pytest.approx(result[total])
    assert "Operator" in (tmp_path / "operator.html").read_text(encoding="utf-8")


def test_users_text_stays_text_and_a_broken_plan_is_not_for_operating(tmp_path):
    pump, odd = "=<i>$\\x$", "<script>R$ \\frac $ &amp; é</script>"
    text = example_network_path().read_text(encoding="utf-8").replace("Booster", pump)
    meters = (Meter(odd, Tariff(odd, (Band(odd, 1),), note=odd)),)
    changes = {"decisions": (), "link_limits": {}, "limits": Limits(min_pressure=45)}
    write_results(plan_of("1-pumps", parse_inp(text), name=odd, meters=meters, **changes), tmp_path)
    for name in ("report.html", "operator.html"):
        page = Page((tmp_path / name).read_text(encoding="utf-8"))
        assert not page.tags & {"script", "i"}
        assert odd in page.text and pump in page.text and "below its minimum" in page.text
        assert "Saves" not in page.text
    assert "Do not operate" in page.text
    assert f"'{pump}" in (tmp_path / "pumps.csv").read_text(encoding="utf-8-sig")


def test_the_operators_sheet_gives_the_switches_at_their_clock_times(plan):
    rows = Page(operator_html(Subject(plan.problem, plan))).rows
    expected = {
        (f"{(6 + t // 3600) % 24:02}:{t // 60 % 60:02}", pump, "start" if on else "stop")
        for pump, timeline in plan.schedule.timelines.items()
        for t, on in timeline
    }
    assert {tuple(row[:3]) for row in rows if row[-1] == "☐"} == expected
    first = next(row for row in rows if row[-1] == "☐")
    assert first[3:6] == [f"{t.initial_level:.2f}" for t in plan.problem.source.tanks.values()]


def test_a_sheet_of_triggers_says_when_each_band_applies():
    plan = plan_of("3-triggers")
    rows = Page(operator_html(Subject(plan.problem, plan))).rows
    assert sum(row[2].startswith("start when") for row in rows) == len(plan.schedule.triggers) > 0
    assert ["peak", "18:00", "21:00"] in [row[1:] for row in rows]


def test_a_changed_slot_changes_no_other_minute(plan):
    generator, schedule = np.random.default_rng(1), plan.schedule
    minutes = np.array([value_at(schedule.timelines["Main1"], 60 * m) for m in range(1440)])
    for _ in range(40):
        start, value = int(generator.integers(96)) * 15, int(generator.integers(2))
        schedule = with_slot(plan.problem, schedule, "Main1", 60 * start, 60 * start + 7200, value)
        minutes[start : start + 120] = value
        plan.problem.decisions.check(schedule)
    assert [value_at(schedule.timelines["Main1"], 60 * m) for m in range(1440)] == list(minutes)
    for link, start_s, value in (("Main1", 0, 0.5), ("Main1", 86400, 1), ("nobody", 0, 1)):
        with pytest.raises(StudyError):
            with_slot(plan.problem, schedule, link, start_s, start_s + 60, value)


def test_a_plan_changed_by_hand_says_so_and_plots_what_wntr_makes_of_its_file(plan, tmp_path):
    schedule = with_slot(plan.problem, plan.schedule, "Main3", 0, 3600, 1)
    changed = Plan.from_json(changed_by_hand(plan, schedule).to_json())
    assert changed.schedule == schedule and changed.cost != plan.cost
    write_results(changed, tmp_path)
    assert json.loads((tmp_path / "result.json").read_text())["changed_by_hand"]
    for name in ("report.html", "operator.html"):
        assert "changed by hand" in (tmp_path / name).read_text(encoding="utf-8")

    model = wntr.network.WaterNetworkModel(str(tmp_path / "optimized.inp"))
    peer = wntr.sim.EpanetSimulator(model).run_sim(str(tmp_path / "peer"))
    sides = [element_results(changed.baseline), element_results(changed.outcome)]
    pipe = model.pipe_name_list[5]
    for name, is_link, place, expected in (
        ("Main3", True, 0, peer.link["flowrate"] / changed.problem.layout.units.m3s_per_flow),
        (pipe, True, 1, peer.link["velocity"]),
        ("L1", False, 0, peer.node["pressure"]),
        ("Hill", False, 0, peer.node["pressure"]),
    ):
        series = element_series(changed.problem, sides, [Element(name, is_link)])[place]
        times_s, values = series.curves[0].lines[1]
        assert values[0] > 0
        for time_s in (0, 7200):
            found = values[list(times_s).index(time_s)]
            assert found == pytest.approx(expected[name][time_s], rel=2e-3, abs=1e-3)


def test_a_report_lists_new_sizes_and_does_without_coordinates(plan):
    sizes = (("pipes", "Rising", 200.0, 250.0, 12345.0),)
    sized = Plan.from_json(replace(plan, search=replace(plan.search, sizes=sizes)).to_json())
    for node in sized.problem.source.nodes():
        node.position = None
    page = Page(report_html(Subject(sized.problem, sized)))
    assert ["Rising", "200 mm", "250 mm", "12,345"] in page.rows
    assert "Map" not in page.text


@pytest.mark.slow
def test_a_report_takes_the_calculators_sizing(plan, tmp_path):
    sizing = size_lift(Lift(10, 100, 755))
    write_report(plan, tmp_path / "report.html", sizing)
    text = Page((tmp_path / "report.html").read_text(encoding="utf-8")).text
    assert f"Main {sizing.design.diameter_mm:.0f} mm" in text
    assert f"{sizing.design.total_cost:,.0f}" in text
