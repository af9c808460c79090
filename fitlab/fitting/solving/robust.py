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
# The share of its change that the scale moves by in each turn. A median can leap back and forth,
# and ever smaller moves settle it. Saved sets depend on these: a scale that never settles ends
# where its last turn leaves it.
_SHARES = (*[1.0] * 29, *(1 / divisor for divisor in range(2, 273)))


class _Refit(NamedTuple):
    """theta: the optimum at `scale`, which leaves these residuals."""

    theta: Array
    scale: Array
    residuals: Array

    def at(self, picked: Array) -> "_Refit":
        return _Refit(*(values[picked] for values in self))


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
    residuals = stack.linearise(theta)[0][-1]
    scale = np.maximum(robust_scale(residuals, len(stack.free), stack.used), floor)
    now = last = _Refit(theta, scale, residuals)
    active, final_theta, final_scale = np.arange(len(theta)), theta.copy(), scale.copy()
    for share in _SHARES:
        stack = replace(stack, loss_scale=scale[:, None])
        theta = minimise(stack, _start(stack, last, now), _TOLERANCE).theta
        last, now = now, _Refit(theta, scale, stack.linearise(theta)[0][-1])
        final_theta[active], final_scale[active] = theta, scale
        found = np.maximum(robust_scale(now.residuals, len(stack.free), stack.used), floor)
        going = np.abs(found - scale) > _SETTLED * scale
        if not going.any():
            break
        scale = scale + share * (found - scale)
        if not going.all():
            stack, last, now = stack.problems(np.flatnonzero(going)), last.at(going), now.at(going)
            active, scale, floor = active[going], scale[going], floor[going]
    return final_theta, final_scale


def _start(stack: Objective, last: _Refit, now: _Refit) -> Array:
    """The optimum follows a short move of the scale in a straight line, which spares most steps.

    Where the coefficients trade off, that line leaves their curved valley, and a robust loss might
    not find its way back. So it is taken only where it lowers the loss.
    """
    assert stack.loss
    move, moved = np.ravel(stack.loss_scale) - now.scale, now.scale - last.scale
    if not moved.any():
        return now.theta
    ahead = np.where(moved == 0, 0.0, move / moved).clip(-1, 1)[:, None]
    foreseen = (now.theta + ahead * (now.theta - last.theta)).clip(stack.lower, stack.upper)
    staying = np.vecdot(now.residuals**2, stack.loss.ratio(stack.loss_argument(now.residuals)))
    return np.where((stack.cost(foreseen) <= staying)[:, None], foreseen, now.theta)
