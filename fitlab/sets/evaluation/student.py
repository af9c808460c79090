"""Student's t quantile in NumPy, so that a loaded set gives bands without SciPy."""

import math
from functools import lru_cache
from statistics import NormalDist

import numpy as np

from fitlab.errors import DataError


@lru_cache(maxsize=1024)
def multiplier(level: float, dof: float | None) -> float:
    """The t for which ±t standard errors hold `level`; with `dof` None, the normal value."""
    if not 0 < level < 1:
        raise DataError(f"The level {level!r} is not between 0 and 1. For 95 %, give 0.95.")
    t = NormalDist().inv_cdf((1 + level) / 2)
    if dof is None:
        return t
    if dof > 1e4:
        return t + (t**3 + t) / (4 * dof) + (5 * t**5 + 16 * t**3 + 3 * t) / (96 * dof**2)
    # With t = sqrt(dof)·sinh(u) the density is cosh(u)^-dof, smooth even for heavy tails.
    nodes, weights = _quadrature()
    total = math.sqrt(math.pi) * math.exp(math.lgamma(dof / 2) - math.lgamma((dof + 1) / 2)) / 2
    u = math.asinh(t / math.sqrt(dof))
    for _ in range(100):
        held = u / 2 * weights @ np.cosh(u / 2 * (nodes + 1)) ** -dof
        step = (level * total - held) * math.cosh(u) ** dof
        u += step
        if abs(step) < 1e-10 * u:
            break
    return math.sqrt(dof) * math.sinh(u)


@lru_cache
def _quadrature() -> tuple[np.ndarray, np.ndarray]:
    return np.polynomial.legendre.leggauss(48)
