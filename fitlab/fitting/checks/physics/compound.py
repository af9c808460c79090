"""Checks a result against what is known of its compound."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from fitlab.datasets.density import TWINS
from fitlab.datasets.units import find_unit, from_si
from fitlab.errors import listing
from fitlab.fitting.checks.case import Case, Verdict
from fitlab.fitting.checks.physics.expected import (
    Constants,
    Reading,
    impossible,
    is_crystal,
    likely_units,
    limits_of,
    of_crystal,
    too_cold,
    too_hot,
)
from fitlab.fitting.solving.descent import minimise
from fitlab.fitting.solving.search import search
from fitlab.fitting.uncertainty.covariance import Estimate
from fitlab.models.equation import Array, Model, Value
from fitlab.quantities import QUANTITIES, Entries, unit_of, values_of, with_unit
from fitlab.sets.evaluation.curve import Curve

_CHECKED = ("P", "V", "rho", "Hvap")
_TRIPLE_POINT_SLACK = 0.004  # 1 K for water: tables and thermometers differ by that
# Coefficients that are a constant of the compound under another name.
_STANDS_FOR = {("dippr-105", "C"): "Tc"}
# How far, as a share, a fitted constant may lie from the known one.
_TOLERATED = {"Tc": 0.1, "Tb": 0.05, "Pc": 0.3, "Vc": 0.3}
# What coefficients with a meaning can be for any liquid: (meaning, least, greatest).
_MEANINGFUL = {
    "omega": ("acentric factor", 0.0, 2.0),
    "omega_SRK": ("acentric factor", 0.0, 2.0),
    "Z_RA": ("Rackett compressibility", 0.1, 0.4),
}
_INSISTS = 0.01  # the level at which data contradict a known constant
_QUANTUM_OMEGA = -0.6  # helium's is -0.4, and those of the noble gases and metals are near zero


@np.errstate(all="ignore")
def against_compound(curve: Curve, constants: Entries) -> list[str]:
    """A sentence for each way in which a curve cannot be that of a compound with these constants.

    The curve's own constants count too. One with inputs other than T is not checked.
    """
    entries = {**constants, **curve.compound_constants, **curve.constants}
    known: Constants = _numbers(values_of(entries))
    cited = {name: entry["source"] for name, entry in entries.items()}
    quantity, held = curve.model.predicts, values_of(curve.constants) | curve.coefficients
    checked = _CHECKED if curve.phase == "liquid" else ("P",)
    if curve.inputs != ("T",) or quantity not in checked:
        return []
    if curve.phase != "liquid":
        if "T" not in curve.range:
            return []
        known = of_crystal(known)

    def equation(T: Array) -> Array:
        return curve.model.values(held | {"T": T}) + np.zeros(T.shape)

    T = _temperatures(curve, known)
    T = T[~np.isnan(equation(T))]
    if not impossible(quantity, T, equation(T), known).any():
        doubts = _constants(curve.model, dict(curve.coefficients), known, cited)
        return [verdict.explain() for verdict in doubts if np.any(verdict.raised)]
    miss = _miss(quantity, T, equation(T), known, cited)
    readings = likely_units(quantity, T, equation(T), known, ("", ""))
    if not readings and not curve.constants:  # the range is right, but the equation takes °C
        in_celsius = equation(from_si(T, "°C", "T"))
        others = likely_units(quantity, T, in_celsius, known, ("", ""))
        if (in_celsius > 0).all() and not impossible(quantity, T, in_celsius, known).any():
            others = [Reading(None, None, 0.0)]
        readings = [replace(r, temperature_unit="°C") for r in others if not r.temperature_unit]
    if readings:
        return [f"{miss}. It would, if the equation were for {_in_units(quantity, readings)}."]
    return [f"{miss}. Check the compound, each digit and sign, and the units."]


def _temperatures(curve: Curve, known: Constants) -> Array:
    """Across the curve's range, and at the boiling point unless that lies far outside it."""
    Tb = known.get("Tb", 0.7 * known.get("Tc", np.nan))
    if "T" not in curve.range:
        return np.array([Tb])
    low, high = curve.range["T"]
    near = curve.model.predicts == "P" and curve.phase == "liquid" and 0.8 * low < Tb < 1.25 * high
    return np.array([*np.linspace(low, high, 9), *([Tb] if near else [])])


