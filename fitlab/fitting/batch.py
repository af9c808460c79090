"""`fitlab.fit_each`: one model on many compounds, solved as stacks."""

import hashlib
import os
import warnings
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset, places
from fitlab.display import Displayed
from fitlab.errors import (
    DataError,
    Finding,
    FitError,
    FitlabError,
    FitlabWarning,
    listing,
    suggestion,
)
from fitlab.files import slug
from fitlab.fitting.checks.statistics import STATISTICS
from fitlab.fitting.groups import Groups, solve_stacks
from fitlab.fitting.posing.gathering import as_dataset, needs_of
from fitlab.fitting.posing.options import Options, check_kind, options_for
from fitlab.fitting.posing.problem import prepare
from fitlab.fitting.result import Fit
from fitlab.fitting.single import fit_problem
from fitlab.frozen import Frozen
from fitlab.models.equation import Model
from fitlab.models.registry import get_model
from fitlab.progress import tracked
from fitlab.sets.parameter_set import ParameterSet

_SUFFIXES = ("", "_stderr", "_low", "_high")


@dataclass(frozen=True, eq=False, repr=False)
class Batch(Displayed):
    """Many fits as one `table`. `batch["ethanol"]` is that compound's full Fit.

    errors: why each group that failed did. warnings: those on the file as a whole.
    """

    model: Model
    by: str
    free: tuple[str, ...]
    errors: Frozen
    warnings: tuple[Finding, ...]
    _table: pd.DataFrame
    _groups: Groups
    _options: Options

    def __repr__(self) -> str:
        return (
            f"<Batch {self.model.name} by {self.by}: {len(self)} groups, {len(self.errors)} failed>"
        )

    def __len__(self) -> int:
        return len(self._table)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._table.index)

    def __getitem__(self, key: Hashable) -> Fit:
        if key not in self._table.index:
            close = suggestion(str(key), map(str, self))
            raise DataError(f"No {self.by} is called {key!r}.{close} See batch.table.index.")
        if key in self.errors:
            raise FitError(self.errors[key], self._table.loc[key, "warnings"])
        data = self._groups.dataset(self._table.index.get_loc(key))
        return _fit_group(self.model, data, self._options)

    @property
    def table(self) -> pd.DataFrame:
        """A row a group: A, A_stderr, A_low, A_high and so on, statistics, warnings and error.

        `warnings` holds the codes. `error` is empty, or says why the row has no numbers.
        """
        return self._table.copy()

    def to_sets(
        self, name: str | None = None, *, note: str | None = None
    ) -> dict[Any, ParameterSet]:
        """Each fitted group's set, called '<group>-<name>'; `name` defaults to the model's."""
        return dict(self._sets(name, note))

    def save(
        self, store: str | os.PathLike[str], name: str | None = None, *, note: str | None = None
    ) -> dict[Any, ParameterSet]:
        """Save those sets. Each is written whole, so an interrupted run can just be repeated."""
        return {key: one.save(store) for key, one in self._sets(name, note)}

    def _sets(self, name: str | None, note: str | None) -> Iterator[tuple[Any, ParameterSet]]:
        names = _set_names(list(self), name or slug(self.model.name))
        for key in tracked([key for key in self if key not in self.errors], "making sets"):
            try:
                one = self[key].to_set(names[key], note=note)
            except FitlabError as error:
                warnings.warn(f"No set was made for {key}: {error}", FitlabWarning, stacklevel=3)
            else:
                yield key, one


def _set_names(keys: list[Any], ending: str) -> dict[Any, str]:
    """Names that differ where the keys do, as for (+)- and (-)-limonene, whatever their order."""
    stems = pd.Series([slug(key) for key in keys])
    clashes = stems.duplicated(keep=False) | (stems == "")
    marks = (hashlib.sha256(str(key).encode()).hexdigest()[:8] for key in keys)
    return {
        key: "-".join(filter(None, [stem, mark if clash else "", ending]))
        for key, stem, clash, mark in zip(keys, stems, clashes, marks, strict=True)
    }


