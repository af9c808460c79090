"""What a fit with `labs` has found of each laboratory, and expects of another."""

from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd

from fitlab.fitting.format2.components import Component
from fitlab.fitting.format2.laboratories import BIAS_PRIOR_DOF, SCATTER_PRIOR_DOF
from fitlab.fitting.format2.variance_components import VarianceFit
from fitlab.models.equation import Array

# In common standard deviations. Of laboratories that follow Student's t, one in forty lies beyond.
_DISCORDANT = 6.0
_BLUNDER = (
    10.0  # a wrong unit says nothing of the next laboratory, so none counts as more than this
)
_AS_THE_FIELD = 0.2

_Whose = Literal["own", "common", "expected"]  # each laboratory's, its pool's, or the field's


class NewLaboratory(NamedTuple):
    """The whole error of another laboratory's measurement at each row, and its t's freedom."""

    sigma: Array
    dof: float


def laboratory_table(fit: VarianceFit) -> pd.DataFrame:
    """A row for each laboratory and property; see `Fit.labs`."""
    parts = [_of_property(fit, position) for position in range(len(fit.series))]
    table = pd.concat(parts).rename_axis(fit.problem.options.labs)
    return table if fit.problem.joint else table.drop(columns="quantity")


def _of_property(fit: VarianceFit, position: int) -> pd.DataFrame:
    rows, series = fit.measured[position], fit.series[position]
    first, last = fit.firsts[position : position + 2]
    counts, gaps = np.bincount(series.labels), rows.values - rows.calculated

    def mean(values: Array) -> Array:
        return np.bincount(series.labels, values) / counts

    scatter = series.scatter_shape * np.sqrt(fit.found[0].variances.own[first + series.labels])
    in_percent = 100 / np.abs(np.where(rows.calculated == 0, np.nan, rows.calculated))
    common = _variances(fit, position)
    expected = np.sqrt(mean(common[0]) / counts + mean(common[1] + common[2]))
    along = pd.Series(rows.along).groupby(series.labels)
    name = "T" if position else next(iter(fit.base.varying), "x")
    columns = {
        "quantity": rows.quantity,
        "n": counts,
        f"{name}_low": along.min().to_numpy(),
        f"{name}_high": along.max().to_numpy(),
        "bias_percent": mean(gaps * in_percent),
        "scatter_percent": np.exp(mean(np.log(scatter / rows.per_unit * in_percent))),
        "share": sum(component.share[first:last] for component in fit.found),
        "discordant": np.abs(mean(rows.deviations)) > _DISCORDANT * expected,
    }
    # What errors of a stated size add to the curve's variance is no laboratory's share.
    total = sum(component.share[: fit.firsts[-1]].sum() for component in fit.found)
    return pd.DataFrame(columns | {"share": columns["share"] / total}, series.names)


def _variances(fit: VarianceFit, position: int, whose: _Whose = "common") -> Array:
    """Of the scatter, drift and offset at each row: (3, rows)."""
    series = fit.series[position]
    numbers = fit.firsts[position] + series.labels

    def of(component: Component) -> Array:
        if whose == "own":
            return component.variances.own[numbers]
        pools = component.variances.common if whose == "common" else component.prior.centre**2
        return pools[component.prior.pool[numbers]]

    sizes = [of(component) for component in fit.found]
    if series.unseen:
        sizes[1:] = (np.full(len(numbers), size**2) for size in series.unseen)
    return np.array([series.scatter_shape, series.bias_shape, series.bias_shape]) ** 2 * sizes


def new_laboratory(fit: VarianceFit) -> NewLaboratory:
    """It is expected to err as much as the known ones do on average, and a little as the field."""
    common, labels = _variances(fit, 0), fit.series[0].labels
    total, doubt = common.sum(axis=0), 0.0
    shares, heaviest = (
        (common / total).mean(axis=1),
        (SCATTER_PRIOR_DOF, BIAS_PRIOR_DOF, BIAS_PRIOR_DOF),
    )
    for share, component, prior_dof in zip(shares, fit.found, heaviest, strict=True):
        prior, pool_doubt = component.prior, component.variances.common_doubt
        doubt += share**2 * (1 / min(prior.prior_dof[0], prior_dof) + pool_doubt[prior.pool[0]] / 2)
    sizes = np.sqrt(_variances(fit, 0, "own").sum(axis=0) / total)
    mean_size = np.minimum(np.bincount(labels, sizes) / np.bincount(labels), _BLUNDER).mean()
    expected = _variances(fit, 0, "expected").sum(axis=0)
    variance = (mean_size**2 * total) ** (1 - _AS_THE_FIELD) * expected**_AS_THE_FIELD
    shared = np.sum(fit.effects[: len(fit.shared_names), : len(total)] ** 2, axis=0)
    return NewLaboratory(np.sqrt(variance + shared), max(1.0, float(1 / doubt)))


def spreads(fit: VarianceFit) -> dict[str, Any]:
    """The laboratories' common bias at the middle row, in per cent: as found, and as expected."""
    rows = fit.measured[0]

    def percent(whose: _Whose) -> float:
        bias = np.sqrt(_variances(fit, 0, whose)[1:].sum(axis=0))
        return 100 * float(np.median(bias / np.abs(rows.calculated * rows.per_unit)))

    return {"spread_percent": percent("common"), "expected_percent": percent("expected")}
