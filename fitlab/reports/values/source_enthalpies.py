"""Each source's own standard enthalpy of vaporization or sublimation at 298.15 K.

The deviations of a source's pressures from the pooled curve are fitted by least squares to

    ln(P/P_calc) = a + b (1/T_mean - 1/T)/R

So the level and the slope are the source's own, and only the curvature is the pooled curve's. The
enthalpy is that of the curve which is so corrected, and is about the pooled one plus b.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.models.equation import Array, Value
from fitlab.quantities import ROOM, R
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.evaluation.heat import standard_functions
from fitlab.sets.evaluation.propagation import State, propagate, state_of
from fitlab.sets.evaluation.student import multiplier

_LEAST_SPAN = 1.0  # K; closer points are repeats of one measurement
_MOST_UNCERTAIN = 0.5  # of the value


@np.errstate(all="ignore")
def source_enthalpies(
    curve: Curve, rows: pd.DataFrame, level: float, constants: Mapping[str, Any]
) -> dict[str, tuple[float, float]]:
    """By series, the enthalpy and its expanded uncertainty in J/mol, where its points give one.

    rows: the columns series, T and P.
    """
    rows = rows.drop_duplicates()  # a value that is printed twice would pass for a precise one
    temperatures = rows.groupby("series")["T"]
    rows = rows[temperatures.transform("max") - temperatures.transform("min") >= _LEAST_SPAN]
    if rows.empty:
        return {}
    labels, names = pd.factorize(rows["series"])
    T, P, n = rows["T"].to_numpy(), rows["P"].to_numpy(), np.bincount(labels)
    x_mean = np.bincount(labels, -1 / (R * T)) / n
    x = -1 / (R * T) - x_mean[labels]
    x_squares = np.bincount(labels, x**2)

    def lines(state: State) -> tuple[Array, Array, Array]:
        """a and b of each series, and the residuals about its line."""
        y = np.log(P / state.pressure(T))
        a, b = np.bincount(labels, y) / n, np.bincount(labels, x * y) / x_squares
        return a, b, y - a[labels] - b[labels] * x

    def enthalpies(state: State) -> Value:
        a, b, _ = lines(state)

        def correction(at: Value) -> Value:
            error = state.curve_error(at) if state.curve_error else 0.0
            return error + a + b * (-1 / (R * at) - x_mean)

        return standard_functions(replace(state, curve_error=correction))[0]

    centre = state_of(curve, ROOM, constants, warn=False)
    # An error of the pooled level or slope cancels here, and one of its curvature does not.
    found = propagate(enthalpies, centre, level, vapor=True)
    scatter = np.sqrt(np.bincount(labels, lines(centre)[2] ** 2) / (n - 2))
    # Two points show no scatter, so they get the others', with the least degree of freedom.
    scatter[n == 2] = np.median(scatter[n > 2]) if (n > 2).any() else np.nan
    t = np.array([multiplier(level, max(count - 2, 1)) for count in n.tolist()])
    U = np.hypot(t * scatter / np.sqrt(x_squares), 0.0 if found.half is None else found.half)
    return {
        name: (float(value), float(error))
        for name, value, error in zip(names, np.ravel(found.value), U, strict=True)
        if error < _MOST_UNCERTAIN * value
    }
