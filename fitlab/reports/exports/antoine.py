"""Antoine's constants between conventions: the way out, and the way in."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fitlab.datasets.units import Unit, from_si, to_si, unit_for
from fitlab.errors import DataError, FitlabWarning, SetError, listing
from fitlab.models.builtin.vapor_pressure import LN10, antoine
from fitlab.models.equation import Array, Value
from fitlab.reports.exports.probes import confirm, probes
from fitlab.sets.evaluation.arguments import held_values
from fitlab.sets.evaluation.inputs import as_input
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.format import text
from fitlab.sets.parameter_set import ParameterSet, from_mapping
from fitlab.sets.publishing import published

_NAMES = ("A", "B", "C")
# The models that are Antoine's equation in other clothes. From their held constants: the scales
# and shifts that lead to A, B and C of ln(P/Pa) = A - B/(T/K + C).
FAMILY: dict[str, Any] = {
    "antoine": lambda: ((LN10, LN10, 1.0), (0.0, 0.0, 0.0)),
    "clausius-clapeyron": lambda: ((1.0, 1.0, 1.0), (0.0, 0.0, 0.0)),
    "generalized-antoine": lambda Tc, Pc: ((1.0, Tc, Tc), (math.log(Pc), 0.0, 0.0)),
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

    def to_natural(self) -> tuple[Array, Array]:
        """The scales and shifts that lead to A, B and C of ln(P/Pa) = A - B/(T/K + C)."""
        degree, zero = self.temperature.factor, self.temperature.offset
        scale = [self.ln_base, self.ln_base * degree, degree]
        return np.array(scale), np.array([math.log(self.pressure.factor), 0.0, -zero])

    def pressure_at(self, T: Value, A: Value, B: Value, C: Value) -> Value:
        """In Pa from K, as a reader of the convention would compute it."""
        t = from_si(T, self.temperature.text, "T")
        return to_si(np.exp(self.ln_base * (A - B / (t + C))), self.pressure.text, "P")


def converted(one: ParameterSet, convention: Convention) -> ParameterSet:
    """The same curve and bands, with the convention's coefficients. For export only."""
    if not (one.model.built_in and one.model.name in FAMILY):
        raise SetError(
            f"{one.name} is a set of {one.model.name}, which is not Antoine's equation. Fit "
            f"{listing(FAMILY).replace(' and ', ' or ')} to its rows, and export that."
        )
    held = held_constants(one, "Antoine's equation")
    own, wanted = FAMILY[one.model.name](**held), convention.to_natural()
    scale = dict(zip(_NAMES, (own[0] / wanted[0]).tolist(), strict=True))
    shift = dict(zip(_NAMES, ((own[1] - wanted[1]) / wanted[0]).tolist(), strict=True))
    mapping = one.to_dict()
    mapping["parameters"].setdefault("C", {"value": 0.0, "fixed": True})
    for name, entry in mapping["parameters"].items():
        for key in ("value", "stderr", "low", "high"):
            if entry.get(key) is not None:
                entry[key] = entry[key] * scale[name] + shift[name] * (key != "stderr")
        if "open" in entry:  # the reason may quote a bound in the old convention
            entry["open"] = dict.fromkeys(entry["open"], "see the set")
    if spread := spread_of(one):
        factor = spread.factor * np.array([[scale[name]] for name in spread.order])
        mapping["covariance"] |= {"factor": factor.tolist(), "matrix": (factor @ factor.T).tolist()}

    def function(T: Value, *, A: Value, B: Value, C: Value) -> Value:
        return convention.pressure_at(T, A, B, C)

    function.__doc__ = mapping["equation"] = convention.equation
    span = temperature_range(one)
    mapping |= {
        "constants": {},
        "range": {"T": list(span)} if span else {},
        "checks": [{**point, "P": value} for point, value in probes(one)[:3]],
    }
    result = from_mapping(mapping, model=replace(antoine, function=function, domain={}))
    confirm(one, "antoine", lambda T: convention.pressure_at(T, **result.coefficients))
    return result


def held_constants(one: ParameterSet, target: str) -> dict[str, Any]:
    """The set's constants, for a target that knows one compound and takes T alone."""
    if one.inputs != ("T",):
        raise SetError(
            f"{one.name} takes {listing(one.inputs)}, and {target} takes T alone. Export a set "
            "of one compound, or export to python."
        )
    return held_values(one)


