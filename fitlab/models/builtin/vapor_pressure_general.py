"""Vapor pressure of any compound from its constants, in Pa."""

from typing import Any

import numpy as np

from fitlab.models.builtin.vapor_pressure import wagner_25, wagner_36
from fitlab.models.equation import BELOW_CRITICAL, Value
from fitlab.models.registry import model
from fitlab.quantities import ATM

BOILS: dict[str, Any] = {
    "Tb below Tc": lambda Tb, Tc: Tb < Tc,
    "Pc above 1 atm": lambda Pc: Pc > ATM,
}


def mean_slope(Tb: Value, Tc: Value, Pc: Value) -> Value:
    """h, the slope of -ln P against Tc/T between the boiling and critical points."""
    return Tb * np.log(Pc / ATM) / (Tc - Tb)


@model(
    predicts="P",
    linear=[letter + order for order in "01" for letter in "abcd"],
    scale="log",
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def lee_kesler(
    T: Value, Tc: Value, Pc: Value, omega: Value,
    *, a0: Value, b0: Value, c0: Value, d0: Value, a1: Value, b1: Value, c1: Value, d1: Value,
) -> Value:  # fmt: skip
    """ln(P/Pc) = f0 + omega*f1; fi = ai + bi/Tr + ci*ln(Tr) + di*Tr^6, Tr = T/Tc

    For nonpolar liquids.
    Lee and Kesler (1975).
    """
    Tr = T / Tc
    a, b, c, d = a0 + omega * a1, b0 + omega * b1, c0 + omega * c1, d0 + omega * d1
    return Pc * np.exp(a + b / Tr + c * np.log(Tr) + d * Tr**6)


@model(
    predicts="P",
    linear=[letter + order for order in "012" for letter in "abcd"],
    scale="log",
    domain=BELOW_CRITICAL,
    many_compounds=True,
)
def ambrose_walton(
    T: Value, Tc: Value, Pc: Value, omega: Value,
    *, a0: Value, b0: Value, c0: Value, d0: Value, a1: Value, b1: Value, c1: Value, d1: Value,
    a2: Value, b2: Value, c2: Value, d2: Value,
) -> Value:  # fmt: skip
    """ln(P/Pc) = f0 + omega*f1 + omega^2*f2;
    fi = (ai*tau + bi*tau^1.5 + ci*tau^2.5 + di*tau^5)/Tr, Tr = T/Tc, tau = 1 - Tr

    For nonpolar liquids; fitted to the normal alkanes.
    Ambrose and Walton (1989).
    """
    orders = {"a": (a0, a1, a2), "b": (b0, b1, b2), "c": (c0, c1, c2), "d": (d0, d1, d2)}
    own = {name: x0 + omega * x1 + omega**2 * x2 for name, (x0, x1, x2) in orders.items()}
    return wagner_25(T, Tc, Pc, **own)


@model(
    predicts="P",
    scale="log",
    search={"K0": (0.0838,), "K1": (0.0,)},
    domain=BELOW_CRITICAL | BOILS,
    many_compounds=True,
)
def riedel_pressure(T: Value, Tb: Value, Tc: Value, Pc: Value, *, K0: Value, K1: Value) -> Value:
    """ln(P/Pc) = alpha*ln(Tr) + K*(3.758 - alpha)*psi(Tr);
    psi(x) = -35 + 36/x + 42*ln(x) - x^6, K = K0 + K1*h, h = Tbr*ln(Pc/atm)/(1 - Tbr),
    alpha = (3.758*K*psi(Tbr) + ln(Pc/atm))/(K*psi(Tbr) - ln(Tbr)), Tr = T/Tc, Tbr = Tb/Tc

    Through Tb and Tc; for polar liquids too.
    Riedel (1954), whose K is 0.0838; Vetere (1991) makes K depend on h within a group.
    """

    def psi(x: Value) -> Value:
        return -35 + 36 / x + 42 * np.log(x) - x**6

    Tr, Tbr, K = T / Tc, Tb / Tc, K0 + K1 * mean_slope(Tb, Tc, Pc)
    alpha = (3.758 * K * psi(Tbr) + np.log(Pc / ATM)) / (K * psi(Tbr) - np.log(Tbr))
    return Pc * np.exp(alpha * np.log(Tr) + K * (3.758 - alpha) * psi(Tr))


@model(
    predicts="P",
    linear=("a0", "a1", "b0", "b1", "c0", "c1"),
    scale="log",
    search={"b2": (-0.0044,), "d0": (-0.49,), "d1": (-1.0,), "d2": (3.2,)},
    domain={
        **BELOW_CRITICAL,
        "omega short of the pole of d": (
            lambda omega, d0, d1, d2: d0 * (d0 + d1 * omega + d2 * omega**2) > 0
        ),
    },
    many_compounds=True,
)
def edalat(
    T: Value, Tc: Value, Pc: Value, omega: Value,
    *, a0: Value, a1: Value, b0: Value, b1: Value, b2: Value, c0: Value, c1: Value,
    d0: Value, d1: Value, d2: Value,
) -> Value:  # fmt: skip
    """ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^3 + d*tau^6)/Tr; a = a0 + a1*omega,
    b = b0 + b1*omega + b2*d, c = c0 + c1*omega, d = 1/(d0 + d1*omega + d2*omega^2),
    Tr = T/Tc, tau = 1 - Tr

    For hydrocarbons.
    Edalat, Bozar-Jomehri and Mansoori (1993). Their d has a pole at omega = 0.58.
    """
    d = 1 / (d0 + d1 * omega + d2 * omega**2)
    a, b, c = a0 + a1 * omega, b0 + b1 * omega + b2 * d, c0 + c1 * omega
    return wagner_36(T, Tc, Pc, a=a, b=b, c=c, d=d)


@model(
    predicts="P",
    linear=("b0", "b1", "c0", "c1", "c2", "d"),
    scale="log",
    domain=BELOW_CRITICAL | BOILS,
    many_compounds=True,
)
def generalized_wagner(
    T: Value, Tb: Value, Tc: Value, Pc: Value,
    *, b0: Value, b1: Value, c0: Value, c1: Value, c2: Value, d: Value,
) -> Value:  # fmt: skip
    """ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr, with the a that gives 1 atm at Tb;
    b = b0 + b1*h, c = c0 + c1*h + c2*ln(Pc/atm), h = Tb*ln(Pc/atm)/(Tc - Tb),
    Tr = T/Tc, tau = 1 - Tr

    Wagner's equation through Tb and Tc, without omega.
    fitlab's own form.
    """
    h, tau = mean_slope(Tb, Tc, Pc), 1 - Tb / Tc
    b, c = b0 + b1 * h, c0 + c1 * h + c2 * np.log(Pc / ATM)
    a = -h - b * tau**0.5 - c * tau**1.5 - d * tau**4
    return wagner_25(T, Tc, Pc, a=a, b=b, c=c, d=d)
