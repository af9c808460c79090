"""Heat and energy of vaporization, in J/mol."""

import numpy as np

from fitlab.models.builtin.liquid_volume import kemme_density
from fitlab.models.equation import BELOW_CRITICAL, Value
from fitlab.models.registry import model
from fitlab.quantities import BAR, CALORIE, MMHG

_AJRASH_R = 8.314  # the constants were fitted with this rounding


@model(predicts="Hvap", scale="log", domain=BELOW_CRITICAL)
def watson(T: Value, Tc: Value, *, A: Value, n: Value) -> Value:
    """Hvap/(J/mol) = A*(1 - T/Tc)^n

    Watson (1943), who took n = 0.38.
    """
    return A * (1 - T / Tc) ** n


@model(predicts="Hvap", scale="log", domain=BELOW_CRITICAL)
def majer_svoboda(T: Value, Tc: Value, *, A: Value, alpha: Value, beta: Value) -> Value:
    """Hvap/(J/mol) = A*exp(-alpha*Tr)*(1 - Tr)^beta; Tr = T/Tc

    Majer and Svoboda (1985).
    """
    return A * np.exp(-alpha * T / Tc) * (1 - T / Tc) ** beta


@model(predicts="Hvap", linear=("B", "C", "D", "E"), scale="log", domain=BELOW_CRITICAL)
def dippr_106(T: Value, Tc: Value, *, A: Value, B: Value, C: Value, D: Value, E: Value) -> Value:
    """Hvap/(J/mol) = A*(1 - Tr)^(B + C*Tr + D*Tr^2 + E*Tr^3); Tr = T/Tc

    DIPPR equation 106, per mol rather than kmol. Tables mostly hold E, and often D, at zero.
    """
    Tr = T / Tc
    return A * (1 - Tr) ** (B + C * Tr + D * Tr**2 + E * Tr**3)


@model(predicts="Hvap", linear="A", many_compounds=True)
def kistiakowsky_1(Tb: Value, *, A: Value) -> Value:
    """Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point

    Kistiakowsky's rule, where A is 36.1. The first modification of Ajrash (2009) fits A by group.
    """
    return (A + _AJRASH_R * np.log(Tb)) * Tb


@model(predicts="Hvap", linear=("a", "b", "c"), many_compounds=True)
def kistiakowsky_2(Tb: Value, Pc: Value, *, a: Value, b: Value, c: Value) -> Value:
    """Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point

    The second modification of Kistiakowsky's rule by Ajrash (2009).
    """
    return _AJRASH_R * Tb * (a + b * np.log(Pc / BAR) + c * np.log(Tb))


@model(predicts="Uvap", linear=("A", "C", "D"), search=kemme_density.search, many_compounds=True)
def kemme_energy(P: Value, N: Value, *, A: Value, C: Value, D: Value, y: Value) -> Value:
    """Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y

    Kemme's correlation for a homologous series at its vapor pressure P, from Vasta (1968).
    """
    x = N**y
    return CALORIE * (A + C * x + D * x * np.log(P / MMHG))
