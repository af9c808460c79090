"""Heat of vaporization of one compound, in J/mol."""

import numpy as np

from fitlab.models.equation import BELOW_CRITICAL, Value
from fitlab.models.registry import model
from fitlab.quantities import ROOM


@model(predicts="Hvap", scale="log", domain=BELOW_CRITICAL)
def watson(T: Value, Tc: Value, *, A: Value, n: Value) -> Value:
    """Hvap/(J/mol) = A*(1 - T/Tc)^n

    Two coefficients, so a few points will do.
    Watson (1943), who took n = 0.38.
    """
    return A * (1 - T / Tc) ** n


@model(predicts="Hvap", scale="log", domain=BELOW_CRITICAL)
def majer_svoboda(T: Value, Tc: Value, *, A: Value, alpha: Value, beta: Value) -> Value:
    """Hvap/(J/mol) = A*exp(-alpha*Tr)*(1 - Tr)^beta; Tr = T/Tc

    For calorimetric heats over a moderate range.
    Majer and Svoboda (1985).
    """
    return A * np.exp(-alpha * T / Tc) * (1 - T / Tc) ** beta


@model(predicts="Hvap", linear=("B", "C", "D", "E"), scale="log", domain=BELOW_CRITICAL)
def dippr_106(T: Value, Tc: Value, *, A: Value, B: Value, C: Value, D: Value, E: Value) -> Value:
    """Hvap/(J/mol) = A*(1 - Tr)^(B + C*Tr + D*Tr^2 + E*Tr^3); Tr = T/Tc

    For the whole range, as data banks and simulators hold it.
    DIPPR equation 106, per mol rather than kmol. Tables mostly hold E, and often D, at zero.
    """
    Tr = T / Tc
    return A * (1 - Tr) ** (B + C * Tr + D * Tr**2 + E * Tr**3)


@model(predicts="Hvap", linear=("dH", "dCp", "dCp_dT"))
def kirchhoff(T: Value, *, dH: Value, dCp: Value, dCp_dT: Value) -> Value:
    """Hvap/(J/mol) = dH + dCp*t + dCp_dT*t^2/2; t = T/K - 298.15,
    dH in J/mol, dCp in J/(mol K), dCp_dT in J/(mol K^2)

    For crystals, and for liquids at low pressure.
    Kirchhoff's law with a change in heat capacity that is linear in T. The coefficients are those
    of clarke-glew-4.
    """
    return dH + dCp * (T - ROOM) + dCp_dT * (T - ROOM) ** 2 / 2
