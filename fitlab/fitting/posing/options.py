"""The choices that a fit is made with, checked once."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from fitlab.datasets.density import TWINS
from fitlab.datasets.units import parse_value, split_value
from fitlab.errors import DataError, ModelError, listing, suggestion
from fitlab.fitting.solving.losses import LOSSES
from fitlab.models.equation import Model
from fitlab.quantities import role_of
from fitlab.sets.evaluation.inputs import as_input
from fitlab.sets.evaluation.student import multiplier

WEIGHTS = ("relative", "absolute", "uncertainty")
INTERVALS = ("covariance", "profile", "bootstrap")
_KINDS = {
    **dict.fromkeys(("constants", "fixed", "start", "bounds"), (Mapping, pd.Series)),
    **dict.fromkeys(("compound", "weights", "loss", "cluster", "intervals"), str),
    "level": Real,
}


@dataclass(frozen=True)
class Options:
    """The keyword arguments of `fitlab.fit`, which documents them."""

    constants: Mapping[str, Any] = field(default_factory=dict)
    compound: str | None = None
    fixed: Mapping[str, float] = field(default_factory=dict)
    start: Mapping[str, float] = field(default_factory=dict)
    bounds: Mapping[str, tuple[float | None, float | None]] = field(default_factory=dict)
    weights: str | None = None
    loss: str = "linear"
    cluster: str | None = None
    absolute_sigma: bool = False
    level: float = 0.95
    intervals: str = "covariance"
    seed: int = 0
    samples: int = 2000


def options_for(model: Model, **given: Any) -> Options:
    """Options that make sense for this model; None stands for a default."""
    given = {name: value for name, value in given.items() if value is not None}
    if unknown := sorted({*given} - {*Options.__dataclass_fields__}):
        close = suggestion(unknown[0], Options.__dataclass_fields__)
        raise DataError(f"A fit has no option {listing(unknown)}.{close}")
    for name, value in given.items():
        check_kind(name, value, _KINDS.get(name, object))
    for option, read in [("fixed", _number), ("start", _number), ("bounds", _limits)]:
        entries = dict(given.get(option, {}))
        if unknown := [name for name in entries if name not in model.coefficients]:
            hint = " An input is set with constants= (--set)." * (unknown[0] in model.inputs)
            raise ModelError(
                f"{option} names {listing(unknown)}, but the coefficients of {model.name} are "
                f"{listing(model.coefficients)}.{hint}"
            )
        given[option] = {name: read(name, value) for name, value in entries.items()}
    given["constants"] = constants_given(dict(given.get("constants", {})), model)
    options = Options(**given)
    choose("weights", options.weights or WEIGHTS[0], WEIGHTS)
    choose("loss", options.loss, ("linear", *LOSSES))
    choose("intervals", options.intervals, INTERVALS)
    multiplier(options.level, None)
    if {*model.coefficients} <= {*options.fixed}:
        raise ModelError(
            f"{model.name} has no free coefficient to fit. Coefficients are the arguments after a "
            "*, as in (T, *, A, B). To evaluate given values, make a set with fitlab.published."
        )
    if options.cluster == "line":
        raise DataError("A saved set keeps line numbers under 'line'. Rename that column.")
    if options.absolute_sigma and options.cluster:
        raise DataError("Cluster errors come from the scatter. Drop absolute_sigma or cluster.")
    for name, (low, high) in options.bounds.items():
        value = (options.start | options.fixed).get(name)  # type: ignore[operator]
        if value is not None and value != np.clip(value, low, high):
            raise DataError(f"{name} = {value:g} lies outside its own bounds. Change one of them.")
    return options


def check_kind(option: str, value: Any, kind: Any) -> None:
    if not isinstance(value, kind):
        wanted = {str: "a name", Real: "a number"}.get(kind, "a dict of values by name")
        if option == "weights":
            wanted = f"{listing(WEIGHTS)}; for weights of your own, add a column such as u_P"
        raise DataError(f"{option} cannot be a {type(value).__name__}. Give {wanted}.")


def constants_given(constants: Mapping[str, Any], model: Model | None) -> dict[str, dict[str, Any]]:
    """Constants as {"value", "source"}, from numbers in SI or text such as '513.9K'."""
    own = (model.predicts, TWINS.get(model.predicts), *model.inputs) if model else ()
    takes = (*own[2:], *(f"u_{name}" for name in own))
    entries = {}
    for name, value in constants.items():
        if model and name not in takes and role_of(name) != "constant":
            hint = " Hold a coefficient with fixed= (--fix)." * (name in model.coefficients)
            raise DataError(
                f"{model.name} has no input {name}; it takes {listing(model.inputs)}."
                f"{hint or suggestion(name, model.inputs)}"
            )
        entry = dict(value) if isinstance(value, Mapping) else {"value": value, "source": "given"}
        if name.startswith("u_") and str(entry["value"]).endswith("%"):
            entry |= {"value": split_value(entry["value"])[0] / 100, "relative": True}
        elif isinstance(entry["value"], str) and role_of(name) != "text":
            entry["value"] = parse_value(entry["value"], name)
        if (checked := as_input(name, entry["value"])).ndim:
            raise DataError(f"The constant {name} has several values. Make it a column instead.")
        entries[name] = entry | {"value": checked.item()}
    return entries


def choose(option: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise DataError(f"{option} cannot be {value!r}. Choose from {listing(choices)}.")


def _number(name: str, value: Any) -> float:
    try:
        if np.isfinite(number := float(value)):
            return number
    except (TypeError, ValueError):
        pass
    raise DataError(f"The coefficient {name} cannot be {value!r}. Give a finite number.")


def _limits(name: str, pair: Any) -> tuple[float | None, float | None]:
    try:
        low, high = (None if end is None or np.isinf(end) else _number(name, end) for end in pair)
        if low is None or high is None or low < high:
            return low, high
    except (TypeError, ValueError):
        pass
    raise DataError(
        f"The bounds of {name} cannot be {pair!r}. Give (low, high) with low below high and None "
        "for an open side, or fix the coefficient."
    )
