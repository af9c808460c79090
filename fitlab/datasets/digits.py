"""How finely the numbers of a series were printed, whatever their unit was then."""

import numpy as np

from fitlab.quantities import ATM, CALORIE, MMHG

# Units in which a round number is not round in SI, as (size, zero).
_MMHG = (133.322387415, MMHG, 133.322)  # by definition, as the torr, and as tables give it
_UNITS = {
    "T": [(1.0, 273.15), (5 / 9, 459.67 * 5 / 9)],
    "P": [(size, 0.0) for size in (*_MMHG, ATM, 98066.5, 6894.757293168)],  # atm, at, psi
    "rho": [(16.01846337396, 0.0)],  # lb/ft3
    "Hvap": [(CALORIE, 0.0)],
    "Cp": [(CALORIE, 0.0)],
}
_MOST = 8  # digits; a number with more was calculated
_FULL = 1e-11  # the relative step of such a number: a change of unit moves it by less


def last_place(name: str, values: np.ndarray, series: np.ndarray) -> np.ndarray:
    """One unit in the last printed place of each value, in SI. `series` counts up from 0."""
    steps = np.maximum(_FULL * np.abs(values), np.finfo(float).tiny)
    firsts = np.flatnonzero(np.diff(series, prepend=-1))
    for size, zero in [(1.0, 0.0), *_UNITS.get(name, ())]:
        # One value rules out most units.
        rows = np.flatnonzero((_digits((values[firsts] - zero) / size)[0] <= _MOST)[series])
        if len(rows):
            own = _steps((values[rows] - zero) / size, series[rows])
            steps[rows] = np.fmax(steps[rows], size * own)
    return steps


def _steps(values: np.ndarray, series: np.ndarray) -> np.ndarray:
    """A series keeps either its decimals or its significant digits, so 5590 may end in a true 0."""
    digits, magnitude = _digits(values)
    firsts = np.flatnonzero(np.diff(series, prepend=-1))
    sizes = np.diff(firsts, append=len(series))
    most = np.fmax.reduceat(digits, firsts).repeat(sizes)
    finest = np.fmin.reduceat(magnitude - digits, firsts).repeat(sizes)
    return np.where(most <= _MOST, 10 ** (np.fmax(finest, magnitude - most) + 1), 0)


@np.errstate(all="ignore")
def _digits(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Significant digits less final zeros, and the power of ten of the first; NaN for 0 or NaN."""
    size = np.abs(values)
    magnitude = np.floor(np.log10(np.where(size > 0, size, np.nan)) + 1e-12)
    scaled = size * 10 ** (_MOST - 1 - magnitude)
    whole = np.rint(scaled)
    digits = np.full(len(values), float(_MOST))
    is_long = np.abs(scaled - whole) > 1e-3
    for zeros in (4, 2, 1):
        shorter = whole / 10**zeros
        ends_so = shorter == np.rint(shorter)
        whole = np.where(ends_so, shorter, whole)
        digits -= zeros * ends_so
    return np.where(is_long, _MOST + 1, digits), magnitude
