"""A stack of problems at its optimum: residuals, leverages and the covariance."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtri, stdtrit

from fitlab.fitting.solving.algebra import back_substitute, column_norms, orthogonalise
from fitlab.fitting.solving.descent import rounding_noise
from fitlab.fitting.solving.objective import Objective
from fitlab.models.equation import Array, Value


@dataclass(frozen=True, eq=False)
class Estimate:
    """residuals: deviations over sigma. basis: the orthonormal Jacobian (free, problems, rows).

    scores: what the covariance is built from; the residuals, unless a robust loss caps them.
    inverse: (problems, free, free), the covariance's factor at unit scale.
    scale: the standard deviation of a residual. curvature: the loss's mean, 1 for least squares.
    exact: the residuals are rounding noise.
    """

    objective: Objective
    theta: Array
    sigma: Value
    residuals: Array
    scores: Array
    basis: Array
    inverse: Array
    condition: Array
    scale: Array
    curvature: float
    exact: Array
    absolute_sigma: bool

    @cached_property
    def dof(self) -> Array:
        return self.objective.counts - np.full(*self.theta.shape)

    @cached_property
    def rss(self) -> Array:
        return np.vecdot(self.residuals, self.residuals)

    @cached_property
    def leverage(self) -> Array:
        return np.einsum("kbn,kbn->bn", self.basis, self.basis)

    @cached_property
    def stderr(self) -> Array:
        return self.scale[:, None] * np.sqrt(np.vecdot(self.inverse, self.inverse))

    @cached_property
    def calculated(self) -> Array:
        value = self.objective.model.values(self.objective.arguments(self.theta))
        return value + np.zeros(self.residuals.shape)

    def t(self, level: float) -> Array:
        """How many standard errors hold this level, for each problem."""
        if self.absolute_sigma:
            return np.full(len(self.theta), ndtri((1 + level) / 2))
        if self.objective.used is None:
            return np.full(len(self.theta), stdtrit(self.dof[0], (1 + level) / 2))
        dofs, position = np.unique(self.dof, return_inverse=True)
        return stdtrit(dofs, (1 + level) / 2)[position]


def estimate(objective: Objective, theta: Array, absolute_sigma: bool) -> Estimate:
    columns, sigma = objective.linearise(theta)
    scores = residuals = columns[-1].copy()
    R = orthogonalise(columns)
    count, n = theta.shape[1], objective.counts
    inverse = back_substitute(R, np.eye(count)[..., None].repeat(len(theta), axis=2))
    unit = inverse * column_norms(R[:-1, :-1])[:, None]
    singular = ~(R[:-1, :-1].diagonal() > 0).all(axis=1)
    condition = np.where(singular, np.inf, np.sqrt(np.sum(unit**2, axis=(0, 1))))
    curvature = 1.0
    if loss := objective.loss:  # Huber (1981), with his correction for small samples
        z = objective.loss_argument(residuals)
        bends = loss.curvature(z)
        curvature = max(float(bends.mean()), 0.1)
        correction = 1 + count / n * bends.var() / curvature**2
        scores = residuals * loss.weight(z) * (correction / curvature)
    length, noise = np.sqrt(np.vecdot(scores, scores)), rounding_noise(objective, theta, R)
    scale = np.maximum(length, noise) / np.sqrt(n - count)
    if absolute_sigma:
        scale = np.full(len(theta), 0.95**-0.5 if loss else 1.0)
    return Estimate(
        objective=objective,
        theta=theta,
        sigma=sigma,
        residuals=residuals,
        scores=scores,
        basis=columns[:-1],
        inverse=inverse.transpose(2, 0, 1),
        condition=condition,
        scale=scale,
        curvature=curvature,
        exact=length <= 100 * noise,
        absolute_sigma=absolute_sigma,
    )
