"""`fitlab.fit`: one model on one table."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from fitlab.fitting.auto import dataset_for_auto, fit_auto, is_auto
from fitlab.fitting.posing.gathering import READER_OPTIONS, dataset_for
from fitlab.fitting.posing.options import options_for
from fitlab.fitting.posing.problem import prepare
from fitlab.fitting.result import Fit
from fitlab.fitting.solution import fit_problem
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
    cluster: str | int | None = None,
    absolute_sigma: bool = False,
    level: float = 0.95,
    intervals: str = "covariance",
    seed: int = 0,
    samples: int = 2000,
    labs: str | int | Sequence[str | int] | None = None,
    lab_spread: float | str | Mapping[str, float | str] | None = None,
    shared: Mapping[str, float | str] | None = None,
    within: Mapping[str, Any] | None = None,
    exclude: Iterable[int | str] | Mapping[str | int, Any] | None = None,
    also: Iterable[str] | None = None,
    free: Iterable[str] | None = None,
    phase: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | str | None = None,
    sheet: str | int | None = None,
) -> Fit:
    """Fit a model by least squares, or raise FitError with the reason that it cannot be.

    model: a name or a Model; or "auto", for a standard equation with a prior from similar
        compounds, which works from one point up and allows for laboratory bias unasked.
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
    labs: the column, usually "source", that says which laboratory measured each row, or several
        columns. Each laboratory, or each combination, gets its own bias and scatter.
    lab_spread: the standard deviation of a laboratory's bias, as "0.1%" or in SI, in place of what
        is typical of the field. A dict gives it by laboratory, with "*" for all the others.
    shared: standard uncertainties of errors common to all rows: {"T": 0.05, "P": "0.2%", "Tc": 1}.
    within: ranges to keep to, {"T": (300, 400)}.
    exclude: what to leave out: line numbers, sources, or a column's values, as "Run=2" or as
        {"Run": [2, 3]}. Here and in cluster and labs, a column is a heading or a number from 1.
    also: "Hvap", "Cp" or both, to fit a vapor pressure to those measurements too.
    free: constants of the model to fit as coefficients, such as ["Pc"].
    phase: "crystal" for sublimation, or a polymorph such as "crystal 2".
    columns, units, sheet: how to read a file, as for `fitlab.read`.
    """
    given = {name: value for name, value in locals().items() if name not in ("model", "data")}
    reading = {name: given.pop(name) for name in READER_OPTIONS}
    if is_auto(model):
        return fit_auto(dataset_for_auto(data, given, **reading), given)
    model = get_model(model)
    options = options_for(model, **given)
    return fit_problem(prepare(model, dataset_for(model, data, options, **reading), options))
