"""Turns a fit into what a parameter set records of it."""

import hashlib
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from fitlab.fitting.posing.problem import Problem
from fitlab.fitting.uncertainty.intervals import Errors, Interval, open_sides
from fitlab.frozen import Frozen, freeze
from fitlab.models.equation import Array
from fitlab.sets.evaluation.inputs import ranged, reduced_names
from fitlab.sets.evaluation.spread import Spread, deviation_scale, spread_of
from fitlab.sets.evaluation.student import multiplier
from fitlab.sets.parameter_set import ParameterSet, assemble

if TYPE_CHECKING:
    from fitlab.fitting.result import Fit

_KNOTS = 32
_MOST_LINES = 1000


def ranges(problem: Problem) -> Frozen:
    columns = {name: problem.columns[name] for name in problem.model.inputs}
    spans = {name: x for name, x in columns.items() if x.ndim and x.dtype.kind == "f"}
    spans |= {name: ranged(name, columns) for name in reduced_names(spans)}
    return Frozen({name: (float(x.min()), float(x.max())) for name, x in spans.items()})


def spread(problem: Problem, errors: Errors) -> Spread:
    estimate, clusters = errors.estimate, errors.clusters
    objective = estimate.objective
    scatter: dict[str, Any] = {
        "deviations": deviation_scale(problem.model, problem.weights),
        "scale": float(estimate.scale[0]),
        "dof": None if estimate.absolute_sigma else int(estimate.dof[0]),
    }
    if clusters:
        scatter["scale"] = float(np.sqrt(np.mean(clusters.scores**2)))
        scatter |= {"dof": clusters.band_dof, "scale_dof": clusters.scale_dof}
    if objective.loss and not estimate.absolute_sigma:
        # A robust scale ignores the tails, but a new measurement may fall in them.
        level = problem.options.level
        reach = np.quantile(np.abs(estimate.residuals), level, method="lower")
        scatter["scale"] = max(scatter["scale"], float(reach) / multiplier(level, None))
    if problem.weights == "uncertainty":
        along = next(iter(objective.varying), problem.model.inputs[0])
        at, sigma = np.broadcast_arrays(objective.known[along], estimate.sigma, objective.observed)[
            :2
        ]
        scatter["stated"] = {"along": along, **_knots(at[0], sigma[0])}
    return Spread(objective.free, errors.factor, freeze(scatter), problem.options.level)


def _knots(along: Array, sigma: Array) -> dict[str, list[float]]:
    """The typical stated uncertainty at a few places along the first input."""
    places, place = np.unique(along, return_inverse=True)
    knot = place * min(_KNOTS, len(places)) // len(places)
    sizes = np.bincount(knot)
    return {
        "at": (np.bincount(knot, along) / sizes).tolist(),
        "sigma": np.sqrt(np.bincount(knot, sigma**2) / sizes).tolist(),
    }


def labelled_rows(problem: Problem) -> pd.DataFrame:
    """Each fitted row's line, labels and varying inputs."""
    frame = problem.data.frame
    labels = ("compound", "group", "source", problem.options.cluster or "compound")
    inputs = {n: problem.columns[n] for n in problem.model.inputs if problem.columns[n].ndim}
    named = {name: frame[name] for name in labels if name in frame.columns}
    return pd.DataFrame({"line": problem.data.line_numbers, **named, **inputs})


def description(
    fit: "Fit", problem: Problem, errors: Errors, intervals: dict[str, Interval]
) -> dict[str, Any]:
    """The blocks of a set that a reader wants to see, without the rows, which are slow to write."""
    options, data = problem.options, problem.data
    settings = {
        "weights": fit.weights,
        "loss": options.loss,
        "level": options.level,
        "intervals": options.intervals,
        "absolute_sigma": bool(options.absolute_sigma),
        "cluster": options.cluster,
        "bounds": options.bounds,
    }
    drawn = {"seed": options.seed, "samples": options.samples}
    warnings = (replace(finding, lines=finding.lines[:_MOST_LINES]) for finding in fit.warnings)
    return {
        "model": fit.model.name,
        "equation": fit.model.equation,
        "origin": "fitted",
        "compound": fit.compound,
        "constants": fit.constants,
        "parameters": {n: _parameter(fit, n, errors, intervals) for n in fit.coefficients},
        "range": fit.range,
        "statistics": fit.statistics,
        "fit": _stated(settings) | (drawn if options.intervals == "bootstrap" else {}),
        "warnings": [_stated(asdict(finding)) for finding in warnings],
        "data": _stated({"source": data.source, "units": dict(data.units), "notes": data.notes}),
    }


def record(
    fit: "Fit", problem: Problem, errors: Errors, intervals: dict[str, Interval], note: str | None
) -> ParameterSet:
    spread, blocks = spread_of(fit), description(fit, problem, errors, intervals)
    assert spread
    rows = _rows(problem).encode()
    # The one triangular factor with a positive diagonal, so that machines agree on it.
    padded = np.vstack([spread.factor.T, np.zeros(spread.matrix.shape)])
    triangle = np.linalg.qr(padded).R.T
    factor = triangle * np.where(triangle.diagonal() < 0, -1, 1) + 0.0
    blocks |= {
        "covariance": {"order": fit.free, "matrix": spread.matrix, "factor": factor},
        "scatter": spread.scatter,
        "data": {"file": "v1.csv", "sha256": hashlib.sha256(rows).hexdigest(), **blocks["data"]},
    }
    order = np.argsort(errors.estimate.calculated[0], kind="stable")
    picked = dict.fromkeys(order[[0, len(order) // 2, -1]])
    checks = [{name: problem.columns[name][row].item() for name in fit.inputs} for row in picked]
    return assemble(fit, blocks, checks, note, rows)


def _stated(entries: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in entries.items() if value}


def _parameter(
    fit: "Fit", name: str, errors: Errors, intervals: dict[str, Interval]
) -> dict[str, Any]:
    if name not in fit.free:
        return {"value": fit.coefficients[name], "fixed": True}
    low, high = (side.value if np.isfinite(side.value) else None for side in intervals[name])
    stderr = errors.stderr[fit.free.index(name)]
    entry = {"value": fit.coefficients[name], "stderr": stderr, "low": low, "high": high}
    reasons = open_sides(intervals[name])
    return entry | {"open": reasons} if reasons else entry


def _rows(problem: Problem) -> str:
    """All that a refit needs, the labels and notes that went with it, and each row's line."""
    frame = problem.data.frame
    numbers = {n: c for n, c in problem.columns.items() if c.ndim}
    labels = ("compound", "group", "source", "note", problem.options.cluster)
    kept = numbers | {name: frame[name] for name in labels if name in frame.columns}
    table = pd.DataFrame(kept).assign(line=problem.data.line_numbers)
    return replace(problem.data, frame=table).to_csv()
