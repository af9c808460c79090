"""Holds an export to the values of the set that it came from."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Any

import numpy as np

from fitlab.errors import DomainError, SetError, listing
from fitlab.models.equation import Array, Value
from fitlab.quantities import with_unit
from fitlab.sets.evaluation.arguments import arguments_for
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.parameter_set import ParameterSet, mapping_of
from fitlab.sets.publishing import across_range

Point = dict[str, Any]
SAME = 1e-9  # relative


def check_points(one: ParameterSet) -> list[Point]:
    """The inputs of the set's check values."""
    points = mapping_of(one).get("checks") or across_range(one)
    return [{name: point[name] for name in one.inputs} for point in points]


def trial_points(one: ParameterSet) -> list[tuple[Point, float]]:
    """The check points and places between them, each with the set's value."""
    points = check_points(one)
    for start, end in pairwise([*points]):
        points += [
            {n: a if isinstance(a, str) else a + share * (end[n] - a) for n, a in start.items()}
            for share in (0.25, 0.5, 0.75)
        ]
    found = []
    for point in points:
        with suppress(DomainError):
            found.append((point, value_at(one, point)))
    if not found:
        raise SetError(
            f"{one.name} has no check values to test an export against. Add `checks` to it."
        )
    return found


def value_at(one: ParameterSet, point: Point, instead: Mapping[str, Value] | None = None) -> float:
    """The set's value, perhaps with other numbers for coefficients or constants."""
    return float(values_at(one, point, instead))


def values_at(
    one: ParameterSet, inputs: Point, instead: Mapping[str, Value] | None = None
) -> Array:
    return one.model.evaluate(arguments_for(one, inputs, warn=False) | dict(instead or {}))


def standard_error(one: ParameterSet, inputs: Point) -> Array | None:
    """Of the curve at these inputs; None for a set that states no uncertainty."""
    if not (spread := spread_of(one)):
        return None
    arguments, values = arguments_for(one, inputs, warn=False), values_at(one, inputs)
    low = spread.bands(one.model, arguments, values, {}, None)["low"]
    return np.abs(values - low) / spread.t(None)


def confirm(one: ParameterSet, to: str, exported: Callable[..., Value]) -> None:
    """Raises unless `exported`, called with the set's inputs, gives the set's values."""
    found = trial_points(one)
    # A value that passes through zero keeps only the digits of the largest.
    slack = 0.0 if one.model.scale == "log" else 1e-13 * max(abs(value) for _, value in found)
    for point, expected in found:
        try:
            with np.errstate(all="ignore"):
                value = float(exported(**point))
            if abs(value - expected) <= SAME * abs(expected) + slack:
                continue
            outcome = f"gives {value!r} for {expected!r}"
        except Exception as error:
            outcome = f"raises {type(error).__name__}: {error}"
        where = listing(with_unit(*item) for item in point.items())
        raise SetError(
            f"{one.name} cannot be exported to {to}: at {where} the export {outcome}. "
            "Export to json, which holds any set."
        )
