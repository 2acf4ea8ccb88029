"""Longer time steps, with patterns averaged to match."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...network.model import Network
from ...network.options import get_time_s, set_option
from ...network.times import format_duration


def with_coarser_patterns(network: Network, step_s: int) -> Network:
    """A copy in which EPANET takes steps of up to `step_s`, and lands on every pattern change.

    Patterns with a shorter step are averaged: those of prices, pump speeds and heads too.
    """
    old_s = get_time_s(network, "PATT", "TIME") or 3600
    start_s = get_time_s(network, "PATT", "STAR")
    # EPANET's default is a tenth of the hydraulic step, which is about to change.
    hydraulic_s = min(
        get_time_s(network, "HYDR", "TIME") or 3600,
        get_time_s(network, "REPO", "TIME") or old_s,
        old_s,
    )
    rule_s = get_time_s(network, "RULE", "TIME") or max(hydraulic_s // 10, 1)
    copy = replace(network, sections=dict(network.sections))
    # EPANET misses the changes of a pattern that starts late, unless a report falls on them.
    report_s = step_s if old_s < step_s else math.gcd(old_s, start_s)
    times = {
        ("HYDR", "TIME"): ("Hydraulic Timestep", step_s),
        ("REPO", "TIME"): ("Report Timestep", report_s),
        ("REPO", "STAR"): ("Report Start", 0),
        ("RULE", "TIME"): ("Rule Timestep", min(rule_s, hydraulic_s)),
    }
    if old_s < step_s:
        copy.patterns = {
            name: replace(pattern, multipliers=_means(pattern.multipliers, old_s, start_s, step_s))
            for name, pattern in network.patterns.items()
        }
        times["PATT", "TIME"] = ("Pattern Timestep", step_s)
        times["PATT", "STAR"] = ("Pattern Start", 0)
    for keywords, (words, seconds) in times.items():
        set_option(copy, "TIMES", keywords, f" {words} {format_duration(seconds)}")
    return copy


def _means(multipliers: list[float], old_s: int, start_s: int, step_s: int) -> list[float]:
    """From time zero, for as many steps as it takes to be back at the same point of the pattern."""
    if len(multipliers) < 2:
        return list(multipliers)
    period_s = len(multipliers) * old_s
    edges_s = start_s + step_s * np.arange(period_s // math.gcd(period_s, step_s) + 1)
    sums = np.concatenate([[0.0], np.cumsum(multipliers)]) * old_s
    within = np.interp(edges_s % period_s, old_s * np.arange(len(sums)), sums)
    means = np.diff(edges_s // period_s * sums[-1] + within) / step_s
    return [float(f"{mean:.10g}") for mean in means]
