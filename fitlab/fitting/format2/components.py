"""How much each series of measurements scatters, drifts along its range, and is offset as a whole.

This is restricted maximum likelihood (REML) on a linear problem, by the fixed-point updates of
MacKay (1992). A series' variance is drawn around that of its pool from a scaled inverse chi-square
distribution, which makes its errors Student's t. The pool's variance has a log-normal prior.
Time and memory are linear in the rows and in the series.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import sparse

from fitlab.models.equation import Array

KNOWN = 1e6  # degrees of freedom of a variance that is stated, not estimated
_SETTLED = 1e-7  # in the logarithm of every variance
_ROUNDING = 1e-4  # below this, a step that does not shrink is the noise of nearly exact data
_MOST_TURNS = 1000
_LEAST = 1e-4  # of the expected standard deviation, so that exact data leave the sums some digits
_NEGLIGIBLE = 1e-9  # of a series' strongest mode


@dataclass(frozen=True)
class VariancePrior:
    """pool: each series' pool. tails: each series' degrees of freedom about its pool's variance.

    centre, width: each pool's expected standard deviation, and how uncertain its logarithm is.
    """

    pool: Array
    prior_dof: Array
    centre: Array
    width: Array


@dataclass(frozen=True)
class VarianceComponents:
    """own: of each series. common: of each pool. common_doubt: the variance of its logarithm.

    evidence: how many independent errors each series showed.
    """

    own: Array
    common: Array
    common_doubt: Array
    evidence: Array

    @classmethod
    def expected(cls, prior: VariancePrior) -> Self:
        common = prior.centre**2
        return cls(common[prior.pool], common, np.zeros(len(common)), np.zeros(len(prior.pool)))

    def updated(
        self, prior: VariancePrior, squares: Array, evidence: Array
    ) -> "VarianceComponents":
        """From each series' sum of squared errors, and how many those are."""
        common, prior_dof, evidence = self.common, prior.prior_dof, np.maximum(evidence, 0)
        squares = squares + np.maximum(evidence, _LEAST) * (_LEAST * prior.centre[prior.pool]) ** 2

        def by_pool(values: Array) -> Array:
            return np.bincount(prior.pool, values, len(common)) / 2

        # One Newton step on the logarithm of each pool's variance.
        expected = prior_dof * common[prior.pool]
        own_share = squares / (expected + squares)
        pull = by_pool((prior_dof + evidence) * own_share - evidence)
        stiffness = by_pool((prior_dof + evidence) * own_share * (1 - own_share))
        precision = 1 / (2 * prior.width) ** 2
        # Where the errors are far below what is expected, Newton's own step would overshoot.
        brake = np.maximum(stiffness, by_pool(evidence)) + precision
        step = (pull - precision * np.log(common / prior.centre**2)) / brake
        common = common * np.exp(step.clip(-1, 1))
        own = (prior_dof * common[prior.pool] + squares) / (prior_dof + evidence)
        own = np.where(prior_dof < KNOWN, own, common[prior.pool])
        return VarianceComponents(own, common, 1 / (stiffness + precision), evidence)

    def distance(self, other: "VarianceComponents") -> float:
        return float(np.abs(np.log(self.own / other.own)).max())


@dataclass(frozen=True)
class RandomEffectBasis:
    """The independent ways in which the series' drifts can move their rows.

    directions: sparse and orthonormal, (rows, modes). series: whose each mode is.
    strength: the variance along it that a drift of unit variance causes.
    """

    directions: sparse.csr_array
    series: Array
    strength: Array

    @classmethod
    def of(cls, shapes: Array, series: Array) -> Self:
        """shapes: (rows, k), such that a series' drift is its own sum of them with unit weights."""
        members, (rows, k) = _membership(series, series.max() + 1), shapes.shape
        gram = np.zeros((members.shape[0], k, k))
        for j in range(k):
            gram[:, j] = members @ (shapes * shapes[:, j, None])
        strength, axes = np.linalg.eigh(gram)
        kept = strength > _NEGLIGIBLE * strength[:, -1:]
        lengths = np.sqrt(np.where(kept, strength, np.inf))
        cells = np.zeros((rows, k))
        for j in range(k):
            cells += shapes[:, j, None] * (axes[:, j] / lengths)[series]
        numbers, filled = np.cumsum(kept).reshape(kept.shape) - 1, kept[series]
        starts = np.append(0, filled.sum(axis=1).cumsum())
        entries = (cells[filled], numbers[series][filled], starts)
        return cls(sparse.csr_array(entries, (rows, kept.sum())), kept.nonzero()[0], strength[kept])


