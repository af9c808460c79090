"""Profile-likelihood intervals: how far a coefficient can move before the best fit is too poor."""

from dataclasses import replace

import numpy as np

from fitlab.fitting.solving.descent import minimise
from fitlab.fitting.uncertainty.intervals import Errors, Interval, Side, at_bound
from fitlab.models.equation import Array

_FARTHEST = 1e4  # covariance half-widths


class Profile:
    """The least sum of squares with one coefficient held, against what the level allows."""

    def __init__(self, errors: Errors, j: int, level: float) -> None:
        estimate = errors.estimate
        self.objective, self.best, self.j = estimate.objective, estimate.theta[0], j
        self.half = float(errors.half_widths(level)[j])
        self.least = float(self.objective.cost(estimate.theta)[0])
        # For a linear model this rise falls at the covariance limit. So stated sigmas, a robust
        # loss and clusters all carry over into the profile.
        unit_variance = np.sum(estimate.inverse[0, j] ** 2)
        self.allowed = float(estimate.curvature[0] * self.half**2 / unit_variance)

    def at(self, value: float, near: Array) -> tuple[float, Array]:
        """The least sum of squares with the coefficient at `value`, and all coefficients then."""
        theta = near.copy()
        theta[self.j] = value
        if len(theta) == 1:
            return float(self.objective.cost(theta[None])[0]), theta
        held = self.objective.holding(self.objective.free[self.j], np.array([value]))
        start = np.delete(theta, self.j)[None]
        if (loss := held.loss) and held.kept is None:
            # Far from the data a robust loss is flat. Plain least squares, with the weights that
            # the points last had, brings the curve back to them first.
            residuals = self.objective.linearise(near[None])[0][-1]
            kept = np.sqrt(loss.weight(self.objective.loss_argument(residuals)))
            start = minimise(replace(held, loss=None, used=kept), start, 1e-2, 100).theta
        solution = minimise(held, start, 1e-4, 100)
        return float(solution.cost[0]), np.insert(solution.theta[0], self.j, value)

    def interval(self) -> Interval:
        return self._side(-1), self._side(1)

    def _side(self, sign: int) -> Side:
        """Walks outward, each refit starting from the last good one, then closes in."""
        centre = float(self.best[self.j])
        bound = float((self.objective.upper if sign > 0 else self.objective.lower)[0, self.j])
        room = abs(bound - centre)
        # `height` is the root of the rise over the allowed one: nearly linear in the distance.
        inner, inner_height, near = 0.0, 0.0, self.best
        outer, outer_height = np.inf, np.inf
        distance = 0.5 * self.half
        for turn in range(150):
            distance = min(distance, room)
            cost, theta = self.at(centre + sign * distance, near)
            height = np.sqrt(max(cost - self.least, 0) / self.allowed)
            if abs(height - 1) < 1e-6:
                return Side(centre + sign * distance)
            if height < 1:
                if distance == room:
                    return at_bound(bound)
                if distance > _FARTHEST * self.half:
                    why = "the fit stays acceptable however far the coefficient goes"
                    return Side(sign * np.inf, why)
                if distance >= outer:  # the earlier refit there had only started too far away
                    outer, outer_height = np.inf, np.inf
                slope = (height - inner_height) / (distance - inner)
                inner, inner_height, near = distance, height, theta
            elif distance - inner < 1e-6 * distance:
                if np.isfinite(height):
                    return Side(centre + sign * distance)
                return Side(centre + sign * inner, "the equation's domain ends there")
            else:
                slope = (height - outer_height) / (distance - outer)
                outer, outer_height = distance, height
            if outer == np.inf:
                distance = min(inner + (1 - inner_height) / max(slope, 1e-300), 2.2 * inner)
            elif outer - inner < 1e-6 * outer:
                distance = outer
            else:
                secant = distance + (1 - height) / slope if slope else np.nan
                chord = inner + (outer - inner) * (1 - inner_height) / (outer_height - inner_height)
                choices = [secant, chord] if turn < 12 or turn % 2 else []
                distance = next((d for d in choices if inner < d < outer), (inner + outer) / 2)
        return Side(sign * np.inf, "the search for its end did not settle")

    def curve(self, values: Array) -> Array:
        """The least sum of squares at each value, walking outward from the optimum."""
        costs, centre = np.empty(len(values)), self.best[self.j]
        for branch in (np.flatnonzero(values >= centre), np.flatnonzero(values < centre)):
            near = self.best
            for i in branch[np.argsort(np.abs(values[branch] - centre))]:
                costs[i], theta = self.at(values[i], near)
                near = theta if np.isfinite(costs[i]) else near
        return costs
