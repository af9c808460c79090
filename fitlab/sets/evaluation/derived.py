"""What follows from a vapor-pressure curve, with the coefficients' uncertainty carried along."""

import warnings
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from fitlab.errors import DataError, DomainError, FitlabWarning, listing
from fitlab.frozen import Columns
from fitlab.models.derivatives import differentiate
from fitlab.models.equation import Array, Value
from fitlab.quantities import ATM, R, with_unit
from fitlab.sets.evaluation.arguments import arguments_for, known_values
from fitlab.sets.evaluation.inputs import as_input
from fitlab.sets.evaluation.spread import spread_of

if TYPE_CHECKING:
    from fitlab.sets.evaluation.curve import Curve

Named = Mapping[str, Value]

# Fishtine (1963), as Vasta (1968) gives it: dZ from each T/Tb upward, and 1 below the first.
_FISHTINE_FROM = (0.79, 0.87, 0.92, 0.96, 0.99)
_FISHTINE_DZ = (1.0, 0.99, 0.98, 0.97, 0.96, 0.95)


def table(columns: Named) -> Columns:
    """Columns of one shape; those of a single point are plain numbers."""
    arrays = np.broadcast_arrays(*map(np.asarray, columns.values()))
    cells = (array.copy() if array.ndim else array.item() for array in arrays)
    return Columns(zip(columns, cells, strict=True))


def boiling_temperature(curve: "Curve", P: Any, level: float | None, given: Named) -> Columns:
    P = as_input("P", P)
    T = _invert(curve, P, given)
    arguments = _at(curve, T, given)

    def temperature(arguments: Named) -> Value:
        # One Newton step from the root is exact to first order, which is all the errors need.
        pressure, (slope,) = differentiate(curve.model, arguments, ["T"])
        return T - (pressure - P) / slope

    return table({"P": P, **_propagate(curve, temperature, arguments, level)})


def acentric_factor(curve: "Curve", level: float | None, given: Named) -> Columns:
    Tc, Pc = _needed(curve, given, ("Tc", "Pc"), "The acentric factor")

    def omega(arguments: Named) -> Value:
        return -1 - np.log10(curve.model.evaluate(arguments) / Pc)

    return table(_propagate(curve, omega, _at(curve, 0.7 * Tc, given), level))


def heat_of_vaporization(
    curve: "Curve", T: Any, dZ: Any, level: float | None, given: Named
) -> Columns:
    arguments = _at(curve, T, given)
    T = arguments["T"]
    curve.model.evaluate(arguments)
    dZ_at = _compressibility_rule(curve, T, dZ, given)

    def heat(arguments: Named) -> Value:
        P, (slope,) = differentiate(curve.model, arguments, ["T"])
        return R * T**2 * dZ_at(P) * slope / P

    with np.errstate(invalid="ignore"):
        used = dZ_at(curve.model.values(arguments))
    if np.isnan(used).any():
        first = np.broadcast_to(T, used.shape).flat[np.argmax(np.isnan(used))]
        raise DomainError(
            f"Haggenmacher's dZ has no value at {with_unit('T', first)}, where P/Pc exceeds "
            "(T/Tc)³. Stay further below Tc, or give dZ as a number."
        )
    return table({"T": T, **_propagate(curve, heat, arguments, level), "dZ": used})


def _compressibility_rule(
    curve: "Curve", T: Array, dZ: Any, given: Named
) -> Callable[[Value], Value]:
    """dZ as a function of the vapor pressure at T."""
    known = _known(curve, given)
    if dZ is None:
        dZ = "haggenmacher" if {"Tc", "Pc"} <= {*known} else 1.0
        if dZ == 1.0:
            warnings.warn(
                "Without Tc and Pc the vapor is taken as ideal, which overstates the heat of "
                "vaporization by about 5 % at 1 atm and more above. Give Tc= and Pc=, or dZ=.",
                FitlabWarning,
                stacklevel=4,
            )
    if not isinstance(dZ, str):
        fixed = as_input("dZ", dZ)
    elif dZ == "haggenmacher":
        Tc, Pc = _needed(curve, given, ("Tc", "Pc"), "Haggenmacher's dZ")
        if np.any(Tc < T):
            raise DomainError(f"{with_unit('T', T.max())} is above Tc, where no liquid boils.")
        # Rounding must not push the critical point itself outside the root.
        return lambda P: np.sqrt(np.round(1 - P / Pc * (Tc / T) ** 3, 14))
    elif dZ == "fishtine":
        Tb = known["Tb"] if "Tb" in known else _invert(curve, np.asarray(ATM), given)
        fixed = np.take(_FISHTINE_DZ, np.digitize(T / Tb, _FISHTINE_FROM))
        if np.any(T / Tb > 1.02):
            message = "Fishtine's dZ holds up to Tb. Above it, use dZ='haggenmacher'."
            warnings.warn(message, FitlabWarning, stacklevel=4)
    else:
        raise DataError(f"dZ={dZ!r} is unknown. Give a number, 'haggenmacher' or 'fishtine'.")
    return lambda P: fixed


