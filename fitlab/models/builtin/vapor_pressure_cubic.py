"""Vapor pressure from the cubic equations of state, in Pa: each is an alpha and Maxwell's rule."""

from collections.abc import Callable
from typing import Any

import numpy as np

from fitlab.models.builtin.cubic_saturation import (
    peng_robinson_saturation,
    soave_redlich_kwong_saturation,
)
from fitlab.models.builtin.cubic_starts import LARGEST_N, twu_search, twu_step
from fitlab.models.equation import BELOW_CRITICAL, Value, stepping
from fitlab.models.registry import model

# Just below Tc, alpha and Tr differ by no more than rounding.
_ROUNDING = 1e-9


def twu_alpha(Tr: Value, *, L: Value, M: Value, N: Value) -> Value:
    return np.exp(N * (M - 1) * np.log(Tr) + L * (1 - Tr ** (N * M)))


def mathias_copeman_alpha(Tr: Value, *, c1: Value, c2: Value, c3: Value) -> Value:
    """Above Tc it keeps c1 alone, as thermo does. CoolProp keeps all three terms there."""
    x = 1 - np.sqrt(Tr)
    below = np.maximum(x, 0.0)
    return (1 + c1 * x + (c2 + c3 * below) * below**2) ** 2


def soave_alpha(Tr: Value, omega: Value, *, m0: Value, m1: Value, m2: Value) -> Value:
    return (1 + (m0 + m1 * omega + m2 * omega**2) * (1 - np.sqrt(Tr))) ** 2


def _pressure(saturation: Callable[[Value], Value], Tr: Value, Pc: Value, alpha: Value) -> Value:
    return Pc * Tr * np.exp(saturation(Tr / alpha))


def _soave_has_liquid(T: Value, Tc: Value, omega: Value, m0: Value, m1: Value, m2: Value) -> Value:
    return soave_alpha(T / Tc, omega, m0=m0, m1=m1, m2=m2) >= T / Tc - _ROUNDING


def _twu_has_liquid(T: Value, Tc: Value, L: Value, M: Value, N: Value) -> Value:
    return twu_alpha(T / Tc, L=L, M=M, N=N) >= T / Tc - _ROUNDING


def _mathias_copeman_has_liquid(T: Value, Tc: Value, c1: Value, c2: Value, c3: Value) -> Value:
    return mathias_copeman_alpha(T / Tc, c1=c1, c2=c2, c3=c3) >= T / Tc - _ROUNDING


_HAS_LIQUID = "alpha at or above T/Tc, or no liquid forms"
_PRESSURE: dict[str, Any] = {"predicts": "P", "scale": "log"}
_SOAVE: dict[str, Any] = _PRESSURE | {
    "search": {"m0": (0.4,), "m1": (1.5,), "m2": (0.0,)},
    "domain": BELOW_CRITICAL | {_HAS_LIQUID: _soave_has_liquid},
    "many_compounds": True,
}
_TWU: dict[str, Any] = _PRESSURE | {
    "bounds": {"N": (-LARGEST_N, LARGEST_N)},
    "domain": BELOW_CRITICAL | {_HAS_LIQUID: _twu_has_liquid},
}
_MATHIAS_COPEMAN: dict[str, Any] = _PRESSURE | {
    "search": {"c1": (0.3, 0.8, 1.5), "c2": (0.0,), "c3": (0.0,)},
    "domain": BELOW_CRITICAL | {_HAS_LIQUID: _mathias_copeman_has_liquid},
}


@model(**_SOAVE)
def soave_redlich_kwong(
    T: Value, Tc: Value, Pc: Value, omega: Value, *, m0: Value, m1: Value, m2: Value
) -> Value:
    """P = R*T/(v - b) - a*alpha/(v*(v + b)), at saturation by Maxwell's rule;
    a = 0.4274802335*(R*Tc)^2/Pc, b = 0.08664035*R*Tc/Pc;
    alpha = (1 + m*(1 - Tr^0.5))^2, m = m0 + m1*omega + m2*omega^2, Tr = T/Tc

    Cubic equation of state, for nonpolar liquids above Tb.
    Soave (1972).
    """
    alpha = soave_alpha(T / Tc, omega, m0=m0, m1=m1, m2=m2)
    return _pressure(soave_redlich_kwong_saturation, T / Tc, Pc, alpha)


