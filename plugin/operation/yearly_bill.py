"""The yearly bill of today's operation, without a search."""

from __future__ import annotations

import threading
from dataclasses import replace

from ..common.cancelling import stop_if
from ..common.records import require
from ..errors import StudyError
from ..locale.translation import tr
from ..network.model import Network
from ..study.study import Study
from .long_run.assessment import Effort, assess
from .long_run.summary import Year
from .problem import Problem

_RUNS = 4


def yearly_bill(network: Network, study: Study, cancelled: threading.Event | None = None) -> Year:
    """Twelve monthly bills for each meter, from eight weeks of today's operation.

    Each of the result's `meters` has its `months`, the `offers` of tariff and contracted demand
    with the cheapest first, and `checks` of its real bills. Money is in the tariff's currency.
    """
    require(bool(study.meters), tr("A yearly bill needs a meter with a tariff."))
    study = replace(study, month=study.month or 1)  # a year has them all
    long_run = assess(Problem(network, study), None, Effort(_RUNS), cancelled)
    stop_if(cancelled)
    if long_run is None or long_run.today is None or long_run.today.year is None:
        causes = [violation.message for violation in long_run.plan.violations] if long_run else []
        message = tr("EPANET cannot run today's operation for weeks, so there is no yearly bill.")
        raise StudyError(" ".join([message, *causes[:1]]))
    return long_run.today.year