def _numbers(constants: Mapping[str, Value]) -> dict[str, Array]:
    return {
        name: np.asarray(value, dtype=float)
        for name, value in constants.items()
        if name in QUANTITIES and QUANTITIES[name].role == "constant"
    }


@dataclass(frozen=True, eq=False)
class Points:
    """A stack's rows beside its compounds' constants, which are (problems, 1)."""

    case: Case
    T: Array
    values: Array
    counted: Array
    known: Constants

    @classmethod
    def of(cls, case: Case) -> "Points":
        objective, shape = case.estimate.objective, case.estimate.residuals.shape
        known: Constants = {name: x.reshape(-1, 1) for name, x in _numbers(case.constants).items()}
        if known and case.phase != "liquid":
            known = of_crystal(known)
        zeros = np.zeros(shape)
        counted = zeros == 0 if objective.used is None else objective.used + zeros > 0
        T = objective.known.get("T", np.nan) + zeros
        return cls(case, T, objective.observed + zeros, counted, known)

    @property
    def quantity(self) -> str:
        return self.case.estimate.objective.model.predicts

    @property
    def first(self) -> Constants:
        """The constants of the first problem."""
        return {name: np.ravel(values)[0] for name, values in self.known.items()}


def impossible_rows(points: Points) -> Array:
    """Those that the compound could not give. Of a crystal, only the pressure is checked."""
    quantity, liquid = points.quantity, points.case.phase == "liquid"
    if not (bool(points.known) if quantity == "P" else liquid and quantity in _CHECKED):
        return np.zeros(points.T.shape, dtype=bool)
    return impossible(quantity, points.T, points.values, points.known) & points.counted


def not_this_compound(points: Points, off: Array, outlying: Array) -> Verdict:
    """The verdict on the `impossible_rows`, unless all are outliers: those are named as such."""
    case, quantity = points.case, points.quantity

    def explain() -> str:
        sound = ~outlying[0] | off[0]
        T, values, known = points.T[0, sound], points.values[0, sound], points.first
        miss = _miss(quantity, T, values, known, case.cited)
        column = TWINS.get(quantity, quantity) if quantity not in case.units else quantity
        read_as = case.units.get("T", "K"), case.units.get(column, unit_of(quantity))
        who = "the compound and its constants, which --set overrides" if known else ""

        def suiting(rows: Array) -> list[Reading]:
            some = rows[np.argsort(T[rows])][np.linspace(0, len(rows) - 1, 9).astype(int)]
            return likely_units(quantity, T[some], values[some], known, read_as)

        if readings := suiting(np.arange(len(T))):
            suit = f"The numbers would suit as {_in_units(quantity, readings)}"
            way = _rereading(quantity, readings[0], bool(case.units))
            return (
                f"{miss}. {suit}: if they are, {way}.{' If not, check ' + who + '.' if who else ''}"
            )
        where = "" if off[0, sound].all() else " in {rows}"
        if where and (readings := suiting(np.flatnonzero(off[0, sound]))):
            suit = f"The numbers in {{rows}} would suit as {_in_units(quantity, readings)}"
            return f"{miss}. {suit}; convert them, or leave them out with --exclude (exclude=)."
        return f"{miss}. Check the units and values{where}{', and ' + who if who else ''}."

    return Verdict("unphysical", (off & ~outlying).any(axis=1), explain, off[0].nonzero()[0])