def temperature_range(one: ParameterSet) -> tuple[float, float] | None:
    if "T" not in one.range and "Tr" in one.range and "Tc" in one.constants:
        low, high = (end * one.constants["Tc"]["value"] for end in one.range["Tr"])
        return low, high
    return one.range.get("T")


def to_antoine(one: ParameterSet, units: Mapping[str, str]) -> str:
    """YAML of a converted set, in which every number is in the convention's units."""
    mapping = one.to_dict()

    def shown(point: Mapping[str, Any]) -> dict[str, Any]:
        return {n: _tidy(from_si(value, units[n], n).tolist()) for n, value in point.items()}

    entries = {
        "set": f"{one.name}@{one.version}",
        "compound": mapping.get("compound"),
        "citation": mapping.get("citation"),
        "equation": one.equation,
        "units": dict(units),
        "parameters": _tidy(mapping["parameters"]),
        "level": mapping.get("fit", {}).get("level"),
        "covariance": mapping.get("covariance"),
        "range": shown(one.range),
        "checks": [shown(point) for point in mapping["checks"]],
        "warnings": [str(finding) for finding in one.warnings],
        "note": mapping.get("provenance", {}).get("note"),
    }
    return text.dump({key: value for key, value in entries.items() if value})


def _tidy(value: Any) -> Any:
    """Without the conversion's rounding noise, so that a handbook's 230.3 comes back as 230.3."""
    if isinstance(value, dict):
        return {key: _tidy(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_tidy(item) for item in value]
    return float(f"{value:.13g}") if isinstance(value, float) else value


def from_antoine(
    A: float,
    B: float,
    C: float,
    *,
    base: float | str,
    pressure_unit: str,
    temperature_unit: str,
    name: str,
    citation: str,
    range: Sequence[float] | None = None,
    compound: str | None = None,
    note: str | None = None,
) -> ParameterSet:
    """A handbook's constants of log(P) = A - B/(T + C), as a published set of `antoine`.

    base, pressure_unit, temperature_unit: the handbook's convention; the base is 10 or "e".
    range: the lowest and highest temperature as the handbook prints them, in `temperature_unit`.
    compound: where the look-up knows its boiling point, a curve that misses it gives a warning.
    """
    convention = Convention.of(base, pressure_unit, temperature_unit)
    named = {"A": A, "B": B, "C": C}
    given = np.array([float(as_input(f"coefficient {n}", v)) for n, v in named.items()])
    if given[1] <= 0:
        raise DataError(
            f"With B = {given[1]:g} the pressure would not rise with temperature. The form is "
            "A - B/(T + C); if the source has A + B/(T + C), give B the other sign."
        )
    span = None
    if range is not None:
        span = to_si(as_input("range", range), convention.temperature.text, "T")
        if span.shape != (2,):
            raise DataError(f"The range {range!r} is not a lowest and a highest temperature.")
    (scale, shift), own = convention.to_natural(), np.array([LN10, LN10, 1.0])
    values = given * (scale / own) + shift / own
    printed = ", ".join(f"{n} = {v!r}" for n, v in zip(_NAMES, given.tolist(), strict=True))
    result = published(
        antoine,
        dict(zip(_NAMES, values.tolist(), strict=True)),
        name=name,
        citation=citation,
        range=None if span is None else {"T": span.tolist()},
        compound=compound,
        note=f"Printed as {convention.equation}, with {printed}. {note or ''}".strip(),
    )
    confirm(result, "antoine", lambda T: convention.pressure_at(T, *given))
    if doubt := _doubt(result):
        warnings.warn(
            f"{name}: {doubt}. Check the base, both units and the sign of C.",
            FitlabWarning,
            stacklevel=2,
        )
    return result


def _doubt(one: ParameterSet) -> str | None:
    """What gives a wrong convention away."""
    from fitlab.compounds.constants import constants_of

    _, B, C = one.coefficients.values()
    if C > 0.1 * B:
        return f"C comes to {C:+.4g} K, where real liquids have a negative one"
    known = constants_of(one.compound["name"] if one.compound else None).constants
    Tb = known["Tb"]["value"] if "Tb" in known else None
    low, high = one.range.get("T", (Tb, Tb))
    if Tb is None or not 0.8 * low < Tb < 1.25 * high:
        return None
    with np.errstate(all="ignore"):
        P = float(antoine(np.float64(Tb), **one.coefficients))
    if 75e3 < P < 135e3:
        return None
    return f"at the normal boiling point, {Tb:.5g} K, the curve gives {P / 1e3:.4g} kPa for 101.3"
