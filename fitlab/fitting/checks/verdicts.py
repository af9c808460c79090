"""Reasons not to trust a fit. Each test runs on a whole stack, so a batch gets the same verdicts.

Tests of the residuals run at the 0.1 % level: an ordinary good fit should raise nothing.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.special import chdtrc, fdtrc, stdtr

from fitlab.errors import listing
from fitlab.fitting.checks.case import Case, Verdict
from fitlab.fitting.checks.physics import unphysical
from fitlab.fitting.posing.options import Options
from fitlab.fitting.solving.algebra import triangle
from fitlab.fitting.uncertainty.covariance import Estimate
from fitlab.models.equation import Array

ALARM = 1e-3


def codes(case: Case) -> Array:
    """For each problem, the codes of its warnings as "a, b", in the order of the alphabet."""
    raised: dict[str, Array] = {}
    for verdict in examine(case):
        raised[verdict.code] = raised.get(verdict.code, False) | verdict.raised
    found = np.full(len(case.estimate.theta), "", dtype=object)
    for code, flags in sorted(raised.items()):
        flags = np.broadcast_to(flags, found.shape)
        found[flags] = [f"{earlier}, {code}" if earlier else code for earlier in found[flags]]
    return found


def examine(case: Case) -> Iterator[Verdict]:
    estimate, low, high = case.estimate, case.low, case.high
    stated, clustered = case.weights == "uncertainty", bool(case.options.cluster)
    if case.options.intervals != "covariance":
        yield Verdict("open-interval", case.unclosed, str)
    if not clustered:
        yield from (group_offsets(estimate, labels, name) for name, labels in case.labels.items())
    yield from _coefficients(estimate, low, high)
    yield Verdict(
        "exact-fit",
        estimate.exact & (not estimate.absolute_sigma),
        lambda: (
            "The model meets every point exactly, so the errors show rounding only; "
            "fit measured rather than calculated values to get real ones."
        ),
    )
    for raised, explain in unphysical(estimate):
        yield Verdict("unphysical", raised, explain)
    yield from _downweighted(estimate) if estimate.objective.loss else _single_points(estimate)
    if not clustered:
        yield _systematic(estimate)
    if stated:
        yield _mismatch(estimate)


def _coefficients(estimate: Estimate, low: Array, high: Array) -> Iterator[Verdict]:
    objective, theta = estimate.objective, estimate.theta

    def names(flags: Array) -> str:
        return listing(np.array(objective.free)[flags[0]])

    bound = (theta <= objective.lower) | (theta >= objective.upper)
    yield Verdict(
        "at-bound",
        bound.any(axis=1),
        lambda: (
            f"{names(bound)} stopped at a bound "
            f"({listing(f'{value:.6g}' for value in theta[bound])}), "
            "so the standard errors are only a guide; widen it with bounds=, or hold the "
            "coefficient with fixed=."
        ),
    )
    zero = (low <= 0) & (high >= 0) & ~bound & ~estimate.exact[:, None]
    # Several that each span zero, in a nearly singular design, are lost in each other.
    ill = (estimate.condition > 1e8) | ((estimate.condition > 1e3) & (zero.sum(axis=1) > 1))
    yield Verdict(
        "ill-determined",
        ill,
        lambda: (
            f"The data hardly tell the coefficients apart (condition number "
            f"{estimate.condition[0]:.1e}), so trust the curve only inside their range; widen the "
            "range, hold a coefficient with fixed=, or choose a simpler model."
        ),
    )
    yield Verdict(
        "indistinct-from-zero",
        zero.any(axis=1),
        lambda: (
            f"{names(zero)} cannot be told from zero, which lies inside the interval; hold "
            f"{'one' if zero.sum() > 1 else 'it'} with fixed=, or add data that depend on it."
        ),
    )


def _single_points(estimate: Estimate) -> Iterator[Verdict]:
    """Rosner's test on studentised residuals, which several outliers cannot mask."""
    leverage, dof, count = estimate.leverage, estimate.dof[:, None], estimate.theta.shape[1]
    n, squares = dof + count, estimate.residuals**2
    studentised = squares / np.maximum(1 - leverage, 1e-9)
    most = min(max(1, estimate.objective.rows // 6), 5000)
    problems, k = np.arange(len(dof))[:, None], np.arange(1, most + 1)
    worst = (-studentised).argsort(axis=1)[:, :most]
    largest, removed = studentised[problems, worst], squares[problems, worst].cumsum(axis=1)
    removed[:, 0] = largest[:, 0]
    t = np.sqrt(largest * (dof - k) / np.maximum(estimate.rss[:, None] - removed, 1e-300))
    suspect = (t > 3.2) & (k <= np.maximum(1, n // 6)) & (dof - k >= 2) & ~estimate.exact[:, None]
    if not (suspect.any() or leverage.max() > 0.9):
        return
    chance = np.ones(t.shape)
    chance[suspect] = 2 * stdtr((dof - k)[suspect], -t[suspect])
    found = np.max(k * (chance * n < ALARM / np.minimum(k, 4)), axis=1)
    yield Verdict(
        "outliers",
        found > 0,
        lambda: (
            "The scatter of the other points does not explain {rows}; check for a "
            "misreading, or fit with loss='huber'."
        ),
        worst[0, : found[0]],
    )
    # An end point always has high leverage. It counts only if it stands apart, or lies off.
    sway = leverage > 0.9
    sway &= _isolated(estimate) if sway.any() else False
    first = (problems[:, 0], worst[:, 0])
    cook = (
        largest[:, 0] * leverage[first] / (1 - leverage[first]) * dof[:, 0] / count / estimate.rss
    )
    sway[first] |= (cook > 1) & (chance[:, 0] < 2 * ALARM)
    sway &= ~estimate.exact[:, None]
    yield Verdict(
        "influential-points",
        sway.any(axis=1),
        lambda: (
            "The fit hangs on {rows}, where an error would move the whole curve; check there, "
            "or add points nearby."
        ),
        np.flatnonzero(sway[0]),
    )


def _isolated(estimate: Estimate) -> Array:
    """Rows far from their nearest neighbour in some input, for the range and the number of rows."""
    objective, apart = estimate.objective, np.zeros(estimate.residuals.shape, dtype=bool)
    for column in objective.varying.values():
        x = column if objective.used is None else np.where(objective.used > 0, column, np.nan)
        order = np.argsort(x := np.broadcast_to(x, apart.shape), axis=1)
        gaps = np.diff(np.take_along_axis(x, order, axis=1), prepend=np.nan, append=np.nan)
        share = np.fmin(gaps[:, :-1], gaps[:, 1:]) / np.ptp(column, axis=1, keepdims=True)
        far = share > np.maximum(0.35, 5 / objective.counts[:, None])
        apart |= np.take_along_axis(far, np.argsort(order, axis=1), axis=1)
    return apart


def _downweighted(estimate: Estimate) -> Iterator[Verdict]:
    objective = estimate.objective
    assert objective.loss
    light = objective.loss.weight(objective.loss_argument(estimate.residuals)) < 0.5
    yield Verdict(
        "downweighted",
        light.any(axis=1),
        lambda: (
            "The robust loss gives {rows} less than half weight; check there, and see "
            "fit.residuals for every point's weight."
        ),
        np.flatnonzero(light[0]),
    )


def _systematic(estimate: Estimate) -> Verdict:
    """Whether two more polynomial terms would explain the residuals, or neighbours agree."""
    objective, dof, scores = estimate.objective, estimate.dof, estimate.scores
    along = next(iter(objective.varying.values()), np.zeros((1, objective.rows)))
    low, high = along.min(axis=1, keepdims=True), along.max(axis=1, keepdims=True)
    x = (2 * along - low - high) / (high - low) + np.zeros(scores.shape)
    power = x * (1.0 if objective.used is None else objective.used)
    for _ in range(min(estimate.theta.shape[1], 6) - 1):
        power *= x
    extra = np.array([power, power * x, scores])
    lengths = np.vecdot(extra, extra)
    for column in estimate.basis:
        extra -= np.vecdot(extra, column)[..., None] * column
    extra[:2][np.vecdot(extra[:2], extra[:2]) < 1e-20 * lengths[:2]] = 0
    R = triangle(extra)
    ratio = (R[0, 2] ** 2 + R[1, 2] ** 2) / 2 / (R[2, 2] ** 2 / (dof - 2))
    raised = (dof >= 4) & (fdtrc(2, np.maximum(dof - 2, 1), ratio) < ALARM)
    if objective.rows >= 40:
        x = x if objective.used is None else np.where(objective.used > 0, x, np.inf)
        ordered = np.take_along_axis(scores, np.argsort(x, axis=1, kind="stable"), axis=1)
        neighbours = np.vecdot(ordered[:, 1:], ordered[:, :-1]) / lengths[2]
        raised |= (objective.counts >= 40) & (neighbours * np.sqrt(objective.counts) > 3.7)
    return Verdict(
        "systematic-residuals",
        raised & ~estimate.exact,
        lambda: (
            "The deviations follow a pattern rather than scatter, so the intervals are too "
            "narrow; try a more flexible model, a narrower range, or cluster= for pooled sources."
        ),
    )


def _mismatch(estimate: Estimate) -> Verdict:
    chi_square = np.vecdot(estimate.scores, estimate.scores)
    ratio, above = np.sqrt(chi_square / estimate.dof), chdtrc(estimate.dof, chi_square)
    effect = (
        "the intervals, which take them as they stand, are off by that factor; drop absolute_sigma"
        if estimate.absolute_sigma
        else "the intervals follow the scatter instead; check their unit and coverage factor"
    )
    return Verdict(
        "uncertainty-mismatch",
        (np.minimum(above, 1 - above) < ALARM) & (np.abs(np.log(ratio)) > 0.2) & ~estimate.exact,
        lambda: f"The scatter is {ratio[0]:.2g} times the stated uncertainties, and {effect}.",
    )


def group_offsets(estimate: Estimate, labels: Array, column: str) -> Verdict:
    """Analysis of variance of one fit's residuals between compounds or sources."""
    scores, used = estimate.scores, estimate.objective.used
    problem = np.arange(len(scores))[:, None]
    cell, cells = pd.factorize(((labels - labels.min()) * len(scores) + problem).ravel())
    sizes = np.bincount(cell, None if used is None else used.ravel())
    squares = np.bincount(cell, scores.ravel()) ** 2 / np.maximum(sizes, 1)
    between, count = (np.bincount(cells % len(scores), x) for x in (squares, sizes > 0))
    dof = estimate.dof - count + 1
    ratio = between / (count - 1) / ((np.vecdot(scores, scores) - between) / dof)
    return Verdict(
        "clustered-residuals",
        (dof >= 3) & (fdtrc(count - 1, dof, ratio) < ALARM) & ~estimate.exact,
        lambda: (
            f"The points of each {column} deviate together, so these intervals are too narrow; "
            f"fit with cluster='{column}'."
        ),
    )


def verdicts(estimate: Estimate, low: Array, high: Array, stated: bool) -> Iterator[Verdict]:
    return examine(Case(estimate, low, high, Options(), "uncertainty" if stated else "relative"))
