"""A network design's report, as one HTML page."""

from __future__ import annotations

from collections.abc import Iterator

from matplotlib.figure import Figure

from .. import __version__
from ..common.wording import listed
from ..design.design_study import DesignStudy, LoadingCase
from ..design.result import Design
from ..design.works import with_works
from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..network.model import Network
from ..network.units import Units, units_of
from . import design_tables as words
from .charts import png_bytes
from .design_charts import profile_ends, profile_figure, works_figure
from .markup import banner, bullets, heading, image, page, paragraph, table
from .subject import Grid

_WIDTH_IN, _DPI, _MOST_BREACHES = 7.0, 130, 50


def design_report(network: Network, design: Design, warning: str = "") -> str:
    """`network` is the one that the design was made for, without its works."""
    built, units = with_works(network, design.study, design.works), units_of(network)
    lines, tone = words.verdict(design)
    at_ends = bullets(words.range_end_lines(design)) or paragraph(tr("None."))
    drawing = _picture(works_figure(built, design, _WIDTH_IN), tr("Map of works"))
    governing = paragraph(words.governing_sentence(design, units))
    sections = {
        tr("Map of works"): drawing or paragraph(tr("The model has no coordinates.")),
        tr("Bill of quantities"): table(words.bill_grid(design, units)),
        tr("Governing case"): governing + table(words.case_grid(design, units)),
        tr("Hydraulic profile"): "".join(_profiles(built, design)),
        tr("Sizes at the end of their range"): at_ends,
        tr("Broken limits"): "".join(
            heading(title, 3) + bullets(broken)
            for title, broken in words.before_and_after(design, _MOST_BREACHES).items()
        ),
        tr("Tanks"): table(words.tank_grid(design, units)),
        tr("Set-points"): _rules(design),
        tr("Works"): table(words.works_grid(design, units)),
        tr("Cost against resilience"): _front(design),
        tr("Inputs"): table(Grid(("", ""), list(_inputs(design.study, units)), 2)),
    }
    made = tr(
        "Pump Planner {version} tried {count:,} designs in {seconds} s. Checked in: {engines}."
    )
    parts = [
        paragraph(design.study.name),
        banner(warning, "warning"),
        banner("\n".join(lines), tone),
        bullets([*design.causes, *design.notices]),
        *(heading(title) + part for title, part in sections.items() if part),
        paragraph(
            made.format(
                version=__version__,
                count=design.evaluations,
                seconds=fixed(design.seconds, 0),
                engines=", ".join(design.engines),
            )
        ),
    ]
    return page(tr("Network design"), parts)


def load_names() -> dict[str, str]:
    return {
        "peak_hour": tr("Peak hour of the design year"),
        "peak_day": tr("Mean of the design year's peak day"),
        "night": tr("Lowest hour of today"),
        "static": tr("No demand"),
        "start": tr("The model's first hour"),
    }


def limit_labels(units: Units) -> dict[str, str]:
    return {
        "min_pressure": tr("Lowest pressure ({unit})").format(unit=units.pressure),
        "max_pressure": tr("Highest pressure ({unit})").format(unit=units.pressure),
        "max_velocity": tr("Highest velocity ({unit})").format(unit=f"{units.length}/s"),
        "max_loss_m_per_km": tr("Highest head loss (m/km)"),
    }


def _picture(figure: Figure | None, description: str) -> str:
    return image(png_bytes(figure, _DPI), description) if figure else ""


def _profiles(built: Network, design: Design) -> Iterator[str]:
    about = tr('To junction {id}, in the case "{name}".')
    for end in profile_ends(built, design):
        if figure := profile_figure(built, design, end, _WIDTH_IN):
            yield paragraph(about.format(id=end, name=design.governing_case))
            yield _picture(figure, tr("Hydraulic profile"))


def _rules(design: Design) -> str:
    about = tr(
        "The energy is that of these rules, which replace the model's controls. The designed model "
        "holds them in full, with any overrides and interlocks."
    )
    return paragraph(about) + table(words.rule_grid(design)) if design.rules else ""


def _front(design: Design) -> str:
    if not design.front:
        return ""
    about = tr(
        "Resilience is Todini's index. The designs are ranked by PROMETHEE II with equal weights, "
        "and their energy is an estimate."
    )
    return paragraph(about) + table(words.front_grid(design, words.ranked_front(design)))


def _inputs(study: DesignStudy, units: Units) -> Iterator[tuple[str, str]]:
    yield from _limits(study.limits, units)
    if own := [*study.node_limits, *study.link_limits]:
        yield tr("With limits of their own"), listed(own)
    yield tr("Horizon (years)"), brief(study.economics.years)
    yield tr("Growth of demand (% a year)"), brief(study.growth_pct)
    yield tr("Peak day factor, K1"), brief(study.peak_day_factor)
    hour = study.peak_hour_factor
    yield tr("Peak hour factor, K2"), brief(hour) if hour else tr("by the model's patterns")
    for case in study.cases:
        yield case.name, "; ".join(_case_words(case, units))


def _limits(record: object, units: Units) -> Iterator[tuple[str, str]]:
    for key, label in limit_labels(units).items():
        if (value := getattr(record, key, None)) is not None:
            yield label, brief(value)


def _case_words(case: LoadingCase, units: Units) -> Iterator[str]:
    yield load_names()[case.demand] + f" \u00d7 {brief(case.demand_factor)}" * (
        case.demand_factor != 1
    )
    if case.fire_at:
        flow = f"{brief(case.fire_flow)} {units.flow}"
        yield tr("a fire of {flow} at {ids}").format(flow=flow, ids=listed(case.fire_at))
    for label, names in (
        (tr("Out of service"), case.out_of_service),
        (tr("Pumps on"), case.pumps_on),
        (tr("Pumps off"), case.pumps_off),
    ):
        if names:
            yield f"{label}: {listed(names)}"
    yield from (f"{label}: {value}" for label, value in _limits(case, units))
