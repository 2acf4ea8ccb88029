"""A pipe's roughness from its material and age."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from ..errors import NetworkError
from ..locale.translation import tr
from ..network.model import Network
from ..network.units import M_PER_FT, headloss_formula, units_of
from .cells import folded, word_in

OLD_YEARS = 50
Row = tuple[str, float, float]  # a material as the layer spells it, an age, and the roughness

# The first that fits counts, so "ferro fundido dúctil" is ductile and "fibrocimento" no concrete.
_SPELLINGS = {
    "plastic": "pvc*, upvc, cpvc, mpvc, opvc, pba, defofo, pe, pead, pad, hdpe, mdpe, ldpe, pp, "
    "poli*, poly*, plast*, prfv, grp, frp",
    "cement": "ac, ca, fc, asbest*, amianto, fibro*, transite",
    "ductile": "di, dip, dicl, fd, ffd, hd, ductil*, nodular",
    "galvanised": "galv*, fg, fogo, gi, hg, ag",
    "iron": "ci, cip, ff, fofo, fo fo, f f, hf, cast, iron, ferro, hierro, fierro, fundi*",
    "steel": "steel, st, stl, aco, acero",
    "concrete": "concret*, conc, rcp, pccp, hormigon",
    "copper": "copper, cu, cobre",
}
# Round planning values, new and at OLD_YEARS: Hazen-Williams C, roughness in mm, Manning's n.
_TYPICAL = {
    "plastic": ((145, 135), (0.01, 0.06), (0.009, 0.010)),
    "cement": ((140, 120), (0.03, 0.4), (0.011, 0.012)),
    "ductile": ((135, 115), (0.1, 0.6), (0.011, 0.013)),
    "galvanised": ((125, 75), (0.15, 5.0), (0.013, 0.018)),
    "iron": ((130, 75), (0.25, 5.0), (0.012, 0.018)),
    "steel": ((135, 95), (0.05, 2.0), (0.011, 0.015)),
    "concrete": ((130, 110), (0.3, 1.0), (0.012, 0.014)),
    "copper": ((140, 125), (0.01, 0.1), (0.010, 0.011)),
}
_FORMULAS = ("H-W", "D-W", "C-M")
_PLAUSIBLE = {"H-W": (20, 170), "D-W": (0, 50), "C-M": (0.005, 0.05)}


def usual_roughness(settings: Network) -> float:
    """For a pipe of which nothing is known."""
    in_darcy = 0.1 if units_of(settings).is_si else 0.3
    return {"H-W": 130.0, "D-W": in_darcy, "C-M": 0.011}[headloss_formula(settings)]


class RoughnessTable:
    """The user's rows first, then typical values. Linear between ages, and level beyond them."""

    def __init__(self, settings: Network, rows: Iterable[Row] = ()) -> None:
        self._formula, self.usual = headloss_formula(settings), usual_roughness(settings)
        in_feet = self._formula == "D-W" and not units_of(settings).is_si
        self._factor = 1 / M_PER_FT if in_feet else 1.0
        self._rows: dict[str, dict[float, float]] = {}
        for material, age, value in rows:
            if value <= 0 or age < 0:
                message = tr(
                    "{material}: the roughness must be above zero, and the age at least 0."
                )
                raise NetworkError(message.format(material=material))
            self._rows.setdefault(folded(material), {})[age] = value
        self.lookup = lru_cache(maxsize=None)(self._lookup)

    def is_plausible(self, value: float) -> bool:
        least, most = _PLAUSIBLE[self._formula]
        return least <= value <= most

    def _lookup(self, material: str, age: float) -> float | None:
        by_age = self._rows.get(folded(material))
        if by_age is None and (known := word_in(material, _SPELLINGS)):
            new, old = _TYPICAL[known][_FORMULAS.index(self._formula)]
            by_age = {0: new * self._factor, OLD_YEARS: old * self._factor}
        if by_age is None:
            return None
        younger = max((at for at in by_age if at <= age), default=min(by_age))
        older = min((at for at in by_age if at >= age), default=max(by_age))
        share = (age - younger) / (older - younger) if older > younger else 0
        return float(f"{by_age[younger] + share * (by_age[older] - by_age[younger]):.4g}")
