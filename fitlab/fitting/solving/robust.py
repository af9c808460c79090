"""Robust fits of a stack: the coefficients and the scale that says which deviations are large."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fitlab.fitting.solving.descent import Solution, minimise
from fitlab.fitting.solving.losses import Loss, robust_scale
from fitlab.fitting.solving.objective import Objective
from fitlab.fitting.solving.rounding import noise_floor
from fitlab.models.equation import Array

_SETTLED = 1e-6  # a relative change of the scale that moves no result by a digit that is shown
_TOLERANCE = 1e-6  # standard errors, while the scale still moves
_SHORT = 0.05  # a relative move of the scale that seldom takes a point across the loss's bend
# The share of its change that the scale moves by in each turn. A median can leap back and forth,
# and ever smaller moves settle it. Saved sets depend on these: a scale that never settles ends
# where its last turn leaves it.
_SHARES = (*[1.0] * 29, *(1 / divisor for divisor in range(2, 273)))


class _Refit(NamedTuple):
    """theta: the optimum at `scale`."""

    theta: Array
    scale: Array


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


def _alternate(stack: Objective, theta: Array, floor: Array) -> _Refit:
    """Takes the scale from the residuals and refits with it, until it stays as it is."""
    active, start, scale = np.arange(len(theta)), theta, _scale_at(stack, theta, floor)
    last, final = _Refit(theta, scale), _Refit(theta.copy(), scale.copy())
    for share in _SHARES:
        stack = replace(stack, loss_scale=scale[:, None])
        now = _Refit(minimise(stack, start, _TOLERANCE).theta, scale)
        final.theta[active], final.scale[active] = now
        change = _scale_at(stack, now.theta, floor) - scale
        going = np.abs(change) > _SETTLED * scale
        if not going.any():
            break
        scale = scale + share * change
        start, last = _foreseen(last, now, scale).clip(stack.lower, stack.upper), now
        if not going.all():
            stack = stack.problems(np.flatnonzero(going))
            last = _Refit(now.theta[going], now.scale[going])
            active, start, scale, floor = (a[going] for a in (active, start, scale, floor))
    return final


def _scale_at(stack: Objective, theta: Array, floor: Array) -> Array:
    residuals = stack.linearise(theta)[0][-1]
    return np.maximum(robust_scale(residuals, len(stack.free), stack.used), floor)


def _foreseen(last: _Refit, now: _Refit, scale: Array) -> Array:
    """The optimum follows a short move of the scale in a straight line, which spares most steps."""
    move, moved = scale - now.scale, now.scale - last.scale
    trusted = (np.abs(move) < _SHORT * scale) & (moved != 0)
    ahead = np.where(trusted, (move / moved).clip(-1, 1), 0.0)
    return now.theta + ahead[:, None] * (now.theta - last.theta)