def _miss(quantity: str, T: Array, values: Array, known: Constants, cited: Mapping) -> str:
    """'P = 101 Pa at T = 351 K does not suit a liquid that boils at 351.57 K (its source)'."""

    def stated(name: str) -> str:
        return f"{known[name]:.5g} K{_source(name, cited)}"

    has = {name for name, value in known.items() if not np.isnan(value)}
    off = impossible(quantity, T, values, known)
    row = np.argmin(np.where(off, np.abs(T - known["Tb"]) if "Tb" in has else 0, np.inf))
    if too_hot(T[row], known):
        liquid = f"a liquid whose critical temperature is {stated('Tc')}"
    elif "Tb" in has and (quantity in ("P", "Hvap") or "Tc" not in has):
        liquid = f"a liquid that boils at {stated('Tb')}"
    elif "Tc" in has:
        liquid = f"a liquid whose critical temperature is {stated('Tc')}"
    else:
        liquid = "any liquid"
    if is_crystal(known):
        liquid = f"the crystal of {liquid}"
    usual = limits_of(quantity, T[row], known).usual
    if too_cold(T[row], known):
        liquid += f", and whose triple point is {stated('Ttriple')}" if "Ttriple" in has else ""
    elif usual > 0 and not (too_hot(T[row], known) or (quantity == "P" and usual < 1)):
        liquid += f", which would have roughly {float(f'{usual:.1g}'):g} {unit_of(quantity)}"
    at = "" if np.isnan(T[row]) else f" at T = {T[row]:.5g} K"
    return f"{quantity} = {values[row]:.4g} {unit_of(quantity)}{at} does not suit {liquid}"


def _measured_by(quantity: str, unit: str) -> str:
    """The column that a unit belongs to: a density's, even where the model fits a volume."""
    found = find_unit(unit)
    if quantity not in TWINS or found is None:
        return quantity
    return "rho" if found.si.endswith("/m3") else "V"


def _in_units(quantity: str, readings: list[Reading]) -> str:
    """'T in °C and P in mmHg, or P in mbar'."""

    def phrase(reading: Reading) -> str:
        parts = [f"T in {reading.temperature_unit}"] if reading.temperature_unit else []
        if reading.unit == "gauge":
            parts.append("gauge pressures")
        elif reading.unit:
            parts.append(f"{_measured_by(quantity, reading.unit)} in {reading.unit}")
        return listing(parts)

    return ", or ".join(map(phrase, readings[:2]))


def _rereading(quantity: str, reading: Reading, from_file: bool) -> str:
    if reading.unit == "gauge":
        return "add the barometric pressure to make them absolute"
    if not from_file:
        return "convert them, since a table in memory is in SI"
    flags = [f"--unit T={reading.temperature_unit}"] if reading.temperature_unit else []
    if reading.unit:
        flags.append(f"--unit {_measured_by(quantity, reading.unit)}={reading.unit}")
    return f"mend the heading or give {' '.join(flags)} (units=)"


def beyond_triple_point(points: Points) -> Verdict:
    """A liquid's rows below its triple point, or a crystal's above."""
    case, liquid = points.case, points.case.phase == "liquid"
    triple = points.known.get("Ttriple", np.nan) if points.quantity in _CHECKED else np.nan
    beyond = (1 - points.T / triple if liquid else points.T / triple - 1) > _TRIPLE_POINT_SLACK
    beyond &= points.counted

    def explain() -> str:
        Tt = points.first["Ttriple"]
        point = f"The triple point is {Tt:.5g} K{_source('Ttriple', case.cited)}"
        keep = f"--within T={Tt:.5g}K:" if liquid else f"--within T=:{Tt:.5g}K"
        ways = [] if beyond[0].all() else [f"keep the other rows with {keep} (within=)"]
        if not liquid:
            way = ", or ".join([*ways, "fit a liquid's rows without phase="])
            return f"{point}, so no crystal is stable in {{rows}} above it; {way}."
        if points.quantity == "P":
            ways.append("fit a crystal's rows with --phase crystal (phase=)")
        return (
            f"{point}, so in {{rows}} below it the sample was solid, unless it was supercooled. "
            f"If it was solid, {', or '.join(ways) or 'this is no curve of the liquid'}."
        )

    return Verdict("beyond-triple-point", beyond.any(axis=1), explain, beyond[0].nonzero()[0])


