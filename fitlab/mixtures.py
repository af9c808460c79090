"""`fitlab.mix`: the constants of the one fluid that stands in for a mixture."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from fitlab.errors import DataError, listing, suggestion
from fitlab.frozen import Columns, columns_of
from fitlab.models.equation import Array
from fitlab.sets.evaluation.inputs import as_input, warn_of

Constants = dict[str, Array]
MIXED = ("Tc", "Pc", "Vc", "Zc", "omega", "M")
_ROUNDED_FRACTIONS = 1.001e-3  # three thirds are printed as 0.333 each


def _mean(x: Array, values: Array) -> Array:
    return np.sum(x * values, axis=-1)


def _kay(x: Array, own: Constants, kij: Array) -> Constants:
    return {name: _mean(x, own[name]) for name in ("Tc", "Pc") if name in own}


def _spencer_danner(x: Array, own: Constants, kij: Array) -> Constants:
    Tc = _mean(x, own["Vc"] * own["Tc"]) / _mean(x, own["Vc"])
    return {"Tc": Tc, "Pc": Tc / _mean(x, own["Tc"] / own["Pc"])}


def _hankinson_thomson(x: Array, own: Constants, kij: Array) -> Constants:
    size = np.cbrt(own["Vc"])
    Vc = (_mean(x, size**3) + 3 * _mean(x, size**2) * _mean(x, size)) / 4
    return {"Tc": _mean(x, np.sqrt(own["Vc"] * own["Tc"])) ** 2 / Vc, "Vc": Vc}


def _lee_kesler(x: Array, own: Constants, kij: Array) -> Constants:
    def pairs(values: Array, combine: Any) -> Array:
        return combine(values[..., :, None], values[..., None, :])

    volumes = pairs(x, np.multiply) * pairs(np.cbrt(own["Vc"]), np.add) ** 3 / 8
    Vc = volumes.sum(axis=(-2, -1))
    temperatures = np.sqrt(pairs(own["Tc"], np.multiply)) * (1 - kij)
    return {"Tc": np.sum(volumes * temperatures, axis=(-2, -1)) / Vc, "Vc": Vc}


class Rule(NamedTuple):
    """combine: from mole fractions, the components' constants and kij. needs: those constants."""

    combine: Callable[[Array, Constants, Array], Constants]
    needs: tuple[str, ...]


RULES = {
    "kay": Rule(_kay, ("Tc",)),
    "spencer-danner": Rule(_spencer_danner, ("Tc", "Pc", "Vc")),
    "hankinson-thomson": Rule(_hankinson_thomson, ("Tc", "Vc")),
    "lee-kesler": Rule(_lee_kesler, ("Tc", "Vc")),
}


def mix(rule: str, /, x: Any, *, kij: Any = None, **constants: Any) -> Columns:
    """Calculate a mixture's pseudocritical constants.

    A constant that the rule does not treat is the mole-fraction mean. The exception is Pc, which
    is chosen so that Pc·Vc/Tc is that mean.

    Parameters
    ----------
    rule
        "kay", "spencer-danner" or "hankinson-thomson" for volumes, or "lee-kesler" for enthalpies.
    x
        The mole fractions. In a table of them, each row is one composition.
    kij
        For "lee-kesler", a symmetric matrix that lowers each pair's Tc by the factor 1 - kij.
    **constants
        Any of Tc, Pc, Vc, Zc, omega and M, in SI units, with a value for each component.

    Returns
    -------
    Columns
        The constants by name, to pass to a general set as in `volume(T=300, **mixture)`.

    Examples
    --------
    >>> round(fitlab.mix("kay", [0.5, 0.5], Tc=[507.8, 540.2])["Tc"])
    524
    """
    chosen = rule_named(rule)
    if unknown := [name for name in constants if name not in MIXED]:
        raise DataError(f"No rule mixes {listing(unknown)}. Give any of {listing(MIXED)}.")
    if missing := [name for name in chosen.needs if name not in constants]:
        raise DataError(f"The rule {rule} needs each component's {listing(missing)}. Add that.")
    x = _fractions(x)
    own = {name: np.atleast_1d(as_input(name, values)) for name, values in constants.items()}
    for name, values in own.items():
        if values.shape not in (x.shape, x.shape[-1:]):
            raise DataError(
                f"x has {x.shape[-1]} components, and {name} has {values.size} values. "
                "Give one value for each component."
            )
    warn_of(rule, {}, own)
    mixed = chosen.combine(x, own, _interactions(kij, rule, x.shape[-1]))
    if "Pc" in own and "Pc" not in mixed:
        mixed["Pc"] = _mean(x, own["Pc"] * own["Vc"] / own["Tc"]) * mixed["Tc"] / mixed["Vc"]
    return columns_of({n: mixed[n] if n in mixed else _mean(x, own[n]) for n in MIXED if n in own})


def rule_named(rule: str) -> Rule:
    if rule not in RULES:
        raise DataError(
            f"There is no mixing rule {rule!r}.{suggestion(str(rule), RULES)} Choose from "
            f"{listing(RULES)}."
        )
    return RULES[rule]


def _fractions(given: Any) -> Array:
    x = np.atleast_1d(as_input("x", given))
    total = x.sum(axis=-1, keepdims=True)
    wrong = (x < 0).any(axis=-1) | (np.abs(total[..., 0] - 1) > _ROUNDED_FRACTIONS)
    if wrong.any():
        first = x.reshape(wrong.size, -1)[np.argmax(wrong)]
        raise DataError(
            f"The mole fractions {listing(f'{value:g}' for value in first)} add up to "
            f"{first.sum():g}. Give one for every component, none negative, adding up to 1."
        )
    return x / total


def _interactions(given: Any, rule: str, count: int) -> Array:
    if given is None:
        return np.zeros((count, count))
    if rule != "lee-kesler":
        raise DataError(f"The rule {rule} has no kij. Leave it out, or use lee-kesler.")
    kij = as_input("kij", given)
    symmetric = kij.shape == (count, count) and (kij == kij.T).all()
    if not symmetric or kij.diagonal().any() or kij.max() >= 1:
        raise DataError(
            f"kij must be a symmetric {count} by {count} matrix of numbers below 1, with zeros on "
            "its diagonal."
        )
    return kij
