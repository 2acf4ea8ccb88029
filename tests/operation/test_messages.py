import warnings

import pytest
from hydraulics.cases import FOLDER, case
from operation.tiny import LIFT, changed

from pump_planner.api import Limits, Schedule, Study, load_network, simulate
from pump_planner.common.clock import format_length, format_moment
from pump_planner.network.reader import parse_inp
from pump_planner.network.units import Units
from pump_planner.operation.problem import Problem
from pump_planner.operation.violation import Violation, describe
from pump_planner.reports.report import report_html
from pump_planner.reports.subject import Subject
from pump_planner.reports.summary import outcome_summary
from pump_planner.study.limits.remarks import limit_remarks


def messages(outcome):
    return {v.limit: v.message for v in outcome.violations}


def test_a_breach_is_dated_from_when_it_began():
    said = messages(simulate(case("time-of-breach")))
    assert said["empty"] == "Tank T1 runs empty at 10:16. It lasts 13 h 43 min in all."
    assert said["cut_off"].endswith("cut off from all water from 11:00. It lasts 13 h in all.")


def test_a_level_passes_its_limit_between_two_steps():
    """9 L/s take 0.10313 m an hour from the tank, so it falls from 2 m to 1.6 m in 3 h 53 min."""
    study = Study(hours=6, limits=Limits(min_level_pct=40))
    said = messages(simulate(parse_inp(LIFT), study, Schedule({"P": ((0, 0.0),)})))
    assert said["min_level"] == (
        "Tank T falls to 1.381 m at 06:00, 0.219 below its operating range. "
        "The limit is broken from 03:52, for 2 h 7 min in all."
    )


def test_a_short_run_is_dated():
    study = Study(hours=6, limits=Limits(min_run_minutes=30))
    schedule = Schedule({"P": ((0, 1.0), (600, 0.0), (3600, 1.0), (4200, 0.0), (7200, 1.0))})
    said = messages(simulate(parse_inp(LIFT), study, schedule))
    assert said["min_run"].endswith("broken from 01:00, for 10 min in all.")


def test_a_small_breach_is_not_shown_as_none():
    violation = Violation("min_level", "T", False, 1.19996, 1.2, 86400, 20 / 3600, start_s=86380)
    assert describe(violation, Units("LPS", "m"), 0, 86400) == (
        "Tank T falls to 1.19996 m at 24:00, 0.00004 below its operating range. "
        "The limit is broken from 23:59, for 20 s in all."
    )


def test_times_and_lengths():
    moments = [format_moment(h * 3600, 0, 48 * 3600) for h in (0, 24, 25, 48)]
    assert moments == ["00:00", "00:00", "01:00 on day 2", "24:00 on day 2"]
    assert list(map(format_length, (0.2, 59.7, 3599, 5400))) == [
        "1 s",
        "1 min",
        "1 h",
        "1 h 30 min",
    ]


def test_many_junctions_with_one_cause_are_one_message():
    town = "".join(
        f"[JUNCTIONS]\n N{n} 10 0.01\n[PIPES]\n p{n} D N{n} 9 99 99\n" for n in range(99)
    )
    today = simulate(parse_inp(LIFT + town), Study(hours=6, limits=Limits(min_pressure=25)))
    assert len(today.violations) == 100
    (line,) = (line for line in outcome_summary(today) if line.startswith("  - "))
    assert "The same limit is broken at 99 more elements: " in line


def test_a_run_that_stops_names_the_junctions(engine):
    (said,) = messages(simulate(case("island"))).values()
    assert said.endswith("to a reservoir or a tank: J8, J9.")


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        (Limits(min_level_pct=20), "lowest level allowed does nothing"),
        (Limits(max_level_pct=20), "highest level allowed cannot be kept"),
        (Limits(reserve_m3=950), "takes all that these tanks hold"),  # it holds 942 m3
        (Limits(min_level_pct=30, reserve_m3=900, reserve_hours=1), ""),
    ],
)
def test_a_limit_that_cannot_work_says_so(limits, words):
    network = parse_inp(changed(LIFT, ("2 0 4 20", "2 1 4 20")))
    said = list(limit_remarks(Problem(network, Study(hours=6, limits=limits)).checker.scope))
    assert [words in remark for remark in said] == [True] * bool(words)


def test_a_reserve_in_hours_of_no_demand_says_that_it_does_nothing():
    network = parse_inp(changed(LIFT, ("D 10 9", "D 10 0")))
    scope = Problem(network, Study(hours=6, limits=Limits(reserve_hours=2))).checker.scope
    assert "supply no demand: T" in next(limit_remarks(scope))


def test_chinese_ids_are_drawn_without_font_warnings():
    problem = Problem(load_network(FOLDER / "gbk-ids.inp", "gbk"), Study())
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert "data:image/png" in report_html(Subject(problem, None))
    assert not [warning for warning in caught if "Glyph" in str(warning.message)]