def _propagate(
    curve: "Curve", quantity: Callable[[Named], Value], arguments: Named, level: float | None
) -> dict[str, Any]:
    """Value, standard error and limits, by small steps along the covariance's own axes."""
    with np.errstate(all="ignore"):
        value = quantity(arguments)
        spread = spread_of(curve)
        if spread is None:
            return {"value": value, "stderr": None, "low": None, "high": None}
        centre = np.array([arguments[name] for name in spread.order])
        step, changes = 1e-3, []
        for axis in spread.axes.T:
            up, down = (
                quantity({**arguments, **dict(zip(spread.order, moved, strict=True))})
                for moved in (centre + step * axis, centre - step * axis)
            )
            changes.append((up - down) / (2 * step))
        stderr, half = spread.errors(np.stack(changes, axis=-1), level)
    return {"value": value, "stderr": stderr, "low": value - half, "high": value + half}


def _invert(curve: "Curve", P: Array, given: Named) -> Array:
    """The temperature of a pressure, on the rising branch that passes through the set's range."""
    arguments = _at(curve, 1.0, given, warn=False)
    critical = _known(curve, given).get("Tc")
    inside = np.mean(curve.range["T"]) if "T" in curve.range else None
    if "Tc" in curve.inputs or inside is None:
        inside = 350.0 if critical is None else 0.7 * critical

    def pressure(T: Array) -> Array:
        at = {**arguments, "T": T}
        value = curve.model.values(at)
        for _, _, holds in curve.model.conditions(at):
            value = np.where(holds, value, np.nan)
        return value if critical is None else np.where(critical >= T, value, np.nan)

    with np.errstate(all="ignore"):
        # Walk from inside the range towards the root; shorten the step on passing it, or on
        # leaving the domain or the rising branch.
        here = pressure(np.asarray(inside))
        T, here, side = np.broadcast_arrays(inside, here, np.sign(P - here))
        step = np.full(T.shape, 0.02)
        for _ in range(400):
            trial = T * (1 + step) ** side
            there = pressure(trial)
            onward = (side * (there - here) >= 0) & (side * (P - there) >= 0)
            T, here = np.where(onward, trial, T), np.where(onward, there, here)
            step = np.where(onward, step, step / 2)
            if step.max(initial=0) < 1e-15:
                break
        missed = ~(np.abs(here / P - 1) < 1e-8)
    if missed.any():
        first = np.broadcast_to(P, missed.shape).flat[np.argmax(missed)]
        raise DomainError(
            f"{curve.name} reaches {with_unit('P', first)} at no temperature of a liquid. "
            "Give a pressure in Pa, below the critical one."
        )
    return T


def _at(curve: "Curve", T: Any, given: Named, warn: bool = True) -> dict[str, Value]:
    if curve.model.predicts != "P" or "T" not in curve.model.inputs:
        raise DataError(
            f"{curve.name} predicts {curve.model.predicts} from {listing(curve.model.inputs)}. "
            "This needs a vapor pressure P as a function of T."
        )
    return arguments_for(curve, {**given, "T": T}, warn=warn)


def _known(curve: "Curve", given: Named) -> dict[str, Value]:
    return known_values(curve) | {name: as_input(name, value) for name, value in given.items()}


def _needed(curve: "Curve", given: Named, names: tuple[str, ...], what: str) -> list[Value]:
    known = _known(curve, given)
    if missing := [name for name in names if name not in known]:
        raise DataError(
            f"{what} needs {listing(missing)}, which {curve.name} does not hold. "
            f"Give {listing(f'{name}=…' for name in missing)}, or name the compound."
        )
    return [known[name] for name in names]
