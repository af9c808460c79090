"""Saturated liquid volume of any compound from its constants, in m³/mol."""

import numpy as np

from fitlab.models.equation import BELOW_CRITICAL, Value
from fitlab.models.registry import model
from fitlab.quantities import R

_RACKETT_SEARCH = {"a": (0.29,), "b": (0.09,)}


def _polynomial(x: Value, *coefficients: Value) -> Value:
    return sum(coefficient * x**power for power, coefficient in enumerate(coefficients))


@model(
    predicts="V",
    linear=("a", "b", "c", "d"),
    search=dict.fromkeys("efgh", (0.0,)),
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def hankinson_thomson(
    T: Value, Tc: Value, Vc: Value, omega: Value,
    *, a: Value, b: Value, c: Value, d: Value, e: Value, f: Value, g: Value, h: Value,
) -> Value:  # fmt: skip
    """V = Vc*V0*(1 - omega*Vd); V0 = 1 + a*tau^(1/3) + b*tau^(2/3) + c*tau + d*tau^(4/3),
    Vd = (e + f*Tr + g*Tr^2 + h*Tr^3)/(Tr - 1.00001), Tr = T/Tc, tau = 1 - Tr

    COSTALD for any compound.
    Hankinson and Thomson (1979) with its eight general constants, and Vc and omega in place of
    V* and omega(SRK), as in Al-Rubaiee (2009). To fit one compound's V* and omega, use costald.
    """
    Tr = T / Tc
    root = np.cbrt(1 - Tr)
    simple = 1 + a * root + b * root**2 + c * root**3 + d * root**4
    deviation = (e + f * Tr + g * Tr**2 + h * Tr**3) / (Tr - 1.00001)
    return Vc * simple * (1 - omega * deviation)


@model(predicts="V", scale="log", search={"n": (0.3,)}, domain=BELOW_CRITICAL, many_compounds=True)
def rackett_zc(T: Value, Tc: Value, Vc: Value, Zc: Value, *, n: Value) -> Value:
    """V = Vc*Zc^((1 - T/Tc)^n)

    Rackett's equation from the critical point alone.
    Rackett (1970) as he wrote it, with n = 2/7. To fit one compound, use rackett.
    """
    return Vc * Zc ** ((1 - T / Tc) ** n)


@model(
    predicts="V", scale="log", search=_RACKETT_SEARCH, domain=BELOW_CRITICAL, many_compounds=True
)
def spencer_danner(T: Value, Tc: Value, Pc: Value, omega: Value, *, a: Value, b: Value) -> Value:
    """V = (R*Tc/Pc)*(a - b*omega)^(1 + (1 - T/Tc)^(2/7))

    Rackett's equation where Vc is not known.
    Spencer and Danner (1972), with Yamada and Gunn's estimate of Z_RA. It misses water and ammonia
    by over 10 %.
    """
    return R * Tc / Pc * (a - b * omega) ** (1 + (1 - T / Tc) ** (2 / 7))


@model(
    predicts="V", scale="log", search=_RACKETT_SEARCH, domain=BELOW_CRITICAL, many_compounds=True
)
def yamada_gunn(T: Value, Tc: Value, Vc: Value, omega: Value, *, a: Value, b: Value) -> Value:
    """V = Vc*(a - b*omega)^((1 - T/Tc)^(2/7))

    Rackett's equation with omega in place of Zc.
    Yamada and Gunn (1973).
    """
    return rackett_zc(T, Tc, Vc, a - b * omega, n=2 / 7)


@model(
    predicts="V",
    search={"a0": (1.8,), "b0": (0.3,), "c0": (0.3,), "d": (0.93,)}
    | {letter + order: (0.0,) for letter in "abc" for order in "123"},
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def yen_woods(
    T: Value, Tc: Value, Vc: Value, Zc: Value,
    *, a0: Value, a1: Value, a2: Value, a3: Value, b0: Value, b1: Value, b2: Value, b3: Value,
    c0: Value, c1: Value, c2: Value, c3: Value, d: Value,
) -> Value:  # fmt: skip
    """Vc/V = 1 + A*tau^(1/3) + B*tau^(2/3) + (d - B)*tau^(4/3); tau = 1 - T/Tc, A = sum(ai*Zc^i),
    B = sum(bi*Zc^i) for Zc up to 0.26 and sum(ci*Zc^i) above

    For Zc from 0.21 to 0.3.
    Yen and Woods (1966).
    """
    root, A = np.cbrt(1 - T / Tc), _polynomial(Zc, a0, a1, a2, a3)
    B = np.where(Zc <= 0.26, _polynomial(Zc, b0, b1, b2, b3), _polynomial(Zc, c0, c1, c2, c3))
    return Vc / (1 + A * root + B * root**2 + (d - B) * root**4)


@model(
    predicts="V",
    search={"a0": (0.9,), "b0": (0.0,), "c0": (1.8,), "n0": (0.32,)}
    | {f"{letter}1": (0.0,) for letter in "abcn"},
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def bradford_thodos(
    T: Value, Tc: Value, Vc: Value, Zc: Value,
    *, a0: Value, a1: Value, b0: Value, b1: Value, c0: Value, c1: Value, n0: Value, n1: Value,
) -> Value:  # fmt: skip
    """Vc/V = 1 + (a0 + a1*Zc)*tau + (b0 + b1*Zc)*tau^2 + (c0 + c1*Zc)*tau^(n0 + n1*Zc);
    tau = 1 - T/Tc

    For Zc from 0.21 to 0.3.
    Bradford and Thodos (1968).
    """
    tau = 1 - T / Tc
    steep = (c0 + c1 * Zc) * tau ** (n0 + n1 * Zc)
    return Vc / (1 + (a0 + a1 * Zc) * tau + (b0 + b1 * Zc) * tau**2 + steep)


@model(
    predicts="V",
    search={"a0": (0.75,), "a1": (0.0,), "b0": (1.75,), "b1": (0.0,)},
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def guggenheim(
    T: Value, Tc: Value, Vc: Value, omega: Value, *, a0: Value, a1: Value, b0: Value, b1: Value
) -> Value:
    """Vc/V = 1 + (a0 + a1*omega)*tau + (b0 + b1*omega)*tau^(1/3); tau = 1 - T/Tc

    For simple fluids, and with omega for others.
    Guggenheim (1945), who has no terms in omega; Lu and Chiu (1973) add them.
    """
    tau = 1 - T / Tc
    return Vc / (1 + (a0 + a1 * omega) * tau + (b0 + b1 * omega) * np.cbrt(tau))


@model(
    predicts="V",
    search={"a": (0.85,), "b0": (1.7,), "b1": (1.0,)},
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def riedel_volume(
    T: Value, Tc: Value, Vc: Value, omega: Value, *, a: Value, b0: Value, b1: Value
) -> Value:
    """Vc/V = 1 + a*tau + (b0 + b1*omega)*tau^(1/3); tau = 1 - T/Tc

    Guggenheim's form with one term in omega.
    Riedel (1954), with omega in place of his own third parameter.
    """
    return guggenheim(T, Tc, Vc, omega, a0=a, a1=0.0, b0=b0, b1=b1)


@model(
    predicts="V",
    linear=[letter + power for letter in "ab" for power in "0123456"],
    scale="log",
    domain={"T at or below 0.98 Tc": lambda T, Tc: 0.98 * Tc >= T},
    many_compounds=True,
)
def bhirud(
    T: Value, Tc: Value, Pc: Value, omega: Value,
    *, a0: Value, a1: Value, a2: Value, a3: Value, a4: Value, a5: Value, a6: Value,
    b0: Value, b1: Value, b2: Value, b3: Value, b4: Value, b5: Value, b6: Value,
) -> Value:  # fmt: skip
    """ln(Pc*V/(R*T)) = sum(ai*Tr^i) + omega*sum(bi*Tr^i); Tr = T/Tc

    For nonpolar liquids, where Vc is not known.
    Bhirud (1978). Above 0.98 Tc he gives a table, which is not included.
    """
    simple = _polynomial(T / Tc, a0, a1, a2, a3, a4, a5, a6)
    deviation = _polynomial(T / Tc, b0, b1, b2, b3, b4, b5, b6)
    return R * T / Pc * np.exp(simple + omega * deviation)


@model(
    predicts="V",
    linear=("a0", "a1", "a2", "b", "c0", "c1", "c2"),
    scale="log",
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def generalized_volume(
    T: Value, Tc: Value, Pc: Value, Vc: Value, omega: Value,
    *, a0: Value, a1: Value, a2: Value, b: Value, c0: Value, c1: Value, c2: Value,
) -> Value:  # fmt: skip
    """ln(V/Vc) = (a0 + a1*omega + a2*z)*tau^(1/3) + b*tau^(2/3) + (c0 + c1*omega + c2*z)*tau;
    z = ln(Pc*Vc/(0.27*R*Tc)), tau = 1 - T/Tc

    Makes up for part of an error in Vc, through Tc and Pc.
    fitlab's own form.
    """
    root, z = np.cbrt(1 - T / Tc), np.log(Pc * Vc / (0.27 * R * Tc))
    a, c = a0 + a1 * omega + a2 * z, c0 + c1 * omega + c2 * z
    return Vc * np.exp(a * root + b * root**2 + c * root**3)
