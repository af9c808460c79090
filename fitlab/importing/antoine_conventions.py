"""The bases and units in which Antoine's equation is written."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fitlab.datasets.units import Unit, from_si, to_si, unit_for
from fitlab.errors import DataError
from fitlab.models.builtin.vapor_pressure import LN10
from fitlab.models.equation import Array, Value

NAMES = ("A", "B", "C")


class ToNatural(NamedTuple):
    """value * scale + shift gives A, B and C of ln(P/Pa) = A - B/(T/K + C)."""

    scale: Array
    shift: Array

    @classmethod
    def of(cls, scale: Sequence[float], A_shift: float = 0, C_shift: float = 0) -> "ToNatural":
        return cls(np.array(scale, dtype=float), np.array([A_shift, 0.0, C_shift]))


# The models that are Antoine's equation in other clothes, each with its held constants.
FAMILY: dict[str, Callable[..., ToNatural]] = {
    "antoine": lambda: ToNatural.of((LN10, LN10, 1)),
    "clausius-clapeyron": lambda: ToNatural.of((1, 1, 1)),
    "generalized-antoine": lambda Tc, Pc: ToNatural.of((1, Tc, Tc), A_shift=math.log(Pc)),
}


@dataclass(frozen=True)
class Convention:
    """log(P/pressure) = A - B/(T/temperature + C), where `ln_base` is 1 or ln 10."""

    ln_base: float
    pressure: Unit
    temperature: Unit

    @classmethod
    def of(cls, base: float | str, pressure_unit: str, temperature_unit: str) -> "Convention":
        if base not in (10, "10", "e", math.e):
            raise DataError(f"The base {base!r} is unknown. Give 10 for log10, or e for ln.")
        if not (pressure_unit.strip() and temperature_unit.strip()):
            raise DataError("Antoine's constants need both their units, such as bar and K.")
        units = unit_for(pressure_unit, "P"), unit_for(temperature_unit, "T")
        return cls(LN10 if base in (10, "10") else 1.0, *units)

    @property
    def units(self) -> dict[str, str]:
        return {"P": self.pressure.text, "T": self.temperature.text}

    @property
    def equation(self) -> str:
        P, T = (unit if unit.lstrip("°").isalpha() else f"({unit})" for unit in self.units.values())
        return f"{'ln' if self.ln_base == 1 else 'log10'}(P/{P}) = A - B/(T/{T} + C)"

    def to_natural(self) -> ToNatural:
        degree, zero = self.temperature.factor, self.temperature.offset
        scale = [self.ln_base, self.ln_base * degree, degree]
        return ToNatural.of(scale, A_shift=math.log(self.pressure.factor), C_shift=-zero)

    def pressure_at(self, T: Value, A: Value, B: Value, C: Value) -> Value:
        """In Pa from K, as a reader of the convention would compute it."""
        t = from_si(T, self.temperature.text, "T")
        return to_si(np.exp(self.ln_base * (A - B / (t + C))), self.pressure.text, "P")
