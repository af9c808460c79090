"""Heat of vaporization of any compound at its normal boiling point, in J/mol."""

import numpy as np

from fitlab.models.builtin.formulas import counter
from fitlab.models.builtin.vapor_pressure_general import BOILS, mean_slope
from fitlab.models.equation import Value
from fitlab.models.registry import model
from fitlab.quantities import ATM, BAR, CALORIE, R

# Atomic masses in g/mol, but for Vetere's own figures from F on.
_VETERE_MASSES = {
    "H": 1.008, "C": 12.011, "N": 14.007, "O": 15.999, "S": 32.06, "Si": 28.085, "Ar": 39.948,
    "F": 1.0, "Cl": 19.6, "Br": 60.0, "I": 60.0, "P": 24.0,
}  # fmt: skip
_AJRASH_R = 8.314  # the constants were fitted with this rounding
_GROUPS = ("nonpolar", "alcohol", "other-polar", "unknown")


@model(predicts="Hvap", linear="A", many_compounds=True)
def kistiakowsky_1(Tb: Value, *, A: Value) -> Value:
    """Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point

    From the boiling point alone, by group.
    Kistiakowsky's rule, where A is 36.1. The first modification of Ajrash (2009) fits A by group.
    """
    return (A + _AJRASH_R * np.log(Tb)) * Tb


@model(predicts="Hvap", linear=("a", "b", "c"), many_compounds=True)
def kistiakowsky_2(Tb: Value, Pc: Value, *, a: Value, b: Value, c: Value) -> Value:
    """Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point

    Kistiakowsky's rule with Pc, by group.
    The second modification of Ajrash (2009).
    """
    return _AJRASH_R * Tb * (a + b * np.log(Pc / BAR) + c * np.log(Tb))


@model(predicts="Hvap", linear="dZ", domain=BOILS, many_compounds=True)
def clapeyron_tb(Tb: Value, Tc: Value, Pc: Value, *, dZ: Value) -> Value:
    """Hvap = dZ*R*Tb*ln(Pc/atm)/(1 - Tb/Tc), at the normal boiling point

    Clapeyron's equation between Tb and Tc.
    It takes ln P as straight in 1/T.
    """
    return dZ * R * Tc * mean_slope(Tb, Tc, Pc)


@model(
    predicts="Hvap",
    linear="a",
    search={"b": (1.0,), "c": (0.93,)},
    domain={**BOILS, "Tb/Tc below the pole at c": lambda Tb, Tc, c: Tb < c * Tc},
    many_compounds=True,
)
def riedel_hvap(Tb: Value, Tc: Value, Pc: Value, *, a: Value, b: Value, c: Value) -> Value:
    """Hvap = a*R*Tb*(ln(Pc/bar) - b)/(c - Tb/Tc), at the normal boiling point

    A classic rule on Tb and the critical point.
    Riedel (1954).
    """
    return a * R * Tb * (np.log(Pc / BAR) - b) / (c - Tb / Tc)


@model(
    predicts="Hvap",
    linear=("a", "b", "c"),
    search={"d": (1.07,)},
    bounds={"d": (0.9, 3.0)},
    domain=BOILS,
    many_compounds=True,
)
def chen(Tb: Value, Tc: Value, Pc: Value, *, a: Value, b: Value, c: Value, d: Value) -> Value:
    """Hvap = R*Tb*(a*Tbr - b + c*ln(Pc/bar))/(d - Tbr); Tbr = Tb/Tc, at the normal boiling point

    A classic rule on Tb and the critical point.
    Chen (1965).
    """
    return R * Tb * (a * Tb / Tc - b + c * np.log(Pc / BAR)) / (d - Tb / Tc)


@model(
    predicts="Hvap",
    linear=("nonpolar", "alcohol", "other_polar"),
    scale="log",
    domain={**BOILS, f"a group among {', '.join(_GROUPS)}": lambda group: np.isin(group, _GROUPS)},
    many_compounds=True,
)
def grouped_chen(
    Tb: Value, Tc: Value, Pc: Value, group: Value = "unknown",
    *, nonpolar: Value, alcohol: Value, other_polar: Value,
) -> Value:  # fmt: skip
    """Hvap = exp(k)*R*Tb*(3.978*Tbr - 3.958 + 1.555*ln(Pc/bar))/(1.07 - Tbr); Tbr = Tb/Tc,
    k is the group's coefficient, or (nonpolar + other_polar)/2 if the group is unknown,
    at the normal boiling point

    Chen's rule with a factor for each group.
    The factors are fitlab's own. Nonpolar compounds hold no O, N or S; alcohols include phenols and
    glycols. Without a group, a compound is taken to be no alcohol.
    """
    own = nonpolar, alcohol, other_polar, (nonpolar + other_polar) / 2
    k = sum(x * (1.0 * (group == name)) for name, x in zip(_GROUPS, own, strict=True))
    return np.exp(k) * chen(Tb, Tc, Pc, a=3.978, b=3.958, c=1.555, d=1.07)


@model(
    predicts="Hvap",
    linear=("a", "b"),
    search={"F": (1.0,)},
    domain=BOILS,
    many_compounds=True,
)
def vetere_1(Tb: Value, Tc: Value, Pc: Value, *, a: Value, b: Value, F: Value) -> Value:
    """Hvap = R*Tb*w*(ln(Pc/bar) - a + b/((Pc/bar)*Tbr^2))/(1 - Tbr + F*(1 - w)*ln(Tbr));
    Tbr = Tb/Tc, w = (1 - Tbr)^0.38, at the normal boiling point

    Allows for alcohols and what dimerizes.
    Vetere's method with critical constants. F is 1.05 for those, else 1.
    """
    Tbr, bars = Tb / Tc, Pc / BAR
    w = (1 - Tbr) ** 0.38
    rise = np.log(bars) - a + b / (bars * Tbr**2)
    return R * Tb * w * rise / (1 - Tbr + F * (1 - w) * np.log(Tbr))


@model(predicts="Hvap", linear=("A", "B", "C"), many_compounds=True)
def vetere_2(Tb: Value, formula: Value, *, A: Value, B: Value, C: Value) -> Value:
    """Hvap = R*Tb*(A + B*ln(Tb/K) + C*(Tb/K)^1.72/M'), at the normal boiling point;
    M' is the molar mass in g/mol with F as 1, Cl as 19.6, Br and I as 60, and P as 24

    Where the critical point is not known, by group.
    Vetere's second method. M' follows from the formula, such as "CHCl3".
    """
    count = counter(formula, _VETERE_MASSES)
    mass = sum(grams * count(element) for element, grams in _VETERE_MASSES.items())
    return R * Tb * (A + B * np.log(Tb) + C * Tb**1.72 / mass)


@model(predicts="Hvap", linear="n", scale="log", domain=BOILS, many_compounds=True)
def fishtine(Tb: Value, Tc: Value, Pc: Value, *, a: Value, n: Value) -> Value:
    """Hvap/(cal/mol) = a*(Tc/K)*(1 - atm/Pc)^n*log10(Pc/atm)/(Tc/Tb - 1), at the normal boiling
    point

    A classic rule on Tb and the critical point.
    The equation that Ajrash (2009) credits to Fishtine.
    """
    return CALORIE * a * Tc * (1 - ATM / Pc) ** n * np.log10(Pc / ATM) / (Tc / Tb - 1)
