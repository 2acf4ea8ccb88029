"""Random valid networks for property tests."""

from hypothesis import strategies as st

from pump_planner.network import model
from pump_planner.network.units import FLOW_UNITS

ids = st.text("abcXYZ019-_.çãé'%<\\", min_size=1, max_size=10)
prose = st.text("abc çã;\"'[]<&", max_size=20).map(str.strip)
numbers = st.floats(-1e7, 1e7).map(lambda value: value + 0.0)
sizes = st.floats(1e-3, 1e4)
points = st.tuples(numbers, numbers)


@st.composite
def networks(draw):
    network = model.Network()
    units = draw(st.sampled_from(list(FLOW_UNITS)))
    formula = draw(st.sampled_from(["H-W", "D-W", "C-M"]))
    network.sections["OPTIONS"] = [f" UNITS {units}", f" HEADLOSS {formula}"]
    for name in draw(st.lists(ids, max_size=3, unique=True)):
        multipliers = draw(st.lists(sizes, min_size=1, max_size=50))
        network.patterns[name] = model.Pattern(name, multipliers, draw(prose))
    curve = draw(ids)
    network.curves[curve] = model.Curve(curve, draw(st.lists(points, min_size=1, max_size=4)))
    patterns, curves = st.sampled_from(["", *network.patterns]), st.sampled_from(["", curve])
    notes = {"tag": ids | st.just(""), "description": prose}
    demands = st.lists(st.builds(model.Demand, numbers, patterns, prose), min_size=1, max_size=3)
    nodes = {
        "junctions": (model.Junction, {"elevation": numbers, "demands": demands, "emitter": sizes}),
        "reservoirs": (model.Reservoir, {"head": numbers, "pattern": patterns}),
        "tanks": (
            model.Tank,
            {"max_level": sizes, "volume_curve": curves, "can_overflow": st.booleans()},
        ),
    }
    node_ids = draw(st.lists(ids, min_size=2, max_size=6, unique=True))
    _fill(draw, network, node_ids, nodes, {"position": points, **notes})
    valves = {
        "kind": st.sampled_from(["PRV", "PSV", "PBV", "FCV", "TCV", "PCV"]),
        "setting": sizes,
        "status": st.sampled_from(["ACTIVE", "OPEN", "CLOSED"]),
    }
    pumps = {
        "head_curve": curves,
        "power": st.none() | sizes,
        "speed": sizes,
        "price": st.none() | sizes,
        "price_pattern": patterns,
        "status": st.sampled_from(["OPEN", "CLOSED"]),
    }
    pipes = {"length": sizes, "status": st.sampled_from(["OPEN", "CLOSED", "CV"])}
    links = {
        "pipes": (model.Pipe, pipes),
        "pumps": (model.Pump, pumps),
        "valves": (model.Valve, valves),
    }
    ends = st.sampled_from(node_ids)
    common = {"start": ends, "end": ends, "vertices": st.lists(points, max_size=3), **notes}
    _fill(draw, network, draw(st.lists(ids, max_size=6, unique=True)), links, common)
    return network


def _fill(draw, network, names, kinds, common):
    for name in names:
        kind = draw(st.sampled_from(list(kinds)))
        element, fields = kinds[kind]
        getattr(network, kind)[name] = draw(st.builds(element, st.just(name), **fields, **common))
