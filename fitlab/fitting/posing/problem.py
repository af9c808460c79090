"""One fit, ready to solve: the rows that can be used, their weights, and the objective."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset, noted, places
from fitlab.datasets.pooling import compounds_in
from fitlab.errors import DataError, Finding, FitError, listing, suggestion
from fitlab.fitting.posing.gathering import Gathered, gather, needs_of, require
from fitlab.fitting.posing.options import Options
from fitlab.fitting.posing.rows import unusable, usable
from fitlab.fitting.posing.weights import Columns, chosen_weights, objections
from fitlab.fitting.solving.objective import Objective
from fitlab.models.equation import Array, Model, Value, resolve
from fitlab.quantities import role_of
from fitlab.sets.evaluation.spread import deviation_scale


@dataclass(frozen=True, eq=False)
class Problem:
    """gathered: holds exactly the rows fitted. columns: an array, or one value, a quantity."""

    model: Model
    options: Options
    gathered: Gathered
    columns: Columns
    weights: str
    findings: tuple[Finding, ...]

    @property
    def data(self) -> Dataset:
        return self.gathered.data

    def objective(self) -> Objective:
        stacked = {name: c[None] if c.ndim else c[()] for name, c in self.columns.items()}
        return objective_for(self.model, self.options, stacked, self.weights)

    def labels(self, column: str) -> tuple[Array, Any]:
        """Each row's group as a number from 0, and the groups' names."""
        frame = self.data.frame
        if column not in frame.columns:
            raise DataError(
                f"{self.data.source} has no column {column!r} to group by; it has "
                f"{listing(frame.columns)}.{suggestion(column, map(str, frame.columns))}"
            )
        numbers, names = pd.factorize(frame[column])
        if (numbers < 0).any():
            rows = places(self.data, np.flatnonzero(numbers < 0))
            raise DataError(f"{self.data.source}: {column} is empty in {rows}. Fill it in.")
        if len(names) < 2:
            raise DataError(f"Every row has the same {column}, so there are no groups to compare.")
        return numbers, names


def prepare(model: Model, data: Dataset, options: Options) -> Problem:
    _refuse_mixed_compounds(model, data, options)
    gathered = gather(data, needs_of(model), options.constants)
    require(gathered, model)
    columns = columns_of(model, gathered)
    if unused := [
        f"u_{n}" for n in model.inputs if gathered.has(f"u_{n}") and f"u_{n}" not in columns
    ]:
        note = f"{listing(unused)} was not used: the intervals take constants as exact."
        gathered = replace(gathered, data=noted(gathered.data, note))
    weights = str(chosen_weights(model, options, columns))
    keep, left_out = usable(data, unusable(model, options, columns, weights))
    if not keep.all():
        gathered = replace(gathered, data=gathered.data.take(keep))
        columns = {
            name: column[keep] if column.ndim else column for name, column in columns.items()
        }
    free = [name for name in model.coefficients if name not in options.fixed]
    if keep.sum() <= len(free):
        raise FitError(
            f"Too few points: {data.source} has {keep.sum()} that {model.name} can use, and "
            f"{listing(free)} with their errors need {len(free) + 1}. Add points, hold a "
            "coefficient with fixed= (--fix), or choose a simpler model.",
            "too-few-points",
        )
    findings = [*data.warnings, *left_out]
    for objection in objections(model, options, columns):
        if objection.raised:
            findings.append(objection.finding(gathered.data))
            if objection.fatal:
                raise DataError(f"{data.source}: {findings[-1].message}")
    weights = str(chosen_weights(model, options, columns))
    return Problem(model, options, gathered, columns, weights, (*findings,))


def columns_of(model: Model, gathered: Gathered) -> dict[str, Array]:
    """The error of a constant is one for all rows, and so no weight for any."""
    uncertain = [n for n in needs_of(model) if n == model.predicts or role_of(n) != "constant"]
    names = [*needs_of(model), *(f"u_{name}" for name in uncertain)]
    return {name: gathered.column(name) for name in names if gathered.has(name)}


def objective_for(
    model: Model, options: Options, columns: Columns, weights: str, used: Array | None = None
) -> Objective:
    """The objective for columns that are stacked as (problems, rows)."""
    observed, scale = columns[model.predicts], deviation_scale(model, weights)
    log = scale == "log"
    sigma: Value = np.abs(observed) if scale == "relative" else 1.0
    input_sigma = {}
    if weights == "uncertainty":
        sigma = columns.get(f"u_{model.predicts}", 0.0) / (observed if log else np.ones((1, 1)))
        stated = {n: np.nan_to_num(columns[f"u_{n}"]) for n in model.inputs if f"u_{n}" in columns}
        input_sigma = {name: u for name, u in stated.items() if u.any()}
    free = tuple(name for name in model.coefficients if name not in options.fixed)
    fixed = {name: np.float64(value) for name, value in options.fixed.items()}
    known = {name: columns[name] for name in model.inputs} | fixed
    lower, upper = limits(model, free, options.bounds, {**columns, **fixed})
    return Objective(model, free, known, observed, sigma, log, lower, upper, used, input_sigma)


def limits(
    model: Model, free: tuple[str, ...], bounds: Mapping[str, Any], columns: Columns
) -> tuple[Array, Array]:
    """Lower and upper limits (problems, free): the user's on each side, else the model's own."""
    ends = np.empty((2, len(columns[model.predicts]), len(free)))
    for j, name in enumerate(free):
        given, own = bounds.get(name, (None, None)), model.bounds.get(name, (None, None))
        for side, unlimited in enumerate((-np.inf, np.inf)):
            end = resolve(own[side] if given[side] is None else given[side], columns)
            ends[side, :, j, None] = unlimited if end is None else end
        if (ends[0, :, j] >= ends[1, :, j]).any():
            raise DataError(
                f"The bounds of {name} leave no room within {model.name}'s own limits. "
                "Give both sides, or fix the coefficient."
            )
    return ends[0], ends[1]


def _refuse_mixed_compounds(model: Model, data: Dataset, options: Options) -> None:
    if model.many_compounds or options.cluster or not role_of(model.predicts):
        return
    if not model.built_in and len(model.inputs) > 1:  # it may well be a general correlation
        return
    if len(names := compounds_in(data)) > 1:
        raise DataError(
            f"{data.source} holds {len(names)} compounds ({listing(names)}), and {model.name} "
            "describes one. Choose one with --compound (compound=), or fit each with "
            "--by compound (fit_each)."
        )
