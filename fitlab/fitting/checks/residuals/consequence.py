"""Whether a cause that the residuals show beyond chance is large enough to matter.

Precise data show patterns and stray rows far smaller than the error common to all of a
laboratory's rows, which no residual shows. Published fits with such faults lie no further from
reference equations than those without, so they get a remark instead of a doubt.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from fitlab.fitting.checks.case import Case, Verdict
from fitlab.fitting.checks.residuals.deviations import Deviations, shared_effects
from fitlab.fitting.uncertainty.laboratories import FIELDS, growth
from fitlab.models.equation import Array, Value

_CURVE_SHARE = 0.5  # of the margin. A curve moved so far at most gains some 3 % in true error.
_MOST_GROWTH = 3.0  # low pressures are often far worse than usual, but need not be
COVERAGE = 2.0  # standard uncertainties in a margin
# A bend of one across a range of one changes the slope at its ends by 4 if it is a parabola, and
# by 9 if it is a cubic.
_END_SLOPE = 6.0


@dataclass(frozen=True, eq=False)
class Effect:
    """What a cause does, (problems, rows) in units of sigma.

    curve: how far the curve would move without it. rows: how far off the rows that it blames lie.
    """

    curve: Value = 0.0
    rows: Value = 0.0

    def size(self, deviations: Deviations) -> Array:
        """The largest part of it in each problem, as a share of the value."""
        largest = np.maximum(np.abs(self.curve), np.abs(self.rows)) * deviations.counted
        return np.max(largest * np.exp(deviations.ln_relative_sigma), axis=1)


def effect_of_rows(deviations: Deviations, marked: Array) -> Effect:
    """From the regression on the other rows, carried on to the marked ones."""
    columns = deviations.basis.transpose(1, 2, 0)
    others = np.linalg.pinv(columns * ~marked[..., None], rtol=1e-9)
    curve = (columns @ (others @ deviations.residuals[..., None]))[..., 0]
    return Effect(curve, (deviations.residuals - curve) * marked)


def usual_bias(quantity: str, values: Array) -> Array:
    """By what share of each value laboratories commonly differ; zero where that is not known."""
    spread = FIELDS[quantity].spread if quantity in FIELDS else 0.0
    return spread * np.minimum(growth(quantity, values), _MOST_GROWTH) + np.zeros(values.shape)


def is_slight(case: Case, problems: Array, deviations: Deviations, effect: Effect) -> Array:
    """For these problems of the case, whether the effect stays within the margin at every row."""
    objective = case.estimate.objective
    values, quantity = case.estimate.calculated[problems], objective.model.predicts
    own = np.s_[:, : objective.rows]
    sigma = np.exp(deviations.ln_relative_sigma[own])
    curve, rows = ((x + 0 * deviations.residuals)[own] * sigma for x in (effect.curve, effect.rows))
    margin = _margin(case, problems, values)
    slight = ((np.abs(curve) < _CURVE_SHARE * margin) & (np.abs(rows) < margin)).all(
        axis=1, where=True if objective.used is None else objective.used[problems] > 0
    )
    if quantity == "P":  # the slope is the heat of vaporization, and no common error covers that
        heat = _END_SLOPE * np.ptp(curve, axis=1) / np.ptp(np.log(values), axis=1)
        slight &= heat < _CURVE_SHARE * FIELDS["Hvap"].spread
    return np.asarray(slight)


def _margin(case: Case, problems: Array, values: Array) -> Array:
    """The error that the rows have anyway, as a share of each value.

    It is a laboratory's usual bias, unless the user claims better or declares a larger one.
    """
    estimate, objective = case.estimate, case.estimate.objective
    sigma = np.broadcast_to(estimate.sigma, estimate.residuals.shape)[problems]
    sigma = sigma if objective.log else sigma / np.abs(values)
    margin = usual_bias(objective.model.predicts, values)
    if case.weights == "uncertainty":
        margin = np.minimum(margin, COVERAGE * sigma)
    if objective.shared:
        shared = np.linalg.norm(shared_effects(objective), axis=0)[: objective.rows]
        margin = np.maximum(margin, COVERAGE * estimate.scale * shared * sigma)
    return margin


def graded(verdict: Verdict, slight: Value, remark: Callable[[], str]) -> Iterator[Verdict]:
    """The verdict where its cause matters, and a remark where that is slight."""
    if not np.any(slight):
        yield verdict
        return
    yield replace(verdict, raised=verdict.raised & np.logical_not(slight))
    yield Verdict("slight-deviations", verdict.raised & slight, remark, verdict.rows)


def too_small_to_matter(case: Case) -> str:
    """The end of a remark on a single fit."""
    usual = np.median(usual_bias(case.estimate.objective.model.predicts, case.estimate.calculated))
    if case.estimate.objective.shared:
        return "which is less than the shared errors, or than laboratories commonly differ by"
    return (
        f"where laboratories commonly differ by {100 * usual:.1g} %. The band leaves out both; "
        "for one that allows for a laboratory's bias, fit with labs='source' (--labs source)"
    )
