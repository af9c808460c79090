"""Builds a prior from statements that are each linear in the coefficients."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from fitlab.fitting.priors.prior import LinearPrior
from fitlab.models.equation import Array
from fitlab.resources import bundled
from fitlab.sets.evaluation.spread import population_of
from fitlab.sets.loading import load
from fitlab.sets.parameter_set import ParameterSet


class PriorRow(NamedTuple):
    """`weights @ theta` is Student's t about `mean`, with this scale and degrees of freedom."""

    about: str
    weights: Sequence[float] | Array
    mean: float
    scale: float
    dof: float


class General(NamedTuple):
    """A bundled correlation, with the scale matrix of its Student's t among compounds."""

    set: ParameterSet
    label: str
    scale: Array
    dof: float


def stacked(rows: Iterable[PriorRow]) -> LinearPrior:
    about, weights, mean, scale, dof = zip(*rows, strict=True)
    scales = np.array(scale)
    return LinearPrior(np.array(weights) / scales[:, None], mean / scales, np.array(dof), about)


@cache
def _bundled(name: str) -> ParameterSet:
    return load(bundled("fits/sets") / name)  # not a set of that name in the working folder


def general(name: str, family: str = "all") -> General:
    one = _bundled(name)
    population = population_of(one)
    assert population
    return General(one, f"{name}@{one.version}", population.scale[family], population.dof)
