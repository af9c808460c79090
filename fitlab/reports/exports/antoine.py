"""Antoine's constants between conventions: the way out, and the way in."""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from fitlab.datasets.units import Unit, from_si, to_si, unit_for
from fitlab.errors import DataError, FitlabWarning, SetError, listing
from fitlab.fitting.published import with_compound
from fitlab.models.builtin.vapor_pressure import LN10, antoine
from fitlab.models.equation import Array, Value
from fitlab.reports.exports.probes import confirm, probes
from fitlab.sets.evaluation.arguments import held_values
from fitlab.sets.evaluation.inputs import as_input
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.format import text
from fitlab.sets.parameter_set import ParameterSet, from_mapping
from fitlab.sets.publishing import as_printed

_NAMES = ("A", "B", "C")
# In kelvin, C is negative or (for helium and hydrogen) slight; one meant for °C is far above this.
_LARGEST_C_BY_B = 0.1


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


def converted(one: ParameterSet, convention: Convention) -> ParameterSet:
    """The same curve and bands, with the convention's coefficients. For export only."""
    if not (one.model.built_in and one.model.name in FAMILY):
        raise SetError(
            f"{one.name} is a set of {one.model.name}, which is not Antoine's equation. Fit "
            f"{listing(FAMILY).replace(' and ', ' or ')} to its rows, and export that."
        )
    held = held_constants(one, "Antoine's equation")
    own, wanted = FAMILY[one.model.name](**held), convention.to_natural()
    scale = dict(zip(_NAMES, (own.scale / wanted.scale).tolist(), strict=True))
    shift = dict(zip(_NAMES, ((own.shift - wanted.shift) / wanted.scale).tolist(), strict=True))
    if fitted := [name for name in one.constants if name in one.parameters]:
        raise SetError(
            f"{one.name} has a fitted {listing(fitted)}, which Antoine's constants cannot show. "
            "Fit antoine to its rows, and export that."
        )
    mapping = one.to_dict()
    mapping["parameters"].setdefault("C", {"value": 0.0, "fixed": True})
    for name, entry in mapping["parameters"].items():
        for key in ("value", "stderr", "low", "high"):
            if entry.get(key) is not None:
                entry[key] = entry[key] * scale[name] + (0 if key == "stderr" else shift[name])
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
        "phase": mapping.get("phase"),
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
    phase: str = "liquid",
) -> ParameterSet:
    """A handbook's constants of log(P) = A - B/(T + C), as a published set of `antoine`.

    base, pressure_unit, temperature_unit: the handbook's convention; the base is 10 or "e".
    range: the lowest and highest temperature as the handbook prints them, in `temperature_unit`.
    compound: the set records its looked-up constants, and a curve at odds with them warns.
    phase: "crystal" for a sublimation curve.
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
    result = as_printed(
        antoine,
        dict(zip(_NAMES, values.tolist(), strict=True)),
        name=name,
        citation=citation,
        range=None if span is None else {"T": span.tolist()},
        compound=compound,
        phase=phase,
        note=f"Printed as {convention.equation}, with {printed}. {note or ''}".strip(),
    )
    confirm(result, "antoine", lambda T: convention.pressure_at(T, *given))
    result, doubts = with_compound(result)
    # What they say of units is said of the converted constants, and would mislead here.
    doubts = [doubt.partition(". ")[0] for doubt in doubts]
    _, B, C = result.coefficients.values()
    if C > _LARGEST_C_BY_B * B:
        doubts.insert(0, f"C comes to {C:+.4g} K, where real liquids have a negative one")
    if doubts:
        warnings.warn(
            f"{name}: {doubts[0]}. Check the base, both units, the sign of C and each digit.",
            FitlabWarning,
            stacklevel=2,
        )
    return result
