"""In a fit with `labs`: laboratories far from the others, and rows far from their laboratory's."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.special import stdtr

from fitlab.errors import Finding, listing
from fitlab.fitting.checks.case import ALARM, Case, Verdict
from fitlab.fitting.checks.residuals.deviations import deviations_of, project_out, regression
from fitlab.fitting.checks.residuals.patterns import smooth_misfit
from fitlab.fitting.checks.residuals.points import SOUND, outlying_rows
from fitlab.fitting.checks.residuals.response import curve_error, curve_factor, curve_response
from fitlab.fitting.checks.residuals.telling import against_stated
from fitlab.fitting.uncertainty.covariance import Estimate
from fitlab.fitting.uncertainty.sources import laboratory_table, spreads
from fitlab.fitting.uncertainty.weighing import Weighing
from fitlab.models.equation import Array

_STILL_COUNTS = 0.25  # of the curve's weight
_WIDE_APART = 4.0  # times the spread that is usual among laboratories
_WAY_OUT = (
    "check the units and the compound of each, add a source, or leave one out with --exclude "
    "(exclude=)."
)
_BORROWED_DOF = 2  # how much the scatter of all laboratories counts towards that of one
_LEAST_ROWS, _ROWS_FOR_TILT = 4, 8
_GROSS = 6.0  # times a laboratory's usual bias: a misreading, however little it moves the curve
_SPARE_ROWS = 3  # beyond the coefficients and an offset, for a fit of one laboratory alone
_MOST_TURNS = 5  # each finds one row a laboratory
_MISREADING = 5 * ALARM  # a laboratory's few rows leave a stricter test no power
_MAD = 1.4826  # standard deviations of normal errors in a median absolute one


def discordant_laboratories(weighing: Weighing) -> Iterator[Finding]:
    """A remark if the others outweigh them, and a doubt if nothing says who is right."""
    whole = laboratory_table(weighing)
    for rows, series in zip(weighing.measured, weighing.series, strict=True):
        table = whole[whole["quantity"] == rows.quantity] if "quantity" in whole else whole
        apart = table["discordant"].to_numpy()
        if len(table) > 1 and not apart.any() and rows is weighing.measured[0]:
            yield from _wide_apart(table, spreads(weighing)["expected_percent"])
        if len(table) == 1 or not apart.any():
            continue
        lines = tuple(rows.data.line_numbers[apart[series.labels]].tolist())
        said = f"In {rows.quantity}, {_with_biases(table[apart])}"
        said += f" {'lies' if apart.sum() == 1 else 'lie'} far from the curve"
        share = table["share"][apart].sum() / table["share"].sum()
        if np.sum(~apart) > apart.sum() and share < _STILL_COUNTS:
            whose = f"{rows.quantity}'s" if "quantity" in whole else "the"
            yield Finding(
                "discordant-laboratory",
                f"{said}, with {100 * share:.2g} % of {whose} weight left; check the units and "
                "the compound there, and see fit.labs.",
                lines,
            )
        else:
            yield Finding(
                "laboratories-disagree",
                f"{said}, and too few others agree to say who is right; {_WAY_OUT}",
                lines,
            )


def _wide_apart(table: pd.DataFrame, usual: float) -> Iterator[Finding]:
    """Whether those that carry the curve differ far more than laboratories do, in per cent."""
    if (
        np.sqrt(np.average(table["bias_percent"] ** 2, weights=table["share"]))
        > _WIDE_APART * usual
    ):
        ends = table.sort_values("bias_percent").iloc[[0, -1]]
        yield Finding(
            "laboratories-disagree",
            f"{_with_biases(ends)} lie far apart, where a bias of {usual:.2g} % is usual, and "
            f"nothing says who is right; {_WAY_OUT}",
        )


def _with_biases(table: pd.DataFrame) -> str:
    return listing(f"{name} ({bias:+.2g} %)" for name, bias in table["bias_percent"].items())


def within_laboratories(weighing: Weighing, estimate: Estimate, misfit: bool) -> Iterator[Verdict]:
    """Tests each laboratory's rows about their own offset and tilt, and about their own curve.

    The fit itself would take a misreading for a careless laboratory, and say nothing.
    """
    rows, series = weighing.measured[0], weighing.series[0]
    gaps = (rows.values - rows.calculated) * rows.per_unit
    labels, kept = series.labels, np.ones(len(gaps), dtype=bool)
    for _ in range(_MOST_TURNS):
        left, free = _about_own_line(gaps, series.scatter_shape, rows.along, labels, kept)
        if not len(worst := _worst_of_each(left, free, labels)):
            break
        kept[worst] = False
    bias = np.bincount(labels, gaps * kept) / np.bincount(labels, kept)
    misses = _off_own_curve(weighing, estimate, gaps)
    # Where a laboratory's own curve blames rows, those beside them only seem to be off its line.
    misses += (gaps - bias[labels]) * (~kept & (np.bincount(labels, misses != 0) == 0)[labels])
    if misses.any():
        yield _misreadings(weighing, estimate, misses)
    # What a stated uncertainty has beyond the scatter is taken for bias, so only too little warns.
    stated = series.states[labels]
    chi_square, dof = np.array([left[stated] @ left[stated]]), np.array([free[stated].sum()])
    if not misfit and chi_square > dof >= 1:
        yield against_stated(chi_square, dof, weighing.problem.options.absolute_sigma)


def _off_own_curve(weighing: Weighing, estimate: Estimate, gaps: Array) -> Array:
    """How far off each row is that a fit of its laboratory alone would blame; else zero.

    At the end of the range the pooled curve follows such a row, and takes it for a drift.
    """
    along, sigma = weighing.measured[0].along, weighing.sigma[: len(gaps)]
    columns, misses = np.vstack([curve_factor(estimate), 1 / sigma]), np.zeros(len(gaps))
    labels = weighing.series[0].labels
    for rows in pd.Series(labels).groupby(labels).indices.values():
        if len(rows) < len(columns) + _SPARE_ROWS:
            continue
        own = regression(columns[:, rows], gaps[rows] / sigma[rows], along[rows])
        found = outlying_rows(own)
        if found.strength[0] and found.strength[0] > smooth_misfit(own).strength[0]:
            assert found.detail is not None
            marked = found.detail > SOUND
            misses[rows] = ((own.residuals - own.moved_without(marked)) * marked)[0] * sigma[rows]
    return misses


def _misreadings(weighing: Weighing, estimate: Estimate, misses: Array) -> Verdict:
    """A doubt if the rows are grossly off or move the curve, and otherwise a remark."""
    rows, series = weighing.measured[0], weighing.series[0]
    usual = (
        np.hypot(*series.unseen or (series.drift.centre, series.offset.centre)) * series.bias_shape
    )
    sigma = weighing.sigma[: len(misses)]
    moved = curve_response(estimate, misses[None] / sigma)
    errors = () if series.carried is None else series.carried
    carried = [curve_response(estimate, one[None] / sigma) for one in errors]
    error = np.linalg.norm([curve_error(estimate), *carried], axis=0)
    grave = (np.abs(misses) > _GROSS * usual).any() or (np.abs(moved) > error).any()
    said = "The scatter of the same laboratory's other points does not explain {rows}"
    message = f"{said}; check for a misreading, or leave out with --exclude (exclude=)."
    if not grave:
        percent = 100 * np.nanmax(np.abs(misses / rows.per_unit / rows.calculated))
        message = f"{said}, but a miss of {percent:.2g} % leaves the curve well inside its band."
    code = "outliers" if grave else "slight-deviations"
    return Verdict(code, True, lambda: message, np.flatnonzero(misses))


def misfit_remains(case: Case, rows: list[int]) -> bool:
    """Whether a misfit still shows when each of these rows has an unknown of its own."""
    deviations = deviations_of(case)
    unknowns = np.zeros((len(rows), 1, case.estimate.objective.rows))
    unknowns[np.arange(len(rows)), 0, rows] = 1
    unknowns = case.estimate.unexplained(unknowns)[:-1]
    table = np.concatenate([unknowns, deviations.terms, deviations.residuals[None]])
    dof = deviations.dof - len(rows) + project_out(table, len(rows))
    rest = replace(deviations, terms=table[len(rows) : -1], residuals=table[-1], dof=dof)
    return bool(smooth_misfit(rest).strength[0])


def _about_own_line(
    gaps: Array, sigma: Array, along: Array, labels: Array, kept: Array
) -> tuple[Array, Array]:
    """Each row's residual over sigma, and one less its leverage; both zero for a row not kept."""

    def total(values: Array) -> Array:
        return np.bincount(labels, values)[labels]

    left, free, offset = gaps / sigma * kept, 1.0 * kept, kept / sigma
    tilt = (along - total(along * offset**2) / total(offset**2)) * offset
    spans = total(tilt**2) > 1e-12 * total((along * offset) ** 2)  # more than one temperature
    has_tilt = spans & (total(kept) >= _ROWS_FOR_TILT)
    for column in (offset, tilt * has_tilt):
        unit = np.nan_to_num(column / np.sqrt(total(column**2)))
        left, free = left - unit * total(unit * left), free - unit**2
    return left, free


def _worst_of_each(left: Array, free: Array, labels: Array) -> Array:
    """Of each laboratory the worst row, if it is an outlier."""
    dof = np.bincount(labels, free)[labels] - 1
    tested = (free > 1e-6) & (dof > _LEAST_ROWS - 2.5)
    if not tested.any():
        return np.flatnonzero(tested)
    squares = np.where(tested, left**2 / free, 0.0)
    usual = _MAD**2 * np.median(squares[tested])
    others = np.bincount(labels, left**2)[labels] - squares + _BORROWED_DOF * usual
    t = np.sqrt(squares * (dof + _BORROWED_DOF) / others)
    worst = pd.Series(squares).groupby(labels).idxmax().to_numpy()
    chance = 2 * stdtr(dof[worst] + _BORROWED_DOF, -t[worst]) * tested.sum()
    return worst[tested[worst] & (chance < _MISREADING)]
