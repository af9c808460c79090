"""Each source's own enthalpy of vaporization or sublimation at 298.15 K.

The deviations of a source's pressures from the pooled curve are fitted by least squares to

    ln(P/P_calc) = a + b (1/T_mean - 1/T)/R

So the level and the slope are the source's own, and only the curvature is the pooled curve's. The
enthalpy is that of the curve which is so corrected, and is about the pooled one plus b.

Calorimetric enthalpies are carried to 298.15 K along the pooled curve, and averaged.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.models.derivatives import differentiate
from fitlab.models.equation import Array, Value
from fitlab.quantities import ROOM, R
from fitlab.sets.evaluation.arguments import arguments_for
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.evaluation.heat import estimated_dZ, standard_functions
from fitlab.sets.evaluation.propagation import Propagated, State, propagate, state_of
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.evaluation.student import multiplier

# By series, the enthalpy and its expanded uncertainty in J/mol, where its points give one.
Enthalpies = dict[str, tuple[float, float]]

_LEAST_SPAN = 1.0  # K; closer points are repeats of one measurement
_MOST_UNCERTAIN = 0.5  # of the value


@np.errstate(all="ignore")
def from_pressures(
    curve: Curve, rows: pd.DataFrame, level: float, constants: Mapping[str, Any]
) -> Enthalpies:
    """Standard enthalpies. rows: the columns series, T and measured."""
    # A value that is printed twice would pass for a precise one.
    rows = rows.drop_duplicates(["series", "T", "measured"])
    temperatures = rows.groupby("series")["T"]
    rows = rows[temperatures.transform("max") - temperatures.transform("min") >= _LEAST_SPAN]
    if rows.empty:
        return {}
    labels, names = pd.factorize(rows["series"])
    T, P, n = rows["T"].to_numpy(), rows["measured"].to_numpy(), np.bincount(labels)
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
    return _meaningful(names, found, t * scatter / np.sqrt(x_squares))


@np.errstate(all="ignore")
def from_calorimetry(
    curve: Curve, rows: pd.DataFrame, level: float, constants: Mapping[str, Any]
) -> Enthalpies:
    """Standard ones if the curve is of pressures. rows: series, T, measured and stated."""
    rows = rows.drop_duplicates(["series", "T", "measured"])
    labels, names = pd.factorize(rows["series"])
    T, n = rows["T"].to_numpy(), np.bincount(labels)
    carry = _along_pressures if curve.model.predicts == "P" else _along_enthalpies
    means = (labels == np.arange(len(n))[:, None]) / n[:, None]
    changes, mean_change = carry(curve, T, means, level, constants)
    carried = rows.assign(value=rows["measured"] + changes).groupby(labels)
    t = np.array([multiplier(level, max(count - 1, 1)) for count in n.tolist()])
    # A stated uncertainty may be that of a bias, so it does not average out.
    stated = multiplier(level, None) * carried["stated"].mean().to_numpy()
    own = np.fmax(t * carried["value"].sem().to_numpy(), stated)
    return _meaningful(names, mean_change._replace(value=carried["value"].mean().to_numpy()), own)


def _along_pressures(
    curve: Curve, T: Array, means: Array, level: float, constants: Mapping[str, Any]
) -> tuple[Value, Propagated]:
    """The change of the enthalpy from each T to 298.15 K, and its mean in each series."""

    def changes(state: State) -> Value:
        P, slope = state.pressure_and_slope(T)
        there = replace(state, equation={**state.equation, "T": T})
        return standard_functions(state)[0] - R * T**2 * slope * estimated_dZ(there, P)

    centre = state_of(curve, ROOM, constants, warn=False)
    return changes(centre), propagate(lambda s: means @ changes(s), centre, level, vapor=True)


def _along_enthalpies(
    curve: Curve, T: Array, means: Array, level: float, constants: Mapping[str, Any]
) -> tuple[Value, Propagated]:
    """The same for a curve of the enthalpy itself."""
    spread = spread_of(curve)
    assert spread
    arguments = arguments_for(curve, {"T": np.append(ROOM, T)}, warn=False)
    values, slopes = differentiate(curve.model, arguments, spread.order)
    gradient = np.stack(np.broadcast_arrays(values, *slopes)[1:], axis=-1)
    errors = spread.errors(means @ (gradient[0] - gradient[1:]) @ spread.axes, level)
    changes = values[0] - values[1:]
    return changes, Propagated(means @ changes, *errors)


def _meaningful(names: pd.Index, found: Propagated, own: Array) -> Enthalpies:
    """own: the part of the expanded uncertainty that a series' points cause."""
    assert found.half is not None
    cells = zip(names, np.ravel(found.value), np.hypot(own, found.half), strict=True)
    return {name: (float(H), float(U)) for name, H, U in cells if _MOST_UNCERTAIN * H > U}
