"""How laboratories differ, as far as it is known before their data are seen.

The figures for pressure and density are rounded from what 47,000 published points show (NIST TRC's
ThermoML Archive). Those for calorimetry are judgement.
"""

from dataclasses import dataclass, replace

import numpy as np

from fitlab.models.equation import Array, Value

# Degrees of freedom of a laboratory's errors about the common size. With so few, one that is far
# off loses its weight instead of widening every band.
BIAS_PRIOR_DOF, SCATTER_PRIOR_DOF = 2.0, 6.0
PAIR_PRIOR_DOF = 50.0  # of two that disagree, neither can be outvoted
# How uncertain the logarithm of each common size is, from one compound to the next.
OFFSET_WIDTH, DRIFT_WIDTH, SCATTER_WIDTH = 0.7, 1.0, 1.0

# Of the spread, what no pooling removes: the equation's own misfit, and errors that all share.
COMMON_TO_ALL = 0.1
LONE_BIAS_FACTOR = 1.8  # on a lone laboratory's typical bias, for the many that are worse

_KNOT_SPACING, _MOST_KNOTS = 10.0, 24  # a drift is straight between knots, so many K apart
# A pressure's errors grow below the first of these, in Pa, and level off below the second.
_GROWTH_BELOW, _GROWTH_ENDS = 2e4, 20.0
_GROWTH_POWER = 0.8


@dataclass(frozen=True)
class Hyperparameters:
    """Typical standard deviations of one laboratory's errors, relative to the value.

    drift: the part of its bias that changes along T. Over a distance d it is correlated by
        exp(-(d/length)^smoothness).
    width: multiplies the widths above.
    widening: of the errors. Weights that were found from the data look more exact than they are:
        with normal biases and two degrees of freedom, by 1.5. Real pressures need more.
    """

    offset: float
    drift: float
    scatter: float
    length: float = 100.0
    smoothness: float = 2.0
    width: float = 1.0
    widening: float = 1.5

    @property
    def spread(self) -> float:
        return float(np.hypot(self.offset, self.drift))

    def with_spread(self, spread: float) -> "Hyperparameters":
        ratio = spread / self.spread
        return replace(
            self, offset=self.offset * ratio, drift=self.drift * ratio, scatter=self.scatter * ratio
        )

    def drift_shapes(self, along: Array, in_kelvin: bool) -> Array:
        """(rows, k): with independent unit weights, these add up to a drift of unit size."""
        if not (span := float(np.ptp(along))):
            return np.ones((len(along), 1))
        x = (along - along.min()) * (1 if in_kelvin else self.length / span)
        count = min(_MOST_KNOTS, int(np.ceil(x.max() / _KNOT_SPACING - 1e-6)) + 1)
        knots = np.linspace(0, x.max(), max(count, 2))
        correlation = np.exp(-((np.abs(knots[:, None] - knots) / self.length) ** self.smoothness))
        at_knots = np.linalg.cholesky(correlation + 1e-8 * np.eye(len(knots)))
        return np.column_stack([np.interp(x, knots, shape) for shape in at_knots.T])


_DENSITY = Hyperparameters(offset=1e-4, drift=3e-4, scatter=5e-5, width=0.8, widening=1.6)
_CALORIMETRY = Hyperparameters(offset=5e-3, drift=2e-3, scatter=3e-3)
FIELDS = {
    "P": Hyperparameters(
        offset=2e-3, drift=2.5e-3, scatter=8e-4, length=30.0, smoothness=1.0, widening=1.8
    ),
    "rho": _DENSITY,
    "V": _DENSITY,
    **dict.fromkeys(("Hvap", "Uvap", "Cp"), _CALORIMETRY),
}
# For a user's own quantity only these proportions are assumed. The size comes from the data.
UNKNOWN_FIELD = Hyperparameters(offset=1.0, drift=0.5, scatter=0.5, width=2.0)


def growth(quantity: str, value: Value) -> Value:
    """How many times the typical errors are those of the field: a low pressure's are larger."""
    if quantity != "P":
        return 1.0
    return np.sqrt(1 + (_GROWTH_BELOW / (np.abs(value) + _GROWTH_ENDS)) ** _GROWTH_POWER)


def given(field: Hyperparameters, spread: float) -> Hyperparameters:
    """The field with the user's spread, which is trusted more than a typical one."""
    return replace(field.with_spread(spread), width=0.5)
