"""A model with values for its coefficients: what fits and parameter sets have in common."""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from fitlab.display import Plotted
from fitlab.errors import DataError, listing, suggestion
from fitlab.frozen import Columns, Frozen
from fitlab.models.equation import Array, Model, Value
from fitlab.quantities import ATM, QUANTITIES, role_of
from fitlab.sets import derived
from fitlab.sets.inputs import as_input, doubts
from fitlab.sets.spread import Spread

_BANDS = ("low", "high", "prediction_low", "prediction_high")


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Curve(Plotted):
    """Evaluates in SI, with bands and derived quantities.

    coefficients: each coefficient's value, fixed ones included.
    constants: inputs that were held, each {"value", "source"}.
    compound_constants: the compound's other constants, which derived quantities may need.
    range: (lowest, highest) of each input; beyond it, evaluation warns.
    """

    name: str
    model: Model
    coefficients: Frozen
    constants: Frozen
    compound: Frozen | None
    compound_constants: Frozen
    range: Frozen
    _spread: Spread | None

    @property
    def inputs(self) -> tuple[str, ...]:
        """The inputs that an evaluation must give."""
        return tuple(name for name in self.model.inputs if name not in self.constants)

    @property
    def _held(self) -> dict[str, Any]:
        """The values of the inputs that were held."""
        return {name: entry["value"] for name, entry in self.constants.items()}

    @property
    def _known(self) -> dict[str, Any]:
        """Those, and the values of the compound's other constants."""
        others = {name: entry["value"] for name, entry in self.compound_constants.items()}
        return others | self._held

    def __call__(self, *inputs: Any, **named: Any) -> Any:
        """The value in SI: a float for numbers, an array for arrays, which broadcast."""
        value = self.model.evaluate(self._arguments(inputs, named))
        return value if value.ndim else float(value)

    def predict(self, *inputs: Any, level: float | None = None, **named: Any) -> Columns:
        """The inputs and the value, with two bands.

        `low` and `high` hold the true curve, and `prediction_low` and `prediction_high` one new
        measurement. After a fit with stated uncertainties, `u_P=` and so on give that
        measurement's own. A published set states no uncertainty, and its bands are None.
        """
        known = {f"u_{name}" for name in (self.model.predicts, *self.model.inputs)}
        stated = {name: as_input(name, named.pop(name)) for name in known & {*named}}
        if stated and not (self._spread and "stated" in self._spread.scatter):
            raise DataError(
                f"{self.name} was not fitted with stated uncertainties, so it cannot use "
                f"{listing(sorted(stated))}. Leave that out."
            )
        arguments = self._arguments(inputs, named)
        value = self.model.evaluate(arguments)
        bands: dict[str, Any] = dict.fromkeys(_BANDS)
        if self._spread:
            bands = self._spread.bands(self.model, arguments, value, stated, level)
        given = {n: arguments[n] for n in self.model.inputs if n in self.inputs or n in named}
        return derived.table({**given, "value": value, **bands})

    def boiling_temperature(
        self, P: Any = ATM, *, level: float | None = None, **constants: Any
    ) -> Columns:
        """The temperature at which the vapor pressure is P, with its confidence interval."""
        return derived.boiling_temperature(self, P, level, constants)

    def acentric_factor(self, *, level: float | None = None, **constants: Any) -> Columns:
        """-1 - log10(P/Pc) at 0.7 Tc. Give Tc= and Pc= unless the compound's are known."""
        return derived.acentric_factor(self, level, constants)

    def heat_of_vaporization(
        self, T: Any, *, dZ: Any = None, level: float | None = None, **constants: Any
    ) -> Columns:
        """Clapeyron's R·T²·dZ·d(ln P)/dT, with its confidence interval.

        dZ, the vapor's compressibility less the liquid's, is a number, "haggenmacher" (which needs
        Tc and Pc) or "fishtine" (steps in T/Tb). Unasked it is Haggenmacher's where Tc and Pc are
        known, else 1 with a warning. The interval takes dZ as exact.
        """
        return derived.heat_of_vaporization(self, T, dZ, level, constants)

    def _arguments(
        self, inputs: tuple[Any, ...], named: dict[str, Any], warn: bool = True
    ) -> dict[str, Value]:
        """Checked inputs, held constants and coefficients, ready for the model."""
        takes = f"{self.name} takes {listing(self.inputs) or 'no input'}"
        if len(inputs) > len(self.inputs) or {*self.inputs[: len(inputs)]} & {*named}:
            raise DataError(f"{takes}. Give each once, by name.")
        given: dict[str, Any] = {
            n: text for n, text in self.model.defaults.items() if n in self.inputs
        }
        given |= dict(zip(self.inputs, inputs, strict=False)) | named
        for name in given:
            # A compound's other constants do no harm; an ignored T would give a wrong number.
            if name not in self.model.inputs and role_of(name) not in ("constant", "text"):
                hint = suggestion(name, self.model.inputs)
                if name == "T":
                    scaled = self.model.predicts == "Hvap"
                    hint = " It holds at the normal boiling point."
                    hint += f" For another temperature, use {self.name}+watson." * scaled
                raise DataError(f"{takes}, not {name}.{hint if 'P' not in self.inputs else ''}")
        if missing := [name for name in self.inputs if name not in given]:
            labels = (f" ({QUANTITIES[n].label})" if role_of(n) else "" for n in missing)
            wanted = (f"{name}=…{label}" for name, label in zip(missing, labels, strict=True))
            raise DataError(f"{takes}. Give {listing(wanted)}.")
        arguments: dict[str, Array] = {
            name: as_input(name, given[name] if name in given else self.constants[name]["value"])
            for name in self.model.inputs
        }
        try:
            np.broadcast_shapes(*(values.shape for values in arguments.values()))
        except ValueError:
            sizes = listing(f"{n} has {v.size}" for n, v in arguments.items() if v.size != 1)
            raise DataError(f"The inputs differ in length: {sizes}. Make them equal.") from None
        if warn:
            overridden = {n: [c["value"]] * 2 for n, c in self.constants.items() if n in given}
            overridden = {n: span for n, span in overridden.items() if role_of(n) != "text"}
            if found := doubts(self.name, overridden | self.range, arguments):
                # An error comes first, and alone.
                self.model.evaluate(arguments | self.coefficients)
            for doubt in found:
                warnings.warn(doubt, stacklevel=3)
        return arguments | self.coefficients
