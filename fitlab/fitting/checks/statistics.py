"""How well calculated values meet measured ones."""

import math
from collections.abc import Mapping

import numpy as np

from fitlab.fitting.uncertainty.covariance import Estimate
from fitlab.frozen import Frozen
from fitlab.models.equation import Array, Value

STATISTICS = (
    *("n", "dof", "aad_percent", "max_percent", "bias_percent", "rms_percent"),
    *("rss", "r_squared", "aicc"),
)


def percent_deviation(calculated: Array, measured: Array) -> Array:
    """100·(calculated/measured - 1); NaN where the measured value is zero."""
    return 100 * (calculated / np.where(measured == 0, np.nan, measured) - 1)


def deviation_statistics(percent: Array, used: Value = None) -> dict[str, Array]:
    """Mean absolute, largest, mean and root-mean-square deviation along the last axis."""
    counted = ~np.isnan(percent) if used is None else ~np.isnan(percent) & (used > 0)
    percent = np.where(counted, percent, 0.0)
    count = counted.sum(axis=-1)
    count, size = np.where(count, count, np.nan), np.abs(percent)
    return {
        "aad_percent": size.sum(axis=-1) / count,
        "max_percent": size.max(axis=-1, initial=0) * (count / count),
        "bias_percent": percent.sum(axis=-1) / count,
        "rms_percent": np.sqrt(np.vecdot(percent, percent) / count),
    }


def fit_statistics(estimate: Estimate) -> dict[str, Array]:
    """rss, R² and AICc are of the weighted deviations that the fit minimised.

    With further blocks, all are of the model's own quantity, and there is no R² or AICc.
    """
    objective, rss = estimate.objective, estimate.rss
    n = estimate.dof + estimate.theta.shape[1] if objective.is_plain else np.array([objective.rows])
    used = 1.0 if objective.used is None else objective.used
    weight = np.ones(estimate.residuals.shape) * used / estimate.sigma**2
    centred = objective.target - (np.vecdot(weight, objective.target) / weight.sum(axis=1))[:, None]
    # Unless the uncertainties are taken as they stand, the scatter is one more thing estimated.
    k = estimate.theta.shape[1] + (not estimate.absolute_sigma)
    misfit = rss if estimate.absolute_sigma else n * np.log(rss / n)
    percent = percent_deviation(estimate.calculated, objective.observed)
    return {
        "n": n.astype(int),
        "dof": estimate.dof.astype(int),
        **deviation_statistics(percent, objective.used),
        "rss": rss,
        "r_squared": 1
        - rss / (np.vecdot(weight * centred, centred) if objective.is_plain else np.nan),
        "aicc": np.where(
            (n > k + 1) & objective.is_plain, misfit + 2 * k * n / (n - k - 1), np.nan
        ),
    }


def plain(statistics: Mapping[str, Array]) -> Frozen:
    """One problem's statistics as Python numbers; None for one that is not defined."""
    numbers = {name: value.item() for name, value in statistics.items()}
    return Frozen({name: v if math.isfinite(v) else None for name, v in numbers.items()})
