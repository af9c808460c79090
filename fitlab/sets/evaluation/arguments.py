"""What a curve's equation is called with: the user's inputs, and the constants that it holds."""

import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from fitlab.errors import DataError, listing, suggestion
from fitlab.models.equation import Array, Value
from fitlab.quantities import QUANTITIES, role_of, values_of
from fitlab.sets.evaluation.inputs import as_input, doubts

if TYPE_CHECKING:
    from fitlab.sets.evaluation.curve import Curve


def held_values(curve: "Curve") -> dict[str, Any]:
    """The values of the inputs that were held."""
    return values_of(curve.constants)


def known_values(curve: "Curve") -> dict[str, Any]:
    """Those, and the values of the compound's other constants."""
    return values_of(curve.compound_constants) | held_values(curve)


def arguments_for(
    curve: "Curve", named: Mapping[str, Any], inputs: tuple[Any, ...] = (), warn: bool = True
) -> dict[str, Value]:
    """Checked inputs, held constants and coefficients, ready for the model."""
    takes = f"{curve.name} takes {listing(curve.inputs) or 'no input'}"
    if len(inputs) > len(curve.inputs) or {*curve.inputs[: len(inputs)]} & {*named}:
        raise DataError(f"{takes}. Give each once, by name.")
    given: dict[str, Any] = {
        n: text for n, text in curve.model.defaults.items() if n in curve.inputs
    }
    given |= dict(zip(curve.inputs, inputs, strict=False)) | dict(named)
    for name in given:
        # A compound's other constants do no harm; an ignored T would give a wrong number.
        if name not in curve.model.inputs and role_of(name) not in ("constant", "text"):
            hint = suggestion(name, curve.model.inputs)
            if name == "T":
                scaled = curve.model.predicts == "Hvap"
                hint = " It holds at the normal boiling point."
                hint += f" For another temperature, use {curve.name}+watson." * scaled
            raise DataError(f"{takes}, not {name}.{hint if 'P' not in curve.inputs else ''}")
    if missing := [name for name in curve.inputs if name not in given]:
        labels = (f" ({QUANTITIES[n].label})" if role_of(n) else "" for n in missing)
        wanted = (f"{name}=…{label}" for name, label in zip(missing, labels, strict=True))
        raise DataError(f"{takes}. Give {listing(wanted)}.")
    arguments: dict[str, Array] = {
        name: as_input(name, given[name] if name in given else curve.constants[name]["value"])
        for name in curve.model.inputs
    }
    try:
        np.broadcast_shapes(*(values.shape for values in arguments.values()))
    except ValueError:
        sizes = listing(f"{n} has {v.size}" for n, v in arguments.items() if v.size != 1)
        raise DataError(f"The inputs differ in length: {sizes}. Make them equal.") from None
    if warn:
        overridden = {n: [c["value"]] * 2 for n, c in curve.constants.items() if n in given}
        overridden = {n: span for n, span in overridden.items() if role_of(n) != "text"}
        if found := doubts(curve.name, overridden | curve.range, arguments):
            # An error comes first, and alone.
            curve.model.evaluate(arguments | curve.coefficients)
        for doubt in found:
            warnings.warn(doubt, stacklevel=3)
    return arguments | curve.coefficients
