"""The Python interface. These names keep working in later releases; docs/python.md has them all."""

from .analysis.diagnosis import diagnose
from .analysis.elements import element_results
from .analysis.fire_flow import fire_flows
from .analysis.measurements import compare_measurements
from .analysis.profile import hydraulic_profile
from .analysis.pump_points import pump_points, system_curve
from .analysis.water_age import water_age
from .analysis.zone_balance import pressure_zones
from .design.catalogue import read_pipe_catalogue, read_pump_catalogue
from .design.design_study import (
    DesignStudy,
    LoadingCase,
    PipeGroup,
    Station,
    TankChoice,
    TankSite,
    read_design_study,
    write_design_study,
)
from .design.find import design_network
from .design.operation import designed_network
from .design.presets import with_nbr_12218
from .design.products import CataloguePipe, CataloguePump
from .design.result import Design, read_design
from .errors import PumpPlannerError
from .example import example_network_path
from .hydraulics.loading import load_network
from .network.model import Network
from .network.wntr_bridge import from_wntr, to_wntr
from .network.writer import write_inp
from .operation.outcome import Outcome
from .operation.plan import Plan, read_plan
from .operation.problem import simulate
from .operation.schedule import Schedule
from .operation.yearly_bill import yearly_bill
from .reports.design_files import write_design
from .reports.element_tables import write_tables
from .reports.report import write_report
from .reports.results import write_results
from .reports.sizing import write_sizing
from .scenarios.batch import Batch, Scenario, Sweep, read_batch
from .scenarios.elements import ElementChange
from .scenarios.folder import run_batch
from .scenarios.stress import Stress, stress_test
from .sizing.calculator import size_lift
from .sizing.cancelling import Cancelled
from .sizing.costs import CostCurve, Economics, PipeSize
from .sizing.lift import Lift, read_lift
from .sizing.on_network import size_network
from .solvers.optimize import optimize
from .solvers.ranking.front import rank_front
from .solvers.rules.find import find_rules
from .study.equipment import PumpData, ThreePointPump, ValveCurve
from .study.study import Decision, Limits, SearchOptions, Source, Study, read_study, write_study
from .tariffs.hourly_prices import read_hourly_prices
from .tariffs.presets import tariff_presets
from .tariffs.tariff import Band, Block, DemandCharge, DemandWindow, Meter, RealBill, Tariff
from .tariffs.urdb import read_urdb

__all__ = [
    "Band",
    "Batch",
    "Block",
    "Cancelled",
    "CataloguePipe",
    "CataloguePump",
    "CostCurve",
    "Decision",
    "DemandCharge",
    "DemandWindow",
    "Design",
    "DesignStudy",
    "Economics",
    "ElementChange",
    "Lift",
    "Limits",
    "LoadingCase",
    "Meter",
    "Network",
    "Outcome",
    "PipeGroup",
    "PipeSize",
    "Plan",
    "PumpData",
    "PumpPlannerError",
    "RealBill",
    "Scenario",
    "Schedule",
    "SearchOptions",
    "Source",
    "Station",
    "Stress",
    "Study",
    "Sweep",
    "TankChoice",
    "TankSite",
    "Tariff",
    "ThreePointPump",
    "ValveCurve",
    "compare_measurements",
    "design_network",
    "designed_network",
    "diagnose",
    "element_results",
    "example_network_path",
    "find_rules",
    "fire_flows",
    "from_wntr",
    "hydraulic_profile",
    "load_network",
    "optimize",
    "pressure_zones",
    "pump_points",
    "rank_front",
    "read_batch",
    "read_design",
    "read_design_study",
    "read_hourly_prices",
    "read_lift",
    "read_pipe_catalogue",
    "read_plan",
    "read_pump_catalogue",
    "read_study",
    "read_urdb",
    "run_batch",
    "simulate",
    "size_lift",
    "size_network",
    "stress_test",
    "system_curve",
    "tariff_presets",
    "to_wntr",
    "water_age",
    "with_nbr_12218",
    "write_design",
    "write_design_study",
    "write_inp",
    "write_report",
    "write_results",
    "write_sizing",
    "write_study",
    "write_tables",
    "yearly_bill",
]
