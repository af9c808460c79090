"""One fit, ready to solve: the rows that can be used, their weights, and the objective."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.datasets.pooling import compounds_in
from fitlab.errors import DataError, Finding, FitError, listing, suggestion
from fitlab.fitting.gathering import Gathered, gather, needs_of, require
from fitlab.fitting.objective import Objective
from fitlab.fitting.options import Options
from fitlab.models.equation import Array, Model, Value, resolve
from fitlab.quantities import role_of, unit_of, with_unit
from fitlab.sets.inputs import possible

Columns = Mapping[str, Value]
_NEARLY_ALL = 1 - 1e-12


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
            rows = self.data._places(np.flatnonzero(numbers < 0))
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
        gathered = replace(gathered, data=gathered.data._noted(note))
    findings, keep = list(data.warnings), np.ones(len(data), dtype=bool)
    for rows, why, tolerated in unusable(model, options, columns):
        rows = keep & rows
        if rows.any():
            finding = data.finding(
                "rows-left-out", np.flatnonzero(rows), f"{{rows}} left out: {why}"
            )
            if rows.sum() > tolerated * keep.sum():
                raise DataError(f"{data.source}: {finding.message.replace(' left out', '', 1)}")
            findings.append(finding)
            keep &= ~rows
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
    weights, remarks = _weights(model, options, gathered.data, columns)
    return Problem(model, options, gathered, columns, weights, (*findings, *remarks))


def columns_of(model: Model, gathered: Gathered) -> dict[str, Array]:
    """The error of a constant is one for all rows, and so no weight for any."""
    uncertain = [n for n in needs_of(model) if n == model.predicts or role_of(n) != "constant"]
    names = [*needs_of(model), *(f"u_{name}" for name in uncertain)]
    return {name: gathered.column(name) for name in names if gathered.has(name)}


def unusable(
    model: Model, options: Options, columns: Columns
) -> Iterator[tuple[Value, str, float]]:
    """Rows that cannot be fitted, why, and the share of such rows beyond which the fit stops."""
    for name, column in columns.items():
        if role_of(name) == "text":
            yield column == "", f"{name} is empty; fill it in to use the row.", _NEARLY_ALL
            continue
        empty = np.isnan(column)
        if not name.startswith("u_"):
            yield empty, f"no number for {name}; fill it in to use the row.", _NEARLY_ALL
        unit = f" in {unit_of(name)}" if unit_of(name) else ""
        yield ~(empty | possible(name, column)), f"{name} is impossible; give it{unit}.", 0.0
    arguments: Columns = {**columns, **options.fixed}
    for rule, names, holds in model.conditions(arguments):
        held = {name: arguments[name] for name in names if not np.ndim(arguments[name])}
        values = f" ({listing(with_unit(*item) for item in held.items())})" if held else ""
        yield (
            np.logical_not(holds),
            f"{model.name} needs {rule}{values}; check that value and the units.",
            0.5,
        )
    observed, name = columns[model.predicts], model.predicts
    stated = not options.weights and has_uncertainty(model, columns)[~np.isnan(observed)].all()
    weights = options.weights or ("uncertainty" if stated else default_weights(model))
    log = model.scale == "log" and weights != "absolute"
    advice = "weights='absolute' (--weights absolute) can use it."
    if log or weights == "relative":
        yield observed == 0, f"{name} is zero, and has no relative deviation; {advice}", 0.5
    if log:
        yield observed < 0, f"{name} is negative, and has no logarithm; {advice}", 0.0


def default_weights(model: Model) -> str:
    return "relative" if role_of(model.predicts) else "absolute"


def has_uncertainty(model: Model, columns: Columns, asked: bool = False) -> Array:
    """The rows whose stated uncertainties can weight them.

    An input's alone will do where the property's is stated as zero. Where the property has none at
    all, it will do if `asked`, or for a vapor pressure, whose slope is never small.
    """
    own = columns.get(f"u_{model.predicts}", 0.0 if asked or model.predicts == "P" else np.nan)
    stated = own > 0
    for name in model.inputs:
        if f"u_{name}" in columns:
            stated = stated | ((own == 0) & (columns[f"u_{name}"] > 0))
    return np.broadcast_to(stated, columns[model.predicts].shape)


def _weights(
    model: Model, options: Options, data: Dataset, columns: Columns
) -> tuple[str, list[Finding]]:
    own = f"u_{model.predicts}"
    of_inputs = [f"u_{name}" for name in model.inputs if f"u_{name}" in columns]
    stated = has_uncertainty(model, columns, asked=options.weights == "uncertainty")
    weights = options.weights or ("uncertainty" if stated.all() else default_weights(model))
    if (
        options.absolute_sigma
        and weights != "uncertainty"
        and (options.weights or not stated.any())
    ):
        raise DataError(
            f"absolute_sigma takes the stated uncertainties at face value, so it needs {own} on "
            "every row and weights='uncertainty'."
        )
    lacking = np.flatnonzero(~stated)
    if (weights == "uncertainty" or options.absolute_sigma) and len(lacking):
        raise DataError(
            f"{data.source} has no {own} in {data._places(lacking)}. Fill that in, give all rows "
            f"one value with --set {own}=…, or use weights='{default_weights(model)}'."
        )
    if options.weights or weights == "uncertainty":
        blank = [n for n in of_inputs if weights == "uncertainty" and np.isnan(columns[n]).any()]
        message = f"{listing(blank)} is empty on some rows, and counts as zero there; fill it in."
        return weights, [Finding("uncertainty-unused", message)] if blank else []
    if stated.any():
        message = (
            f"The stated uncertainties were not used, because {len(lacking)} of {len(data)} rows "
            f"have no {own} ({{rows}}); fill those in, or set weights='{weights}' to confirm."
        )
        return weights, [data.finding("uncertainty-unused", lacking, message)]
    if unused := [name for name in of_inputs if (columns[name] > 0).any()]:
        message = (
            f"{listing(unused)} was not used, because there is no {own} to weigh it against; give "
            f"one with --set {own}=…, or weights='uncertainty' if {model.predicts} is exact."
        )
        return weights, [Finding("uncertainty-unused", message)]
    return weights, []


def objective_for(
    model: Model, options: Options, columns: Columns, weights: str, used: Array | None = None
) -> Objective:
    """The objective for columns that are stacked as (problems, rows)."""
    observed, log = columns[model.predicts], model.scale == "log" and weights != "absolute"
    sigma: Value = np.abs(observed) if weights == "relative" and not log else 1.0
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