@dataclass(frozen=True)
class Component:
    """share: of the curve's variance, that this kind of error in each series causes."""

    prior: VariancePrior
    variances: VarianceComponents
    share: Array

    @classmethod
    def expected(cls, prior: VariancePrior) -> Self:
        return cls(prior, VarianceComponents.expected(prior), np.zeros(len(prior.pool)))


def components(
    columns: Array, series: Array, modes: RandomEffectBasis, offset: Array, start: list[Component]
) -> list[Component]:
    """The scatter, the drift and the offset, from where `start` has them.

    columns: the Jacobian's and then the residuals, (k, rows).
    offset: what a unit offset does to each row. It must lie within the modes of the drift.
    """
    counts = np.bincount(series)
    design = np.linalg.qr(columns[:-1].T).Q  # any basis will do, and this one loses no digits
    table, members = np.column_stack([design, columns[-1]]), _membership(series, len(counts))
    along, offset = modes.directions.T @ table, modes.directions.T @ offset
    across, by_series = table - modes.directions @ along, _membership(modes.series, len(counts)).dot
    gram = np.stack([members @ (across * column[:, None]) for column in across.T], axis=1)
    rows_across = counts - by_series(np.ones(len(along)))
    found = [component.variances for component in start]
    distance = np.inf
    for _ in range(_MOST_TURNS):
        scatter, drift, shift = (variances.own for variances in found)
        # Along the modes a series' covariance is diagonal but for its offset: Sherman and Morrison.
        weight = 1 / (scatter[modes.series] + drift[modes.series] * modes.strength)
        weighted_offset = weight * offset
        offset_information = by_series(weighted_offset * offset)
        offset_variance = shift / (1 + shift * offset_information)
        means = by_series(weighted_offset[:, None] * along)
        weighted = (
            weight[:, None] * along
            - weighted_offset[:, None] * (offset_variance[:, None] * means)[modes.series]
        )
        normal = np.tensordot(1 / scatter, gram, 1) + along.T @ weighted
        covariance = np.linalg.inv(normal[:-1, :-1])
        to_residual = np.append(-covariance @ normal[:-1, -1], 1)
        # For each mode, then each series: squared score, information, and what the fit takes of it.
        of_modes = _sums(
            weighted,
            weight - weighted_offset**2 * offset_variance[modes.series],
            to_residual,
            covariance,
        )
        shrinkage = 1 / (1 + shift * offset_information)
        of_complement = np.column_stack(
            [
                np.maximum(gram @ to_residual @ to_residual, 0) / scatter,
                rows_across,
                np.tensordot(gram[:, :-1, :-1], covariance, 2) / scatter,
            ]
        )
        sums = [
            of_complement + scatter[:, None] * by_series(of_modes),
            drift[:, None] * by_series(of_modes * modes.strength[:, None]),
            shift[:, None]
            * _sums(
                means * shrinkage[:, None], offset_information * shrinkage, to_residual, covariance
            ),
        ]
        before, found = (
            found,
            [
                old.updated(component.prior, old.own * own[:, 0], own[:, 1] - own[:, 2])
                for old, component, own in zip(found, start, sums, strict=True)
            ],
        )
        last, distance = distance, max(map(VarianceComponents.distance, found, before))
        if distance < _SETTLED or last <= distance < _ROUNDING:
            break
    return [
        Component(component.prior, variances, own[:, 2] / len(covariance))
        for component, variances, own in zip(start, found, sums, strict=True)
    ]


def satterthwaite_dof(found: list[Component]) -> float:
    """Satterthwaite's degrees of freedom for the estimated part of the curve's variance.

    Each series' variance is uncertain in itself, and through that of its pool.
    """
    doubt = 0.0
    for component in found:
        prior, variances, share = component.prior, component.variances, component.share
        own = prior.prior_dof + variances.evidence
        of_pools = np.bincount(prior.pool, share * prior.prior_dof / own, len(prior.centre))
        doubt += np.sum(share**2 / own) + of_pools**2 @ variances.common_doubt / 2
    total = sum(one.share[one.prior.prior_dof < KNOWN].sum() for one in found)
    return float(np.clip(total**2 / doubt, 1, KNOWN)) if total > _NEGLIGIBLE else KNOWN


def _sums(weighted: Array, information: Array, to_residual: Array, covariance: Array) -> Array:
    taken = np.vecdot(weighted[:, :-1] @ covariance, weighted[:, :-1])
    return np.column_stack([(weighted @ to_residual) ** 2, information, taken])


def _membership(series: Array, count: int) -> sparse.csc_array:
    """(series, rows): multiplying by it adds up each series' rows."""
    cells = (np.ones(len(series)), series, np.arange(len(series) + 1))
    return sparse.csc_array(cells, (count, len(series)))
