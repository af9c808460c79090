"""Whether a fitted curve could be a liquid's, between the points as well as at them."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from fitlab.fitting.uncertainty.covariance import Estimate
from fitlab.models.equation import Array, Value
from fitlab.quantities import ATM, QUANTITIES, role_of, with_unit
from fitlab.sets.evaluation.inputs import unit_doubt, unusual

_GRID = np.linspace(0, 1, 32)
Objection = tuple[Value, Callable[[], str]]


def unphysical(estimate: Estimate) -> Iterator[Objection]:
    """Each objection: the problems that it holds for, and its sentence for the first."""
    objective = estimate.objective
    known, model = objective.known, objective.model
    inputs = {name: known[name] for name in model.inputs}
    for name, where in unusual(inputs).items():
        yield np.atleast_2d(where).any(axis=1), _saying(unit_doubt(name, known[name], where))
    if model.predicts == "P" and "Pc" in inputs:
        yield (
            (objective.observed > 1.01 * known["Pc"]).any(axis=1),
            lambda: (
                "Some pressures lie above Pc, out of the curve's reach; check Pc and the units."
            ),
        )
    if len(objective.varying) == 1:
        yield from _along(estimate, *next(iter(objective.varying.items())))


def far_from_boiling_point(T: Value, P: Value, Tb: Mapping[str, Any]) -> str | None:
    """Whether the point nearest a named compound's boiling point could be on its curve.

    ln(P/atm) is Hvap/(R·Tb) times 1 - Tb/T, and that factor lies between 2 and 25 for any liquid.
    """
    T, P = np.broadcast_arrays(T, P)
    nearest = np.argmin(np.abs(T - Tb["value"]))
    low, high = np.sort(np.array([2, 25]) * (1 - Tb["value"] / T[nearest]))
    if low - 0.25 <= np.log(P[nearest] / ATM) <= high + 0.25:
        return None
    return (
        f"{with_unit('P', P[nearest])} at {with_unit('T', T[nearest])} does not suit a liquid that "
        f"boils at {Tb['value']:.5g} K ({Tb['source']}); check the compound, the units, and that "
        "the pressures are absolute."
    )


def _saying(sentence: str) -> Callable[[], str]:
    return lambda: sentence


def _along(estimate: Estimate, name: str, column: Array) -> Iterator[Objection]:
    objective = estimate.objective
    model, arguments = objective.model, objective.arguments(estimate.theta)
    if any(np.shape(arguments[other])[1:] > (1,) for other in model.inputs if other != name):
        return

    def curve(low: Array, high: Array) -> tuple[Array, Array]:
        x = np.minimum(low + (high - low) * _GRID, high)
        y = model.values(arguments | {name: x}) + 0 * x
        return x + np.zeros(y.shape), y

    x, y = curve(column.min(axis=1, keepdims=True), column.max(axis=1, keepdims=True))
    near_x, near_y = x, y
    for _ in range(0 if model.built_in else 7):  # a built-in model's domain keeps its poles out
        kink = np.argmax(np.nan_to_num(np.abs(np.diff(near_y, 2)), nan=np.inf), axis=1)[:, None]
        ends = (np.clip(kink + side, 0, len(_GRID) - 1) for side in (-1, 3))
        near_x, near_y = curve(*(np.take_along_axis(near_x, end, axis=1) for end in ends))
    wild = ~(np.abs(near_y) < 100 * np.abs(objective.observed).max(axis=1, keepdims=True))
    yield (
        wild.any(axis=1),
        lambda: (
            f"The curve has a pole or a gap near {with_unit(name, near_x[wild][0])}, inside "
            "the data's range; keep it out with bounds=, or choose another model."
        ),
    )
    wrong, how = np.zeros(y.shape, dtype=bool), ""
    if (model.predicts, name) == ("P", "T"):
        wrong[:, 1:], how = np.diff(y) < 0, "falls with temperature"
    if role_of(model.predicts) and not wrong[0].any():
        how = "is negative"
    if role_of(model.predicts):
        wrong |= y < 0
        yield (
            wrong.any(axis=1) & ~wild.any(axis=1),
            lambda: (
                f"The fitted {QUANTITIES[model.predicts].label} {how} near "
                f"{with_unit(name, x[wrong][0])}; check the columns and units, or choose a simpler "
                "model."
            ),
        )
