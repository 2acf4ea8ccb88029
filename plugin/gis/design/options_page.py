"""What most designs leave as it is: the search, the front, the prices and the pumps' margins."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QWidget

from ...design.design_study import DesignStudy
from ...locale.translation import tr
from ...sizing.costs import Economics
from ..model.dialogs import note
from ..sizing.editors import PricesDialog
from ..widgets.form import Form
from ..widgets.inputs import Choice, number
from ..widgets.parts import button, stack


class OptionsPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._economics, self.search, self.form = Economics(), Form(), Form()
        self.search.add("time_limit_s", tr("Time limit (s)"), number("60"))
        methods = {"auto": tr("Automatic"), "sce": "SCE-UA"}
        self.search.add("method", tr("Method"), Choice(methods))
        self.search.add("seed", tr("Seed"), number(required=True, whole=True))
        tip = tr("Designs that trade cost against resilience. 0 seeks only the cheapest.")
        count = number(required=True, whole=True)
        self.form.add("front_points", tr("Designs on the front"), count, tip)
        where = {"demand": tr("Junctions with demand"), "all": tr("All junctions")}
        self.form.add("min_pressure_at", tr("Lowest pressure holds at"), Choice(where))
        tip = tr("In which the pumps must lift the peak day's water")
        self.form.add("pumping_hours", tr("Pumping hours a day"), number(required=True), tip)
        self.form.add("npsh_margin_m", tr("NPSH margin (m)"), number(required=True))
        self.prices_button, self.tariff = button(tr("Prices and rates…"), self.edit_prices), note()
        stack(self, self.search, self.form, self.prices_button, self.tariff, None)

    def load(self, study: DesignStudy) -> None:
        self._economics = study.economics
        self.search.load(study.search)
        self.form.load(study)

    def applied_to(self, study: DesignStudy) -> DesignStudy:
        economics = replace(self._economics, years=study.economics.years)
        search = self.search.applied_to(study.search)
        return self.form.applied_to(replace(study, search=search, economics=economics))

    def edit_prices(self) -> PricesDialog:
        def keep(economics: Economics) -> None:
            self._economics = economics

        dialog = PricesDialog(self, self._economics, keep)
        dialog.leave_out_sizes_and_years()
        dialog.open()
        return dialog
