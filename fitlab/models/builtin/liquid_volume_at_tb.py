"""Liquid volume of any compound at its normal boiling point, in m³/mol."""

from collections.abc import Callable

from fitlab.models.builtin.formulas import NITROGENS, OXYGENS, RINGS, counter
from fitlab.models.equation import Array, Value
from fitlab.models.registry import model
from fitlab.quantities import CM3

_HALOGENS = ("F", "Cl", "Br", "I")
_ELEMENTS = ("C", "H", "O", "N", "S", *_HALOGENS)


def _counter(formula: Value) -> Callable[..., Array]:
    return counter(formula, _ELEMENTS)


def _unsaturation_marked(formula: Value) -> Value:
    """A bare C6H6 would otherwise pass for an open chain of single bonds."""
    n = _counter(formula)
    implied = 1 + n("C") + (n("N") - n("H", *_HALOGENS)) / 2
    rings = sum(cycles * n(name) for name, cycles in RINGS.items())
    return n("double") + 2 * n("triple") + rings >= implied


def _kinds_marked(formula: Value) -> Value:
    n = _counter(formula)
    return (n(*OXYGENS) == n("O")) & (n(*NITROGENS) == n("N"))


_MARKED = {"its multiple bonds and rings marked, as in 'C6H6 double:3 ring6'": _unsaturation_marked}


@model(
    predicts="V",
    linear=("light", "S", "F", "Cl", "Br", "I", "bond", "ring"),
    domain=_MARKED,
    many_compounds=True,
)
def schroeder(
    formula: Value,
    *, light: Value, S: Value, F: Value, Cl: Value, Br: Value, I: Value, bond: Value, ring: Value,
) -> Value:  # fmt: skip
    """V/(cm3/mol) = light*(nC + nH + nO + nN) + S*nS + F*nF + Cl*nCl + Br*nBr + I*nI
    + bond*(double + 2*triple) + ring if there is any, at the normal boiling point

    A count of atoms, bonds and rings.
    Schroeder (1949). Write benzene as formula="C6H6 double:3 ring6".
    """
    n = _counter(formula)
    heavy = S * n("S") + F * n("F") + Cl * n("Cl") + Br * n("Br") + I * n("I")
    bonds = bond * (n("double") + 2 * n("triple")) + ring * (1.0 * (n(*RINGS) > 0))
    return CM3 * (light * n("C", "H", "O", "N") + heavy + bonds)


_LE_BAS = ("C", "H", "S", *_HALOGENS, *OXYGENS, *NITROGENS, *RINGS)


@model(
    predicts="V",
    linear=[name.replace("-", "_") for name in _LE_BAS],
    domain={**_MARKED, "the kind of each O and N marked, as in 'C4H10O O-ethyl'": _kinds_marked},
    many_compounds=True,
)
def le_bas(
    formula: Value,
    *, C: Value, H: Value, S: Value, F: Value, Cl: Value, Br: Value, I: Value,
    O_plain: Value, O_methyl: Value, O_ethyl: Value, O_higher: Value, O_acid: Value, O_SPN: Value,
    N_double: Value, N_primary: Value, N_secondary: Value,
    ring3: Value, ring4: Value, ring5: Value, ring6: Value, naphthalene: Value, anthracene: Value,
) -> Value:  # fmt: skip
    """V/(cm3/mol) = sum(increment*count) over atoms and rings, at the normal boiling point

    A sum over atoms and rings, by kind of O and N.
    Le Bas (1915). Mark each oxygen: O-methyl, O-ethyl or O-higher in an ester or ether, O-acid,
    O-SPN if joined to S, P or N, else O-plain. Mark each nitrogen: N-double, N-primary or
    N-secondary. Write aniline as formula="C6H7N double:3 ring6 N-primary".
    """
    increments, n = locals(), _counter(formula)
    return CM3 * sum(increments[name.replace("-", "_")] * n(name) for name in _LE_BAS)


@model(predicts="V", scale="log", many_compounds=True)
def tyn_calus(Vc: Value, *, a: Value, b: Value) -> Value:
    """V/(cm3/mol) = a*(Vc/(cm3/mol))^b, at the normal boiling point

    From the critical volume alone.
    Tyn and Calus (1975).
    """
    return CM3 * a * (Vc / CM3) ** b
