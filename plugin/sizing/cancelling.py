"""What a sizing raises when it is cancelled."""

from ..solvers.search import Stop


class Cancelled(Stop):
    """`size_lift` raises this once its `cancelled` event is set, since it has no result yet.

    `optimize`, `size_network`, `stress_test` and `run_batch` return what they have so far.
    It is not a PumpPlannerError, because the input was not at fault.
    """

    def __init__(self) -> None:
        super().__init__()
