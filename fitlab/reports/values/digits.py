"""Prints a value and its limits to the digits that its uncertainty supports."""

import math
from collections.abc import Sequence

from fitlab.reports.blocks import Figures, number

_MOST_DIGITS = 9  # for a fit without scatter, whose uncertainty is rounding error
_PLAIN = range(-4, 9)  # the powers of ten that are written out


def rounded_together(
    value: float, others: Sequence[float | None], uncertainty: float | None
) -> list[Figures]:
    """The value and the others in one notation, to the uncertainty's second digit."""
    if not (uncertainty and math.isfinite(value + uncertainty)):
        return [number(x) for x in (value, *others)]
    leading = _power(max(abs(value), uncertainty))
    # Rounded first, so that 0.0996 counts as 0.10.
    last = max(_power(float(f"{uncertainty:.1e}")) - 1, leading + 1 - _MOST_DIGITS)
    exponent = 0 if leading in _PLAIN else leading
    return [_to_place(x, last, exponent) for x in (value, *others)]


def _power(value: float) -> int:
    return math.floor(math.log10(abs(value)))


def _to_place(value: float | None, last: int, exponent: int) -> Figures:
    """1234.5 with last=1 is 1230; 2.512e-9 with last=-11 and exponent=-9 is 2.51e-09."""
    if value is None or not math.isfinite(value):
        return number(value)
    mantissa = round(value, -last) / 10.0**exponent + 0.0  # adding zero turns -0.0 into 0.0
    digits = f"{mantissa:.{max(exponent - last, 0)}f}"
    return Figures(f"{digits}e{exponent:+03d}" if exponent else digits)