@model(**_TWU, search=twu_search(soave_redlich_kwong_saturation))
@stepping(twu_step)
def soave_redlich_kwong_twu(
    T: Value, Tc: Value, Pc: Value, *, L: Value, M: Value, N: Value
) -> Value:
    """P = R*T/(v - b) - a*alpha/(v*(v + b)), at saturation by Maxwell's rule;
    a = 0.4274802335*(R*Tc)^2/Pc, b = 0.08664035*R*Tc/Pc;
    alpha = Tr^(N*(M - 1))*exp(L*(1 - Tr^(N*M))), Tr = T/Tc

    Cubic equation of state, for a simulator.
    Soave (1972), with the alpha of Twu and others (1991). Unless the data span most of the liquid's
    range, hold N at 2.
    """
    return _pressure(soave_redlich_kwong_saturation, T / Tc, Pc, twu_alpha(T / Tc, L=L, M=M, N=N))


@model(**_MATHIAS_COPEMAN)
def soave_redlich_kwong_mathias_copeman(
    T: Value, Tc: Value, Pc: Value, *, c1: Value, c2: Value, c3: Value
) -> Value:
    """P = R*T/(v - b) - a*alpha/(v*(v + b)), at saturation by Maxwell's rule;
    a = 0.4274802335*(R*Tc)^2/Pc, b = 0.08664035*R*Tc/Pc;
    alpha = (1 + c1*x + c2*x^2 + c3*x^3)^2, x = 1 - (T/Tc)^0.5

    Cubic equation of state, for a simulator.
    Soave (1972), with the alpha of Mathias and Copeman (1983). Unless the data span most of the
    liquid's range, hold c3 at 0.
    """
    alpha = mathias_copeman_alpha(T / Tc, c1=c1, c2=c2, c3=c3)
    return _pressure(soave_redlich_kwong_saturation, T / Tc, Pc, alpha)


@model(**_SOAVE)
def peng_robinson(
    T: Value, Tc: Value, Pc: Value, omega: Value, *, m0: Value, m1: Value, m2: Value
) -> Value:
    """P = R*T/(v - b) - a*alpha/(v^2 + 2*b*v - b^2), at saturation by Maxwell's rule;
    a = 0.4572355289*(R*Tc)^2/Pc, b = 0.0777960739*R*Tc/Pc;
    alpha = (1 + m*(1 - Tr^0.5))^2, m = m0 + m1*omega + m2*omega^2, Tr = T/Tc

    Cubic equation of state, for nonpolar liquids above Tb.
    Peng and Robinson (1976).
    """
    alpha = soave_alpha(T / Tc, omega, m0=m0, m1=m1, m2=m2)
    return _pressure(peng_robinson_saturation, T / Tc, Pc, alpha)


@model(**_TWU, search=twu_search(peng_robinson_saturation))
@stepping(twu_step)
def peng_robinson_twu(T: Value, Tc: Value, Pc: Value, *, L: Value, M: Value, N: Value) -> Value:
    """P = R*T/(v - b) - a*alpha/(v^2 + 2*b*v - b^2), at saturation by Maxwell's rule;
    a = 0.4572355289*(R*Tc)^2/Pc, b = 0.0777960739*R*Tc/Pc;
    alpha = Tr^(N*(M - 1))*exp(L*(1 - Tr^(N*M))), Tr = T/Tc

    Cubic equation of state, for a simulator.
    Peng and Robinson (1976), with the alpha of Twu and others (1991). Unless the data span most of
    the liquid's range, hold N at 2.
    """
    return _pressure(peng_robinson_saturation, T / Tc, Pc, twu_alpha(T / Tc, L=L, M=M, N=N))


@model(**_MATHIAS_COPEMAN)
def peng_robinson_mathias_copeman(
    T: Value, Tc: Value, Pc: Value, *, c1: Value, c2: Value, c3: Value
) -> Value:
    """P = R*T/(v - b) - a*alpha/(v^2 + 2*b*v - b^2), at saturation by Maxwell's rule;
    a = 0.4572355289*(R*Tc)^2/Pc, b = 0.0777960739*R*Tc/Pc;
    alpha = (1 + c1*x + c2*x^2 + c3*x^3)^2, x = 1 - (T/Tc)^0.5

    Cubic equation of state, for a simulator.
    Peng and Robinson (1976), with the alpha of Mathias and Copeman (1983). Unless the data span
    most of the liquid's range, hold c3 at 0.
    """
    alpha = mathias_copeman_alpha(T / Tc, c1=c1, c2=c2, c3=c3)
    return _pressure(peng_robinson_saturation, T / Tc, Pc, alpha)
