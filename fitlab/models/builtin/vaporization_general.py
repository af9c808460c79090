"""Heat of vaporization of any compound at any temperature, in J/mol."""

import numpy as np

from fitlab.models.builtin.vaporization import dippr_106
from fitlab.models.equation import BELOW_CRITICAL, Value
from fitlab.models.registry import model
from fitlab.quantities import CALORIE, R

# Tr, S0 and S1 in cal/(mol K): Pitzer and others (1955) from 0.56 up, and Carruth and Kobayashi
# (1972) below, as in Table 2.2 of Ajrash (2009).
_ENTROPIES = np.array([
    (1.00, 0.00, 0.00), (0.99, 2.57, 2.83), (0.98, 3.38, 3.91), (0.97, 4.00, 4.72),
    (0.96, 4.52, 5.39), (0.95, 5.00, 5.96), (0.94, 5.44, 6.51), (0.92, 6.23, 7.54),
    (0.90, 6.95, 8.53), (0.88, 7.58, 9.39), (0.86, 8.19, 10.3), (0.84, 8.79, 11.2),
    (0.82, 9.37, 12.1), (0.80, 9.97, 13.0), (0.78, 10.57, 13.9), (0.76, 11.20, 14.9),
    (0.74, 11.84, 16.0), (0.72, 12.49, 17.0), (0.70, 13.19, 18.1), (0.68, 13.89, 19.3),
    (0.66, 14.62, 20.5), (0.64, 15.36, 21.8), (0.62, 16.12, 23.2), (0.60, 16.92, 24.6),
    (0.58, 17.74, 26.2), (0.56, 18.64, 27.8), (0.54, 19.56, 29.84), (0.52, 20.55, 32.0),
    (0.50, 21.60, 34.22), (0.48, 22.70, 36.48), (0.46, 24.05, 38.8), (0.44, 25.50, 41.14),
    (0.42, 27.05, 43.5), (0.40, 28.83, 46.0), (0.38, 30.70, 49.2), (0.36, 32.80, 53.0),
    (0.34, 35.10, 57.4), (0.32, 37.55, 63.6), (0.30, 40.20, 71.5),
]).T  # fmt: skip
_TABULATED = {
    **BELOW_CRITICAL,
    "T at or above 0.3 Tc, where the table ends": lambda T, Tc: 0.3 * (1 - 1e-9) * Tc <= T,
}


@model(predicts="Hvap", linear=("a", "b"), domain=_TABULATED, many_compounds=True)
def pitzer(T: Value, Tc: Value, omega: Value, *, a: Value, b: Value) -> Value:
    """Hvap/(cal/mol) = (T/K)*(a*S0 + b*omega*S1); S0 and S1 are Pitzer's tables in T/Tc

    Pitzer's tables, for nonpolar liquids.
    Pitzer and others (1955), for whom a and b are 1. The tables are interpolated in
    (1 - T/Tc)^0.38, in which they are nearly straight up to Tc.
    """
    at, knots = (1 - T / Tc) ** 0.38, (1 - _ENTROPIES[0]) ** 0.38
    S0, S1 = (np.interp(at, knots, column) for column in _ENTROPIES[1:])
    return CALORIE * T * (a * S0 + b * omega * S1)


@model(predicts="Hvap", linear=("a", "b"), domain=_TABULATED, many_compounds=True)
def halm_stiel(T: Value, Tc: Value, omega: Value, chi: Value, *, a: Value, b: Value) -> Value:
    """Hvap/(cal/mol) = (T/K)*(S0 + omega*S1 + chi*S2); S0 and S1 are Pitzer's tables,
    S2 = (a*tau^0.38 + b*tau^2)/Tr, Tr = T/Tc, tau = 1 - Tr

    Pitzer's tables with a term for polar liquids.
    The form of Halm and Stiel (1967), with fitlab's own S2 in place of their table. The polarity
    factor chi is log10(P/Pc) + 1.7*omega + 1.552 at 0.6 Tc.
    """
    tau = 1 - T / Tc
    return pitzer(T, Tc, omega, a=1.0, b=1.0) + CALORIE * Tc * chi * (a * tau**0.38 + b * tau**2)


@model(
    predicts="Hvap",
    linear=("a", "b"),
    search={"m": (0.35,), "n": (0.45,)},
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def carruth_kobayashi(
    T: Value, Tc: Value, omega: Value, *, a: Value, m: Value, b: Value, n: Value
) -> Value:
    """Hvap = R*Tc*(a*tau^m + b*omega*tau^n); tau = 1 - T/Tc

    Pitzer's tables in closed form.
    As Carruth and Kobayashi (1972) extend them.
    """
    tau = 1 - T / Tc
    return R * Tc * (a * tau**m + b * omega * tau**n)


@model(
    predicts="Hvap",
    linear=[letter + order for letter in "abcd" for order in "01"] + ["e0"],
    scale="log",
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def generalized_watson(
    T: Value, Tc: Value, omega: Value,
    *, a0: Value, a1: Value, b0: Value, b1: Value, c0: Value, c1: Value, d0: Value, d1: Value,
    e0: Value,
) -> Value:  # fmt: skip
    """Hvap = R*Tc*exp(a0 + a1*omega)*(1 - Tr)^(b0 + c0*Tr + d0*Tr^2 + e0*Tr^3
    + omega*(b1 + c1*Tr + d1*Tr^2)); Tr = T/Tc

    DIPPR equation 106 for any compound.
    fitlab's own form, in which ln(A/(R*Tc)), B, C and D are linear in omega.
    """
    A = R * Tc * np.exp(a0 + a1 * omega)
    return dippr_106(T, Tc, A=A, B=b0 + b1 * omega, C=c0 + c1 * omega, D=d0 + d1 * omega, E=e0)
