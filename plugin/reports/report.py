"""The report of a plan, as one HTML file that needs no other."""

from __future__ import annotations

import datetime
import platform
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import scipy
from matplotlib.figure import Figure

from .. import __version__
from ..common.files import FilePath, write_files
from ..locale.translation import tr
from ..operation.notices import setup_notices
from ..operation.plan import Plan
from ..operation.violation import violation_messages
from ..sizing.calculator import Sizing
from ..sizing.changes import Change
from ..sizing.on_network import Proposal
from ..sizing.review import warnings
from . import inputs, wording
from .charts import convergence_figure, day_figures, png_bytes
from .first_page import first_page
from .long_run import tank_range_grid
from .markup import bullets, heading, image, is_among, page, paragraph, table
from .network_map import map_figure
from .rules import condition_grid, set_point_grid
from .sizing import cost_table, duty_table, headline, remarks
from .sizing_charts import cost_figure
from .sizing_proposal import change_table, proposal_verdict
from .subject import Grid, Subject
from .tariff_inputs import bill_inputs

_WIDTH_IN, _DPI = 7.0, 130
_MOST_VIOLATIONS = 50


def write_report(plan: Plan, path: FilePath, sizing: Sizing | Proposal | None = None) -> None:
    """Write the plan's report as one HTML file, in the model's units.

    `sizing` adds the life-cycle costs from `size_lift` or `size_network`.
    """
    html = report_html(Subject(plan.problem, plan), sizing=sizing)
    write_files({Path(path): html.encode()})


def report_html(
    subject: Subject, title: str = "", warning: str = "", sizing: Sizing | Proposal | None = None
) -> str:
    problem, plan = subject.problem, subject.plan
    notices = plan.notices if plan else list(setup_notices(problem, problem.baseline))
    drawing = map_figure(subject, _WIDTH_IN)
    opening = list(first_page(subject, title, warning))
    notes = bullets(text for text in notices if not is_among(text, opening))
    notes += paragraph(wording.lower_bound_note(subject))
    second_page = {tr("Notes"): notes, tr("Map"): _picture(drawing, tr("Map")) if drawing else ""}
    filled = [(name, part) for name, part in second_page.items() if part]
    parts = [
        *opening,
        *(heading(name, new_page=not at) + part for at, (name, part) in enumerate(filled)),
        *_charts(subject),
        heading(tr("Bill"), new_page=True),
        *(part for name, grid in wording.bill_sheet(subject) for part in _titled(name, grid)),
        *_limits(subject),
        *_sizing(subject, sizing),
        *_operation(subject),
        *_inputs(subject),
        *_provenance(subject),
    ]
    return page(tr("Pump Planner report"), parts)


def _picture(figure: Figure, description: str = "") -> str:
    return image(png_bytes(figure, _DPI), description or figure.axes[0].get_title("left"))


def _titled(name: str, grid: Grid, level: int = 3) -> list[str]:
    return [heading(name, level), table(grid)] if grid.rows else []


def _charts(subject: Subject) -> Iterator[str]:
    yield heading(tr("Charts"), new_page=True)
    if subject.is_rules:
        yield paragraph(tr("One usual day, with the forecast demand. Other days differ."))
    yield from map(_picture, day_figures(subject, _WIDTH_IN))
    # A search for rules scores on harder days, which cannot be set against today's figure.
    if subject.plan and subject.plan.search.history and not subject.is_rules:
        yield _picture(convergence_figure(subject.plan, _WIDTH_IN))


def _operation(subject: Subject) -> Iterator[str]:
    if subject.plan and subject.is_rules:
        yield from _titled(tr("Set-points"), set_point_grid(subject.plan), 2)
        yield from _titled(tr("Overrides and interlocks"), condition_grid(subject.plan))
    else:
        yield from _titled(tr("Actions"), wording.action_rows(subject), 2)
    if subject.plan:
        yield from _titled(tr("Tank levels in the long run"), tank_range_grid(subject.plan))


def _limits(subject: Subject) -> Iterator[str]:
    yield heading(tr("Limits"))
    yield table(inputs.limit_grid(subject))
    titles = (tr("Broken by today's operation"), tr("Broken by the plan"))
    for title, outcome in reversed(list(zip(titles, subject.sides.values()))):
        lines = violation_messages(outcome.violations, _MOST_VIOLATIONS)
        yield heading(title, 3)
        yield bullets(lines) or paragraph(tr("None is broken."))


def _sizing(subject: Subject, sizing: Sizing | Proposal | None) -> Iterator[str]:
    changes = [Change(*size) for size in subject.plan.search.sizes] if subject.plan else []
    if changes or sizing:
        yield heading(tr("Sizing"))
    if isinstance(sizing, Proposal):
        changes = list(sizing.best.changes)
        yield from map(paragraph, proposal_verdict(sizing))
    yield table(Grid(*change_table(changes)))
    if isinstance(sizing, Sizing):
        yield paragraph(headline(sizing))
        yield bullets([*warnings(sizing), *remarks(sizing)])
        yield table(Grid(*duty_table(sizing)))
        yield _picture(cost_figure(sizing, _WIDTH_IN), tr("Cost of each diameter"))
        yield table(Grid(*cost_table(sizing.last_year)))


def _inputs(subject: Subject) -> Iterator[str]:
    yield from _titled(tr("Inputs"), inputs.study_grid(subject), 2)
    if subject.plan:
        yield from _titled(tr("Decisions"), inputs.decision_grid(subject))
    yield from bill_inputs(subject.problem.study)
    if subject.has_prices and not subject.problem.study.meters:
        yield paragraph(tr("Energy is billed at the model's own prices."))
    if replaced := wording.replaced_controls_note(subject):
        yield heading(tr("Automatic controls that the plan replaces"), 3)
        yield bullets(replaced)


def _provenance(subject: Subject) -> Iterator[str]:
    yield heading(tr("To repeat it"))
    if subject.plan:
        yield paragraph(wording.search_note(subject))
    if subject.is_rules:
        yield paragraph(
            tr(
                "The plan's file, plan.json, holds the model, the study, the rules and these "
                "figures. A search repeats exactly, from the same seed and versions, only if it "
                "was limited by plans tried and not by time."
            )
        )
    elif subject.plan:
        yield paragraph(
            tr(
                "The plan's file, plan.json, holds the model, the study and the schedule, and "
                "replays to these figures with the same engine. A search repeats exactly, from "
                "the same seed and versions, only if it was limited by plans tried and not by time."
            )
        )
    rows = [
        ("Pump Planner", __version__),
        (tr("Engine"), subject.problem.engine.name),
        ("Python", f"{platform.python_version()} ({platform.system()})"),
        ("NumPy, SciPy", f"{np.__version__}, {scipy.__version__}"),
        (tr("Written on"), datetime.date.today().isoformat()),
    ]
    yield table(Grid((), rows, 2))
