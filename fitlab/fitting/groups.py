"""Splits a table into groups, and solves as stacks all those that need no special care."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.errors import FitlabError
from fitlab.fitting.checks.statistics import fit_statistics
from fitlab.fitting.checks.verdicts import verdicts
from fitlab.fitting.posing.gathering import gather, needs_of, require
from fitlab.fitting.posing.options import Options
from fitlab.fitting.posing.problem import columns_of, objective_for
from fitlab.fitting.posing.rows import unusable
from fitlab.fitting.posing.weights import chosen_weights, objections
from fitlab.fitting.solving.objective import Objective, in_passes
from fitlab.fitting.solving.search import search
from fitlab.fitting.solving.solvers import SINGULAR
from fitlab.fitting.uncertainty.covariance import estimate
from fitlab.models.equation import Array, Model, Value
from fitlab.progress import tracked
from fitlab.quantities import role_of

_TOLERANCE = 1e-5  # standard errors


class Groups:
    """A table's rows by the value of one column, in the order of first appearance."""

    def __init__(self, data: Dataset, by: str) -> None:
        self.data, self.by = replace(data, lines=data.line_numbers), by
        self.labels, keys = pd.factorize(data.frame[by])
        self.keys = list(keys)
        if (self.labels < 0).any():
            self.labels = np.where(self.labels < 0, len(keys), self.labels)
            self.keys.append(f"(no {by})")
        self.sizes = np.bincount(self.labels)
        self.firsts = np.cumsum(self.sizes) - self.sizes
        self.order = np.argsort(self.labels, kind="stable")

    def dataset(self, position: int) -> Dataset:
        first, whole = self.firsts[position], self.data
        part = whole.take(self.order[first : first + self.sizes[position]])
        # What the reader left out may have been any group's, so each keeps it as a note.
        notes = (*whole.notes, *(finding.message for finding in whole.warnings))
        return replace(part, warnings=(), notes=notes)

    def any(self, rows: Value) -> Array:
        """The groups that hold one of these rows."""
        found = np.zeros(len(self.sizes), dtype=bool)
        found[self.labels[np.broadcast_to(rows, self.labels.shape)]] = True
        return found

    def differ(self, values: Array) -> Array:
        """The groups in which a column has more than one value."""
        return self.any(values != values[self.order[self.firsts]][self.labels])

    def stacks(self, chosen: Array) -> Iterator[tuple[Array, Array, Array | None]]:
        """Groups of about one size: their positions, their rows, and which rows are not padding."""
        classes = np.floor(2 * np.log2(self.sizes))
        for size_class in np.unique(classes[chosen]):
            alike = np.flatnonzero(chosen & (classes == size_class))
            for part in in_passes(len(alike), int(self.sizes[alike].max())):
                sizes = self.sizes[alike[part], None]
                places = np.arange(sizes.max())
                rows = self.order[self.firsts[alike[part], None] + np.minimum(places, sizes - 1)]
                yield alike[part], rows, None if np.ptp(sizes) == 0 else 1.0 * (places < sizes)


def solve_stacks(
    model: Model, groups: Groups, options: Options
) -> Iterator[tuple[Array, Array, Array, str]]:
    """Positions, numbers, warning codes and weights of the groups that converge together."""
    if options.loss != "linear" or options.cluster or options.intervals != "covariance":
        return
    try:
        gathered = gather(groups.data, needs_of(model), options.constants)
        require(gathered, model)
    except FitlabError:  # each group then says what it lacks
        return
    columns = columns_of(model, gathered)
    stacks = [
        (weights, *stack)
        for weights, chosen in _ordinary(model, groups, options, columns).items()
        for stack in groups.stacks(chosen)
    ]
    for weights, positions, rows, used in tracked(stacks, "fitting"):
        stacked = {name: _stacked(name, column, rows) for name, column in columns.items()}
        try:
            objective = objective_for(model, options, stacked, weights, used)
            sound, numbers, codes = _solve(objective, options, weights)
        except FitlabError:
            continue
        yield positions[sound], numbers[sound], codes[sound], weights


def _stacked(name: str, column: Array, rows: Array) -> Value:
    if not column.ndim:
        return column[()]
    stack = column[rows]
    return stack[:, :1] if role_of(name) == "constant" and (stack == stack[:, :1]).all() else stack


@np.errstate(all="ignore")
def _ordinary(
    model: Model, groups: Groups, options: Options, columns: Mapping[str, Array]
) -> dict[str, Array]:
    """By weighting, the groups that the single path would fit with no remark on their rows."""
    frame = groups.data.frame
    special = groups.sizes <= len(model.coefficients) - len(options.fixed)
    if len(groups.keys) and groups.keys[-1] == f"(no {groups.by})":
        special[-1] = True
    for name in {"compound", "source"} & {*frame.columns} - {groups.by}:
        special |= groups.differ(pd.factorize(frame[name])[0])
    for objection in objections(model, options, columns, groups.any):
        special |= objection.raised
    weights, chosen = chosen_weights(model, options, columns, groups.any), {}
    for kind in np.unique(weights).tolist():
        chosen[kind] = (weights == kind) & ~special
        for fault in unusable(model, options, columns, kind):
            chosen[kind] &= ~groups.any(fault.rows)
    return chosen


@np.errstate(all="ignore")
def _solve(objective: Objective, options: Options, weights: str) -> tuple[Array, Array, Array]:
    solution = search(objective, len(objective.observed), tolerance=_TOLERANCE)
    if options.start:  # as in a single fit, the user's start wins unless the search does better
        started = search(objective, len(objective.observed), options.start, _TOLERANCE)
        solution = started.unless_beaten_by(solution)
    objective.confirm_pointwise(solution.theta)
    found = estimate(objective, solution.theta, options.absolute_sigma)
    theta, stderr = solution.theta, found.stderr
    half = found.t(options.level)[:, None] * stderr
    low, high = np.maximum(theta - half, objective.lower), np.minimum(theta + half, objective.upper)
    raised: dict[str, Array] = {}
    for verdict in verdicts(found, low, high, weights == "uncertainty"):
        raised[verdict.code] = raised.get(verdict.code, False) | verdict.raised
    codes = np.full(len(theta), "", dtype=object)
    for code, flags in sorted(raised.items()):
        flags = np.broadcast_to(flags, codes.shape)
        codes[flags] = [f"{earlier}, {code}" if earlier else code for earlier in codes[flags]]
    per_coefficient = np.stack([theta, stderr, low, high], axis=2).reshape(len(theta), -1)
    numbers = np.column_stack([per_coefficient, *fit_statistics(found).values()])
    sound = (
        (solution.offset <= _TOLERANCE) & (found.condition < SINGULAR) & (stderr > 0).all(axis=1)
    )
    return sound, numbers, codes
