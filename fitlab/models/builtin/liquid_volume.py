"""Saturated liquid volume, in m³/mol, and density, in kg/m³."""

import numpy as np

from fitlab.models.equation import BELOW_CRITICAL, Value, highest
from fitlab.models.registry import model
from fitlab.quantities import CM3, MMHG, ROOM, R


@model(predicts="V", scale="log", domain=BELOW_CRITICAL)
def rackett(T: Value, Tc: Value, Pc: Value, *, Z_RA: Value) -> Value:
    """V = (R*Tc/Pc)*Z_RA^(1 + (1 - T/Tc)^(2/7))

    Rackett's equation with the fitted compressibility of Spencer and Danner (1972).
    """
    return R * Tc / Pc * Z_RA ** (1 + (1 - T / Tc) ** (2 / 7))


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

    Hankinson and Thomson (1979) with its eight general constants, and Vc and omega in place of
    V* and omega(SRK), as in Al-Rubaiee (2009). To fit one compound's V* and omega, use costald.
    """
    Tr = T / Tc
    root = np.cbrt(1 - Tr)
    simple = 1 + a * root + b * root**2 + c * root**3 + d * root**4
    deviation = (e + f * Tr + g * Tr**2 + h * Tr**3) / (Tr - 1.00001)
    return Vc * simple * (1 - omega * deviation)


@model(predicts="V", linear="V_star", search={"omega_SRK": (0.2,)}, domain=BELOW_CRITICAL)
def costald(T: Value, Tc: Value, *, V_star: Value, omega_SRK: Value) -> Value:
    """V/(m3/mol) = V_star*V0*(1 - omega_SRK*Vd);
    V0 = 1 - 1.52816*tau^(1/3) + 1.43907*tau^(2/3) - 0.81446*tau + 0.190454*tau^(4/3),
    Vd = (-0.296123 + 0.386914*Tr - 0.0427258*Tr^2 - 0.0480645*Tr^3)/(Tr - 1.00001),
    Tr = T/Tc, tau = 1 - Tr

    Hankinson and Thomson (1979) with a compound's own V* and omega. Meant for Tr from 0.25 to 0.95.
    """
    return hankinson_thomson(
        T, Tc, V_star, omega_SRK,
        a=-1.52816, b=1.43907, c=-0.81446, d=0.190454,
        e=-0.296123, f=0.386914, g=-0.0427258, h=-0.0480645,
    )  # fmt: skip


@model(
    predicts="rho",
    scale="log",
    search={
        "C": lambda T: highest(T) * (1 + np.geomspace(1e-4, 3, 8)),
        "D": (0.1, 0.28, 0.5, 0.9),
    },
    bounds={
        "C": (lambda T: highest(T) * (1 + 1e-9), lambda T: 10 * highest(T)),
        "D": (0.01, 5.0),
    },
    domain={"T at or below C, the critical temperature": lambda T, C: T <= C},
)
def dippr_105(T: Value, *, A: Value, B: Value, C: Value, D: Value) -> Value:
    """rho/(kg/m3) = A/B^(1 + (1 - (T/K)/C)^D)

    DIPPR equation 105, for mass density. Hold C at Tc unless the data come close to it.
    """
    return A / B ** (1 + (1 - T / C) ** D)


@model(
    predicts="rho",
    linear=("A", "B", "C"),
    search={"E": lambda T: highest(T) * (1 + np.geomspace(0.01, 2, 8))},
    bounds={"E": (lambda T: highest(T) * (1 + 1e-9), lambda T: 10 * highest(T))},
    domain={"T below the pole at E": lambda T, E: T < E},
)
def francis(T: Value, *, A: Value, B: Value, C: Value, E: Value) -> Value:
    """rho/(kg/m3) = A - B*(T/K) - C/(E - T/K)

    Francis (1957). It needs no critical constant, and is not meant for the last 30 K below Tc.
    """
    return A - B * T - C / (E - T)


@model(predicts="rho", linear=("A", "B"))
def density_linear(T: Value, *, A: Value, B: Value) -> Value:
    """rho/(kg/m3) = A + B*t; t = T/K - 298.15

    For some 20 K, far below Tc. A is the density at 25 °C.
    """
    return A + B * (T - ROOM)


@model(predicts="rho", linear=("A", "B", "C"))
def density_quadratic(T: Value, *, A: Value, B: Value, C: Value) -> Value:
    """rho/(kg/m3) = A + B*t + C*t^2; t = T/K - 298.15

    For densities at ambient pressure, over up to about 80 K. A is the density at 25 °C.
    """
    return density_linear(T, A=A, B=B) + C * (T - ROOM) ** 2


@model(predicts="rho", linear=("A", "B", "C", "D"))
def density_cubic(T: Value, *, A: Value, B: Value, C: Value, D: Value) -> Value:
    """rho/(kg/m3) = A + B*t + C*t^2 + D*t^3; t = T/K - 298.15

    For a wide range or precise data, well below Tc. A is the density at 25 °C.
    """
    return density_quadratic(T, A=A, B=B, C=C) + D * (T - ROOM) ** 3


@model(predicts="V", scale="log", many_compounds=True)
def tyn_calus(Vc: Value, *, a: Value, b: Value) -> Value:
    """V/(cm3/mol) = a*(Vc/(cm3/mol))^b, at the normal boiling point

    Tyn and Calus (1975).
    """
    return CM3 * a * (Vc / CM3) ** b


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

    Kemme's correlation for a homologous series, from Vasta (1968). P is the vapor pressure at T.
    """
    x, ln_P = N**y, np.log(P / MMHG)
    return np.exp(C + D * ln_P + E * x + F * x * ln_P) * (M / (CM3 * T))
