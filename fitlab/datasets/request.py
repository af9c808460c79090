"""The caller's options for one read, checked once."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fitlab.datasets.density import TWINS
from fitlab.datasets.units import parse_value
from fitlab.errors import DataError
from fitlab.quantities import QUANTITIES, role_of
from fitlab.sets.evaluation.inputs import possible

_HEAVIEST = 2.0  # kg/mol; hydrogen's molar mass in g/mol is just above it


@dataclass(frozen=True)
class Request:
    """`si` says that a column without a unit is in SI. `constants` are as a Dataset holds them."""

    columns: Mapping[str, str | int] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    si: bool = False
    sheet: str | int | None = None
    compound: str | None = None
    constants: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    needs: frozenset[str] | None = None
    also: tuple[str, ...] = ()
    phase: str = "liquid"

    def asks_for(self, name: str) -> bool:
        """Whether the caller named this quantity."""
        return bool({name, TWINS.get(name)} & {*(self.needs or ()), *self.columns})

    def depends_on(self, name: str) -> bool:
        """Whether doubt about this quantity must stop the read."""
        subject = name.removeprefix("u_")
        unasked = self.needs is None and role_of(subject) == "measured"
        return unasked or self.asks_for(name) or self.asks_for(subject)

    @property
    def own_names(self) -> list[str]:
        """Names from a user's model, which have no unit."""
        names = {*(self.needs or ()), *self.columns}
        return sorted(name for name in names if name.removeprefix("u_") not in QUANTITIES)


def checked(
    columns: Mapping[str, str | int] | None,
    units: Mapping[str, str] | str | None,
    sheet: str | int | None,
    compound: str | None,
    constants: Mapping[str, Any] | None,
    needs: Collection[str] | None,
) -> Request:
    """The arguments of `read` as a Request."""
    if isinstance(units, str) and units.upper() != "SI":
        raise DataError(
            f'Say which quantity is in {units!r}: --unit P={units} (units={{"P": "{units}"}}).'
        )
    wanted = None if needs is None else frozenset([needs] if isinstance(needs, str) else needs)
    spelling = {f"{u}{name}".lower(): u + name for name in QUANTITIES for u in ("", "u_")}

    def spelt(options: Mapping[str, Any] | None) -> dict[str, Any]:
        return {
            name if name in (wanted or ()) else spelling.get(name.lower(), name): value
            for name, value in (options or {}).items()
        }

    by_quantity = {} if isinstance(units, str) else spelt(units)
    for name in by_quantity:
        if role_of(name.removeprefix("u_")) in (None, "text"):
            raise DataError(
                f"--unit {name}=…: {name} is not a quantity with a unit, such as T, P, rho, V, "
                "Hvap or u_P. Columns of your own are read as they stand."
            )
    return Request(
        columns=spelt(columns),
        units=by_quantity,
        si=isinstance(units, str),
        sheet=sheet,
        compound=None if compound is None else str(compound).strip(),
        constants={name: _given(name, value) for name, value in (constants or {}).items()},
        needs=wanted,
    )


def impossible(name: str, values: Any) -> Any:
    """Where values in SI are none that this quantity can have. NaN is merely missing."""
    return ~(np.isnan(values) | possible(name, values))


def _given(name: str, value: Any) -> dict[str, Any]:
    try:
        number = parse_value(value, name) if isinstance(value, str) else float(value)
    except (TypeError, ValueError):
        raise DataError(f"The constant {name} must be a number in SI, not {value!r}.") from None
    if np.isnan(number) or impossible(name, number):
        raise DataError(f"{name} cannot be {number:g}. Give it with its unit: --set Tc=513.9K.")
    if name == "M" and number >= _HEAVIEST:
        raise DataError(
            f"M = {number:g} is in kg/mol, which no liquid reaches. For g/mol write "
            f'--set M={number:g}g/mol (constants={{"M": {number / 1000:g}}}).'
        )
    return {"value": number, "source": "given"}
