"""A small pumped system, and a brute-force design of it that uses only stock EPANET."""

import itertools
import math
import tempfile
from pathlib import Path

from epanet import toolkit as en

from pump_planner.api import CataloguePipe, CataloguePump, Limits, SearchOptions
from pump_planner.network.reader import parse_inp

DAY = [0.5] * 6 + [1.5] * 12 + [0.5] * 6  # its balancing volume is 6 h of the mean demand
DEMANDS = {"A": 4, "B": 6, "C": 5}
LENGTHS = {"main": 1500, "feed": 300, "AB": 800, "BC": 600, "AC": 1100}
PRICES = {75: 40, 100: 62, 150: 118, 200: 190}
PIPES = tuple(CataloguePipe(mm, price, hazen_williams_c=130) for mm, price in PRICES.items())
PUMPS = (
    CataloguePump("small", ((9, 50),), 9_000),
    CataloguePump("medium", ((20, 50),), 16_000),
    CataloguePump("large", ((30, 62),), 60_000),
)
LIMITS = Limits(min_pressure=15)


def budget(evaluations, **more):
    return SearchOptions(max_evaluations=evaluations, **more)


def town_inp(sizes=None, pump=(20, 50), duty=1, level=3, hours=24, more=""):
    sizes = sizes or dict.fromkeys(LENGTHS, 100)
    ends = {"main": "D T", "feed": "T A", "AB": "A B", "BC": "B C", "AC": "A C"}
    pipes = "\n".join(f"{n} {ends[n]} {LENGTHS[n]} {sizes[n]} 130" for n in LENGTHS)
    pumps = "\n".join(f"P{'2' * n} R D HEAD H" for n in range(duty))
    return f"""[JUNCTIONS]
D 100
A 112 {DEMANDS["A"]} day
B 115 {DEMANDS["B"]} day
C 110 {DEMANDS["C"]} day
[RESERVOIRS]
R 100
[TANKS]
T 140 {level} 0 4 8
[PIPES]
{pipes}
[PUMPS]
{pumps}
[CURVES]
H {pump[0]} {pump[1]}
[PATTERNS]
day {" ".join(map(str, DAY))}
[CONTROLS]
LINK P OPEN IF NODE T BELOW 3.7
LINK P CLOSED IF NODE T ABOVE 3.9
[TIMES]
Duration {hours}
[OPTIONS]
Units LPS
{more}
"""


def town(**changes):
    return parse_inp(town_inp(**changes))


class Stock:
    """An INP file in owa-epanet's own wrapper."""

    def __init__(self, text):
        self._folder = tempfile.TemporaryDirectory()
        path = Path(self._folder.name, "model.inp")
        path.write_text(text, encoding="utf-8")
        self.project = en.createproject()
        en.open(self.project, str(path), str(path.with_suffix(".rpt")), "")
        en.openH(self.project)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        en.closeH(self.project)
        en.deleteproject(self.project)
        self._folder.cleanup()

    def node(self, name, code=en.PRESSURE):
        return en.getnodevalue(self.project, en.getnodeindex(self.project, name), code)

    def link(self, name, code=en.FLOW):
        return en.getlinkvalue(self.project, en.getlinkindex(self.project, name), code)

    def set_link(self, name, code, value):
        en.setlinkvalue(self.project, en.getlinkindex(self.project, name), code, value)

    def solve(self, demands, level):
        for name, demand in demands.items():  # the pattern begins at a half
            en.setbasedemand(self.project, en.getnodeindex(self.project, name), 1, 2 * demand)
        en.setnodevalue(self.project, en.getnodeindex(self.project, "T"), en.TANKLEVEL, level)
        en.initH(self.project, 10)
        en.runH(self.project)

    def steps(self, days):
        """Yields the hours for which each solution holds."""
        en.settimeparam(self.project, en.DURATION, days * 86400)
        en.settimeparam(self.project, en.HYDSTEP, 300)
        en.initH(self.project, 10)
        step_s = 1
        while step_s:
            yield en.runH(self.project) / 3600
            step_s = en.nextH(self.project)


def cheapest_by_enumeration(fire_at, fire_flow, growth, max_duty):
    """Of the pipes and the pumps, with one standby unit. The tank parts the two sides."""
    mean = {name: growth * demand for name, demand in DEMANDS.items()}
    peak = {name: 1.5 * demand for name, demand in mean.items()}
    fire = {**mean, fire_at: mean[fire_at] + fire_flow}
    streets, supply = math.inf, math.inf
    with Stock(town_inp()) as stock:
        for sizes in itertools.product(PRICES, repeat=4):
            named = dict(zip(("feed", "AB", "BC", "AC"), sizes))
            for name, size in named.items():
                stock.set_link(name, en.DIAMETER, size)
            holds = True
            for demands, least in ((peak, 15), (fire, 10)):
                stock.solve(demands, 0.001)
                holds &= all(stock.node(name) >= least for name in DEMANDS)
            if holds:
                streets = min(streets, sum(PRICES[named[n]] * LENGTHS[n] for n in named))
    for pump, duty, size in itertools.product(PUMPS, range(1, max_duty + 1), PRICES):
        sizes = dict.fromkeys(LENGTHS, size)
        with Stock(town_inp(sizes | {"feed": 200}, pump.head_m[0], duty)) as stock:
            stock.solve(dict.fromkeys(DEMANDS, 0.1), 2)
            if stock.link("main") >= sum(mean.values()):
                supply = min(supply, (duty + 1) * pump.cost + PRICES[size] * LENGTHS["main"])
    return streets + supply
