"""Reads a value, a list or a range as typed on a command line."""

from typing import Any

import numpy as np

from fitlab.datasets.units import split_value, to_si
from fitlab.errors import DataError, listing

_MOST_POINTS = 1_000_000


def parse_series(text: str, quantity: str) -> Any:
    """'350K', '20,40,60degC' or 'first:last:step', in SI. One unit serves all the numbers."""
    is_range = ":" in text
    numbers, units = zip(*map(split_value, text.split(":" if is_range else ",")), strict=True)
    named = [unit for unit in dict.fromkeys(units) if unit]
    if len(named) > 1:
        if is_range or "" in units:
            raise DataError(f"{quantity}={text} mixes {listing(named)}. Use one unit throughout.")
        return np.array([to_si(n, unit, quantity) for n, unit in zip(numbers, units, strict=True)])
    values = _steps(numbers, f"{quantity}={text}") if is_range else np.array(numbers).squeeze()
    return to_si(values, named[0], quantity) if named else values


def _steps(numbers: tuple[float, ...], typed: str) -> np.ndarray:
    if len(numbers) == 2:
        return np.linspace(*numbers, 11)
    if len(numbers) == 3 and numbers[2]:
        first, last, step = numbers
        if 0 <= (count := (last - first) / step) < _MOST_POINTS:
            # Rounding must not carry the last point past an end such as Tc.
            points = first + step * np.arange(int(count + 1e-9) + 1)
            return points.clip(min(first, last), max(first, last))
    raise DataError(
        f"{typed} is not a valid range. Write FIRST:LAST:STEP, with a step that leads from first "
        f"to last in at most {_MOST_POINTS:,} points."
    )