def fit_each(
    model: str | Model, data: Any, by: str = "compound", *, jobs: int | None = None, **options: Any
) -> Batch:
    """Fit a model to each group of rows. A group that fails gets a row that says why.

    The options are those of `fitlab.fit`. Groups are solved together wherever they can be; the
    rest go one by one through joblib, on `jobs` processes or whatever backend is configured.
    """
    model = get_model(model)
    chosen = options_for(model, **options)
    check_kind("by", by, str)
    data = as_dataset(data, needs_of(model), chosen.compound, chosen.constants)
    if by == "compound" and by not in data.frame.columns and data.compound:
        data = replace(data, frame=data.frame.assign(compound=data.compound))
    if by not in data.frame.columns or data.frame.empty:
        raise DataError(
            f"{data.source} has no {by!r} to fit by, only {listing(data.frame.columns)}. Name "
            f"the column with --column {by}=HEADING, or fit all rows as one."
        )
    if jobs == 0:
        raise DataError("jobs cannot be 0. Give a number of processes, or -1 for all processors.")
    groups = Groups(data, by)
    free = tuple(name for name in model.coefficients if name not in chosen.fixed)
    numbers = np.full((len(groups.keys), 4 * len(free) + len(STATISTICS)), np.nan)
    codes, weights, errors = (np.full(len(numbers), "", dtype=object) for _ in range(3))
    for positions, *solved in solve_stacks(model, groups, chosen):
        numbers[positions], codes[positions], weights[positions] = solved
    remaining = np.flatnonzero(weights == "")
    for position, row in zip(
        remaining, _one_by_one(model, groups, chosen, remaining, jobs), strict=True
    ):
        numbers[position], codes[position], weights[position], errors[position] = row
    index = pd.Index(groups.keys, name=by)
    table = pd.DataFrame(numbers, index, [*(n + s for n in free for s in _SUFFIXES), *STATISTICS])
    if not table.columns.is_unique:  # Watson's n, for one
        renamed = [f"fit_{name}" if name in free else name for name in STATISTICS]
        table.columns = [*table.columns[: 4 * len(free)], *renamed]
    counts = table.columns[4 * len(free) :][:2]
    table[counts] = table[counts].astype("Int64")
    table = table.assign(weights=weights, warnings=codes, error=errors)
    failed = Frozen(zip(index[errors != ""], errors[errors != ""], strict=True))
    return Batch(model, by, free, failed, data.warnings, table, groups, chosen)


def _one_by_one(
    model: Model, groups: Groups, options: Options, positions: np.ndarray, jobs: int | None
) -> Iterator[tuple[Any, ...]]:
    if not len(positions):
        return iter(())
    from joblib import Parallel, delayed

    tasks = (delayed(_row)(model, groups.dataset(i), options, groups.by) for i in positions)
    return tracked(Parallel(jobs, return_as="generator")(tasks), "fitting", len(positions))


def _fit_group(model: Model, data: Dataset, options: Options) -> Fit:
    return fit_problem(prepare(model, data, options))


def _row(model: Model, data: Dataset, options: Options, by: str) -> tuple[Any, str, str, str]:
    try:
        if data.frame[by].isna().any():
            raise DataError(f"No {by} in {places(data, np.arange(len(data)))}.")
        fit = _fit_group(model, data, options)
    except FitlabError as error:
        return np.nan, getattr(error, "code", "bad-data"), "", str(error)
    statistics: Mapping[str, Any] = fit.statistics
    numbers = [
        *fit.parameters.loc[list(fit.free)].to_numpy().ravel(),
        *map(statistics.get, STATISTICS),
    ]
    codes = ", ".join(sorted({finding.code for finding in fit.warnings}))
    return np.array(numbers, dtype=float), codes, fit.weights, ""
