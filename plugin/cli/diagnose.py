"""The `diagnose` command."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict
from typing import Any

from ..analysis.diagnosis import diagnose
from ..analysis.finding import headline, labelled
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from .flags import add_study_arguments, study_of


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("diagnose", help=tr("say what stands in the way of a plan"))
    add_study_arguments(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the findings as JSON"))
    parser.set_defaults(run=_diagnose)


def _diagnose(options: argparse.Namespace) -> int:
    network = load_network(options.network, options.encoding)
    findings = diagnose(network, study_of(options, network))
    if options.json:
        plain = [{**asdict(f), "next_step": f.next_step.value} for f in findings]
        print(json.dumps(plain, indent=2))
        return 0
    print(headline(findings))
    for number, finding in enumerate(findings, 1):
        step = tr("Next step: {text}").format(text=finding.next_step.words)
        print(f"\n{number}. {labelled(finding)}\n   {step}")
    return 0
