"""`fitlab.fit`: one model on one table."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from fitlab.fitting.posing.gathering import as_dataset, needs_of
from fitlab.fitting.posing.options import options_for
from fitlab.fitting.posing.problem import Problem, prepare
from fitlab.fitting.result import Fit, intervals_of, new_fit
from fitlab.fitting.solving.losses import LOSSES
from fitlab.fitting.solving.solvers import SINGULAR, failure, solve
from fitlab.fitting.uncertainty.clusters import clustered
from fitlab.fitting.uncertainty.covariance import estimate
from fitlab.fitting.uncertainty.intervals import Errors
from fitlab.models.equation import Model
from fitlab.models.registry import get_model


def fit(
    model: str | Model,
    data: Any,
    *,
    constants: Mapping[str, Any] | None = None,
    compound: str | None = None,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
    bounds: Mapping[str, tuple[float | None, float | None]] | None = None,
    weights: str | None = None,
    loss: str = "linear",
    cluster: str | None = None,
    absolute_sigma: bool = False,
    level: float = 0.95,
    intervals: str = "covariance",
    seed: int = 0,
    samples: int = 2000,
) -> Fit:
    """Fit a model by least squares, or raise FitError with the reason that it cannot be.

    data: a Dataset, a path or list of paths, or a DataFrame or dict in SI.
    constants: inputs with one value, in SI or as text ("513.9K"); also "u_T", "u_P" and so on.
    compound: a name or CAS number. It picks that compound's rows and looks up missing constants.
    fixed, start, bounds: by coefficient; bounds as (low, high), with None for an open side.
    weights: "relative", "absolute" or "uncertainty". Unasked, uncertainty if every row has one,
        else relative for a physical property and absolute for any other.
    loss: "linear", or the robust "huber", "soft_l1" or "cauchy".
    cluster: a column, such as "compound" or "source", whose groups of rows err together.
    absolute_sigma: take the stated uncertainties as they stand, rather than scaled to the scatter.
    level, intervals: of the intervals in `parameters` and in a saved set: "covariance", "profile"
        or "bootstrap", the last with `samples` refits drawn from `seed`.
    """
    given = {name: value for name, value in locals().items() if name not in ("model", "data")}
    model = get_model(model)
    options = options_for(model, **given)
    data = as_dataset(data, needs_of(model), compound, options.constants)
    return fit_problem(prepare(model, data, options))


@np.errstate(all="ignore")
def fit_problem(problem: Problem) -> Fit:
    options = problem.options
    labels = problem.labels(options.cluster)[0] if options.cluster else None
    loss = LOSSES.get(options.loss)
    objective = problem.objective()
    objective.confirm_pointwise(np.full(objective.lower.shape, 0.57))
    objective, theta = solve(objective, options.start, loss, options.absolute_sigma)
    objective.confirm_pointwise(theta)
    found = estimate(objective, theta, options.absolute_sigma)
    if not (found.condition[0] < SINGULAR and (found.stderr > 0).all()):
        raise failure(objective, theta)
    clusters = None
    if labels is not None and not found.exact[0]:
        clusters = clustered(found, labels, str(options.cluster))
    errors = Errors(found, clusters)
    intervals = intervals_of(problem, errors, options)
    return new_fit(problem, errors, intervals)
