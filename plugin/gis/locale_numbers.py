"""QGIS's way of writing numbers, and numbers that the user edits."""

from __future__ import annotations

import math
import re

from qgis.PyQt.QtCore import QLocale

from ..errors import StudyError
from ..locale.numerals import Marks, use_marks
from ..locale.translation import tr


def follow_qgis_numbers() -> None:
    """Thousands are set apart only where QGIS is set to show them so."""
    locale = QLocale()
    omit = locale.numberOptions() & QLocale.NumberOption.OmitGroupSeparator
    use_marks(Marks(locale.decimalPoint(), "" if omit else locale.groupSeparator()))


def exact(value: float) -> str:
    """For editing: `parse_number` gives the very same value back."""
    return repr(float(value)).removesuffix(".0").replace(".", QLocale().decimalPoint())


def parse_number(text: str) -> float:
    """Takes either decimal mark, but does not guess whether 1.500 is 1500 in Brazil."""
    text, mark = text.strip(), QLocale().decimalPoint()
    grouped = re.fullmatch(r"[-+]?[1-9]\d{0,2}([.,]\d{3})+([.,]\d+)?", text)
    if grouped and re.sub(r"[-+\d]", "", text) != mark:
        message = tr('Write "{text}" without thousands separators, and with "{mark}" for decimals.')
        raise StudyError(message.format(text=text, mark=mark))
    plain = text.replace(mark, ".").replace(",", ".")
    is_number = re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", plain)
    if not is_number or not math.isfinite(float(plain)):
        raise StudyError(tr('"{text}" is not a number.').format(text=text))
    return float(plain)
