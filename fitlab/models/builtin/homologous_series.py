"""Density and energy of vaporization along a homologous series, from the vapor pressure."""

import numpy as np

from fitlab.models.equation import Value
from fitlab.models.registry import model
from fitlab.quantities import CALORIE, CM3, MMHG


@model(
    predicts="rho",
    linear=("C", "D", "E", "F"),
    scale="log",
    search={"y": (-2.0, -1.0, -0.4, -0.1, 0.1, 0.3, 0.5, 0.7, 1.0, 1.5, 2.5)},
    many_compounds=True,
)
def kemme_density(
    T: Value, P: Value, N: Value, M: Value, *, C: Value, D: Value, E: Value, F: Value, y: Value
) -> Value:
    """ln((T/K)*(rho/M)/(mol/cm3)) = C + D*ln(P/mmHg) + E*x + F*x*ln(P/mmHg); x = N^y

    Density along a homologous series.
    Kemme's correlation, from Vasta (1968). P is the vapor pressure at T.
    """
    x, ln_P = N**y, np.log(P / MMHG)
    return np.exp(C + D * ln_P + E * x + F * x * ln_P) * (M / (CM3 * T))


@model(predicts="Uvap", linear=("A", "C", "D"), search=kemme_density.search, many_compounds=True)
def kemme_energy(P: Value, N: Value, *, A: Value, C: Value, D: Value, y: Value) -> Value:
    """Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y

    Energy of vaporization along a homologous series.
    Kemme's correlation, from Vasta (1968). P is the vapor pressure.
    """
    x = N**y
    return CALORIE * (A + C * x + D * x * np.log(P / MMHG))
