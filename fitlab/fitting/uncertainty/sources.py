"""What a fit with `labs` has found of each laboratory, and expects of another."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from fitlab.fitting.uncertainty.laboratories import ALONE, NEW_LABORATORY_WIDENING
from fitlab.fitting.uncertainty.weighing import Weighing
from fitlab.models.equation import Array

# In common standard deviations. Of laboratories that follow Student's t, one in forty lies beyond.
_DISCORDANT = 6.0


class NewLaboratory(NamedTuple):
    """The whole error of another laboratory's measurement at each row, and its t's freedom."""

    sigma: Array
    dof: float


def laboratory_table(weighing: Weighing) -> pd.DataFrame:
    """A row for each laboratory and property; see `Fit.labs`."""
    parts = [_of_property(weighing, position) for position in range(len(weighing.series))]
    table = pd.concat(parts).rename_axis(weighing.problem.options.labs)
    return table if weighing.problem.joint else table.drop(columns="quantity")


def _of_property(weighing: Weighing, position: int) -> pd.DataFrame:
    rows, series = weighing.measured[position], weighing.series[position]
    first, last = weighing.firsts[position : position + 2]
    counts, gaps = np.bincount(series.labels), rows.values - rows.calculated

    def mean(values: Array) -> Array:
        return np.bincount(series.labels, values) / counts

    scatter = series.scatter_shape * np.sqrt(weighing.found[0].variances.own[first + series.labels])
    in_percent = 100 / np.abs(np.where(rows.calculated == 0, np.nan, rows.calculated))
    common = _common_variances(weighing, position)
    expected = np.sqrt(mean(common[0]) / counts + mean(common[1] + common[2]))
    along = pd.Series(rows.along).groupby(series.labels)
    name = "T" if position else next(iter(weighing.base.varying), "x")
    columns = {
        "quantity": rows.quantity,
        "n": counts,
        f"{name}_low": along.min().to_numpy(),
        f"{name}_high": along.max().to_numpy(),
        "bias_percent": mean(gaps * in_percent),
        "scatter_percent": np.sqrt(mean((scatter / rows.per_unit * in_percent) ** 2)),
        "share": sum(component.share[first:last] for component in weighing.found),
        "discordant": np.abs(mean(rows.deviations)) > _DISCORDANT * expected,
    }
    # What errors of a stated size add to the curve's variance is no laboratory's share.
    total = sum(component.share[: weighing.firsts[-1]].sum() for component in weighing.found)
    return pd.DataFrame(columns | {"share": columns["share"] / total}, series.names)


def _common_variances(weighing: Weighing, position: int, expected: bool = False) -> list[Array]:
    """Of a typical laboratory's scatter, drift and offset at each row; found, or as expected."""
    series = weighing.series[position]
    shapes = (series.scatter_shape, series.bias_shape, series.bias_shape)
    scatter, drift, offset = [
        shape**2
        * (component.prior.centre**2 if expected else component.variances.common)[
            component.prior.pool[weighing.firsts[position] + series.labels]
        ]
        for shape, component in zip(shapes, weighing.found, strict=True)
    ]
    if series.alone:  # one laboratory alone has the field's offset, and shows nothing of it
        offset = offset / ALONE**2
    return [scatter, drift, offset]


def new_laboratory(weighing: Weighing) -> NewLaboratory:
    """Its errors are drawn from the pools, with none of the evidence on the known ones."""
    variances, doubt = _common_variances(weighing, 0), 0.0
    total = np.sum(variances, axis=0)
    for variance, component in zip(variances, weighing.found, strict=True):
        prior, share = component.prior, np.mean(variance / total)
        doubt += share**2 * (
            1 / prior.tails[0] + component.variances.common_doubt[prior.pool[0]] / 2
        )
    stated = np.sum(weighing.effects[:, : len(total)] ** 2, axis=0)
    sigma = np.sqrt(NEW_LABORATORY_WIDENING**2 * total + stated)
    return NewLaboratory(sigma, max(1.0, float(1 / doubt)))


def spreads(weighing: Weighing) -> dict[str, Any]:
    """The laboratories' common bias at the middle row, in per cent: as found, and as expected."""
    rows = weighing.measured[0]
    size = np.abs(rows.calculated * rows.per_unit)
    return {
        key: 100
        * float(
            np.median(np.sqrt(np.sum(_common_variances(weighing, 0, expected)[1:], axis=0)) / size)
        )
        for key, expected in (("spread_percent", False), ("expected_percent", True))
    }
