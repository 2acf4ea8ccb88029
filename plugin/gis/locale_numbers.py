"""QGIS's way of writing numbers, and numbers that the user edits."""

from __future__ import annotations

from qgis.PyQt.QtCore import QLocale

from ..common.numbers import marks_in, may_have_thousands, to_number
from ..errors import StudyError
from ..locale.numerals import Marks, use_marks
from ..locale.translation import tr


def follow_qgis_numbers() -> None:
    """With thousands set apart, which QGIS itself leaves off until a user finds the option."""
    locale = QLocale()
    omit = locale.language() == QLocale.Language.C
    use_marks(Marks(locale.decimalPoint(), "" if omit else locale.groupSeparator()))


def exact(value: float) -> str:
    """For editing: `parse_number` gives the very same value back."""
    return repr(float(value)).removesuffix(".0").replace(".", QLocale().decimalPoint())


def parse_number(text: str) -> float:
    """Takes either decimal mark, but does not guess whether 1.500 is 1500 in Brazil."""
    text, mark = text.strip(), QLocale().decimalPoint()
    if may_have_thousands(text) and marks_in(text) != mark:
        message = tr('Write "{text}" without thousands separators, and with "{mark}" for decimals.')
        raise StudyError(message.format(text=text, mark=mark))
    try:
        # Some locales have a decimal mark that is neither a point nor a comma.
        return to_number(text.replace(mark, "."), ".")
    except ValueError:
        raise StudyError(tr('"{text}" is not a number.').format(text=text)) from None
