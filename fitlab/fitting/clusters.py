"""Errors that allow for the points of one compound or source erring together.

The plain sandwich estimator is too small when clusters are few, as they are here. This is the
bias-reduced form (CR2) of Bell and McCaffrey (2002), with their degrees of freedom.
"""

from dataclasses import dataclass

import numpy as np

from fitlab.errors import FitError
from fitlab.fitting.estimate import Estimate
from fitlab.models.equation import Array


@dataclass(frozen=True, eq=False)
class Clustered:
    """labels: each row's cluster, from 0. scores: the residuals, less what the fit absorbed.

    factor: of the covariance, (free, clusters). dof: for each coefficient. band_dof: for the curve.
    """

    labels: Array
    scores: Array
    factor: Array
    dof: Array
    band_dof: float

    @property
    def count(self) -> int:
        return self.factor.shape[1]


def clustered(estimate: Estimate, labels: Array, name: str) -> Clustered:
    basis, scores, inverse = estimate.basis[:, 0], estimate.scores[0], estimate.inverse[0]
    # The share of the information that each cluster holds; the shares add up to the identity.
    shares = np.array([[np.bincount(labels, a * b) for a in basis] for b in basis]).T
    strengths, axes = np.linalg.eigh(shares)
    if strengths.max() > 1 - 1e-9:
        raise FitError(
            f"Errors by {name} cannot be determined: there are {len(shares)} of them, and one "
            "alone settles some coefficient. Add more, fix a coefficient, or drop cluster=.",
            "undetermined",
        )

    def of_shares(values: Array) -> Array:
        return np.einsum("gik,gk,gjk->gij", axes, values, axes)

    root = np.sqrt(1 - strengths)
    inflate = of_shares(1 / root)
    pulls = np.array([np.bincount(labels, column * scores) for column in basis]).T
    restored = np.einsum("gij,gj->gi", of_shares(1 / (root * (1 + root))), pulls)

    def dof(direction: Array) -> float:
        inflated = inflate @ direction
        shared = np.einsum("gij,gj->gi", shares, inflated)
        own, overlap = np.vecdot(inflated, shared), np.vecdot(shared, shared)
        squares = np.sum(own**2 - 2 * own * overlap) + np.sum((shared.T @ shared) ** 2)
        return max(1.0, float(np.sum(own - overlap) ** 2 / squares))

    rows = [row for row in basis.T[:: max(1, len(scores) // 50)] if row.any()]
    return Clustered(
        labels=labels,
        scores=scores + np.vecdot(basis.T, restored[labels]),
        factor=inverse @ np.einsum("gij,gj->ig", inflate, pulls),
        dof=np.array([dof(direction) for direction in inverse]),
        band_dof=float(np.median([dof(row) for row in rows])),
    )
