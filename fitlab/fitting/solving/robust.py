"""Robust fits of a stack: the coefficients and the scale that says which deviations are large."""

from dataclasses import replace

import numpy as np

from fitlab.fitting.solving.descent import Solution, minimise
from fitlab.fitting.solving.losses import Loss, robust_scale
from fitlab.fitting.solving.objective import Objective
from fitlab.fitting.solving.rounding import noise_floor
from fitlab.models.equation import Array

# Saved sets depend on this schedule: a scale that never settles ends where its last turn leaves it.
_FULL_TURNS, _MOST_TURNS = 30, 300
_SETTLED = 1e-6  # a relative change of the scale that moves no result by a digit that is shown
_TOLERANCE = 1e-6  # standard errors, while the scale still moves


def robust(
    objective: Objective, theta: Array, loss: Loss, absolute_sigma: bool
) -> tuple[Objective, Solution]:
    """The objective with its loss, and its optimum, from the least-squares optimum `theta`."""
    scale = np.ones(len(theta))
    if not absolute_sigma:
        theta, scale = _alternate(
            replace(objective, loss=loss), theta, noise_floor(objective, theta)
        )
    objective = with_loss(objective, loss, scale)
    return objective, minimise(objective, theta)


def with_loss(objective: Objective, loss: Loss, scale: Array) -> Objective:
    return replace(objective, loss=loss, loss_scale=scale[:, None] if len(scale) > 1 else scale[0])


def _alternate(stack: Objective, theta: Array, floor: Array) -> tuple[Array, Array]:
    """Takes the scale from the residuals and refits with it, until it stays as it is."""

    def scale_at(theta: Array) -> Array:
        residuals = stack.linearise(theta)[0][-1]
        return np.maximum(robust_scale(residuals, len(stack.free), stack.used), floor)

    scale = scale_at(theta)
    last_theta, last_scale = theta.copy(), scale.copy()
    active, start, earlier = np.arange(len(theta)), theta, scale
    for turn in range(1, _MOST_TURNS + 1):
        stack = replace(stack, loss_scale=scale[:, None])
        refit = minimise(stack, start, _TOLERANCE).theta
        last_theta[active], last_scale[active] = refit, scale
        # A median can leap back and forth; smaller moves settle it.
        change = scale_at(refit) - scale
        move = change / max(1, turn + 2 - _FULL_TURNS)
        # The optimum follows the scale almost in a straight line, which spares most steps.
        ahead = np.nan_to_num(move / (scale - earlier), posinf=0, neginf=0).clip(-1, 1)
        ahead[np.abs(move) > 0.05 * scale] = 0
        start = (refit + ahead[:, None] * (refit - theta)).clip(stack.lower, stack.upper)
        theta, earlier, scale = refit, scale, scale + move
        going = np.abs(change) > _SETTLED * earlier
        if not going.all():
            if not going.any():
                break
            stack = stack.problems(np.flatnonzero(going))
            active, theta, start, earlier, scale, floor = (
                a[going] for a in (active, theta, start, earlier, scale, floor)
            )
    return last_theta, last_scale
