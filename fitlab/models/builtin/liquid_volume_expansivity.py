"""Expansivity -d(ln rho)/dT of any saturated organic liquid, in 1/K.

The inputs are counts of a molecule's atoms other than hydrogen (`heavy`), of its hydroxyl, carboxyl
and amide groups (`donors`), of its rings, and of its atoms of some elements.
"""

import numpy as np

from fitlab.models.equation import Value
from fitlab.models.registry import model


@model(
    predicts="expansivity",
    linear=("a0", "a1", "a2"),
    scale="log",
    domain={"T below Tc": lambda T, Tc: Tc > T},
    many_compounds=True,
)
def expansivity_tc(
    T: Value, Tc: Value, heavy: Value, donors: Value, *, a0: Value, a1: Value, a2: Value, m: Value
) -> Value:
    """expansivity/(1/K) = exp(a0 + a1*ln(heavy) + a2*donors/heavy)/((Tc/K)*(1 - T/Tc)^m)

    For organic liquids below 0.85 Tc.
    fitlab's own form. It is the derivative of Rackett's equation if m is 5/7.
    """
    return np.exp(a0 + a1 * np.log(heavy) + a2 * donors / heavy) / (Tc * (1 - T / Tc) ** m)


@model(
    predicts="expansivity",
    scale="log",
    search={"a0": (8.0,), "b": (2.0,)} | {f"a{i}": (0.0,) for i in range(1, 8)},
    many_compounds=True,
)
def expansivity_structure(
    T: Value, heavy: Value, donors: Value, rings: Value, n_O: Value, n_N: Value, n_F: Value,
    n_X: Value,
    *, a0: Value, a1: Value, a2: Value, a3: Value, a4: Value, a5: Value, a6: Value, a7: Value,
    b: Value,
) -> Value:  # fmt: skip
    """expansivity/(1/K) = 1/(exp(a0 + a1*ln(heavy) + g/heavy) - b*(T/K));
    g = a2*donors + a3*rings + a4*n_O + a5*n_N + a6*n_F + a7*n_X

    For organic liquids whose Tc is not known.
    fitlab's own form. n_X counts the atoms of chlorine, bromine and iodine.
    """
    g = a2 * donors + a3 * rings + a4 * n_O + a5 * n_N + a6 * n_F + a7 * n_X
    # Through the logarithm, so that there is no value beyond the pole.
    return np.exp(-np.log(np.exp(a0 + a1 * np.log(heavy) + g / heavy) - b * T))
