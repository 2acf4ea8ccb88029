"""The published model at its default prices, written out again and solved by SLSQP.

It shares no code with the product. Flows are the variables, and the limits explicit constraints.
"""

import numpy as np
from scipy.optimize import minimize

PEAK = np.isin(np.arange(24), (18, 19, 20))
FA = (1.09**20 - 1.10**20) / ((0.09 - 0.10) * 1.10**20)


def power_kw(case, flows):
    static, length, diameter, roughness, _, stages = case

    def head(q):
        loss = 10.67 * (q / 3600) ** 1.85 * length / (roughness**1.85 * (diameter / 1000) ** 4.87)
        return static + loss

    duty = np.average(flows, weights=flows)
    ns = 1750 * (duty / 3600) ** 0.5 / (head(duty) / stages) ** 0.75
    best = max(np.exp(5.092 - 9.121 / ns - 0.124 * np.log(ns)), 5) / 100
    motor = min(2.9899 * np.log(9.81 * duty / 3600 * head(duty) / best) + 79.921, 97) / 100
    speed = np.sqrt(3 / 4 * (head(flows) / head(duty) + (flows / duty) ** 2 / 3))
    pump = best * ((np.minimum(speed, 1.2) - 1) ** 3 + 1)
    return 9.81 * flows / 3600 * head(flows) / (pump * motor)


def volumes_m3(case, shares, flows):
    return 0.05 * case[4] + np.cumsum(flows - shares * case[4])


def total_cost(case, flows, most_kw, most_m3):
    kw, (_, length, diameter, *_) = power_kw(case, flows), case
    bill = 30 * (1.0376 * kw[PEAK].sum() + 0.3327 * kw[~PEAK].sum()) + 9.15 * most_kw
    bill /= 1 - 0.30 - 0.009856 - 0.048303
    size, bend = 1.2 * most_m3, 345.94 / 0.1202 / 4
    curved = min(size, bend)
    tank = -0.1202 * curved**2 + 345.94 * curved + 63443 + 345.94 / 2 * (size - curved)
    main = (0.0023 * diameter**2 + 0.5306 * diameter + 94.99) * length
    return 12 * FA * bill + main + 3.1688 * most_kw**2 + 388.55 * most_kw + 9022.1 + tank


def cost_of_flows(case, shares, flows):
    most_kw, most_m3 = power_kw(case, flows).max(), volumes_m3(case, shares, flows).max()
    return total_cost(case, flows, most_kw, most_m3)


def least_cost(case, shares):
    """The best of several starts, since the model is not convex."""
    day = case[4]
    mean = day / 24
    unit_kw = power_kw(case, np.full(24, mean))[0]
    unit_cost = cost_of_flows(case, shares, np.full(24, mean))

    def flows(x):
        return np.maximum(x[:24], 0) * mean

    def slack(x):
        volumes = volumes_m3(case, shares, flows(x)) / day
        spare_kw = x[24] - power_kw(case, flows(x)) / unit_kw
        return np.concatenate([volumes, x[25] - volumes, spare_kw])

    costs = []
    busiest = [shares * ~PEAK >= np.sort(shares * ~PEAK)[-hours] for hours in (10, 14, 18)]
    in_bursts = [~PEAK & (np.arange(24) % every > 0) for every in (2, 3)]
    for shape in (~PEAK, np.ones(24), shares, *busiest, *in_bursts):
        start = 24 * shape / shape.sum()
        found = minimize(
            lambda x: 30 * total_cost(case, flows(x), x[24] * unit_kw, x[25] * day) / unit_cost,
            [*start, 1.5, 0.4],
            method="SLSQP",
            bounds=[(0, 24)] * 24 + [(0, None), (0.05, 1)],
            constraints=[
                {"type": "ineq", "fun": slack},
                {"type": "eq", "fun": lambda x: x[:24].sum() - 24},
            ],
            options={"maxiter": 300, "ftol": 1e-6},
        )
        if slack(found.x)[:24].min() > -1e-6 and abs(found.x[:24].sum() - 24) < 1e-6:
            costs.append(cost_of_flows(case, shares, flows(found.x)))
    return min(costs)


def least_steady_pumping_cost(case):
    """Pump and energy, with one flow at the peak and one off it."""

    def cost(x):
        flows = np.where(PEAK, x[0], 1) * case[4] / (21 + 3 * x[0])
        return total_cost(case, flows, power_kw(case, flows).max(), 0) - unbuilt

    _, length, diameter, *_ = case
    unbuilt = 63443 + (0.0023 * diameter**2 + 0.5306 * diameter + 94.99) * length
    unit = cost([0])
    return unit * min(
        minimize(lambda x: cost(x) / unit, [start], method="SLSQP", bounds=[(0, 1)], tol=1e-10).fun
        for start in (0, 0.5, 1)
    )