def fitted_constants(points: Points) -> Iterator[Verdict]:
    """Coefficients that stand for a constant of the compound, and cannot be it."""
    estimate = points.case.estimate
    objective, arguments = estimate.objective, estimate.objective.arguments(estimate.theta)
    names = dict.fromkeys((*objective.free, *objective.model.coefficients))
    values = {name: arguments[name] + np.zeros((len(estimate.theta), 1)) for name in names}
    return _constants(objective.model, values, points.known, points.case.cited, estimate)


def _constants(
    model: Model,
    values: Constants,
    known: Constants,
    cited: Mapping[str, str],
    estimate: Estimate | None = None,
) -> Iterator[Verdict]:
    for name, value in values.items():
        fit = estimate if estimate and name in estimate.objective.free else None
        if name in _MEANINGFUL:
            yield _impossible_value(name, value, known, fitted=fit is not None)
        constant = name if name in _TOLERATED else _STANDS_FOR.get((model.name, name))
        if constant and constant in known:
            yield from _far_from_known(name, value, constant, known[constant], cited, fit)


def _impossible_value(name: str, value: Value, known: Constants, fitted: bool) -> Verdict:
    least: Value
    meaning, least, greatest = _MEANINGFUL[name]
    usual = known.get("omega", np.nan) if name.startswith("omega") else known.get("Zc", np.nan)
    if name.startswith("omega"):
        simple = (usual < 0.05) | (np.isnan(usual) & (known.get("Tc", np.nan) < 210))
        least = np.where(simple, _QUANTUM_OMEGA, least)

    def explain() -> str:
        said = f"{name} = {np.ravel(value)[0]:.3g} cannot be the {meaning} of this liquid"
        if not fitted:
            return f"{said}; check its digits and sign."
        if not name.startswith("omega"):
            return f"{said}; check Tc, Pc, the molar mass and the units."
        own = np.ravel(usual)[0]
        return (
            f"{said}, so the curve holds only between its points. Hold it with --fix {name}="
            f"{'…' if np.isnan(own) else f'{own:.3g}'} (fixed=), or for a narrow range fit "
            "density-quadratic."
        )

    return Verdict("unphysical", np.ravel((value < least) | (value > greatest)), explain)


def _far_from_known(
    name: str,
    value: Value,
    constant: str,
    own: Value,
    cited: Mapping[str, str],
    fit: Estimate | None,
) -> Iterator[Verdict]:
    """It casts doubt if the data insist on the other value, and is a remark if they cannot tell."""
    far = insist = np.ravel(np.abs(value - own) > _TOLERATED[constant] * own)
    if fit and far.any():
        insist = far.copy()
        insist[far] = _contradicted(fit, far, name, (np.ravel(own) + 0 * far)[far])

    def explain(consequence: str) -> str:
        known = np.ravel(own)[0]
        way = "use the known value"
        if fit:
            way = f"use --fix {name}={known:.6g} (fixed=)"
            way = way if name in fit.objective.model.coefficients else "take it out of --free"
        return (
            f"{name}, the {QUANTITIES[constant].label}, is {np.ravel(value)[0]:.4g} "
            f"{unit_of(constant)}, but {with_unit(constant, known)}{_source(constant, cited)}. "
            f"{consequence}; {way}."
        )

    yield Verdict("unphysical", insist, partial(explain, "The curve is wrong beyond its points"))
    loose = "The data hardly determine it, so the curve holds only between its points"
    yield Verdict("ill-determined", far & ~insist, partial(explain, loose))


def _contradicted(fit: Estimate, problems: Array, name: str, values: Array) -> Array:
    """Whether these problems fit much worse with a coefficient held at these values."""
    objective = replace(fit.objective.problems(np.flatnonzero(problems)), loss=None)
    held, least = objective.holding(name, values), minimise(objective, fit.theta[problems]).cost
    cost = search(held, len(values)).cost if held.free else held.cost(np.empty((len(values), 0)))
    variance = np.maximum(fit.scale[problems] ** 2, least / (fit.dof + 0 * fit.scale)[problems])
    return ~(cost - least <= variance * fit.t(1 - _INSISTS)[problems] ** 2)


def _source(name: str, cited: Mapping[str, str]) -> str:
    return f" ({cited[name]})" if name in cited else ""
