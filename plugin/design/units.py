"""From a catalogue's metric values to a model's own."""

from __future__ import annotations

from ..network.model import Network
from ..network.units import M_PER_FT, headloss_formula, units_of
from .products import CataloguePipe

_PSI_PER_M = 0.4333 / M_PER_FT  # EPANET's own factors
_PER_M = {
    "m": 1.0,
    "ft": 1 / M_PER_FT,
    "psi": _PSI_PER_M,
    "kPa": 6.895 * _PSI_PER_M,
    "bar": 0.068948 * _PSI_PER_M,
}
_NEW_PIPE = CataloguePipe(100, hazen_williams_c=130, roughness_mm=0.1, manning_n=0.011)


def pressure_per_m(network: Network) -> float:
    """The model's pressure for a metre of water."""
    return _PER_M[units_of(network).pressure]


def roughness_in(network: Network, pipe: CataloguePipe = _NEW_PIPE) -> float | None:
    """For the model's head-loss formula. By default that of an ordinary new pipe."""
    formula = headloss_formula(network)
    if formula != "D-W":
        return pipe.hazen_williams_c if formula == "H-W" else pipe.manning_n
    # In thousandths of the model's unit of length.
    return pipe.roughness_mm and round(pipe.roughness_mm / units_of(network).m_per_length, 6)
